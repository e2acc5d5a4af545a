using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Sensitivity;
using Geotherm.Studies;
using Geotherm.Studies.Uncertainty;

namespace Geotherm.Reports.Views;

/// <summary>The spread of each output, beside the samples that have no result.</summary>
internal sealed class MonteCarloView(MonteCarloResult result) : View(result, MonteCarlo.SectionName)
{
    private const int CurvePoints = 400;

    private static readonly (string Key, double Probability)[] Percentiles = [("p10", 0.1), ("p50", 0.5), ("p90", 0.9)];

    private static readonly Statistic[] Statistics =
    [
        new("mean", summary => summary.Mean, summary => summary.MeanError),
        new("std", summary => summary.StandardDeviation),
        new("min", summary => summary.Min),
        .. Percentiles.Select(percentile => new Statistic(
            percentile.Key,
            summary => summary.Quantile(percentile.Probability),
            summary => summary.QuantileError(percentile.Probability))),
        new("max", summary => summary.Max),
    ];

    private UncertainInputs Inputs => result.Set.Draws.Inputs;

    protected override Report Describe() => new(Title, Answer())
    {
        Tables = [StatisticsTable(), .. SampleTables()],
        Figures =
            [.. result.Statistics.SelectMany(spread => spread.Summary is { } summary ? Charts(spread.Output, summary) : [])],
        Notes =
        [
            $"{Wording.Count(result.Samples)} random samples, seed {result.Study.Seed}.",
            "p10 is the 10th percentile: a tenth of the results are lower. Resource assessors call it P90.",
            .. Inputs.AreStandIns ? ["The distributions are an illustration, not an estimate for this site."] : (string[])[],
        ],
    };

    protected override Report DescribeFailure() => base.DescribeFailure() with { Tables = [.. SampleTables()] };

    protected override void WriteFields(JsonObject json)
    {
        json.Whole("samples", result.Samples);
        json.Whole("infeasible", result.Infeasible);
        json.Nested("statistics", () =>
        {
            foreach (var (output, summary) in result.Statistics)
            {
                json.Nested(json.Named(output), () => WriteStatistics(json, summary));
            }
        });
        json.Objects("failures", result.Failures, failure =>
        {
            json.Text("reason", failure.Reason);
            json.Text("input", Inputs.FirstOrDefault(input => input.Parameter == failure.OutsideLimits)?.Input.Label);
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

    private static void WriteStatistics(JsonObject json, Summary? summary)
    {
        json.Whole("count", summary?.Count ?? 0);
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
        return result.Infeasible == 0
            ? spread
            : $"{spread} That leaves out {SampleTally.Share(result.Infeasible, result.Samples)} with no result.";
    }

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

    private IEnumerable<Table> SampleTables()
    {
        if (result.Failures.Count > 0)
        {
            yield return new("failures", "Samples with no result", ["reason", "samples", new Column("share", "%")],
                result.Failures.Select(failure =>
                    (Cell[])[failure.Reason, failure.Samples, 100.0 * failure.Samples / result.Samples]));
        }

        yield return new("uncertain", "Uncertain inputs",
            ["input", "distribution", "unit", .. Percentiles.Select(each => new Column(each.Key))],
            Inputs.Select(input => (Cell[])
            [
                input.Input.Label, input.Text, input.Parameter.Unit,
                .. Percentiles.Select(each => input.Parameter.IsNumeric ? input.Quantile(each.Probability) : default(Cell)),
            ]));

        Column[] columns =
        [
            "sample", .. Inputs.Select(input => new Column(input.Input.Label, input.Parameter.Unit)),
            .. result.Statistics.Select(spread => Wording.ColumnOf(spread.Output)), "status", "reason",
        ];
        yield return new("samples", "Every sample", columns, SampleRows(columns.Length)) { FileOnly = true };
    }

    // There may be millions, so one row is filled again and again.
    private IEnumerable<Cell[]> SampleRows(int width)
    {
        var row = new Cell[width];
        var values = new double[Inputs.Count];
        for (int sample = 0; sample < result.Samples; sample++)
        {
            result.Set.Draws.Fill(sample, values);
            row[0] = sample;
            for (int i = 0; i < values.Length; i++)
            {
                var parameter = Inputs[i].Parameter;
                row[1 + i] = parameter.Allows(values[i]) ? Wording.CellOf(parameter, values[i]) : values[i];
            }

            for (int i = 0; i < result.Statistics.Count; i++)
            {
                row[1 + values.Length + i] = result.Set.Column(i)[sample];
            }

            string? reason = result.Set.ReasonOf(sample);
            row[^2] = Wording.Of(reason is null ? Status.Ok : Status.Infeasible);
            row[^1] = reason;
            yield return row;
        }
    }

    private Figure[] Charts(Model.Output output, Summary summary)
    {
        var histogram = summary.Histogram();
        var (from, to) = (histogram.Edges[0], histogram.Edges[^1]);
        double[] shares = [.. histogram.Counts.Select(inBin => 100.0 * inBin / summary.Count)];
        var axis = new Axis(Wording.AxisOf(output)) { Min = from, Max = to };
        Layer[] rules =
        [
            .. from percentile in Percentiles
               let value = summary.Quantile(percentile.Probability)
               select new VerticalRule(value) { Label = $"{percentile.Key} = {Readable.Number(value)}" },
        ];
        string name = Wording.InSentence(output.Name);
        string scope = summary.Count == result.Samples ? ""
            : $", in the {Wording.Count(summary.Count)} of {Wording.Count(result.Samples)} samples that have one";
        string hidden = histogram.Below + histogram.Above is > 0 and var count
            ? $" ({Wording.Count(count)} off the scale)"
            : "";
        double[] levels =
            [.. Enumerable.Range(0, CurvePoints + 1).Select(i => double.Lerp(from, to, (double)i / CurvePoints))];
        return
        [
            new XyChart($"histogram-{output.Key}", $"Spread of the {name}{scope}{hidden}", axis, "Share of the results (%)",
                [new HistogramLayer(histogram.Edges, shares), .. rules]),
            new XyChart($"exceedance-{output.Key}", $"Chance of a higher {name}{scope}", axis,
                new Axis("Chance of exceeding (%)") { Min = 0, Max = 100 },
                [new LineLayer(levels, [.. levels.Select(level => 100 * summary.ShareAbove(level))]), .. rules]),
        ];
    }

    private sealed record Statistic(string Key, Func<Summary, double> Value, Func<Summary, double>? Error = null)
    {
        public double? Of(Summary? summary) => summary is null ? null : Value(summary);

        public double? ErrorOf(Summary? summary) => summary is { Count: > 1 } ? Error?.Invoke(summary) : null;
    }
}
