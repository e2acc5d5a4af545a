using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>The pictures of one output over a grid. Inputs that a picture does not show are held at the best point.</summary>
internal sealed class SweepCharts(SweepResult result, int index)
{
    private const int MaxMaps = 6, MaxMarkers = 30, MaxLines = 5;
    private const string Outside = "Outside the guards", Broken = "Breaks a constraint";

    private readonly Model.Output _output = result.Outputs[index];
    private readonly int _through = result.Best ?? Math.Max(0, Array.FindIndex(result.Statuses, status => status == Status.Ok));

    private string BestLabel =>
        $"{(result.Objective.IsMaximized ? "Highest" : "Lowest")} {Wording.InSentence(result.Objective.Output.Name)}";

    public IEnumerable<Figure> All()
    {
        int[] axes = [.. Enumerable.Range(0, result.Axes.Count)];
        var maps = axes.SelectMany(y => axes[..y], (y, x) => Map(x, y)).Take(MaxMaps);
        var options = axes.Where(axis => !ParameterOf(axis).IsNumeric).Select(Bars);
        Panel[] curves = [.. axes.Where(axis => ParameterOf(axis).IsNumeric).Select(Curve)];
        Figure[] lines = (curves, axes.Length) switch
        {
            ([], _) => [],
            ([var only], 1) =>
            [
                new XyChart(
                    $"sweep-{_output.Key}",
                    $"{_output.Name} against {ParameterOf(0).Name}",
                    only.X,
                    only.Y,
                    only.Layers),
            ],
            _ => [new PanelGrid($"curves-{_output.Key}", $"{_output.Name} along each input{Held([])}", curves)],
        };
        return [.. maps, .. lines, .. options, .. Family()];
    }

    private Parameter ParameterOf(int axis) => result.Axes[axis].Input.Parameter;

    private double ValueAt(int point) => result.OutputsAt(point)[index];

    private int[] Along(int axis, int through) =>
        [.. result.Axes[axis].Values.Select((_, place) => result.Moved(through, axis, place))];

    private string[] NamesOf(int axis) =>
        [.. result.Axes[axis].Values.Select(code => Wording.CellOf(ParameterOf(axis), code).Text!)];

    private string Held(int[] shown)
    {
        var held = result.InputsAt(_through).Index().Where(value => !shown.Contains(value.Index)).Select(value =>
            $"{result.Inputs[value.Index].Label} {Spell(value.Index, value.Item)}");
        return Wording.List(held) is { Length: > 0 } list ? $", {(shown.Length == 0 ? "through" : "at")} {list}" : "";
    }

    private HeatMap Map(int x, int y)
    {
        // The names of options read better down the side.
        (x, y) = ParameterOf(x).IsNumeric || !ParameterOf(y).IsNumeric ? (x, y) : (y, x);
        int[] points = [.. Along(y, _through).SelectMany(row => Along(x, row))];
        string name =
            result.Axes.Count == 2 ? $"sweep-{_output.Key}" : $"sweep-{_output.Key}-{ParameterOf(x).Key}-{ParameterOf(y).Key}";
        return new HeatMap(
            name, $"{_output.Name} against {ParameterOf(x).Name} and {ParameterOf(y).Name}{Held([x, y])}", AxisOf(x), AxisOf(y),
            Wording.AxisOf(_output), [.. points.Select(ValueAt)])
        {
            MissingLabel = points.Any(point => result.StatusAt(point) == Status.Ok && double.IsNaN(ValueAt(point)))
                ? $"Infeasible, or no {_output.Key}"
                : "Infeasible",
            Regions = [(Outside, Where(Standing.OutsideGuards)), (Broken, Where(Standing.BreaksConstraint))],
            Marked = result.Best is int best ? (BestLabel, result.PlaceOf(best, x), result.PlaceOf(best, y)) : null,
        };

        bool[] Where(Standing standing) => [.. points.Select(point => result.Standings[point].HasFlag(standing))];

        GridAxis AxisOf(int axis) =>
            ParameterOf(axis).IsNumeric
                ? new GridAxis(Wording.AxisOf(ParameterOf(axis)), result.Axes[axis].Values)
                : new GridAxis(ParameterOf(axis).Name, [.. result.Axes[axis].Values.Select((_, i) => (double)i)])
                {
                    Names = NamesOf(axis),
                };
    }

    private Panel Curve(int axis)
    {
        int[] points = Along(axis, _through);
        double[] x = result.Axes[axis].Values, y = [.. points.Select(ValueAt)];
        List<Layer> layers =
        [
            new LineLayer(x, y) { Colour = 0 },
            .. Shaded("Infeasible", null, point => result.StatusAt(point) != Status.Ok),
            .. Shaded(Outside, 3, point => result.IsOutsideGuardsAt(point)),
            .. Shaded(Broken, 4, point => result.BreaksConstraintAt(point)),
        ];
        if (x.Length <= MaxMarkers)
        {
            layers.Add(new PointLayer(x, y) { Colour = 0 });
        }

        if (result.Best is int best)
        {
            layers.Add(new Highlight(x[result.PlaceOf(best, axis)], ValueAt(best)) { Label = BestLabel, Colour = 1 });
        }

        return new Panel(Wording.AxisOf(ParameterOf(axis)), CurveAxis.For(_output, y), layers);

        // Each run of such points is shaded half-way to its neighbours.
        IEnumerable<Layer> Shaded(string label, int? colour, Func<int, bool> holds)
        {
            for (int from = 0, to = 0; from < x.Length; from = ++to)
            {
                while (to < x.Length && holds(points[to]))
                {
                    to++;
                }

                if (to > from)
                {
                    double start = (x[Math.Max(from - 1, 0)] + x[from]) / 2,
                        end = (x[to - 1] + x[Math.Min(to, x.Length - 1)]) / 2;
                    yield return new ShadedRange(start, end) { Label = label, Colour = colour };
                }
            }
        }
    }

    /// <summary>Where one of two inputs has only a few values, a line for each reads better than a map.</summary>
    private IEnumerable<Figure> Family()
    {
        int few = result.Axes.Count == 2 && result.Axes[0].Count < result.Axes[1].Count ? 0 : 1, many = 1 - few;
        if (result.Axes.Count != 2 || result.Axes[few].Count > MaxLines || !ParameterOf(many).IsNumeric)
        {
            yield break;
        }

        double[] x = result.Axes[many].Values;
        int[][] lines = [.. Along(few, _through).Select(start => Along(many, start))];
        List<Layer> layers =
        [
            .. lines.Select((points, i) =>
                new LineLayer(x, [.. points.Select(ValueAt)]) { Label = Spell(few, result.Axes[few].Values[i]), Colour = i }),
        ];
        foreach (var (label, standing, colour) in new[]
            {
                (Outside, Standing.OutsideGuards, MaxLines),
                (Broken, Standing.BreaksConstraint, MaxLines + 1),
            })
        {
            int[] marked = [.. Enumerable.Range(0, result.Count).Where(point => result.Standings[point].HasFlag(standing))];
            if (marked.Length > 0)
            {
                layers.Add(
                    new PointLayer([.. marked.Select(point => x[result.PlaceOf(point, many)])], [.. marked.Select(ValueAt)])
                    {
                        Label = label,
                        Colour = colour,
                    });
            }
        }

        yield return new XyChart(
            $"lines-{_output.Key}",
            $"{_output.Name} against {ParameterOf(many).Name}, by {ParameterOf(few).Name}",
            Wording.AxisOf(ParameterOf(many)),
            CurveAxis.For(_output, lines.SelectMany(points => points.Select(ValueAt))),
            layers);
    }

    private string Spell(int axis, double value) =>
        Wording.CellOf(ParameterOf(axis), value).Text ?? Wording.Quantity(value, ParameterOf(axis).Unit);

    private BarChart Bars(int axis)
    {
        int[] points = Along(axis, _through);
        var names = NamesOf(axis).Zip(points, (name, point) => name + (
            result.StatusAt(point) != Status.Ok ? " (infeasible)"
            : point == result.Best ? " (best)"
            : result.IsOutsideGuardsAt(point) ? " (outside the guards)"
            : result.BreaksConstraintAt(point) ? " (breaks a constraint)"
            : ""));
        return new BarChart(
            result.Axes.Count == 1 ? $"sweep-{_output.Key}" : $"options-{_output.Key}-{ParameterOf(axis).Key}",
            $"{_output.Name} by {ParameterOf(axis).Name}{Held([axis])}", Wording.AxisOf(_output), [.. names],
            [new BarSeries("", [.. points.Select(ValueAt)])]);
    }
}
