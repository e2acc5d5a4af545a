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

    private readonly int _samples, _usualSamples;
    private readonly bool _atOptimum;
    private readonly IReadOnlyList<InputGroup> _groups;

    protected GlobalAnalysis(
        AnalysisRequest request, Basis basis, (int? Asked, int Usual) samples, bool atOptimum, IReadOnlyList<InputGroup> groups,
        Diagnostics found)
        : base(request, basis)
    {
        (_usualSamples, _atOptimum) = (samples.Usual, atOptimum);
        _groups = [.. groups.Select(group => group with { Members = [.. group.Members] })];
        _samples = (int)(Checked(samples.Asked, SampleLimits(basis), found) ?? samples.Usual);
        InputGroup.CheckApart(groups, found);
        if (basis.Uncertain.Count > 0)
        {
            InputGroup.Check(groups, basis.Uncertain, found);
        }
    }

    /// <summary>The runs of all samples must be countable.</summary>
    public static WholeLimits SampleLimits(Basis basis) =>
        new("samples", 2, Math.Min(MaxSamples, int.MaxValue / (2 + (2 * Math.Max(basis.Uncertain.Count, 20)))));

    protected Experiment Prepare(RunOptions options)
    {
        var start = BaseCase(_atOptimum, options);
        var inputs = Basis.Uncertain.OrStandIns(start);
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
            found.Add(inputs.StandInWarning(file));
        }

        foreach (var input in inputs.Where(input => input.Parameter.IsNumeric && 1 - input.ShareWithinLimits >= NotableCut))
        {
            found.Warn(DrawsOutsideLimits, input.Input.At, $"{Cause.OutsideLimitsOf(input.Parameter).Summary} in "
                + $"{Figures.Round(100 * (1 - input.ShareWithinLimits))}% of its distribution, which is truncated there.");
        }

        IdleInputs.Warn(start, inputs.Draws(Context.Seed), experiment.Outputs, Basis.Effort, found);
        foreach (var failure in experiment.Failures)
        {
            found.Warn(
                NoResult, file, $"{RunShare(failure.Samples, experiment)} are infeasible, and left out: {failure.Reason}.");
        }

        SampleTally.Warn(experiment.Tallies, inputs, start, experiment.Samples, found);
        if (experiment.Samples < FewSamples)
        {
            string orUsual = _usualSamples > FewSamples ? $", or leave out {Remedy.Setting(Name, "samples")}" : "";
            found.Warn(TooFewSamples, file, $"{experiment.Samples} samples are too few to trust the figures or their intervals.",
                new($"Use at least {FewSamples}{orUsual}."));
        }

        foreach (var (output, spread) in experiment.Outputs.Zip(experiment.Spreads))
        {
            if (experiment.Lacking(spread) is > 0 and var missing)
            {
                found.Warn(MissingOutput, file,
                    $"{RunShare(missing, experiment)} are feasible but have no {output}, and are left out. "
                    + "Its indices describe only the other runs.");
            }

            if (spread.IsConstant)
            {
                found.Warn(UnreliableStatistic, file,
                    $"{output} is constant at {Figures.Round(spread.Mean, output.Unit)}, so nothing can be ranked.");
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
