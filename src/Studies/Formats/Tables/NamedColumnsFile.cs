using System.Globalization;
using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads the columns of a table that a parameter asks for by their headings, such as SUTRA's results.</summary>
internal static class NamedColumnsFile
{
    private const int MaxRows = 1_000_000;

    /// <summary>The columns in the order of <see cref="Parameter.Headings"/>; null after an error.</summary>
    public static InputTable? Read(Parameter parameter, string name, string folder, Location at, Diagnostics diagnostics)
    {
        if (NamedFile.Locate(parameter, name, folder, at, diagnostics) is not string path)
        {
            return null;
        }

        var headings = parameter.Headings;
        using var table =
            TableFile.Open(path, cell => headings.Any(heading => Match(cell, heading) is not null), diagnostics, at);
        if (table is null)
        {
            return null;
        }

        int[] places =
            [.. headings.Select(heading => Array.FindIndex(table.Header.Cells, cell => Match(cell, heading) is not null))];
        if (places.Contains(-1))
        {
            string missing = string.Join("\" or \"", headings.Where((_, i) => places[i] < 0));
            diagnostics.Error(
                BadTable, table.At(table.Header), $"There is no column \"{missing}\", which {parameter.Name} needs.");
            return null;
        }

        var scales = new (double Zero, double PerUnit)[places.Length];
        foreach (var (i, cell) in places.Select(place => table.Header.Cells[place]).Index())
        {
            var (written, wanted) = Match(cell, headings[i])!.Value;
            if ((Conversion.Apply(0, written, wanted), Conversion.Apply(1, written, wanted)) is not (double zero, double one))
            {
                diagnostics.Error(BadTable, table.At(table.Header), ColumnQuantity.UnitFault(cell, written, wanted));
                return null;
            }

            scales[i] = (zero, one - zero);
        }

        var columns = Array.ConvertAll(places, _ => new List<double>());
        foreach (var row in table.Rows().Where(row => !row.IsRemark))
        {
            string? fault = columns[0].Count == MaxRows ? $"The table passes the limit of {MaxRows} rows." : row.Fault;
            for (int i = 0; i < places.Length && fault is null; i++)
            {
                string cell = row.Cells[places[i]];
                columns[i].Add(scales[i].Zero + (scales[i].PerUnit * NumberIn(table.WithDecimalPoint(cell))));
                fault = double.IsFinite(columns[i][^1]) ? null
                    : $"\"{headings[i]}\" is {Typography.Quote(cell)}, not a plain number.";
            }

            if (fault is not null)
            {
                diagnostics.Error(BadTable, table.At(row), fault);
                return null;
            }
        }

        if (columns[0].Count == 0)
        {
            diagnostics.Error(BadTable, table.At(table.Header), "The table has no rows under its header.");
            return null;
        }

        return new([.. columns.Select(column => column.ToArray())], FileSource.Current.PlaceOf(path));
    }

    /// <summary>
    /// The units of a cell and of the heading that is wanted, if the two have the same name and the cell has a unit.
    /// </summary>
    private static (string Written, string Wanted)? Match(string cell, string heading)
    {
        var wanted = ColumnHeading.ReadingsOf(heading).First();
        return ColumnHeading.ReadingsOf(cell)
            .FirstOrDefault(reading => reading.Unit != "" && reading.IsNamed(wanted.Name)) is { } found
            ? (found.Unit.Replace(" ", "") == wanted.Unit ? wanted.Unit : found.Unit, wanted.Unit)
            : null;
    }

    // Nearly every cell of a program's output is plain, and there are hundreds of thousands.
    private static double NumberIn(string cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain) ? plain
        : WrittenNumber.Parse(Typography.Tidy(cell)) is { Unit: "", IfDecimalComma: null } written ? written.Value
        : double.NaN;
}
