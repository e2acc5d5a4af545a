using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Draws the uncertain inputs at random, and summarizes the outputs.</summary>
internal sealed class MonteCarlo : Analysis
{
    public const string SectionName = "montecarlo";

    private readonly MonteCarloRequest _request;
    private readonly int _samples;
    private readonly double? _precision;
    private readonly InformationQuestion? _information;

    public MonteCarlo(MonteCarloRequest request, Basis basis, Diagnostics found)
        : base(request, basis)
    {
        (_request, _precision) = (request, request.Precision);
        if (_precision is not (null or (> 0 and < 1)))
        {
            found.Error(BadValue, request.PlaceOf("precision"),
                $"precision is {Figures.Exact(_precision.Value)}, but must be a share above 0 and below 1, "
                    + "such as 0.005 for 0.5%.");
        }

        if (!Enum.IsDefined(request.Sampling))
        {
            found.Error(BadValue, At, $"{request.Sampling} is no kind of sampling.");
        }

        foreach (var target in request.Targets.Where(target => !double.IsFinite(target.Value)))
        {
            found.Error(BadValue, target.At, $"the target of {target.Output.Key} must be a finite number.");
        }

        var limits = MonteCarloRequest.SampleLimits(Case, request.Targets.Count);
        int usual = _precision is null ? basis.Effort.MonteCarloSamples : basis.Effort.MonteCarloSamplesForPrecision;
        _samples = (int)(Checked(request.Samples, limits, found) ?? Math.Min(limits.Max, usual));
        _information = InformationQuestion.Of(request, Case.Model, found);
    }

    /// <summary>The word for each <see cref="Sampling"/>, in its order.</summary>
    public static string[] SamplingKeys { get; } = ["random", "lhs", "sobol"];

    // A number takes about 18 characters, and a sample's index and status half as many.
    public override long TableBytes => _precision is null
        ? _samples * (9 + (18L * (Basis.Uncertain.Count + Math.Max(1, Context.NamedOutputs.Count()))))
        : 0;

    protected override AnalysisResult Compute(RunOptions options)
    {
        var start = BaseCase(_request.AtOptimum, options);
        foreach (var target in _request.Targets)
        {
            start.Require(target.Output, target.At);
        }

        Output[] outputs = [.. start.OutputsToAnalyse().Union(_request.Targets.Select(target => target.Output))];
        outputs = [.. _information?.Extend(outputs, start) ?? outputs];
        var draws = Basis.Uncertain.OrStandIns(start).Draws(Context.Seed, _request.Sampling, _samples);
        options.Meter?.Begin(_precision is null ? "samples" : "samples at most", _samples);
        var set = new SampleSet(start, draws, outputs, options);
        var (statistics, chances) = (Array.Empty<OutputSpread>(), Array.Empty<TargetChance>());
        foreach (int _ in set.GrowThrough(Sizes()))
        {
            (statistics, chances) = Summarize(set, outputs);
            if (!(Precision.Of(statistics, chances) > _precision))
            {
                break;
            }
        }

        var failures = set.CountFailures();
        int feasible = set.Count - failures.Sum(failure => failure.Samples);
        double reached = Precision.Of(statistics, chances);

        var found = new Diagnostics();
        var file = start.OriginOf(null);
        WarnOfInputs(draws.Inputs, file, found);
        IdleInputs.Warn(start, draws.Inputs.Draws(Context.Seed), outputs, Basis.Effort, found);
        foreach (var failure in failures.Where(failure => failure.OutsideLimits is null))
        {
            found.Warn(NoResult, file, $"{SampleTally.Share(failure.Samples, set.Count)} have no result: {failure.Reason}.");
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
            found.Warn(TooFewSamples, file,
                $"the precision of {Figures.Round(100 * _precision.Value)}% was not reached in {set.Count} samples: "
                + $"{state}.", new("Allow more with {montecarlo.samples}."));
        }

        return new MonteCarloResult(start, set, statistics, failures)
        {
            Status = feasible > 0 ? Status.Ok : Status.Infeasible,
            Reason = feasible > 0 ? null : $"in {SampleTally.Share(failures[0].Samples, set.Count)}, {failures[0].Reason}",
            IsAtOptimum = _request.AtOptimum,
            Chances = chances,
            Precision = _precision is double asked ? (asked, reached) : null,
            WantsGeophiresResult = _request.GeophiresResult,
            Sources = SpreadSources.Of(set, outputs, file, found),
            Information = _information?.Answer(start, set, outputs, found),
            Diagnostics = [.. start.Diagnostics, .. found.Warnings],
        };
    }

    /// <summary>The numbers of samples at which the run may stop.</summary>
    private IEnumerable<int> Sizes()
    {
        for (int size = Precision.FirstCheck; _precision is not null && size < _samples; size *= 2)
        {
            yield return size;
        }

        yield return _samples;
    }

    private (OutputSpread[] Statistics, TargetChance[] Chances) Summarize(SampleSet set, Output[] outputs) => (
        [.. outputs.Select(output => new OutputSpread(output, Summary.Of(set.Column(output))))],
        [.. _request.Targets.Select(target => target.ChanceIn(set))]);

    private void WarnOfInputs(UncertainInputs inputs, Location? file, Diagnostics found)
    {
        if (inputs.AreStandIns)
        {
            found.Add(inputs.StandInWarning(file));
        }
        else if (_request.AtOptimum)
        {
            foreach (var input in inputs.Where(input => Basis.Design.Any(variable => variable.Parameter == input.Parameter)))
            {
                found.Warn(OverlappingSettings, input.Input.At,
                    $"{input.Parameter.Name} is a design variable too. Its draws replace its best value.");
            }
        }
    }

    private static void WarnOfSpread(OutputSpread spread, int feasible, int samples, Location? file, Diagnostics found)
    {
        var (output, summary) = spread;
        if (feasible - (summary?.Count ?? 0) is > 0 and var missing)
        {
            found.Warn(MissingOutput, file,
                $"{SampleTally.Share(missing, samples)} are feasible but have no {output}, so its statistics leave them out.");
        }

        // A cost has no upper bound as the net output nears zero, and then more samples never settle its mean.
        if (summary is { Count: >= 100 } && summary.Quantile(0.99) - summary.Quantile(0.01) is > 0 and var bulk
            && summary.Max - summary.Min > 10 * bulk)
        {
            found.Warn(UnreliableStatistic, file,
                $"a few extreme samples sway the mean and standard deviation of {output}. Rely on its percentiles.");
        }
    }
}
