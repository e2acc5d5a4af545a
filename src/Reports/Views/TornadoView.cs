using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.OneAtATime;

namespace Geotherm.Reports.Views;

/// <summary>The inputs ranked by how far they move each output.</summary>
internal sealed class TornadoView(TornadoResult result) : View(result, Tornado.SectionName)
{
    private const int MaxBars = 30;

    private IEnumerable<(TornadoRow Row, TornadoPoint Point)> Steps => result.Rows.SelectMany(row => row.Points, (row, point) => (row, point));

    protected override Report Describe() => new(Title, Answer())
    {
        Tables = [.. result.Outputs.Select(RankedTable), StepTable()],
        Figures = [.. result.Outputs.Select(Chart)],
        Notes = [.. Notes()],
    };

    protected override void WriteFields(JsonObject json)
    {
        json.Nested("base", () => json.Outputs(result.Base));
        json.Objects("rows", Steps, step =>
        {
            json.Text("input", json.Named(step.Row.Input));
            json.Number("change", step.Point.Percent);
            json.Number("value", step.Point.Value);
            json.Flag("clipped", step.Point.IsClipped);
            json.Verdict(step.Point.Status, step.Point.Reason);
            json.Outputs(result.Outputs, step.Point.Outputs);
        });
        json.Texts("no_effect", result.WithoutEffect.Select(input => input.Label));
    }

    private static string NoteOf(TornadoPoint point) => point.Status != Status.Ok ? "infeasible" : point.IsClipped ? "clipped" : "";

    private IEnumerable<TornadoRow> Ranked(int output) => result.Rows.OrderByDescending(row => row.Swing(output));

    private string Answer()
    {
        var output = result.Outputs[0];
        string value = result.Base[output] is double atBase ? $" of {Wording.Quantity(atBase, output.Unit)}" : "";
        string subject = $"The {Wording.InSentence(output.Name)}{value}{(result.IsAtOptimum ? " at the best design" : "")}";
        var leading = result.Rows.Where(row => row.Swing(0) > 0).Take(3).Select(row => row.Input.Parameter.Name).ToList();
        return leading.Count == 0 ? $"{subject} does not move with these inputs." : $"{subject} hangs most on {Wording.List(leading)}.";
    }

    private Table RankedTable(Model.Output output, int index) => new(
        $"tornado-{output.Key}", $"{Wording.AxisOf(output)} at each step",
        ["input", "base", "unit", .. result.Percents.Select(percent => new Column(Wording.SignedPercent(percent))), "swing", "clipped"],
        Ranked(index).Select(row => (Cell[])
        [
            row.Input.Label, row.BaseValue, row.Input.Parameter.Unit,
            .. row.Points.Select(point => point.Status == Status.Ok ? (Cell)point.Outputs[index] : "infeasible"), row.Swing(index),
            string.Join(" ", row.Points.Where(point => point.IsClipped).Select(point => Wording.SignedPercent(point.Percent))),
        ]));

    private Table StepTable() => new(
        "steps", "Every step", ["input", new Column("change", "%"), "value", "unit", "note", .. result.Outputs.Select(Wording.ColumnOf), "reason"],
        Steps.Select(step => (Cell[])
        [
            step.Row.Input.Label, step.Point.Percent, step.Point.Value, step.Row.Input.Parameter.Unit, NoteOf(step.Point),
            .. step.Point.Outputs.Select(value => (Cell)value), step.Point.Reason,
        ]))
    { FileOnly = true };

    private TornadoChart Chart(Model.Output output, int index) => new(
        $"tornado-{output.Key}", $"What moves the {Wording.InSentence(output.Name)}", Wording.AxisOf(output), result.Base[output] ?? double.NaN,
        [.. result.Percents.Select(percent => new TornadoStep(Wording.SignedPercent(percent), percent > 0))],
        [
            .. Ranked(index).Take(MaxBars).Select(row => new TornadoChartRow(row.Input.Parameter.Name,
                [.. row.Points.Select(point => new TornadoBar(double.IsNaN(point.Outputs[index]) ? null : point.Outputs[index], NoteOf(point)))])),
        ]);

    private IEnumerable<string> Notes()
    {
        foreach (var (row, point) in Steps.Where(step => step.Point.Status != Status.Ok))
        {
            yield return $"{row.Input.Label} {Wording.SignedPercent(point.Percent)} is infeasible: {point.Reason}.";
        }

        if (Steps.Any(step => step.Point.IsClipped))
        {
            yield return "A clipped step stops at the input's limit.";
        }

        if (result.WithoutEffect.Count > 0)
        {
            yield return $"No effect at these steps: {string.Join(", ", result.WithoutEffect.Select(input => input.Label))}.";
        }
    }
}
