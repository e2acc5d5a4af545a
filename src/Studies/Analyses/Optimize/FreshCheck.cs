using Geotherm.Sensitivity;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>
/// One statistic on samples that the search never saw. A design tuned to a few hundred draws looks better on them than it
/// is, so this is the figure to quote.
/// </summary>
public sealed class FreshCheck
{
    private FreshCheck(Measure measure, double inSearch, double start, DesignFunction atBest, int samples)
    {
        (Measure, InSearch, Start, Samples) = (measure, inSearch, start, samples);
        (Best, Error, Failed) = (atBest[measure], ErrorOf(measure, atBest), atBest.FailedSamples);
    }

    /// <summary>The statistic.</summary>
    public Measure Measure { get; }

    /// <summary>The best design's value on the draws of the search.</summary>
    public double InSearch { get; }

    /// <summary>The starting design's value on the fresh samples, or NaN.</summary>
    public double Start { get; }

    /// <summary>The best design's value on the fresh samples; NaN if samples without a result reach the statistic.</summary>
    public double Best { get; }

    /// <summary>The standard error of <see cref="Best"/>.</summary>
    public double Error { get; }

    /// <summary>How many fresh samples there were.</summary>
    public int Samples { get; }

    /// <summary>How many of them the best design has no result in.</summary>
    public int Failed { get; }

    internal static IReadOnlyList<FreshCheck> For(DesignProblem problem, double[] best, int leastSamples)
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
            select new FreshCheck(measure, inSearch[measure], atStart[measure], atBest, draws.Draws.Count),
        ];
    }

    private static double ErrorOf(Measure measure, DesignFunction function) =>
        Summary.Of([.. function.SamplesOf(measure).ToArray().Where(double.IsFinite)]) is not { } summary ? double.NaN
        : measure.Probability is double probability ? summary.QuantileError(probability)
        : summary.MeanError;
}
