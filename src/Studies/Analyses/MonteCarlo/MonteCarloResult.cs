using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>How the outputs spread when the uncertain inputs are drawn at random.</summary>
public sealed class MonteCarloResult : AnalysisResult
{
    internal MonteCarloResult(
        CaseResult start, SampleSet set, IReadOnlyList<OutputSpread> statistics, IReadOnlyList<FailureCount> failures)
        : base(start.Case) => (Base, Set, Statistics, Failures) = (start, set, statistics, failures);

    /// <summary>The case with nothing drawn.</summary>
    public CaseResult Base { get; }

    /// <summary>The number of samples drawn.</summary>
    public int Samples => Set.Count;

    /// <summary>The number with no result, which the statistics leave out.</summary>
    public int Infeasible => Failures.Sum(failure => failure.Samples);

    /// <summary>Why they have none, the commonest reason first.</summary>
    public IReadOnlyList<FailureCount> Failures { get; }

    /// <summary>One entry for each output analysed.</summary>
    public IReadOnlyList<OutputSpread> Statistics { get; }

    /// <summary>The chance of meeting each target.</summary>
    public IReadOnlyList<TargetChance> Chances { get; internal init; } = [];

    /// <summary>The precision at which the run was to stop, and the one that it reached.</summary>
    internal (double Asked, double Reached)? Precision { get; init; }

    internal bool WantsGeophiresResult { get; init; }

    internal SampleSet Set { get; }

    internal bool IsAtOptimum { get; init; }

    /// <summary>How many samples have a result, but not the output that this summarizes.</summary>
    internal int Lacking(Summary? summary) => Samples - Infeasible - (summary?.Count ?? 0);

    /// <summary>Worked out on demand, because only a plot needs it.</summary>
    internal IReadOnlyList<Convergence> ConvergenceOf(OutputSpread spread) =>
        spread.Summary is { } whole ? Convergence.Of(Set.Column(spread.Output), whole) : [];

    internal IReadOnlyList<SpreadSources> Sources { get; init; } = [];

    /// <summary>Null unless it was asked for, and could be worked out.</summary>
    internal InformationAnswer? Information { get; init; }
}

/// <summary>The spread of one output.</summary>
/// <param name="Output">The output.</param>
/// <param name="Summary">Its statistics over the samples that have it; null if none has.</param>
public sealed record OutputSpread(Output Output, Summary? Summary);

/// <summary>The chance of meeting a target.</summary>
/// <param name="Target">The target, such as "lcoe &lt;= 8 cents/kWh".</param>
/// <param name="Chance">The share of all samples that meet it, from 0 to 1. A sample with no result misses.</param>
/// <param name="Error">The standard error of that share, for independent samples.</param>
public sealed record TargetChance(string Target, double Chance, double Error)
{
    internal Target Goal { get; init; } = null!;
}

/// <summary>The samples that have no result for one reason.</summary>
/// <param name="Reason">The reason, as a clause.</param>
/// <param name="Samples">How many they are.</param>
/// <param name="OutsideLimits">The input that was drawn outside its limits, if that is the reason.</param>
public sealed record FailureCount(string Reason, int Samples, Parameter? OutsideLimits)
{
    /// <summary>Causes that read the same count as one.</summary>
    internal static IEnumerable<FailureCount> Of(IEnumerable<KeyValuePair<Cause, int>> counts) =>
        counts.GroupBy(count => count.Key.Summary, (reason, same) =>
            new FailureCount(reason, same.Sum(count => count.Value), same.First().Key.Declaration as Parameter));
}
