using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>The value at which an output meets its target, and the curve that shows it or shows why there is none.</summary>
internal sealed class BreakevenView(BreakevenResult result) : View(result, BreakevenAnalysis.SectionName)
{
    private readonly Scan _scan = result.Scan;

    private Parameter Parameter => result.Input.Parameter;

    private bool IsWhole => Parameter.Kind == ParameterKind.Count;

    protected override Report Describe() => new(Title, Answer(result.Value!.Value))
    {
        Tables = [Comparison(), .. result.Values.Count > 1 ? [Crossings()] : Array.Empty<Table>(), Curve()],
        Figures = [Chart()],
        Notes = [.. result.Obstacles.Select(Sentence)],
    };

    protected override Report DescribeFailure() => new(Title, Sentence(result.Reason!))
    {
        Tables = [Curve()],
        Figures = _scan.Nearest is null ? [] : [Chart()],
    };

    protected override void WriteFields(JsonObject json)
    {
        json.Text("input", json.Named(result.Input));
        json.Nested("target", () => json.Number(json.Named(result.Output), result.Target));
        json.Number("value", result.Value);
        json.Numbers("values", result.Values);
        json.Outputs(result.Case);
        if (result.Nearest is { } nearest)
        {
            json.Nested("nearest", () =>
            {
                json.Number("value", nearest.Value);
                json.Outputs([result.Output], [nearest.Output]);
            });
        }

        json.Objects("jumps", result.Jumps, jump =>
        {
            json.Number("value", jump.Value);
            json.Number("from", jump.From);
            json.Number("to", jump.To);
        });
        json.Objects("gaps", result.Gaps, gap =>
        {
            json.Number("from", gap.From);
            json.Number("to", gap.To);
            json.Text("reason", gap.Reason);
        });
    }

    private static string Sentence(string clause) => $"{char.ToUpperInvariant(clause[0])}{clause[1..]}.";

    private string OutputText(double value) => Wording.Quantity(value, result.Output.Unit);

    private double OutputAt(double value) => _scan.Samples.FirstOrDefault(sample => sample.X == value, new(value, double.NaN)).Y;

    private string Answer(double value)
    {
        string subject =
            $"{(result.IsAtOptimum ? "At the best design, the" : "The")} {Wording.InSentence(result.Output.Name)}";
        string target = OutputText(result.Target), where = $"{Parameter.Name} is {Wording.Quantity(value, Parameter.Unit)}";
        return IsWhole && OutputAt(value) != result.Target && !double.IsNaN(OutputAt(value - 1))
            ? $"{subject} first passes {target} when {where}: it is {OutputText(OutputAt(value))} there, "
                + $"and {OutputText(OutputAt(value - 1))} with one less."
            : $"{subject} is {target} when {where}.";
    }

    private Table Comparison() => new("breakeven", "The case and its break-even", ["quantity", "case", "break-even", "unit"],
    [
        [result.Input.Label, result.Start.ValueOf(Parameter), result.Value, Parameter.Unit],
        .. result.Subject.Ties.All.Select(tie => tie.Target).Select(tied =>
            (Cell[])[$"{tied.Key} (tied)", result.Start.Inputs[tied], result.Case!.Inputs[tied], tied.Unit]),
        .. result.Shown.Select(output => (Cell[])[output.Key, result.Start[output], result.Case![output], output.Unit]),
    ]);

    private Table Crossings() => new(
        "crossings", "Every value that meets the target", [new Column(result.Input.Label, Parameter.Unit)],
        result.Values.Select(value => (Cell[])[value]));

    private Table Curve() => new(
        "curve", "The scan", [new Column(result.Input.Label, Parameter.Unit), Wording.ColumnOf(result.Output)],
        _scan.Grid.Select(sample => (Cell[])[sample.X, sample.Y]))
    { FileOnly = true };

    private XyChart Chart()
    {
        // A step is drawn as a break, since the curve takes no value on the way.
        var jumps = _scan.Jumps.SelectMany(jump => new[] { jump.From, jump.From with { Y = double.NaN }, jump.To });
        var points = _scan.Grid.Concat(jumps).OrderBy(sample => sample.X).ToList();
        double[] x = [.. points.Select(sample => sample.X)], y = [.. points.Select(sample => sample.Y)];
        List<Layer> layers =
        [
            .. result.Gaps.Select((gap, i) => new ShadedRange(gap.From, gap.To) { Label = i == 0 ? "no result" : "" }),
            IsWhole ? new PointLayer(x, y) : new LineLayer(x, y),
            new HorizontalRule(result.Target) { Label = "target" },
        ];
        if (result.Values.Where(value => value != result.Value).ToArray() is { Length: > 0 } others)
        {
            layers.Add(new PointLayer(others, Array.ConvertAll(others, OutputAt)) { Label = "other crossings" });
        }

        if (result.Value is double answer)
        {
            layers.Add(new Highlight(answer, result.Case![result.Output] ?? result.Target) { Label = "break-even" });
        }
        else if (_scan.Nearest is { } nearest)
        {
            layers.Add(new Highlight(nearest.X, nearest.Y) { Label = "nearest" });
        }

        return new XyChart(
            "breakeven", $"{result.Output.Name} against {Parameter.Name}", Wording.AxisOf(Parameter), OutputAxis(), layers);
    }

    /// <summary>A cost that runs to infinity would flatten the rest of the curve, so the axis stops short of it.</summary>
    private Axis OutputAxis()
    {
        double[] values = [.. _scan.Grid.Select(sample => sample.Y).Where(double.IsFinite)];
        double usual = Math.Max(Math.Abs(result.Target), Math.Abs(_scan.Nearest?.Y ?? 0)), ceiling = 4 * usual;
        bool runsAway =
            (result.Output.PartOf ?? result.Output).IsLevelizedCost && usual > 0 && values.Any(y => y > ceiling);
        return new Axis(Wording.AxisOf(result.Output))
        {
            Min = runsAway ? Math.Min(0, Math.Min(values.Min(), result.Target)) : null,
            Max = runsAway ? ceiling : null,
        };
    }
}
