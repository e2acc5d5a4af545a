using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>What an analysis of global sensitivity reports about its runs.</summary>
public abstract class GlobalResult : AnalysisResult
{
    private protected GlobalResult(Experiment experiment)
        : base(experiment.Start.Case)
    {
        Experiment = experiment;
        Status = Infeasible < Evaluations ? Status.Ok : Status.Infeasible;
        Reason = Status == Status.Ok ? null : $"every run is infeasible, most often because {Failures[0].Reason}";
    }

    /// <summary>The number of samples. Each takes several runs of the model.</summary>
    public int Samples => Experiment.Samples;

    /// <summary>The number of runs of the model.</summary>
    public int Evaluations => Experiment.Evaluations;

    /// <summary>The number of runs with no result, which are left out.</summary>
    public int Infeasible => Experiment.Infeasible;

    /// <summary>Why they have none, the commonest reason first. The counts are of runs.</summary>
    public IReadOnlyList<FailureCount> Failures => Experiment.Failures;

    internal Experiment Experiment { get; }
}

/// <summary>The share of each output's variance that is due to each uncertain input.</summary>
public sealed class SobolResult : GlobalResult
{
    internal SobolResult(Experiment experiment, IReadOnlyList<SobolIndices> indices, IReadOnlyList<SobolIndex> feasibility)
        : base(experiment) => (Indices, Feasibility) = (indices, feasibility);

    /// <summary>One entry for each output analysed.</summary>
    public IReadOnlyList<SobolIndices> Indices { get; }

    /// <summary>The indices of whether a run is feasible; empty unless some are and some are not.</summary>
    public IReadOnlyList<SobolIndex> Feasibility { get; }
}

/// <summary>The Sobol indices of one output. Each list falls from its largest, and is empty if no run has it.</summary>
/// <param name="Output">The output.</param>
/// <param name="Inputs">One entry for each input or group.</param>
/// <param name="Pairs">One entry for each pair of them, if second-order indices were asked for.</param>
/// <param name="OfRank">The indices of the output's rank, if a few extreme runs rule its variance.</param>
public sealed record SobolIndices(
    Output Output, IReadOnlyList<SobolIndex> Inputs, IReadOnlyList<SobolPair> Pairs, IReadOnlyList<SobolIndex> OfRank);

/// <summary>The share of a variance that is due to one input or group.</summary>
/// <param name="Name">Its name, as the user gave it.</param>
/// <param name="First">The share that it causes on its own.</param>
/// <param name="Total">The share that it has a part in, on its own or with others.</param>
public sealed record SobolIndex(string Name, Estimate First, Estimate Total);

/// <summary>The share of a variance that two inputs or groups cause together.</summary>
/// <param name="Name">One of them.</param>
/// <param name="Other">The other.</param>
/// <param name="Second">The share, beyond their first-order indices.</param>
public sealed record SobolPair(string Name, string Other, Estimate Second);

/// <summary>How far each uncertain input moves each output, over the whole range of the others.</summary>
public sealed class MorrisResult : GlobalResult
{
    internal MorrisResult(Experiment experiment, IReadOnlyList<MorrisScreening> screenings)
        : base(experiment) => Screenings = screenings;

    /// <summary>One entry for each output analysed.</summary>
    public IReadOnlyList<MorrisScreening> Screenings { get; }
}

/// <summary>The elementary effects on one output.</summary>
/// <param name="Output">The output.</param>
/// <param name="Inputs">One entry for each input or group, the largest mu* first.</param>
public sealed record MorrisScreening(Output Output, IReadOnlyList<MorrisInput> Inputs);

/// <summary>The elementary effects of one input or group.</summary>
/// <param name="Name">Its name, as the user gave it.</param>
/// <param name="Effects">Null if none of its moves had a result at both ends.</param>
public sealed record MorrisInput(string Name, MorrisEffects? Effects);
