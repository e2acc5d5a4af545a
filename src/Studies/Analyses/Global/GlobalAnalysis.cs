using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>What Sobol and Morris share: their settings, their experiment, and the warnings that it gives rise to.</summary>
internal abstract class GlobalAnalysis : Analysis
{
    private const int MaxSamples = 1 << 24;

    /// <summary>Below this, each of the scrambles that the intervals compare has only a few points.</summary>
    private const int FewSamples = 128;

    /// <summary>A smaller share of a distribution beyond its input's limits changes no index that is shown.</summary>
    private const double NotableCut = 1e-4;

    private readonly int _samples;
    private readonly bool _atOptimum;
    private readonly IReadOnlyList<InputGroup> _groups;

    protected GlobalAnalysis(Study study, string name, int defaultSamples)
        : base(study, name)
    {
        int mostRuns = 2 + (2 * Math.Max(study.Uncertain.Count, 20));
        _samples = (int)(Settings.Whole("samples", 2, Math.Min(MaxSamples, int.MaxValue / mostRuns)) ?? defaultSamples);
        _atOptimum = ReadAtOptimum();
        _groups = InputGroup.ReadAll(study.Model, study.Sections[GroupsSection(name)]);
        if (study.Uncertain.Count > 0)
        {
            InputGroup.Check(_groups, study.Uncertain, study.Diagnostics);
        }
    }

    public override string? WhyIndivisible => null;

    public static string GroupsSection(string analysis) => $"{analysis}.groups";

    protected Experiment Prepare(RunOptions options)
    {
        var start = BaseCase(_atOptimum, options);
        var inputs = Study.Uncertain.OrStandIns(start);
        var found = new Diagnostics();
        InputGroup.Check(_groups, inputs, found);
        found.ThrowIfErrors();
        return new Experiment(start, inputs, _groups, _samples);
    }

    /// <summary>The warnings about an experiment that has run, whichever analyzer reads it.</summary>
    protected Diagnostics Review(Experiment experiment)
    {
        var (found, start, inputs) = (new Diagnostics(), experiment.Start, experiment.Inputs);
        var file = start.OriginOf(null);
        if (inputs.AreStandIns)
        {
            found.Warn(file, inputs.StandInWarning());
        }

        foreach (var input in inputs.Where(input => input.Parameter.IsNumeric && 1 - input.ShareWithinLimits >= NotableCut))
        {
            found.Warn(input.Input.At, $"{ObjectiveFunction.Describe(input.Parameter)} in "
                + $"{Figures.Round(100 * (1 - input.ShareWithinLimits))}% of its distribution, which is truncated there.");
        }

        IdleInputs.Warn(start, inputs.Draws(Study.Seed), experiment.Outputs, found);
        foreach (var failure in experiment.Failures)
        {
            found.Warn(file, $"{RunShare(failure.Samples, experiment)} are infeasible, and left out: {failure.Reason}.");
        }

        SampleTally.Warn(experiment.Tallies, inputs, start, experiment.Samples, found);
        if (experiment.Samples < FewSamples)
        {
            found.Warn(file, $"{experiment.Samples} samples are too few to trust the figures or their intervals. "
                + $"Use at least {FewSamples}{(Study.IsSlow ? "" : ", or leave out --samples")}.");
        }

        foreach (var (output, spread) in experiment.Outputs.Zip(experiment.Spreads))
        {
            if (experiment.Lacking(spread) is > 0 and var missing)
            {
                found.Warn(file, $"{RunShare(missing, experiment)} are feasible but have no {output}, and are left out. "
                    + "Its indices describe only the other runs.");
            }

            if (spread.IsConstant)
            {
                found.Warn(file, $"{output} is constant at {Figures.Round(spread.Mean, output.Unit)}, so nothing can be ranked.");
            }
        }

        return found;
    }

    protected static string Extremes(Output output, RunSpread spread) =>
        $"a few extreme runs rule the variance of {output}, which has a mean of {Figures.Round(spread.Mean, output.Unit)} but "
        + $"reaches {Figures.Round(spread.Max - spread.Mean > spread.Mean - spread.Min ? spread.Max : spread.Min)}";

    private static string RunShare(long count, Experiment experiment) =>
        SampleTally.Share(count, experiment.Evaluations).Replace("samples", "runs", StringComparison.Ordinal);
}
