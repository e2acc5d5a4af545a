using System.Globalization;
using Geotherm.Model;

namespace Geotherm.Studies.Reading;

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
        using var table = TableFile.Open(path, cell => headings.Any(heading => IsHeading(cell, heading)), diagnostics, at);
        if (table is null)
        {
            return null;
        }

        int[] places = [.. headings.Select(heading => Array.FindIndex(table.Header.Cells, cell => IsHeading(cell, heading)))];
        if (places.Contains(-1))
        {
            string missing = string.Join("\" or \"", headings.Where((_, i) => places[i] < 0));
            diagnostics.Error(table.At(table.Header), $"There is no column \"{missing}\", which {parameter.Name} needs.");
            return null;
        }

        var columns = Array.ConvertAll(places, _ => new List<double>());
        foreach (var row in table.Rows().Where(row => !row.Cells[0].StartsWith('#')))
        {
            string? fault = columns[0].Count == MaxRows ? $"The table passes the limit of {MaxRows} rows." : row.Fault;
            for (int i = 0; i < places.Length && fault is null; i++)
            {
                string cell = row.Cells[places[i]];
                columns[i].Add(NumberIn(table.WithDecimalPoint(cell)));
                fault = double.IsFinite(columns[i][^1]) ? null
                    : $"\"{headings[i]}\" is {Typography.Quote(cell)}, not a plain number.";
            }

            if (fault is not null)
            {
                diagnostics.Error(table.At(row), fault);
                return null;
            }
        }

        if (columns[0].Count == 0)
        {
            diagnostics.Error(table.At(table.Header), "The table has no rows under its header.");
            return null;
        }

        return new([.. columns.Select(column => column.ToArray())], FileSource.Current.PlaceOf(path));
    }

    private static bool IsHeading(string cell, string heading) =>
        Typography.Tidy(cell).Replace(" ", "").Equals(heading.Replace(" ", ""), StringComparison.OrdinalIgnoreCase);

    // Nearly every cell of a program's output is plain, and there are hundreds of thousands.
    private static double NumberIn(string cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain) ? plain
        : WrittenNumber.Parse(Typography.Tidy(cell)) is { Unit: "", IfDecimalComma: null } written ? written.Value
        : double.NaN;
}
