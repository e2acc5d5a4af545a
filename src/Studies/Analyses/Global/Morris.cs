using Geotherm.Sensitivity;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Screens the uncertain inputs by their elementary effects on each output.</summary>
internal sealed class Morris(MorrisRequest request, Basis basis, Diagnostics faults)
    : GlobalAnalysis(request, basis, (request.Samples, basis.Effort.MorrisSamples), request.AtOptimum, request.Groups, faults)
{
    public const string SectionName = "morris";

    /// <summary>A margin that is a greater share of the largest mu* is too rough to rank by.</summary>
    private const double WideMargin = 0.1;

    protected override AnalysisResult Compute(RunOptions options)
    {
        var experiment = Prepare(options);
        var design = new MorrisDesign(experiment.Distributions, Context.Seed, experiment.Positions);
        MorrisAnalyzer[] analyzers = [.. experiment.Outputs.Select(_ => new MorrisAnalyzer(design))];
        experiment.Run(design.RunsPerSample, design.Fill, block =>
        {
            for (int output = 0; output < analyzers.Length; output++)
            {
                for (int i = 0; i < block.Count; i++)
                {
                    analyzers[output].Add(block.First + i, block.Of(output, i));
                }
            }
        }, options);

        var found = Review(experiment);
        if (experiment.Inputs.IsCorrelated)
        {
            found.Warn(UnreliableStatistic, experiment.Start.OriginOf(null),
                "Morris moves each input on its own, so it ignores the correlations and "
                + "tries combinations that they make unlikely. The measures of sensitivity in montecarlo allow for them.");
        }

        var screenings = new List<MorrisScreening>();
        foreach (var (output, spread, analyzer) in experiment.Outputs.Zip(experiment.Spreads, analyzers))
        {
            var inputs = experiment.Factors.Select((factor, i) => new MorrisInput(factor.Name, analyzer.Effects(i)));
            screenings.Add(new MorrisScreening(output, [.. inputs.OrderByDescending(input => input.Effects?.MuStar.Value)]));
            Warn(screenings[^1], spread, experiment.Start.OriginOf(null), found);
        }

        return new MorrisResult(experiment, screenings) { Diagnostics = [.. experiment.Start.Diagnostics, .. found.Warnings] };
    }

    private static void Warn(MorrisScreening screening, RunSpread spread, Location? file, Diagnostics found)
    {
        foreach (var input in screening.Inputs.Where(input => input.Effects is null && spread.Count > 0))
        {
            found.Warn(NoResult, file, $"no move of {input.Name} has {screening.Output} at both ends, so its effect is unknown. "
                + "It may decide whether there is a result at all: narrow its distribution, or use sobol.");
        }

        Estimate[] sizes = [.. screening.Inputs.Select(input => input.Effects?.MuStar).OfType<Estimate>()];
        if (spread.IsRuledByExtremes)
        {
            found.Warn(UnreliableStatistic, file,
                $"{Extremes(screening.Output, spread)}. They inflate mu* and sigma, and more samples may never "
                + "settle them. Narrow the distributions, or use sobol, which also gives indices of the rank.");
        }
        else if (!spread.IsConstant && sizes.Any(size => size.Margin > WideMargin * sizes[0].Value))
        {
            found.Warn(TooFewSamples, file,
                $"too few samples for {screening.Output}: the intervals of mu* are too wide to rank by.",
                new("Raise {morris.samples}."));
        }
    }
}
