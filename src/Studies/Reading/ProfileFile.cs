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
        string[] units = ["yr", "degC"];
        int earlierErrors = diagnostics.Errors.Count;
        for (int i = 0; i < lines.Length; i++)
        {
            var here = new Location(path, i + 1);
            string[] cells = Cells(lines[i]);
            if (cells.All(cell => cell == "") || cells[0].StartsWith('#'))
            {
                continue;
            }

            double? time = Cell(cells[0], units[0], "yr"), heat = cells.Length < 2 ? null : Cell(cells[1], units[1], "degC");
            if (time is not double year || heat is not double temperature)
            {
                string text = $"{Typography.Quote(lines[i])} is not \"years, degC\"";
                if (time is not null && cells.Length > 1)
                {
                    diagnostics.Error(here, $"{text}. Give the temperature, or remove the line.");
                }
                else if (years.Count > 0 || (heat <= MaxTemperatureC && StartsLate(lines.ElementAtOrDefault(i + 1))))
                {
                    diagnostics.Warn(here, $"{text} and was skipped.");
                }
                else if (cells.Length > 1)
                {
                    units = [UnitOfHeading(cells[0], "yr") ?? units[0], UnitOfHeading(cells[1], "degC") ?? units[1]];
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
                continue;
            }

            years.Add(year);
            temperatures.Add(temperature);
        }

        if (diagnostics.Errors.Count > earlierErrors)
        {
            return null;
        }

        if (years.Count < 2)
        {
            diagnostics.Error(
                at, $"{parameter.Name} needs at least two lines of \"years, degC\", but \"{path}\" has {years.Count}.");
            return null;
        }

        return new([[.. years], [.. temperatures]], FileSource.Current.PlaceOf(path));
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

    /// <summary>If the next line is past year 0, the one with a temperature above it was data and no title.</summary>
    private static bool StartsLate(string? line) => Cells(line ?? "") is [var time, _, ..] && Cell(time, "yr", "yr") > 0;

    /// <summary>The unit in "time (days)", "T_degF" or "months".</summary>
    private static string? UnitOfHeading(string heading, string wanted) =>
        heading.Split(['(', ')', '[', ']', '_', ' '], StringSplitOptions.RemoveEmptyEntries) is [.., var last]
        && Conversion.Apply(1, last, wanted) is not null
            ? last
            : null;

    // A comma within a cell comes from a sheet with decimal commas.
    private static double? Cell(string text, string ofColumn, string unit) =>
        WrittenNumber.Parse(text) is WrittenNumber number
        && Conversion.Apply(number.IfDecimalComma ?? number.Value, number.Unit == "" ? ofColumn : number.Unit, unit)
            is double value
        && double.IsFinite(value)
            ? value
            : null;
}
