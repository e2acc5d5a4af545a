using Geotherm.Model;
using Geotherm.Studies.Problems;
using static Geotherm.Studies.Formats.YearStep;

namespace Geotherm.Studies.Formats;

/// <summary>
/// Reads a year of heat demand or air temperature, by the day, the hour or a part of it. Another input may choose the column, so
/// all are kept, with NaN for a cell that holds no clear number; the model names such a cell if it needs it.
/// </summary>
internal static class YearTableFile
{
    private const int MaxColumns = 100, LeapDays = 366, MaxRows = MinutesPerHour * LeapHours;

    /// <summary>The columns in MWh or degC, for each hour or day; null after an error.</summary>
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
        var quantity = isDemand ? ColumnQuantity.HeatDemand : ColumnQuantity.AirTemperature;
        YearColumn[] columns = [.. headings.Take(MaxColumns).Select((heading, i) => new YearColumn(
            heading, [.. rows.Select(row => table.WithDecimalPoint(Typography.Tidy(row.Cells[i])))]))];
        int[] likely = YearColumn.Holding(quantity, columns);
        if (RowsPerHour(columns, likely.FirstOrDefault(1), table.At(table.Header), diagnostics) is not int perHour)
        {
            return null;
        }

        int count = Math.Min(rows.Count / perHour, LeapHours);
        if (rows.Count / perHour > LeapHours)
        {
            diagnostics.Warn(
                IgnoredText, table.At(rows[perHour * LeapHours]), $"Only the first {Hours} hours are used, as one year.");
        }

        // A bare demand is in MW, but in MWh where a row is a day.
        double hoursPerRow = rows.Count <= LeapDays ? 24 : 1.0 / perHour;
        double? Convert(double value, string unit) => (isDemand, unit) switch
        {
            (true, "") => value / perHour,
            (true, _) => Conversion.Apply(value, unit, "MWh") ?? (hoursPerRow * Conversion.Apply(value, unit, "MW")),
            (false, "") => value,
            (false, _) => Conversion.Apply(value, unit, "degC"),
        };

        double[] ByHour(YearColumn column)
        {
            double[] values = column.In(quantity.UnitIn(column.Heading) ?? "", count * perHour, Convert);
            double[] hours = new double[count];
            for (int row = 0; row < values.Length; row++)
            {
                hours[row / perHour] += isDemand ? values[row] : values[row] / perHour;
            }

            return hours;
        }

        int[] linesUsed = [.. rows.Take(Hours * perHour).Select(row => row.Line)];
        return new(Array.ConvertAll(columns, ByHour), FileSource.Current.PlaceOf(path))
        {
            Lines = [.. Enumerable.Range(0, count).Select(hour => rows[hour * perHour].Line)],
            LikelyColumns = Array.ConvertAll(likely, column => column + 1),
            ColumnFaults = [.. columns.Select(column => column.FaultAs(quantity, linesUsed))],
        };
    }

    /// <summary>Headings are free text, and that over the hours is often empty.</summary>
    private static bool IsHeading(string cell) => cell == "" || (!char.IsDigit(cell[0]) && cell.Any(char.IsLetter)
        && (cell.AsSpan().IndexOfAny(",;\t") < 0 || (cell.Split(", ") is [_, var unit] && UnitParser.Parse(unit) is not null)));

    private static bool HoldsNumber(TableRow row) =>
        row.Cells.Any(cell => WrittenNumber.Parse(Typography.Tidy(cell)) is not null || SpreadsheetError.Is(cell));

    private static (string[] Headings, List<TableRow> Rows)? DataRows(TableFile table, Diagnostics diagnostics)
    {
        var (header, rows) = (table.Header, new List<TableRow>());
        foreach (var row in table.Rows().Where(row => !row.IsRemark).Take(MaxRows + 1))
        {
            if (rows.Count == 0 && !HoldsNumber(row))
            {
                header = row;
            }
            else if (rows.Count is LeapDays - 1 or LeapDays or >= Hours && (IsTotal(row) || !HoldsNumber(row)))
            {
                diagnostics.Warn(SkippedRow, table.At(row), "The row is no hour or day, and was skipped.");
            }
            else if (row.Fault is not null)
            {
                diagnostics.Error(BadTable, table.At(row), row.Fault);
                return null;
            }
            else
            {
                rows.Add(row);
            }
        }

        int withHeader = rows.Count + 1;
        if ((withHeader == LeapDays - 1 || withHeader % Hours == 0 || withHeader % LeapHours == 0) && HoldsNumber(header))
        {
            diagnostics.Warn(
                AssumedMeaning, table.At(header), "The table has no header, so this row is data. GEOPHIRES-X would skip it.");
            return (Array.ConvertAll(header.Cells, _ => ""), [header, .. rows]);
        }

        return (header.Cells, rows);
    }

    private static bool IsTotal(TableRow row) => row.Fault is not null && row.Cells.Any(cell => cell != "" && IsHeading(cell));
}
