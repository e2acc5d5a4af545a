using Geotherm.Model;
using Geotherm.Studies.Units;

namespace Geotherm.Studies.Reading;

/// <summary>Reads a temperature profile: lines of years and degC, in increasing time.</summary>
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

        List<double> years = [], temperatures = [];
        for (int i = 0; i < lines.Length; i++)
        {
            var here = new Location(path, i + 1);
            string[] cells = Cells(lines[i]);
            if (cells.Length < 2 || Cell(cells[0], "yr") is not double year || Cell(cells[1], "degC") is not double temperature)
            {
                if (years.Count > 0 && cells.Any(cell => cell != "") && !cells[0].StartsWith('#'))
                {
                    diagnostics.Warn(here, $"{Typography.Quote(lines[i])} is not \"years, degC\" and was skipped.");
                }

                continue;
            }

            string? fault = years.Count > 0 && year <= years[^1]
                ? $"Year {Figures.Exact(year)} follows year {Figures.Exact(years[^1])}. Sort the lines, with each time once."
                : temperature is < 0 or > MaxTemperatureC
                ? $"The temperature is {Figures.Exact(temperature)}, but must be between 0 and {MaxTemperatureC} degC."
                : null;
            if (fault is not null)
            {
                diagnostics.Error(here, fault);
                return null;
            }

            years.Add(year);
            temperatures.Add(temperature);
        }

        if (years.Count < 2)
        {
            diagnostics.Error(
                at, $"{parameter.Name} needs at least two lines of \"years, degC\", but \"{path}\" has {years.Count}.");
            return null;
        }

        return new([[.. years], [.. temperatures]], Path.GetFullPath(path));
    }

    /// <summary>Semicolons or tabs part the cells where commas are decimal marks.</summary>
    private static string[] Cells(string line)
    {
        string[] byComma = line.Split(',', StringSplitOptions.TrimEntries);
        string[] cells = line.Contains(';') ? line.Split(';')
            : byComma.Length > 1 && !byComma[0].Contains('\t') && !byComma[1].Contains('\t') ? byComma
            : line.Split(line.Contains('\t') ? '\t' : ' ', StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(cells, Typography.Tidy);
    }

    // Neither years nor degrees run to thousands, so a comma is a decimal mark.
    private static double? Cell(string text, string unit) =>
        WrittenNumber.Parse(text) is WrittenNumber number
        && Conversion.Apply(number.IfDecimalComma ?? number.Value, number.Unit == "" ? unit : number.Unit, unit) is double value
        && double.IsFinite(value)
            ? value
            : null;
}
