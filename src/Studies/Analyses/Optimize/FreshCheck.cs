using Geotherm.Sensitivity;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>
/// One statistic on samples that the search never saw. A design tuned to a few hundred draws looks better on them than it
/// is, so this is the figure to quote.
/// </summary>
/// <param name="Measure">The statistic.</param>
/// <param name="InSearch">The best design's value on the draws of the search.</param>
/// <param name="Start">The starting design's value on the fresh samples, or NaN.</param>
/// <param name="Best">The best design's value on the fresh samples; NaN if samples without a result reach the statistic.</param>
/// <param name="Error">The standard error of <paramref name="Best"/>.</param>
/// <param name="Samples">How many fresh samples there were.</param>
/// <param name="Failed">How many of them the best design has no result in.</param>
internal sealed record FreshCheck(
    Measure Measure,
    double InSearch,
    double Start,
    double Best,
    double Error,
    int Samples,
    int Failed)
{
    public static IReadOnlyList<FreshCheck> For(DesignProblem problem, double[] best, int leastSamples)
    {
        if (problem.CommonDraws is not { } seen)
        {
            return [];
        }

        // Users' seeds are not negative, so none shares its draws with these. Their errors assume random draws.
        var draws = new CommonDraws(seen.Inputs, ~problem.Start.Seed, Math.Max(leastSamples, seen.Draws.Count), Sampling.Random);
        var fresh = problem with { CommonDraws = draws };
        DesignFunction inSearch = problem.FunctionAt(best),
            atStart = fresh.FunctionAt(problem.StartValues),
            atBest = fresh.FunctionAt(best);
        return
        [
            .. from measure in problem.Measures
            where measure.Statistic is not null
            select new FreshCheck(
                measure,
                inSearch[measure],
                atStart[measure],
                atBest[measure],
                ErrorOf(measure, atBest),
                draws.Draws.Count,
                atBest.FailedSamples),
        ];
    }

    private static double ErrorOf(Measure measure, DesignFunction worker) =>
        Summary.Of([.. worker.SamplesOf(measure).ToArray().Where(double.IsFinite)]) is not { } summary ? double.NaN
        : measure.Probability is double probability ? summary.QuantileError(probability)
        : summary.MeanError;
}
