using Geotherm.Reports.Content;
using Geotherm.Sensitivity;
using Geotherm.Studies;

namespace Geotherm.Reports.Views;

/// <summary>The part of a Monte Carlo report that says what the spread comes from.</summary>
internal sealed class ImportanceView(IReadOnlyList<UncertainInput> inputs, IReadOnlyList<OutputSpread> sources)
{
    private static readonly (string Key, Func<InputImportance, ImportanceMeasure> Of)[] Measures =
    [
        ("delta", input => input.Delta), ("pawn", input => input.Pawn),
        ("spearman", input => input.Spearman), ("regression", input => input.Regression),
    ];

    public Report AddTo(Report report)
    {
        foreach (var spread in sources)
        {
            var (output, importance) = (spread.Output, spread.Importance);
            string name = Wording.InSentence(output.Name);
            report = importance is { IsConstant: false } ? With(report, output.Key, name, importance) : report with
            {
                Notes =
                [
                    .. report.Notes,
                    importance is null
                        ? $"It takes {Importance.MinSamples} results to say what the spread of the {name} comes from."
                        : $"The {name} has no spread to explain.",
                ],
            };
        }

        return report;
    }

    public void Write(JsonObject json) => json.Nested("importance", sources, source => json.Nested(source.Output.Key, () =>
    {
        var importance = source.Importance;
        json.Whole("samples", importance?.Count ?? 0);
        json.Flag("constant", importance?.IsConstant ?? false);
        json.Number("r_squared", importance?.RSquared);
        json.Nested("inputs", importance is null ? [] : Ranked(importance), row => json.Nested(row.Input.Label, () =>
        {
            Array.ForEach(Measures, measure => json.Number(measure.Key, measure.Of(row.Found).Value));
            json.Nested("noise_floor", Measures, measure => json.Number(measure.Key, measure.Of(row.Found).NoiseFloor));
            json.Texts("noise", NoiseIn(row.Found));
            json.Flag("collinear", row.Found.IsCollinear);
        }));
    }));

    private static string[] NoiseIn(InputImportance input) =>
        [.. Measures.Where(measure => measure.Of(input).IsNoise).Select(measure => measure.Key)];

    // Delta sees any kind of effect, but among weak inputs the rank correlation is the sharper guide.
    private List<(StudyInput Input, InputImportance Found)> Ranked(Importance importance) =>
    [
        .. inputs.Select((input, i) => (input.Input, Found: importance.Inputs[i]))
            .OrderByDescending(row => row.Found.Delta.IsNoise ? 0 : row.Found.Delta.Value)
            .ThenByDescending(row => Math.Abs(row.Found.Spearman.Value)),
    ];

    private Report With(Report report, string key, string name, Importance importance)
    {
        var rows = Ranked(importance);
        string title = $"What the spread of the {name} comes from";
        var table = new Table($"importance-{key}",
            $"{title} ({Wording.Count(importance.Count)} samples; "
                + $"the regression explains {Wording.Percent(importance.RSquared)})",
            ["input", .. Measures.Select(measure => new Column(measure.Key)), "only noise"],
            rows.Select(row => (Cell[])
            [
                row.Input.Label, .. Measures.Select(measure => (Cell)(Math.Round(measure.Of(row.Found).Value, 3) + 0.0)),
                NoiseIn(row.Found) is var noise && noise.Length == Measures.Length ? "all" : string.Join(", ", noise),
            ]));
        var chart = new BarChart(
            $"importance-{key}",
            title,
            "Importance",
            [
                .. rows.Select(row =>
                    row.Input.Parameter.Name + (row.Found.Delta.IsNoise && row.Found.Spearman.IsNoise ? " (noise)" : "")),
            ],
            [
                new("Borgonovo's delta", [.. rows.Select(row => Math.Round(row.Found.Delta.Value, 3))]),
                new("Rank correlation", [.. rows.Select(row => Math.Round(row.Found.Spearman.Value, 3) + 0.0)]),
            ]);
        return report with { Tables = [.. report.Tables, table], Figures = [.. report.Figures, chart] };
    }
}
