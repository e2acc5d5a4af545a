using Geotherm.Model;
using Geotherm.Studies.Units;

namespace Geotherm.Studies.Reading;

/// <summary>
/// Reads a year of heat demand or air temperature, with a row for each hour or day. Another input chooses the column, so all
/// are kept, with NaN for a cell that holds no clear number; the model names such a cell if it needs it.
/// </summary>
internal static class YearTableFile
{
    private const int MaxColumns = 100, LeapDays = 366, Hours = 8760, LeapHours = 8784;

    /// <summary>The columns in MWh a row or in degC; null after an error.</summary>
    public static InputTable? Read(Parameter parameter, string name, string folder, Location at, Diagnostics diagnostics)
    {
        if (NamedFile.Locate(parameter, name, folder, at, diagnostics) is not string path)
        {
            return null;
        }

        using var table = TableFile.Open(path, IsHeading, diagnostics, at);
        if (table is null || DataRows(table, diagnostics) is not var (headings, rows))
        {
            return null;
        }

        bool isDemand = parameter.FileFormat == FileFormat.HeatDemand;
        double hoursPerRow = rows.Count <= LeapDays ? 24 : 1;
        double? Convert(double value, string unit) => unit == "" ? value
            : !isDemand ? Conversion.Apply(value, unit, "degC")
            : Conversion.Apply(value, unit, "MWh") ?? (hoursPerRow * Conversion.Apply(value, unit, "MW"));

        var columns = headings.Take(MaxColumns).Select((heading, i) => Numbers(
            [.. rows.Select(row => WrittenNumber.Parse(table.WithDecimalPoint(Typography.Tidy(row.Cells[i]))))],
            UnitOf(heading, unit => Convert(1, unit) is not null), Convert));
        return new([.. columns], FileSource.Current.PlaceOf(path)) { Lines = [.. rows.Select(row => row.Line)] };
    }

    /// <summary>Headings are free text, and that over the hours is often empty.</summary>
    private static bool IsHeading(string cell) => cell == "" || (!char.IsDigit(cell[0]) && cell.Any(char.IsLetter)
        && cell.AsSpan().IndexOfAny(",;\t") < 0);

    private static bool HoldsNumber(TableRow row) =>
        row.Cells.Any(cell => WrittenNumber.Parse(Typography.Tidy(cell)) is not null);

    private static (string[] Headings, List<TableRow> Rows)? DataRows(TableFile table, Diagnostics diagnostics)
    {
        var (header, rows) = (table.Header, new List<TableRow>());
        foreach (var row in table.Rows().Where(row => !row.Cells[0].StartsWith('#')))
        {
            if (rows.Count == LeapHours)
            {
                diagnostics.Warn(table.At(row), $"Only the first {Hours} rows are used, as the hours of one year.");
                break;
            }

            if (rows.Count == 0 && !HoldsNumber(row))
            {
                header = row;
            }
            else if (rows.Count is LeapDays - 1 or LeapDays or >= Hours && (IsTotal(row) || !HoldsNumber(row)))
            {
                diagnostics.Warn(table.At(row), "The row is no hour or day, and was skipped.");
            }
            else if (row.Fault is not null)
            {
                diagnostics.Error(table.At(row), row.Fault);
                return null;
            }
            else
            {
                rows.Add(row);
            }
        }

        if (rows.Count + 1 is LeapDays - 1 or Hours or LeapHours && HoldsNumber(header))
        {
            diagnostics.Warn(table.At(header), "The table has no header, so this row is data. GEOPHIRES-X would skip it.");
            return (Array.ConvertAll(header.Cells, _ => ""), [header, .. rows]);
        }

        return (header.Cells, rows);
    }

    private static bool IsTotal(TableRow row) => row.Fault is not null && row.Cells.Any(cell => cell != "" && IsHeading(cell));

    /// <summary>The unit in "demand (kW)", "T_degF" or "MW".</summary>
    private static string UnitOf(string heading, Func<string, bool> fits) =>
        Typography.Tidy(heading).Split(['(', ')', '[', ']', '_', ' '], StringSplitOptions.RemoveEmptyEntries) is [.., var last]
        && fits(last)
            ? last
            : "";

    /// <summary>The comma of 2,500 is read as the column's other cells show it to be meant.</summary>
    private static double[] Numbers(WrittenNumber?[] cells, string unit, Func<double, string, double?> convert)
    {
        double zero = convert(0, unit)!.Value, perUnit = convert(1, unit)!.Value - zero;
        var plain = cells.Where(cell => cell is { IfDecimalComma: null }).Select(cell => cell!.Value).ToList();
        bool hasDecimals = plain.Exists(value => !double.IsInteger(value)) && plain.TrueForAll(value => value < 100);
        bool hasThousands = plain.Exists(value => value >= 500) && plain.TrueForAll(value => value >= 100);
        return Array.ConvertAll(cells, cell =>
        {
            double? value = cell?.IfDecimalComma is null || hasThousands ? cell?.Value : hasDecimals ? cell.IfDecimalComma : null;
            return (value is not double number ? null : cell!.Unit == "" ? zero + (perUnit * number) : convert(number, cell.Unit))
                ?? double.NaN;
        });
    }
}
