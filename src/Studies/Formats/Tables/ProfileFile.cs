using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads a temperature profile: a column of times or dates that rise, and one of temperatures.</summary>
internal static class ProfileFile
{
    private const double MaxTemperatureC = 600;

    /// <summary>The years and the temperatures, or null after an error.</summary>
    public static InputTable? Read(Parameter parameter, string name, string folder, Location at, Diagnostics diagnostics)
    {
        if (NamedFile.Locate(parameter, name, folder, at, diagnostics) is not string path
            || TextFile.ReadLines(path, diagnostics, at) is not string[] lines)
        {
            return null;
        }

        var table = new LooseTable(lines, IsHeading);
        int earlierErrors = diagnostics.Errors.Count;
        if (ProfileColumns.Of(table, path, diagnostics) is not { } columns)
        {
            return null;
        }

        var points = Points(table, columns, path, lines, diagnostics);
        double[]? years = diagnostics.Errors.Count > earlierErrors || points.Count == 0 ? null
            : TimeColumn.YearsFromStart([.. points.Select(point => point.Time)], columns.TimeHeading, diagnostics);
        if (diagnostics.Errors.Count > earlierErrors)
        {
            return null;
        }

        if (years is not { Length: >= 2 })
        {
            diagnostics.Error(
                BadTable, at,
                $"{parameter.Name} needs at least two lines of \"years, degC\", but \"{path}\" has {points.Count}.");
            return null;
        }

        if (years[0] > 0 && table.Above is [.., var last] && last.Line != table.Header?.Line
            && last.Cells.Skip(1).Any(WrittenNumber.IsQuantity))
        {
            // The profile starts late, so the line with a number above it was data and no title.
            diagnostics.Warn(SkippedRow, new(path, last.Line), $"{NotAPoint(lines[last.Line - 1])} and was skipped.");
        }

        return new([years, [.. points.Select(point => point.TemperatureC)]], FileSource.Current.PlaceOf(path));
    }

    private static List<(Located Time, double TemperatureC)> Points(
        LooseTable table, ProfileColumns columns, string path, string[] lines, Diagnostics diagnostics)
    {
        var points = new List<(Located, double)>();
        string unit = ColumnQuantity.Temperature.UnitIn(columns.TemperatureHeading) is [_, ..] written ? written : "degC";

        // No temperature runs to thousands, so its comma is a decimal one.
        char? mark = DecimalMark.Of(table.Rows.SelectMany(row => row.Cells))
            ?? (table.Rows.Any(row => DecimalMark.IsTwofold(row[columns.Temperature])) ? ',' : null);
        foreach (var row in table.Rows)
        {
            var here = new Location(path, row.Line);
            string time = DecimalMark.Settle(row[columns.Time], mark), heat = row[columns.Temperature];
            double? temperatureC = WrittenNumber.InColumn(heat, unit, "degC");
            if (Array.Find([time, heat], SpreadsheetError.Is) is { } failed)
            {
                diagnostics.Error(BadValue, here, $"{SpreadsheetError.Fault(failed)}, or remove the line.");
            }
            else if (DecimalMark.IsTwofold(time))
            {
                diagnostics.Error(
                    BadValue, here,
                    $"The comma of {Typography.Quote(time)} may part thousands or decimals. Write it without one.");
            }
            else if (!LooseTable.IsValue(time) || row.Cells.Length == 1)
            {
                diagnostics.Warn(SkippedRow, here, $"{NotAPoint(lines[row.Line - 1])} and was skipped.");
            }
            else if (temperatureC is >= 0 and <= MaxTemperatureC)
            {
                points.Add((new(time, here), temperatureC.Value));
            }
            else
            {
                diagnostics.Error(BadValue, here, temperatureC is double stray
                    ? $"The temperature is {Figures.Exact(stray)}, but must be between 0 and {MaxTemperatureC} degC."
                    : $"{NotAPoint(lines[row.Line - 1])}. Give the temperature, or remove the line.");
            }
        }

        return points;
    }

    private static bool IsHeading(string text) =>
        ColumnQuantity.Time.IsNamedBy(text) || ColumnQuantity.ProducedTemperature.IsNamedBy(text);

    private static string NotAPoint(string line) => $"{Typography.Quote(line)} is not \"years, degC\"";
}
