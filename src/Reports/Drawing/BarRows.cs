using Geotherm.Reports.Content;

namespace Geotherm.Reports.Drawing;

/// <summary>What bar charts and tornadoes have in common: labelled rows of bars that grow from one origin.</summary>
internal sealed record BarRows(
    string Title, string ValueLabel, double Origin, IReadOnlyList<(string Label, Look Look)> Series, IReadOnlyList<BarRow> Rows)
{
    // One step near the edge of feasibility can cost a hundred times the base, and would flatten every other bar.
    private const double OutlierRatio = 8, CutRatio = 4;

    public string OriginLabel { get; init; } = "";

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
            [.. chart.Steps.Select((step, i) => (step.Label, new Look(Palette.Step(step.Raises, Strength(i)))))],
            [.. chart.Rows.Select(row => new BarRow(row.Label, [.. row.Bars.Select(BarOf)]))])
        {
            OriginLabel = $"Base {Text(chart.BaseValue)}",
        };

        // The outermost step on each side has the full colour.
        double Strength(int index)
        {
            bool raises = chart.Steps[index].Raises;
            int further = (raises ? chart.Steps.Skip(index + 1) : chart.Steps.Take(index)).Count(step => step.Raises == raises);
            return 1 - ((double)further / chart.Steps.Count(step => step.Raises == raises));
        }

        RowBar BarOf(TornadoBar bar)
        {
            if (bar.Value is not double value || !double.IsFinite(value))
            {
                return new RowBar(double.NaN, bar.Note);
            }

            bool cut = Math.Abs(value - chart.BaseValue) > reach;
            string notes = string.Join(", ", new[] { cut ? "off scale" : "", bar.Note }.Where(note => note.Length > 0));
            double end = cut ? chart.BaseValue + Math.CopySign(reach, value - chart.BaseValue) : value;
            return new RowBar(end, notes.Length > 0 ? $"{Text(value)} ({notes})" : Text(value)) { Cut = cut };
        }
    }

    private static string Text(double value) => Readable.Number(value).Replace('-', '−');
}

internal sealed record BarRow(string Label, IReadOnlyList<RowBar> Bars);

/// <summary>Where a bar ends (NaN for no bar), and the text beyond that end.</summary>
internal sealed record RowBar(double End, string Text)
{
    public (double Low, double High)? Interval { get; init; }

    /// <summary>The bar is drawn shorter than its value, with a break in it.</summary>
    public bool Cut { get; init; }
}
