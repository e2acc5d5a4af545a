using Geotherm.Model;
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

    /// <summary>The uncertain inputs, which are stand-ins if the study names none.</summary>
    public IReadOnlyList<UncertainInput> Uncertain => Experiment.Inputs;

    /// <summary>The groups that the user named. Each shares one entry among its members.</summary>
    public IReadOnlyList<InputGroup> Groups =>
        [.. Experiment.Factors.Where(group => group.Members is not [var only] || only.Label != group.Name)];

    /// <summary>How each output spreads over all runs.</summary>
    public IReadOnlyList<RunStatistics> Statistics => field ??=
    [
        .. Experiment.Outputs.Zip(
            Experiment.Spreads, (output, spread) => new RunStatistics(output, spread, Experiment.Lacking(spread))),
    ];

    internal Experiment Experiment { get; }
}

/// <summary>How one output spreads over the runs that have it.</summary>
public sealed class RunStatistics
{
    internal RunStatistics(Output output, RunSpread spread, long missing) =>
        (Output, Count, Missing, Mean, StandardDeviation) =
            (output, spread.Count, missing, spread.Mean, spread.StandardDeviation);

    /// <summary>The output.</summary>
    public Output Output { get; }

    /// <summary>The number of runs that have it.</summary>
    public long Count { get; }

    /// <summary>The number that have a result, but not this output.</summary>
    public long Missing { get; }

    /// <summary>Its mean; NaN if no run has it.</summary>
    public double Mean { get; }

    /// <summary>Its standard deviation; NaN if fewer than two have it.</summary>
    public double StandardDeviation { get; }
}
