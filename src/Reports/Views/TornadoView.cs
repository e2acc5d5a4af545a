using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>The inputs ranked by how far they move each output.</summary>
internal sealed class TornadoView(TornadoResult result) : View(result, Tornado.SectionName)
{
    private const int MaxGuardNotes = 4;

    private IEnumerable<(TornadoRow Row, TornadoPoint Point)> Steps =>
        result.Rows.SelectMany(row => row.Points, (row, point) => (row, point));

    /// <summary>What a reader must know about a step.</summary>
    public static IEnumerable<string> FlagsOf(TornadoRow row, TornadoPoint point) => new[]
    {
        point.Status == Status.Ok ? null : Wording.Of(point.Status),
        point.IsClipped ? "clipped" : null,
        point.IsRounded ? "rounded" : null,
        row is { Kind: StepKind.Percent, BaseValue: 0 } ? "base is 0" : null,
        point.OutsideGuard is null ? null : "outside guards",
    }.OfType<string>();

    protected override Report Describe() => new(Title, Answer())
    {
        Tables = [.. result.Outputs.SelectMany(RankedTables), StepTable()],
        Figures = [.. result.Outputs.SelectMany((_, i) => new TornadoCharts(result, i).All())],
        Notes = [.. Notes()],
    };

    protected override void WriteFields(JsonObject json)
    {
        json.Nested("base", () =>
        {
            json.Outputs(result.Base);
            WriteDesign(json, [.. result.Design.Select(input => result.Base.ValueOf(input.Parameter) ?? double.NaN)]);
        });
        json.Objects("rows", Steps, step =>
        {
            var (row, point) = step;
            json.Text("input", json.Named(row.Label, row.Unit));
            json.Number("change", point.Percent);
            json.Number("value", point.Value);
            json.Text("step", point.Label);
            json.Flag("clipped", point.IsClipped);
            json.Flag("rounded", point.IsRounded);
            json.Text("outside_guard", point.OutsideGuard);
            json.Verdict(point.Status, point.Reason);
            json.Outputs(result.Outputs, point.Outputs);
            WriteDesign(json, point.Design);
        });
        json.Nested("groups", result.Rows.Where(row => row.IsGroup), row =>
            json.Texts(row.Label, row.Inputs.Select(input => input.Label)));
        json.Texts("no_effect", result.WithoutEffect);
        json.Texts("zero_base", result.AtZero);
    }

    private void WriteDesign(JsonObject json, IReadOnlyList<double> values)
    {
        if (result.Design.Count > 0)
        {
            json.Nested("design", values.Index(), value => json.Number(json.Named(result.Design[value.Index]), value.Item));
        }
    }

    private string Answer()
    {
        var output = result.Outputs[0];
        if (result.Base[output] is not double atBase)
        {
            var gaining = result.Rows.Where(row => row.Points.Any(point => !double.IsNaN(point.Outputs[0]))).ToList();
            return $"The base case has no {Wording.InSentence(output.Name)}"
                + (gaining.Count == 0 ? ", and neither has any step." : $". A step of {Names(gaining)} gives it one.");
        }

        string value = $" of {Wording.Quantity(atBase, output.Unit)}";
        string where =
            result.IsRetuned ? ", with the design retuned at every step,"
            : result.IsAtOptimum ? " at the best design"
            : "";
        string subject = $"The {Wording.InSentence(output.Name)}{value}{where}";
        var leading = result.Rows.Where(row => row.Swing(0) > 0).OrderByDescending(row => row.Swing(0)).Take(3).ToList();
        var failing = result.Rows.Where(row => row.HasInfeasibleStep).ToList();
        string failure = failing.Count == 0 ? ""
            : $" {(failing.Count > 3 ? $"{failing.Count} inputs" : Names(failing))} {(failing.Count == 1 ? "has" : "have")} "
                + "an infeasible step.";
        return leading.Count > 0 ? $"{subject} hangs most on {Names(leading)}.{failure}"
            : $"{subject} does not move with these inputs{(failing.Count > 0 ? " where it has a value" : "")}.{failure}";

        static string Names(List<TornadoRow> rows) => Wording.List(rows.Select(row => row.Name));
    }

    /// <summary>One table for the steps in percent and the low and high values, and one for the options.</summary>
    private IEnumerable<Table> RankedTables(Model.Output output, int index)
    {
        var rows = TornadoRow.Ranked(result.Rows, index).ToLookup(row => row.Kind == StepKind.Options);
        string[] steps =
        [
            .. rows[false].OrderBy(row => row.Kind).SelectMany(row => row.Points).Select(point => point.Label).Distinct(),
        ];
        if (rows[false].Any() || !rows[true].Any())
        {
            yield return new Table(
                $"tornado-{output.Key}", $"{Wording.AxisOf(output)} at each step",
                ["input", "base", "unit", .. steps.Select(step => new Column(step)), "swing", "note"],
                rows[false].Select(row => (Cell[])
                [
                    row.Label,
                    row.BaseValue,
                    row.Unit,
                    .. steps.Select(step => CellOf(row.Points.FirstOrDefault(point => point.Label == step))),
                    row.Swing(index), NoteOf(row),
                ]));
        }

        if (rows[true].Any())
        {
            yield return new Table(
                $"options-{output.Key}", $"{Wording.AxisOf(output)} with each option",
                ["input", "base", "option", Wording.ColumnOf(output), "swing", "note"],
                rows[true].SelectMany(row => row.Points, (row, point) => (Cell[])
                [
                    row.Label,
                    Wording.CellOf(row.Inputs[0].Parameter, row.BaseValue),
                    point.Label,
                    CellOf(point),
                    row.Swing(index),
                    point.OutsideGuard is null ? null : "outside guards",
                ]));
        }

        Cell CellOf(TornadoPoint? point) => point switch
        {
            null => default,
            { Status: not Status.Ok } => Wording.Of(point.Status),
            _ => double.IsNaN(point.Outputs[index]) ? "none" : (Cell)point.Outputs[index],
        };
    }

    private static string NoteOf(TornadoRow row)
    {
        var flags = from point in row.Points
                    from flag in FlagsOf(row, point with { Status = Status.Ok, IsRounded = false })
                    group point.Label by flag into steps
                    select steps.Count() == row.Points.Count ? steps.Key : $"{string.Join(" ", steps)} {steps.Key}";
        bool showsValues = row.Kind == StepKind.Values || row.Points.Any(point => point.IsRounded);
        string values = $"at {string.Join(", ", row.Points.Select(point => Readable.Number(point.Value)))}";
        return string.Join("; ", showsValues ? flags.Prepend(values) : flags);
    }

    private Table StepTable() => new(
        "steps", "Every step",
        [
            "input", new Column("change", "%"), "value", "unit", "note", .. result.Outputs.Select(Wording.ColumnOf),
            .. result.Design.Select(input => new Column(input.Label, input.Parameter.Unit)), "reason",
        ],
        Steps.Select(step => (Cell[])
        [
            step.Row.Label,
            step.Point.Percent,
            step.Row.Kind == StepKind.Options ? step.Point.Label : (Cell)step.Point.Value,
            step.Row.Unit,
            string.Join(", ", FlagsOf(step.Row, step.Point)), .. step.Point.Outputs.Select(value => (Cell)value),
            .. result.Design.Select(
                (input, i) =>
                    Wording.CellOf(input.Parameter, step.Point.Design.Count > 0 ? step.Point.Design[i] : null)),
            step.Point.Reason ?? step.Point.OutsideGuard,
        ]))
    { FileOnly = true };

    private IEnumerable<string> Notes()
    {
        foreach (var (row, point) in Steps.Where(step => step.Point.Status != Status.Ok))
        {
            yield return $"{row.Label} {point.Label} is {(point.Status == Status.Infeasible ? "infeasible" : "an error")}: "
                + $"{point.Reason}.";
        }

        foreach (var (row, point) in Steps.Where(step => step.Point.OutsideGuard is not null).Take(MaxGuardNotes))
        {
            yield return $"{row.Label} {point.Label} is outside the guards: {point.OutsideGuard}.";
        }

        foreach (var (index, output) in result.Outputs.Index())
        {
            var lost = Steps.Where(step => step.Row.Loses(index, step.Point))
                .Select(step => $"{step.Row.Label} {step.Point.Label}");
            if (lost.Any())
            {
                yield return $"There is no {output.Key} at {Wording.List(lost)}. These inputs rank first, and their swing covers "
                    + "only the other steps.";
            }
        }

        foreach (var row in result.Rows.Where(row => row.IsGroup))
        {
            yield return $"{row.Label} scales {Wording.List(row.Inputs.Select(input => input.Label))}.";
        }

        (bool Applies, string Text)[] notes =
        [
            (
                Steps.Count(step => step.Point.OutsideGuard is not null) > MaxGuardNotes,
                "steps.csv says which guard each other step leaves."),
            (
                result.Rows.Any(row => row.HasInfeasibleStep),
                "Inputs with an infeasible step rank first. Their swing covers only the other steps."),
            (Steps.Any(step => step.Point.IsClipped), "A clipped step stops at the input's limit."),
            (
                result.IsRetuned,
                $"Retuned: {Wording.List(result.Design.Select(input => input.Label))}. The designs are in steps.csv."),
            (result.Rows.Count > TornadoCharts.MaxBars, $"The tornado plot shows the first {TornadoCharts.MaxBars} inputs."),
            (result.WithoutEffect.Count > 0, $"No effect at these steps: {string.Join(", ", result.WithoutEffect)}."),
            (result.AtZero.Count > 0, $"At 0, so moved only by values given with {Terms(AnalysisName, "vary", null)}: "
                + $"{string.Join(", ", result.AtZero)}."),
        ];
        foreach (var (_, text) in notes.Where(note => note.Applies))
        {
            yield return text;
        }
    }
}
