using Geotherm.Reports.Content;
using Geotherm.Sensitivity;
using Geotherm.Studies;

namespace Geotherm.Reports.Views;

/// <summary>The histogram, exceedance curve and convergence plot of one output.</summary>
internal static class MonteCarloCharts
{
    private const int CurvePoints = 400;

    public static IEnumerable<Figure> Of(MonteCarloResult result, OutputSpread spread)
    {
        if (spread is not (var output, { } summary))
        {
            yield break;
        }

        var histogram = summary.Histogram();
        var (from, to) = (histogram.Edges[0], histogram.Edges[^1]);
        double[] shares = [.. histogram.Counts.Select(inBin => 100.0 * inBin / summary.Count)];
        var axis = new Axis(Wording.AxisOf(output)) { Min = from, Max = to };
        Layer[] rules =
        [
            .. from percentile in MonteCarloView.Percentiles
               let value = summary.Quantile(percentile.Probability)
               select new VerticalRule(value) { Label = $"{percentile.Key} = {Readable.Number(value)}" },
            .. result.Chances
                .Where(chance => chance.Goal.Output == output && chance.Goal.Value >= from && chance.Goal.Value <= to)
                .Select(chance => new VerticalRule(chance.Goal.Value) { Label = chance.Target }),
        ];
        string name = Wording.InSentence(output.Name);
        string scope = summary.Count == result.Samples ? ""
            : $", in the {Wording.Count(summary.Count)} of {Wording.Count(result.Samples)} samples that have one";
        string hidden = histogram.Below + histogram.Above is > 0 and var count ? $" ({Wording.Count(count)} off the scale)" : "";
        double[] levels = [.. Enumerable.Range(0, CurvePoints + 1).Select(i => double.Lerp(from, to, (double)i / CurvePoints))];
        yield return new XyChart(
            $"histogram-{output.Key}", $"Spread of the {name}{scope}{hidden}", axis, "Share of the results (%)",
            [new HistogramLayer(histogram.Edges, shares), .. rules]);
        yield return new XyChart(
            $"exceedance-{output.Key}", $"Chance of a higher {name}{scope}", axis,
            new Axis("Chance of exceeding (%)") { Min = 0, Max = 100 },
            [new LineLayer(levels, [.. levels.Select(level => 100 * summary.ShareAbove(level))]), .. rules]);
        if (result.ConvergenceOf(spread) is { Count: > 1 } steps)
        {
            yield return Settling(output, steps);
        }
    }

    private static XyChart Settling(Model.Output output, IReadOnlyList<Convergence> steps)
    {
        double[] Each(Func<Convergence, double> figure) => [.. steps.Select(figure)];
        double[] counts = Each(step => step.Samples);
        double[] low = Each(step => step.Mean - (2 * step.MeanError)), high = Each(step => step.Mean + (2 * step.MeanError));
        return new XyChart(
            $"convergence-{output.Key}", $"How the statistics of the {Wording.InSentence(output.Name)} settle",
            new Axis("Samples") { Log = true }, Wording.AxisOf(output),
            [
                new BandLayer(counts, low, high) { Label = "mean ± 2 standard errors", Colour = 0 },
                new LineLayer(counts, Each(step => step.Mean)) { Label = "mean", Colour = 0 },
                new LineLayer(counts, Each(step => step.P10)) { Label = "p10", Colour = 1 },
                new LineLayer(counts, Each(step => step.P50)) { Label = "p50", Colour = 2 },
                new LineLayer(counts, Each(step => step.P90)) { Label = "p90", Colour = 3 },
            ]);
    }
}
