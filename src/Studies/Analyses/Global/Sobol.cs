using System.Globalization;
using System.Numerics;
using Geotherm.Sensitivity;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Shares out the variance of each output among the uncertain inputs.</summary>
internal sealed class Sobol : GlobalAnalysis
{
    public const string SectionName = "sobol";

    /// <summary>An index with a wider margin is too rough to rank by.</summary>
    private const double WideMargin = 0.05;

    /// <summary>A share of the runs.</summary>
    private const double ManyInfeasible = 0.05;

    /// <summary>Pairs times outputs. Each keeps its own sums for every scramble.</summary>
    private const int MaxPairIndices = 50_000;

    private readonly bool _secondOrder;

    public Sobol(SobolRequest request, Basis basis, Diagnostics found)
        : base(request, basis, (request.Samples, basis.Effort.SobolSamples), request.AtOptimum, request.Groups, found)
    {
        _secondOrder = request.SecondOrder;
        if (basis.Uncertain.IsCorrelated)
        {
            found.Error(ConflictingSettings, At,
                "Sobol indices need independent inputs, but some are correlated. Use montecarlo, "
                + "whose measures of sensitivity allow for that, or take the correlations out.");
        }
    }

    protected override AnalysisResult Compute(RunOptions options)
    {
        var experiment = Prepare(options);
        long pairs = experiment.Factors.Count * (experiment.Factors.Count - 1L) / 2;
        if (_secondOrder && pairs * experiment.Outputs.Count > MaxPairIndices)
        {
            throw experiment.Start.Fault(
                TooLarge, Request.PlaceOf("second_order"),
                $"{pairs} pairs times {experiment.Outputs.Count} outputs "
                    + $"pass the limit of {MaxPairIndices} second-order indices. Group the inputs, or name fewer outputs.");
        }

        var design = new SobolDesign(experiment.Distributions, Context.Seed, _secondOrder, experiment.Positions);
        OutputAnalyzers[] analyzers = [.. experiment.Outputs.Select((_, i) => new OutputAnalyzers(design, i))];
        var feasibility = new SobolAnalyzer(design);
        experiment.Run(design.RunsPerSample, design.Fill, block =>
        {
            Array.ForEach(analyzers, analyzer => analyzer.Add(block));
            for (int i = 0; i < block.Count; i++)
            {
                feasibility.Add(block.First + i, block.Failures(i));
            }
        }, options);

        var found = Review(experiment);
        var indices = new List<SobolIndices>();
        foreach (var (output, spread, analyzer) in experiment.Outputs.Zip(experiment.Spreads, analyzers))
        {
            indices.Add(spread.Count == 0 ? new SobolIndices(output, [], [], []) : new SobolIndices(
                output, Ranked(analyzer.Values, experiment), _secondOrder ? Pairs(analyzer.Values, experiment) : [],
                spread.IsRuledByExtremes ? Ranked(analyzer.Ranks, experiment) : []));
            Warn(indices[^1], spread, experiment, found);
        }

        bool someFail = experiment.Infeasible > 0 && experiment.Infeasible < experiment.Evaluations;
        if (someFail && experiment.Infeasible > ManyInfeasible * experiment.Evaluations)
        {
            found.Warn(UnreliableStatistic, experiment.Start.OriginOf(null),
                "with so many runs infeasible, the inputs of the rest are no longer "
                + "independent, so the indices are approximate. Read them beside the indices of whether a run is feasible.");
        }

        return new SobolResult(experiment, indices, someFail ? Ranked(feasibility, experiment) : [])
        {
            Diagnostics = [.. experiment.Start.Diagnostics, .. found.Warnings],
        };
    }

    private static SobolIndex[] Ranked(SobolAnalyzer analyzer, Experiment experiment) =>
    [
        .. experiment.Factors.Select((factor, i) => new SobolIndex(factor.Name, analyzer.First(i), analyzer.Total(i)))
            .OrderByDescending(index => index.Total.Value),
    ];

    private static SobolPair[] Pairs(SobolAnalyzer analyzer, Experiment experiment) =>
    [
        .. experiment.Factors.SelectMany((factor, i) => experiment.Factors.Take(i)
                .Select((earlier, j) => new SobolPair(earlier.Name, factor.Name, analyzer.Second(i, j))))
            .OrderByDescending(pair => pair.Second.Value),
    ];

    private static void Warn(SobolIndices indices, RunSpread spread, Experiment experiment, Diagnostics found)
    {
        var file = experiment.Start.OriginOf(null);
        double margin = indices.Inputs.Select(index => Math.Max(index.First.Margin, index.Total.Margin)).DefaultIfEmpty().Max();
        if (spread.IsRuledByExtremes)
        {
            found.Warn(UnreliableStatistic, file,
                $"{Extremes(indices.Output, spread)}, as a cost does when the net output nears zero. Its indices "
                + "describe those runs, and more samples may never settle them. Rely on the indices of its rank, or narrow the "
                + "distributions.");
        }
        else if (margin > WideMargin && !spread.IsConstant)
        {
            // The error falls at least as fast as the root of the number of samples.
            ulong enough = BitOperations.RoundUpToPowerOf2((ulong)(experiment.Samples * Math.Pow(margin / WideMargin, 2)));
            found.Warn(TooFewSamples, file, string.Create(CultureInfo.InvariantCulture,
                $"too few samples for {indices.Output}: an index may be off by {margin:0.00}."),
                new($"Try {Remedy.Setting(SectionName, "samples", enough)}."));
        }
    }

    /// <summary>The indices of an output, and of its rank, which has a variance however heavy the tails are.</summary>
    private sealed class OutputAnalyzers(SobolDesign design, int output)
    {
        private readonly double[] _ranks = new double[design.RunsPerSample];

        // Ranks are read off the first block with results. That makes them one fixed function, and no other run need be kept.
        private Summary? _pilot;

        public SobolAnalyzer Values { get; } = new(design);

        public SobolAnalyzer Ranks { get; } = new(design);

        public void Add(ResultBlock block)
        {
            _pilot ??= Summary.Of(block.All(output));
            for (int sample = 0; sample < block.Count; sample++)
            {
                var results = block.Of(output, sample);
                for (int run = 0; run < results.Length; run++)
                {
                    _ranks[run] = double.IsFinite(results[run]) ? _pilot!.ShareAbove(results[run]) : double.NaN;
                }

                Values.Add(block.First + sample, results);
                Ranks.Add(block.First + sample, _ranks);
            }
        }
    }
}
