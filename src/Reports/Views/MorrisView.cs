using Geotherm.Reports.Content;
using Geotherm.Sensitivity;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>The inputs by the size of their elementary effects, and how evenly they act.</summary>
internal sealed class MorrisView(MorrisResult result) : GlobalView(result, Morris.SectionName)
{
    protected override Report Describe() => new(Title, Answer() + LeftOut)
    {
        Tables = [.. result.Screenings.Select(TableOf), .. RunTables()],
        Figures = [.. result.Screenings.Where(screening => screening.LargestSize > 0).SelectMany(Charts)],
        Notes =
        [
            "An effect is the change in the output across an input's span. mu* is the mean size of the effects, mu their mean, "
                + "and sigma their spread.",
            .. RunNotes,
        ],
    };

    protected override void WriteFields(JsonObject json)
    {
        json.Nested("indices", result.Screenings, each => json.Nested(json.Named(each.Output), each.Inputs, input =>
            json.Nested(input.Name, () =>
            {
                Write(json, "mu_star", input.Effects?.MuStar);
                Write(json, "mu", input.Effects?.Mu);
                Write(json, "sigma", input.Effects?.Sigma);
                json.Whole("moves", input.Effects?.Moves ?? 0);
                json.Text("note", input.Note);
            })));
        base.WriteFields(json);
    }

    private static Table TableOf(MorrisScreening screening) => new(
        $"morris-{screening.Output.Key}",
        Wording.AxisOf($"Elementary effects on the {Wording.InSentence(screening.Output.Name)}", screening.Output.Unit),
        ["input", "mu*", "mu* ±", "mu", "sigma", "note"],
        screening.Inputs.Select(input => (Cell[])
        [
            input.Name, input.Effects?.MuStar.Value, input.Effects?.MuStar.High - input.Effects?.MuStar.Value,
            input.Effects?.Mu?.Value, input.Effects?.Sigma?.Value, input.Note,
        ]));

    private IEnumerable<Figure> Charts(MorrisScreening screening)
    {
        var output = screening.Output;
        (string Name, MorrisEffects Effects)[] drawn =
        [
            .. screening
                .Inputs.Where(each => each.Effects is not null)
                .Take(MaxDrawn)
                .Select(each => (NameInPlots(each.Name), each.Effects!)),
        ];
        string title = $"Elementary effects on the {Wording.InSentence(output.Name)}{Largest(screening.Inputs.Count)}";
        string size = Wording.AxisOf("Mean size of the effects, mu*", output.Unit);
        yield return new BarChart($"morris-{output.Key}", title, size, [.. drawn.Select(input => input.Name)],
        [
            new BarSeries("", [.. drawn.Select(input => input.Effects.MuStar.Value)])
            {
                Intervals = [.. drawn.Select(input => Ends(input.Effects.MuStar))],
            },
        ]);

        NamedPoint[] points =
        [
            .. from input in drawn
               where input.Effects is { Sigma: not null, MuStar.Value: > 0 }
               let sigma = input.Effects.Sigma!.Value
               select new NamedPoint(
                   input.Name, input.Effects.MuStar.Value, sigma.Value, Ends(input.Effects.MuStar), Ends(sigma)),
        ];
        if (points.Length > 0)
        {
            yield return new NamedPointChart(
                $"morris-sigma-{output.Key}", title, size, Wording.AxisOf("Spread of the effects, sigma", output.Unit), points)
            {
                Rays =
                [
                    ("Above: curved, or acts with others", MorrisScreening.Uneven),
                    ("Below: nearly linear", MorrisScreening.Linear),
                ],
            };
        }
    }

    private static (double Low, double High) Ends(Estimate estimate) => (estimate.Low, estimate.High);

    private string Answer()
    {
        var screening = result.Screenings[0];
        string name = Wording.InSentence(screening.Output.Name);
        return screening.Inputs[0] is not { Effects.MuStar.Value: var size } top ? $"No move has a {name} at both ends."
            : size == 0 || Experiment.Spreads[0].IsConstant ? $"No input moves the {name}."
            : $"The {name} hangs most on {top.Name}, whose span moves it by "
                + $"{Wording.Quantity(size, screening.Output.Unit)} on average.";
    }
}
