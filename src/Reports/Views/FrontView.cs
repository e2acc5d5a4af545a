using Geotherm.Reports.Content;
using Geotherm.Studies;

namespace Geotherm.Reports.Views;

/// <summary>The part of an optimization's report that shows the trade-off between two or three objectives.</summary>
internal sealed class FrontView(OptimizationResult result)
{
    private const int RowsShown = 11;

    private IReadOnlyList<Objective> Objectives => result.Problem.Objectives;

    private IReadOnlyList<(double[] Values, double[] Objectives)> Front => result.Search.Front;

    public Report Describe(string title, string searchNote)
    {
        var spread = Enumerable.Range(0, RowsShown).Select(row => row * (Front.Count - 1) / (RowsShown - 1)).Distinct();
        var pairs = from x in Enumerable.Range(1, Objectives.Count - 1) from y in Enumerable.Range(0, x) select PanelOf(x, y);
        return new Report(title, Answer())
        {
            Tables =
            [
                TableOf("front-sample", "Designs along the front", spread),
                TableOf("front", "The whole front", Enumerable.Range(0, Front.Count)) with { FileOnly = true },
            ],
            Notes = [searchNote],
            Figures = [new PanelGrid("front", "Designs that no other beats on every objective", [.. pairs])],
        };
    }

    public void Write(JsonObject json, Action<CaseResult> writeDesign) =>
        json.Objects("front", result.Front.Zip(result.FrontObjectives), point =>
        {
            writeDesign(point.First.Case);
            json.Nested("objectives", Objectives.Select(objective => objective.Measure).Zip(point.Second), measure =>
                json.Number(json.Named(measure.First.Label, measure.First.Output.Unit), measure.Second));
        });

    private string Answer()
    {
        var spans = Objectives.Select(
            (objective, i) =>
                $"{Wording.InSentence(OptimizationCharts.NameOf(objective))} "
                + (
                    Front.Count == 1
                        ? Wording.Quantity(Front[0].Objectives[i], objective.Output.Unit)
                        : $"from {Readable.Number(Front.Min(point => point.Objectives[i]))} to "
                            + $"{Wording.Quantity(Front.Max(point => point.Objectives[i]), objective.Output.Unit)}"));
        return Front.Count == 1
            ? $"The objectives do not conflict: one design is best for all, with {Wording.List(spans)}."
            : $"{Front.Count} designs trade off {Wording.List(spans)}.";
    }

    private Table TableOf(string name, string title, IEnumerable<int> rows)
    {
        var variables = result.Problem.Variables;
        return new Table(
            name,
            title,
            [
                .. Objectives.Select(objective => new Column(objective.Label, objective.Output.Unit)),
                .. variables.Select(variable => new Column(variable.Input.Label, variable.Parameter.Unit)),
            ],
            rows.Select(row =>
                (Cell[])
                    [
                        .. Front[row].Objectives.Select(value => (Cell)value),
                        .. variables.Select((variable, i) => Wording.CellOf(variable.Parameter, Front[row].Values[i])),
                    ]));
    }

    private Panel PanelOf(int x, int y)
    {
        List<Layer> layers =
        [
            new PointLayer([.. Front.Select(point => point.Objectives[x])], [.. Front.Select(point => point.Objectives[y])])
            {
                Label = "Front",
            },
        ];
        if (result.ValuesOf(Objectives[x].Measure).Start is double startX
            && result.ValuesOf(Objectives[y].Measure).Start is double startY)
        {
            layers.Add(new Highlight(startX, startY) { Label = "Start" });
        }

        return new Panel(OptimizationCharts.AxisOf(Objectives[x]), OptimizationCharts.AxisOf(Objectives[y]), layers);
    }
}
