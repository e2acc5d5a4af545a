using Geotherm.Studies.Problems;
using static Geotherm.Studies.Problems.Typography;
using Evidence = Geotherm.Studies.Formats.ColumnQuantity.Evidence;

namespace Geotherm.Studies.Formats;

/// <summary>The two columns of a temperature profile, counted from 0, with their headings.</summary>
internal sealed record ProfileColumns(int Time, int Temperature, string TimeHeading = "", string TemperatureHeading = "")
{
    private const string Remedy = "Head the two that are meant \"time (yr)\" and \"production temperature (degC)\".";

    /// <summary>Null after an error.</summary>
    public static ProfileColumns? Of(LooseTable table, string path, Diagnostics diagnostics)
    {
        int[] filled = table.Filled.Length < 2 ? [0, 1] : table.Filled;
        if (table.Header is { } header)
        {
            return ByHeadings(header, filled, new Location(path, header.Line), diagnostics);
        }

        if (filled.Length > 2)
        {
            diagnostics.Warn(
                AssumedMeaning, new(path, table.Rows[0].Line),
                $"There are {filled.Length} columns and no header, so the first two are read as years and degC. {Remedy}");
        }

        return new(filled[0], filled[1]);
    }

    private static ProfileColumns? ByHeadings(TableRow header, int[] filled, Location at, Diagnostics diagnostics)
    {
        var wanted = ColumnQuantity.ProducedTemperature;
        string[] headings = [.. Enumerable.Range(0, filled[^1] + 1).Select(column => header[column])];

        // pandas and R number the rows in a column with no heading.
        int[] columns = Array.FindAll(filled, column => headings[column] != "") is { Length: >= 2 } headed ? headed : filled;
        int[] temperatures = Array.FindAll(columns, column => wanted.IsNamedBy(headings[column]));
        int[] times = [.. columns.Except(temperatures).Where(column => ColumnQuantity.Time.IsNamedBy(headings[column]))];

        // Of two columns the first is the time, unless both are headed the other way round.
        times = times.Length == 0 || times.Length == columns.Length || (columns.Length == 2 && temperatures.Length == 0)
            ? columns[..1] : times;
        int[] others = [.. columns.Except(times)];
        int[] likely = wanted.Likeliest(headings, others, usual: others[0]);
        var (time, temperature) = (times[0], likely[0]);
        if ((ColumnQuantity.Time.UnitFault(headings[time]) ?? wanted.UnitFault(headings[temperature])) is { } fault)
        {
            diagnostics.Error(BadTable, at, fault);
            return null;
        }

        bool isUsualPossible = wanted.EvidenceIn(headings[others[0]]) is Evidence.None or Evidence.Unit;
        int[] rivals = [.. (isUsualPossible ? likely.Append(others[0]) : likely).Except([temperature])];
        if (rivals.Length > 0 || wanted.EvidenceIn(headings[temperature]) == Evidence.Against)
        {
            string doubt = rivals.Length > 0 ? $"not {Quote(headings[rivals[0]])}" : "though it seems to hold something else";
            diagnostics.Warn(AssumedMeaning, at, $"{Quote(headings[temperature])} is read as the temperature, {doubt}. {Remedy}");
        }

        if (columns.Length > 2 && !ColumnQuantity.Time.IsNamedBy(headings[time]))
        {
            diagnostics.Warn(
                AssumedMeaning, at, $"No heading names the time, so {Quote(headings[time])} is read as years. {Remedy}");
        }

        return new(time, temperature, headings[time], headings[temperature]);
    }
}
