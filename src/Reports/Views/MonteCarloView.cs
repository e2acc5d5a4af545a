using Geotherm.Reports.Content;
using Geotherm.Sensitivity;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>The spread of each output, beside the samples that have no result.</summary>
internal sealed class MonteCarloView(MonteCarloResult result) : View(result, MonteCarlo.SectionName)
{
    public static readonly (string Key, double Probability)[] Percentiles = [("p10", 0.1), ("p50", 0.5), ("p90", 0.9)];

    private static readonly Statistic[] Statistics =
    [
        new("mean", summary => summary.Mean, summary => summary.MeanError),
        new("std", summary => summary.StandardDeviation, summary => summary.StandardDeviationError),
        new("min", summary => summary.Min),
        .. Percentiles.Select(percentile => new Statistic(
            percentile.Key,
            summary => summary.Quantile(percentile.Probability),
            summary => summary.QuantileError(percentile.Probability))),
        new("max", summary => summary.Max),
    ];

    private IReadOnlyList<UncertainInput> Inputs => result.Uncertain;

    private ImportanceView Sources => new(Inputs, result.Statistics);

    private InformationView? Information => result.Information is { } answer ? new(Inputs, answer) : null;

    protected override Report Describe()
    {
        var report = Sources.AddTo(DescribeSpread());
        return Information?.AddTo(report) ?? report;
    }

    private Report DescribeSpread() => new(Title, Answer())
    {
        Tables = [StatisticsTable(), .. TargetTables(), .. MonteCarloSampleTables.Of(result)],
        Figures = [.. result.Statistics.SelectMany(spread => MonteCarloCharts.Of(result, spread))],
        Notes =
        [
            .. SamplingNotes(),
            .. from spread in result.Statistics
               where spread.Missing > 0
               select $"{SampleTally.Share(spread.Missing, result.Samples)} work but have no "
                   + $"{spread.Output.Key}. They meet no target for it, and its statistics leave them out.",
            "p10 is the 10th percentile: a tenth of the results are lower. Resource assessors call it P90.",
            .. result.Set.Draws.Inputs.AreStandIns
                ? ["The distributions are an illustration, not an estimate for this site."]
                : (string[])[],
        ],
    };

    protected override Report DescribeFailure() =>
        base.DescribeFailure() with { Tables = [.. MonteCarloSampleTables.Of(result)] };

    protected override void WriteFields(JsonObject json)
    {
        json.Whole("samples", result.Samples);
        json.Text("sampling", MonteCarlo.SamplingKeys[(int)result.Sampling]);
        json.Flag("errors_are_upper_bounds", result.ErrorsAreUpperBounds);
        json.Number("precision_reached", result.PrecisionReached);
        json.Whole("infeasible", result.Infeasible);
        json.Nested("statistics", result.Statistics, spread =>
            json.Nested(json.Named(spread.Output), () => WriteStatistics(json, spread)));
        json.Objects("targets", result.Chances, chance =>
        {
            json.Text("target", chance.Target);
            json.Number("chance", chance.Chance);
            json.Number("standard_error", chance.Error);
        });
        json.Objects("correlations", result.Correlations, pair =>
        {
            json.Texts("inputs", [pair.First.Label, pair.Second.Label]);
            json.Number("rank_correlation", pair.Spearman);
        });
        Sources.Write(json);
        Information?.Write(json);
        json.Objects("failures", result.Failures, failure =>
        {
            json.Text("reason", failure.Reason);
            json.Text("input", Inputs.FirstOrDefault(each => each.Input.Parameter == failure.OutsideLimits)?.Input.Label);
            json.Whole("samples", failure.Samples);
        });
        json.Nested("uncertain", () =>
        {
            foreach (var input in Inputs)
            {
                json.Text(json.Named(input.Input), input.Text);
            }
        });
        json.Nested("base", () => json.Outputs(result.Base));
    }

    private static void WriteStatistics(JsonObject json, OutputSpread spread)
    {
        var summary = spread.Summary;
        json.Whole("count", summary?.Count ?? 0);
        json.Whole("missing", spread.Missing);
        foreach (var statistic in Statistics)
        {
            json.Number(statistic.Key, statistic.Of(summary));
        }

        json.Nested("standard_error", () =>
        {
            foreach (var statistic in Statistics.Where(statistic => statistic.Error is not null))
            {
                json.Number(statistic.Key, statistic.ErrorOf(summary));
            }
        });
    }

    private string Answer()
    {
        var (output, summary) = result.Statistics[0];
        string subject = $"{Wording.InSentence(output.Name)}{(result.IsAtOptimum ? " at the best design" : "")}";
        string spread = summary is null ? $"No sample has a {subject}."
            : summary.Min == summary.Max ? $"The {subject} is {Wording.Quantity(summary.Min, output.Unit)} in every result."
            : $"The {subject} has a median of {Wording.Quantity(summary.Quantile(0.5), output.Unit)}, and 80% of the results lie "
                + $"between {Readable.Number(summary.Quantile(0.1))} and {Readable.Number(summary.Quantile(0.9))}.";
        (int Count, string What)[] without =
            [(result.Infeasible, "result"), (summary is null ? 0 : result[output].Missing, output.Key)];
        var parts = without.Where(each => each.Count > 0)
            .Select(each => $"{SampleTally.Share(each.Count, result.Samples)} with no {each.What}");
        string leftOut = parts.Any() ? $" That leaves out {Wording.List(parts)}." : "";
        return spread + leftOut + string.Concat(result.Chances.Select(chance =>
            $" The target {chance.Target} is met in {SampleTally.Share(Hits(chance), result.Samples)}."));

        long Hits(TargetChance chance) => (long)Math.Round(chance.Chance * result.Samples);
    }

    private IEnumerable<string> SamplingNotes()
    {
        string kind = result.Sampling switch
        {
            Sampling.LatinHypercube => "Latin hypercube",
            Sampling.Sobol => "Sobol",
            _ => "random",
        };
        yield return $"{Wording.Count(result.Samples)} {kind} samples, seed {result.Seed}.";
        if (result.Precision is var (asked, reached) && reached <= asked)
        {
            yield return $"The standard errors are within the precision of {Readable.Number(100 * asked)}% that was asked.";
        }

        if (result.ErrorsAreUpperBounds)
        {
            yield return "The standard errors are those of random samples. Take them as upper bounds: these are more even.";
        }
    }

    private IEnumerable<Table> TargetTables() => result.Chances.Count == 0 ? [] :
    [
        new("targets", "Chance of meeting each target; a sample with no result misses",
            ["target", new Column("chance", "%"), new Column("standard error", "%")],
            result.Chances.Select(chance => (Cell[])[chance.Target, 100 * chance.Chance, 100 * chance.Error])),
    ];

    private Table StatisticsTable() => new(
        "statistics", "Statistics of the samples that have a result",
        ["output", "unit", "base", .. Statistics.Select(statistic => new Column(statistic.Key))],
        result.Statistics.SelectMany(spread => (Cell[][])
        [
            [
                spread.Output.Key, spread.Output.Unit, result.Base[spread.Output],
                .. Statistics.Select(each => (Cell)each.Of(spread.Summary)),
            ],
            [
                $"{spread.Output.Key} standard error", spread.Output.Unit, "",
                .. Statistics.Select(each => (Cell)each.ErrorOf(spread.Summary)),
            ],
        ]));

    private sealed record Statistic(string Key, Func<Summary, double> Value, Func<Summary, double>? Error = null)
    {
        public double? Of(Summary? summary) => summary is null ? null : Value(summary);

        public double? ErrorOf(Summary? summary) => summary is { Count: > 1 } ? Error?.Invoke(summary) : null;
    }
}
