using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Reading;

namespace Geotherm.Studies.Uncertainty;

/// <summary>Draws the uncertain inputs at random, and summarizes the outputs.</summary>
internal sealed class MonteCarlo : Analysis
{
    public const string SectionName = "montecarlo";

    private const int DefaultSamples = 10_000;

    /// <summary>The most output values to keep, at 16 bytes each with their sorted copy.</summary>
    private const int MaxValues = 100_000_000;

    private readonly int _samples;
    private readonly bool _atOptimum;

    public MonteCarlo(Study study)
        : base(study, SectionName)
    {
        _samples = (int)(Settings.Whole("samples", 1, MaxValues / Math.Max(1, study.NamedOutputs.Count())) ?? DefaultSamples);
        _atOptimum = ReadAtOptimum();
    }

    public override AnalysisResult Run(RunOptions options)
    {
        var start = BaseCase(_atOptimum, options);
        var outputs = Study.OutputsOf(start);
        var draws = Study.Uncertain.OrStandIns(start).Draws(Study.Seed);
        var set = new SampleSet(start, draws, outputs, _samples, options);
        var failures = set.CountFailures();
        int feasible = _samples - failures.Sum(failure => failure.Samples);
        OutputSpread[] statistics = [.. outputs.Select((output, i) => new OutputSpread(output, Summary.Of(set.Column(i))))];

        var found = new Diagnostics();
        var file = start.OriginOf(null);
        WarnOfInputs(draws.Inputs, file, found);
        IdleInputs.Warn(start, draws, outputs, found);
        foreach (var failure in failures.Where(failure => failure.OutsideLimits is null))
        {
            found.Warn(file, $"{SampleTally.Share(failure.Samples, _samples)} have no result: {failure.Reason}.");
        }

        SampleTally.Warn(set.Tallies, draws.Inputs, start, _samples, found);
        foreach (var spread in statistics)
        {
            WarnOfSpread(spread, feasible, file, found);
        }

        return new MonteCarloResult(start, set, statistics, failures)
        {
            Status = feasible > 0 ? Status.Ok : Status.Infeasible,
            Reason = feasible > 0 ? null : $"in {SampleTally.Share(failures[0].Samples, _samples)}, {failures[0].Reason}",
            IsAtOptimum = _atOptimum,
            Warnings = [.. start.Warnings, .. found.Warnings],
        };
    }

    private void WarnOfInputs(UncertainInputs inputs, Location? file, Diagnostics found)
    {
        if (inputs.AreStandIns)
        {
            found.Warn(file, $"nothing is named as uncertain, so {string.Join(", ", inputs.Parameters)} vary by up to "
                + $"{Figures.Round(100 * UncertainInputs.StandInSpread)}% as an illustration. "
                + "Give your own distributions with --vary \"gradient=normal(50, 5)\" or under [uncertain].");
        }
        else if (_atOptimum)
        {
            foreach (var input in inputs.Where(input => Study.Design.Any(variable => variable.Parameter == input.Parameter)))
            {
                found.Warn(input.Input.At, $"{input.Parameter.Name} is a design variable too. Its draws replace its best value.");
            }
        }
    }

    private void WarnOfSpread(OutputSpread spread, int feasible, Location? file, Diagnostics found)
    {
        var (output, summary) = spread;
        if (feasible - (summary?.Count ?? 0) is > 0 and var missing)
        {
            found.Warn(file,
                $"{SampleTally.Share(missing, _samples)} are feasible but have no {output}, so its statistics leave them out.");
        }

        // A cost has no upper bound as the net output nears zero, and then more samples never settle its mean.
        if (summary is { Count: >= 100 } && summary.Quantile(0.99) - summary.Quantile(0.01) is > 0 and var bulk
            && summary.Max - summary.Min > 10 * bulk)
        {
            found.Warn(file, $"a few extreme samples sway the mean and standard deviation of {output}. Rely on its percentiles.");
        }
    }
}
