using Geotherm.Reports.Content;

namespace Geotherm.Reports.Drawing;

/// <summary>What bar charts and tornadoes have in common: labelled rows of bars that grow from one origin.</summary>
internal sealed record BarRows(
    string Title, string ValueLabel, double Origin, IReadOnlyList<(string Label, Look Look)> Series, IReadOnlyList<BarRow> Rows)
{
    // One step near the edge of feasibility can cost a hundred times the base, and would flatten every other bar.
    private const double OutlierRatio = 8, CutRatio = 4;

    public string OriginLabel { get; init; } = "";

    /// <summary>The bars of a row share one line, each drawn over those before it.</summary>
    public bool Overlaid { get; init; }

    public static BarRows Of(BarChart chart)
    {
        return new BarRows(
            chart.Title, chart.ValueLabel, Origin: 0,
            [.. chart.Series.Select((series, i) => (series.Label, new Look(Palette.Hue(i))))],
            [.. chart.Categories.Select((label, row) =>
                new BarRow(label, [.. chart.Series.Select(series => BarOf(series, row))]))]);

        static RowBar BarOf(BarSeries series, int row) => double.IsFinite(series.Values[row])
            ? new RowBar(series.Values[row], Text(series.Values[row])) { Interval = series.Intervals?[row] }
            : new RowBar(double.NaN, "");
    }

    public static BarRows Of(TornadoChart chart)
    {
        double[] swings =
        [
            .. chart.Rows.SelectMany(row => row.Bars).Select(bar => Math.Abs((bar.Value ?? double.NaN) - chart.BaseValue))
                .Where(double.IsFinite).OrderDescending(),
        ];
        double typical = swings.ElementAtOrDefault(Math.Max(2, chart.Steps.Count - 1));
        double reach = typical > 0 && swings[0] > OutlierRatio * typical ? CutRatio * typical : double.PositiveInfinity;
        return new BarRows(
            chart.Title, chart.ValueLabel, chart.BaseValue,
            [.. chart.Steps.Select((step, i) =>
                (step.Label, new Look(step.Colour is int hue ? Palette.Hue(hue) : Palette.Step(step.Raises, Strength(i)))))],
            [.. chart.Rows.Select(row => new BarRow(row.Label, BarsOf(row)))])
        {
            OriginLabel = $"Base {Text(chart.BaseValue)}",
            Overlaid = true,
        };

        // The outermost step on each side has the full colour.
        double Strength(int index)
        {
            bool raises = chart.Steps[index].Raises;
            bool Alike(TornadoStep step) => step.Raises == raises && step.Colour is null;
            int further = (raises ? chart.Steps.Skip(index + 1) : chart.Steps.Take(index)).Count(Alike);
            return 1 - ((double)further / chart.Steps.Count(Alike));
        }

        // Longest first, so that none is hidden. Each side has one text: its longest bar's, and the steps that have no bar.
        List<RowBar> BarsOf(TornadoChartRow row)
        {
            var steps = row
                .Bars.Select((bar, i) => bar with { Step = bar.Step ?? i })
                .ToLookup(bar => bar.Value is double.NaN or null);
            var bars = steps[false].OrderByDescending(bar => Math.Abs(bar.Value!.Value - chart.BaseValue)).Select(BarOf).ToList();
            int left = bars.FindIndex(bar => bar.End < chart.BaseValue), right = bars.FindIndex(bar => bar.End > chart.BaseValue);
            right = right < 0 && left < 0 && bars.Count > 0 ? 0 : right;
            bars = [.. bars.Select((bar, i) => i == left || i == right ? bar : bar with { Text = "" })];
            string missing = string.Join("; ", steps[true].GroupBy(bar => bar.Note).Select(alike =>
                $"{string.Join(", ", alike.Select(bar => chart.Steps[bar.Step!.Value].Label).Distinct())} {alike.Key}"));
            if (missing.Length > 0 && right >= 0)
            {
                bars[right] = bars[right] with { Text = $"{bars[right].Text}; {missing}" };
            }
            else if (missing.Length > 0)
            {
                bars.Add(new RowBar(double.NaN, missing) { Series = 0 });
            }

            return bars;
        }

        RowBar BarOf(TornadoBar bar)
        {
            double value = bar.Value!.Value;
            bool cut = Math.Abs(value - chart.BaseValue) > reach;
            string notes = string.Join(", ", new[] { cut ? "off scale" : "", bar.Note }.Where(note => note.Length > 0));
            double end = cut ? chart.BaseValue + Math.CopySign(reach, value - chart.BaseValue) : value;
            return new RowBar(end, notes.Length > 0 ? $"{Text(value)} ({notes})" : Text(value)) { Cut = cut, Series = bar.Step };
        }
    }

    private static string Text(double value) => Readable.Number(value).Replace('-', '−');
}

internal sealed record BarRow(string Label, IReadOnlyList<RowBar> Bars);

/// <summary>Where a bar ends (NaN for no bar), and the text beyond that end.</summary>
internal sealed record RowBar(double End, string Text)
{
    public (double Low, double High)? Interval { get; init; }

    /// <summary>Its series, if that is not its place in the row.</summary>
    public int? Series { get; init; }

    /// <summary>The bar is drawn shorter than its value, with a break in it.</summary>
    public bool Cut { get; init; }
}
