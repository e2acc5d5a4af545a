using Geotherm.Sensitivity;

namespace Geotherm.Studies.Analyses;

/// <summary>The rule that stops a run once its standard errors are small enough.</summary>
internal static class Precision
{
    /// <summary>The errors are checked here and at each doubling: fixed counts, so threads cannot change the result.</summary>
    public const int FirstCheck = 1024;

    /// <summary>With fewer results, an error is itself too unsure to stop on.</summary>
    private const int FewestResults = 100;

    /// <summary>The largest error: relative for a mean or a percentile, and absolute for a chance.</summary>
    public static double Of(IEnumerable<OutputSpread> statistics, IEnumerable<TargetChance> chances) =>
        statistics.Select(spread => Of(spread.Summary)).Concat(chances.Select(chance => chance.Error)).Max();

    private static double Of(Summary? summary)
    {
        if (summary is not { Count: >= FewestResults })
        {
            return double.PositiveInfinity;
        }

        // A figure near zero, as an NPV may be, is judged against the spread.
        double spread = summary.Quantile(0.75) - summary.Quantile(0.25);
        double least = spread > 0 ? spread : summary.StandardDeviation;
        double Relative(double value, double error) => error == 0 ? 0 : error / Math.Max(Math.Abs(value), least);
        return ((double[])[0.1, 0.5, 0.9]).Select(share => Relative(summary.Quantile(share), summary.QuantileError(share)))
            .Append(Relative(summary.Mean, summary.MeanError)).Max();
    }
}
