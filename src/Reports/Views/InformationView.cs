using Geotherm.Reports.Content;
using Geotherm.Sensitivity;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>The part of a Monte Carlo report that says what is worth learning before the decision to build.</summary>
internal sealed class InformationView(IReadOnlyList<UncertainInput> inputs, InformationAnswer answer)
{
    private const string Name = "value-of-information", Title = "What it is worth to learn before deciding whether to build";

    private readonly List<(string Label, InformationGain Gain)> _ranked =
        [.. inputs.Select((input, i) => (input.Input.Label, Gain: answer.Value.Inputs[i]))
            .OrderByDescending(row => row.Gain.Value)];

    public Report AddTo(Report report)
    {
        (string Label, InformationGain Gain)[] rows = [("everything", answer.Value.Everything), .. _ranked];
        string unit = answer.Npv.Unit;
        var table = new Table(Name, Title,
            ["learning", new("gain in NPV", unit), new("standard error", unit), new("changes the decision", "%"), "note"],
            rows.Select(row => (Cell[])
            [
                row.Label, row.Gain.Value, row.Gain.Error, 100 * row.Gain.ChanceOfChange,
                row.Gain.ChanceOfChange == 0 ? "same decision" : row.Gain.IsNoise ? "only noise" : "",
            ]));
        var bars = new BarSeries("", [.. rows.Select(row => row.Gain.Value)])
        {
            Intervals = [.. rows.Select(row => IntervalOf(row.Gain))],
        };
        var names = _ranked
            .Select(row => inputs.First(each => each.Input.Label == row.Label).Parameter.Name)
            .Prepend("Everything");
        Figure[] charts = answer.Value.Everything.Value == 0 ? []
            : [new BarChart(Name, Title, $"Expected gain in NPV ({unit})", [.. names], [bars])];
        return report with
        {
            Answer = $"{report.Answer} {Conclusion()}",
            Tables = [.. report.Tables, table],
            Figures = [.. report.Figures, .. charts],
        };
    }

    public void Write(JsonObject json) => json.Nested(InformationQuestion.Key, () =>
    {
        json.Text("decision", answer.Builds ? "build" : "do_not_build");
        json.Text("conclusion", Conclusion());
        json.Number("expected_npv", answer.Value.ExpectedPayoff);
        json.Whole("samples", answer.Samples);
        json.Whole("infeasible", answer.Infeasible);
        json.Number(InformationQuestion.InfeasibleKey, answer.InfeasibleNpv);
        Write(json, "everything", answer.Value.Everything);
        json.Nested("inputs", _ranked, row => Write(json, row.Label, row.Gain));
    });

    private static void Write(JsonObject json, string name, InformationGain gain) => json.Nested(name, () =>
    {
        json.Number("value", gain.Value);
        json.Number("standard_error", gain.Error);
        json.Number("chance_of_change", gain.ChanceOfChange);
        json.Flag("noise", gain.IsNoise);
    });

    private static (double, double) IntervalOf(InformationGain gain) =>
        (Math.Max(0, gain.Value - (2 * gain.Error)), gain.Value + (2 * gain.Error));

    private string Conclusion()
    {
        string now = $"With nothing more learnt, {(answer.Builds ? "build" : "do not build")}: the expected NPV is "
            + $"{Money(answer.Value.ExpectedPayoff)}{(answer.Infeasible > 0 ? ", with the plants that cannot work" : "")}.";
        var everything = answer.Value.Everything;
        if (everything.ChanceOfChange == 0)
        {
            return $"{now} The decision is the same whatever is learnt, "
                + $"because {(answer.Builds ? "every" : "no")} sample has a positive NPV.";
        }

        return _ranked.Find(row => !row.Gain.IsNoise) is { Label: not null } best
            ? $"{now} Learning {best.Label} first is worth up to {Money(best.Gain.Value)}, "
                + $"and learning everything {Money(everything.Value)}."
            : $"{now} No one input is clearly worth learning alone; learning everything is worth {Money(everything.Value)}.";
    }

    private string Money(double value) => Wording.Quantity(value, answer.Npv.Unit);
}
