using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Draws the uncertain inputs at random, and summarizes the outputs.</summary>
internal sealed class MonteCarlo : Analysis
{
    public const string SectionName = "montecarlo";

    private const int DefaultSamples = 10_000;
    private const int DefaultSamplesForPrecision = 1_000_000;
    private const int SlowSamples = 100;

    /// <summary>The most output values to keep, at 16 bytes each with their sorted copy.</summary>
    private const int MaxValues = 100_000_000;

    private readonly int _samples;
    private readonly Sampling _sampling;
    private readonly Target[] _targets;
    private readonly double? _precision;
    private readonly bool _atOptimum, _wantsGeophiresResult;
    private readonly InformationQuestion? _information;

    public MonteCarlo(Study study)
        : base(study, SectionName)
    {
        _targets =
            [.. Settings.List("targets").Select(text => Target.Read(study.Model, text, study.Diagnostics)).OfType<Target>()];
        _precision = Settings.Number("precision", "fraction");
        if (_precision is not (null or (> 0 and < 1)) && Settings.Text("precision") is var (written, at))
        {
            study.Diagnostics.Error(at, $"precision is {written}, but must be a share above 0 and below 1, such as 0.5%.");
        }

        int most = MaxValues / (Math.Max(1, study.NamedOutputs.Count()) + _targets.Length);
        _samples = (int)(Settings.Whole("samples", 1, most)
            ?? Math.Min(most, study.IsSlow ? SlowSamples : _precision is null ? DefaultSamples : DefaultSamplesForPrecision));
        _sampling = (Sampling)Array.IndexOf(SamplingKeys, Settings.OneOf("sampling", SamplingKeys));
        _atOptimum = ReadAtOptimum();
        _wantsGeophiresResult = Settings.IsOn("geophires_result");
        _information = InformationQuestion.Read(study.Model, Settings);
    }

    /// <summary>The word for each <see cref="Sampling"/>, in its order.</summary>
    public static string[] SamplingKeys { get; } = ["random", "lhs", "sobol"];

    // A number takes about 18 characters, and a sample's index and status half as many.
    public override long TableBytes => _precision is null
        ? _samples * (9 + (18L * (Study.Uncertain.Count + Math.Max(1, Study.NamedOutputs.Count()))))
        : 0;

    public override string? WhyIndivisible => null;

    public override AnalysisResult Run(RunOptions options)
    {
        var start = BaseCase(_atOptimum, options);
        Array.ForEach(_targets, target => start.Require(target.Output, target.At));
        Output[] outputs = [.. Study.OutputsOf(start).Union(_targets.Select(target => target.Output))];
        outputs = [.. _information?.Extend(outputs, start) ?? outputs];
        var draws = Study.Uncertain.OrStandIns(start).Draws(Study.Seed, _sampling, _samples);
        int first = _precision is null ? _samples : Math.Min(_samples, Precision.FirstCheck);
        options.Meter?.Begin(_precision is null ? "samples" : "samples at most", _samples);
        var set = new SampleSet(start, draws, outputs, first, options);

        // A shard cannot see when the precision is reached, so it draws its share of all samples, and the merge applies the rule.
        while (options.IsShard && set.Count < _samples)
        {
            set.GrowTo(Math.Min(_samples, 2 * set.Count));
        }

        options.EndIfShard();
        var (statistics, chances) = Summarize(set, outputs);
        while (set.Count < _samples && Precision.Of(statistics, chances) > _precision)
        {
            set.GrowTo(Math.Min(_samples, 2 * set.Count));
            (statistics, chances) = Summarize(set, outputs);
        }

        var failures = set.CountFailures();
        int feasible = set.Count - failures.Sum(failure => failure.Samples);
        double reached = Precision.Of(statistics, chances);

        var found = new Diagnostics();
        var file = start.OriginOf(null);
        WarnOfInputs(draws.Inputs, file, found);
        IdleInputs.Warn(start, draws.Inputs.Draws(Study.Seed), outputs, found);
        foreach (var failure in failures.Where(failure => failure.OutsideLimits is null))
        {
            found.Warn(file, $"{SampleTally.Share(failure.Samples, set.Count)} have no result: {failure.Reason}.");
        }

        SampleTally.Warn(set.Tallies, draws.Inputs, start, set.Count, found);
        foreach (var spread in statistics)
        {
            WarnOfSpread(spread, feasible, set.Count, file, found);
        }

        if (feasible > 0 && reached > _precision)
        {
            string state = double.IsFinite(reached) ? $"the largest error is {Figures.Round(100 * reached)}%"
                : "too few have a result";
            found.Warn(file, $"the precision of {Figures.Round(100 * _precision.Value)}% was not reached in {set.Count} samples: "
                + $"{state}. Allow more with --samples.");
        }

        return new MonteCarloResult(start, set, statistics, failures)
        {
            Status = feasible > 0 ? Status.Ok : Status.Infeasible,
            Reason = feasible > 0 ? null : $"in {SampleTally.Share(failures[0].Samples, set.Count)}, {failures[0].Reason}",
            IsAtOptimum = _atOptimum,
            Chances = chances,
            Precision = _precision is double asked ? (asked, reached) : null,
            WantsGeophiresResult = _wantsGeophiresResult,
            Sources = SpreadSources.Of(set, outputs, file, found),
            Information = _information?.Answer(start, set, outputs, found),
            Warnings = [.. start.Warnings, .. found.Warnings],
        };
    }

    private (OutputSpread[] Statistics, TargetChance[] Chances) Summarize(SampleSet set, Output[] outputs) => (
        [.. outputs.Select(output => new OutputSpread(output, Summary.Of(set.Column(output))))],
        [.. _targets.Select(target => target.ChanceIn(set))]);

    private void WarnOfInputs(UncertainInputs inputs, Location? file, Diagnostics found)
    {
        if (inputs.AreStandIns)
        {
            found.Warn(file, inputs.StandInWarning());
        }
        else if (_atOptimum)
        {
            foreach (var input in inputs.Where(input => Study.Design.Any(variable => variable.Parameter == input.Parameter)))
            {
                found.Warn(input.Input.At, $"{input.Parameter.Name} is a design variable too. Its draws replace its best value.");
            }
        }
    }

    private static void WarnOfSpread(OutputSpread spread, int feasible, int samples, Location? file, Diagnostics found)
    {
        var (output, summary) = spread;
        if (feasible - (summary?.Count ?? 0) is > 0 and var missing)
        {
            found.Warn(file,
                $"{SampleTally.Share(missing, samples)} are feasible but have no {output}, so its statistics leave them out.");
        }

        // A cost has no upper bound as the net output nears zero, and then more samples never settle its mean.
        if (summary is { Count: >= 100 } && summary.Quantile(0.99) - summary.Quantile(0.01) is > 0 and var bulk
            && summary.Max - summary.Min > 10 * bulk)
        {
            found.Warn(file, $"a few extreme samples sway the mean and standard deviation of {output}. Rely on its percentiles.");
        }
    }
}
