using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>How the outputs spread when the uncertain inputs are drawn at random.</summary>
public sealed class MonteCarloResult : AnalysisResult
{
    private readonly IReadOnlyList<OutputSpread> _statistics;

    internal MonteCarloResult(
        CaseResult start, SampleSet set, IReadOnlyList<OutputSpread> statistics, IReadOnlyList<FailureCount> failures)
        : base(start.Case) => (Base, Set, _statistics, Failures) = (start, set, statistics, failures);

    /// <summary>The case with nothing drawn.</summary>
    public CaseResult Base { get; }

    /// <summary>The number of samples drawn.</summary>
    public int Samples => Set.Count;

    /// <summary>The number with no result, which the statistics leave out.</summary>
    public int Infeasible => Failures.Sum(failure => failure.Samples);

    /// <summary>Why they have none, the commonest reason first.</summary>
    public IReadOnlyList<FailureCount> Failures { get; }

    /// <summary>One entry for each output analysed.</summary>
    public IReadOnlyList<OutputSpread> Statistics => field ??=
    [
        .. _statistics.Zip(Sources, (spread, sources) => spread with
        {
            Missing = Samples - Infeasible - (spread.Summary?.Count ?? 0),
            Importance = sources.Importance,
        }),
    ];

    /// <summary>The chance of meeting each target.</summary>
    public IReadOnlyList<TargetChance> Chances { get; internal init; } = [];

    /// <summary>The inputs that were drawn, which are stand-ins if the study names none.</summary>
    public IReadOnlyList<UncertainInput> Uncertain => Set.Draws.Inputs;

    /// <summary>The correlations among them that are not 0.</summary>
    public IReadOnlyList<Correlation> Correlations => [.. Set.Draws.Inputs.Pairs];

    /// <summary>How the samples were spread.</summary>
    public Sampling Sampling => Set.Draws.Sampling;

    /// <summary>Whether the samples are more even than the random ones for which the standard errors hold.</summary>
    public bool ErrorsAreUpperBounds => Sampling != Sampling.Random;

    /// <summary>The largest standard error as a share, if the request asks for a precision; else null.</summary>
    public double? PrecisionReached => Precision?.Reached;

    /// <summary>The value of information; null unless it was asked for, and could be worked out.</summary>
    public InformationAnswer? Information { get; internal init; }

    /// <summary>Why each sample has no result. For one that has a result, the kind is <see cref="CauseKind.None"/>.</summary>
    public IReadOnlyList<Cause> Causes => Set.Causes;

    /// <summary>The precision at which the run was to stop, and the one that it reached.</summary>
    internal (double Asked, double Reached)? Precision { get; init; }

    internal bool WantsGeophiresResult { get; init; }

    internal SampleSet Set { get; }

    internal bool IsAtOptimum { get; init; }

    internal IReadOnlyList<SpreadSources> Sources { get; init; } = [];

    /// <summary>The spread of one output.</summary>
    /// <exception cref="KeyNotFoundException">It was not analysed.</exception>
    public OutputSpread this[Output output] => Statistics[PlaceOf(output)];

    /// <summary>An output in every sample; NaN where there is none. It is no copy, and so costs nothing.</summary>
    /// <exception cref="KeyNotFoundException">It was not analysed.</exception>
    public IReadOnlyList<double> SamplesOf(Output output) => Set.ListOf(PlaceOf(output));

    /// <summary>An input in every sample. A run stores no inputs, so each call draws them again: keep the list.</summary>
    /// <exception cref="KeyNotFoundException">It is not among <see cref="Uncertain"/>.</exception>
    public IReadOnlyList<double> SamplesOf(Parameter input)
    {
        int place = Set.Draws.Inputs.Parameters.ToList().IndexOf(input) is >= 0 and int found ? found : throw NotAnalysed(input);
        double[] values = new double[Uncertain.Count], column = new double[Samples];
        for (int sample = 0; sample < column.Length; sample++)
        {
            Set.Draws.Fill(sample, values);
            column[sample] = values[place];
        }

        return column;
    }

    /// <summary>The value of each of <see cref="Uncertain"/> in one sample, numbered from 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such sample.</exception>
    public IReadOnlyList<double> InputsAt(int sample)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(sample);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(sample, Samples);
        double[] values = new double[Uncertain.Count];
        Set.Draws.Fill(sample, values);
        return values;
    }

    /// <summary>Worked out on demand, because only a plot needs it.</summary>
    internal IReadOnlyList<Convergence> ConvergenceOf(OutputSpread spread) =>
        spread.Summary is { } whole ? Convergence.Of(Set.Column(spread.Output), whole) : [];

    private int PlaceOf(Output output) =>
        _statistics.ToList().FindIndex(spread => spread.Output == output) is >= 0 and int place
            ? place
            : throw NotAnalysed(output);
}

/// <summary>The spread of one output.</summary>
/// <param name="Output">The output.</param>
/// <param name="Summary">Its statistics over the samples that have it; null if none has.</param>
public sealed record OutputSpread(Output Output, Summary? Summary)
{
    /// <summary>How many samples have a result, but not this output.</summary>
    public int Missing { get; internal init; }

    /// <summary>
    /// What the spread comes from, by each of <see cref="MonteCarloResult.Uncertain"/>; null if too few samples have the output.
    /// </summary>
    public Importance? Importance { get; internal init; }
}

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
