using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>The tornado and the spider plot of one output.</summary>
internal sealed class TornadoCharts(TornadoResult result, int index)
{
    public const int MaxBars = 30, MaxLegs = 7;

    private static readonly TornadoStep Low = new("low", false) { Colour = 5 }, High = new("high", true) { Colour = 3 };
    private static readonly TornadoStep Option = new("option", true) { Colour = 2 };

    private readonly Model.Output _output = result.Outputs[index];

    private double Base => result.Base[_output] ?? double.NaN;

    public IEnumerable<Figure> All()
    {
        var ranked = TornadoRow.Ranked(result.Rows, index).ToList();
        yield return Bars([.. ranked.Take(MaxBars)]);
        var legs = ranked
            .Where(row => row.Points.Any(point => row.PercentAt(point) is not (0 or double.NaN)))
            .Take(MaxLegs)
            .ToList();
        if (legs.Count > 0)
        {
            yield return Spider(legs);
        }
    }

    private static TornadoStep StepOf(TornadoRow row, TornadoPoint point) => row.Kind switch
    {
        StepKind.Percent => new TornadoStep(point.Label, point.Percent > 0),
        StepKind.Values => ReferenceEquals(point, row.Points[0]) ? Low : High,
        _ => Option,
    };

    private TornadoChart Bars(List<TornadoRow> rows)
    {
        var steps = rows.OrderBy(row => row.Kind).SelectMany(row => row.Points, StepOf).Distinct().ToList();
        return new TornadoChart(
            $"tornado-{_output.Key}",
            $"What moves the {Wording.InSentence(_output.Name)}{(result.IsRetuned ? ", with the design retuned" : "")}",
            Wording.AxisOf(_output), Base, steps,
            [.. rows.Select(row => new TornadoChartRow(row.Name, [.. row.Points.Select(point => BarOf(row, point))]))]);

        TornadoBar BarOf(TornadoRow row, TornadoPoint point)
        {
            double value = point.Outputs[index];
            string at = row.Kind == StepKind.Options ? point.Label
                : row.Kind == StepKind.Values || point.IsRounded ? $"at {Wording.Quantity(point.Value, row.Unit)}"
                : "";
            string[] notes = double.IsNaN(value)
                ?
                [
                    (row.Kind == StepKind.Options ? $"{at} " : "")
                        + (point.Status == Status.Ok ? $"has no {_output.Key}" : Wording.Of(point.Status)),
                ]
                : [at, .. TornadoView.FlagsOf(row, point with { IsRounded = false })];
            return new TornadoBar(value, string.Join(", ", notes.Where(note => note.Length > 0)))
            {
                Step = steps.IndexOf(StepOf(row, point)),
            };
        }
    }

    /// <summary>Each step stands at the change really made, which clipping or rounding may have altered.</summary>
    private XyChart Spider(List<TornadoRow> rows)
    {
        var layers = new List<Layer>();
        foreach (var (i, row) in rows.Index())
        {
            var leg = row
                .Points.Select(point => (X: row.PercentAt(point), Y: point.Outputs[index]))
                .Append((X: 0, Y: Base))
                .Order()
                .ToList();
            double[] x = [.. leg.Select(point => point.X)], y = [.. leg.Select(point => point.Y)];
            layers.Add(
                new LineLayer(x, y)
                {
                    Label = row.Name + (row.HasInfeasibleStep ? " (ends where infeasible)" : ""),
                    Colour = i,
                });
            layers.Add(new PointLayer(x, y) { Colour = i });
        }

        return new XyChart(
            $"spider-{_output.Key}",
            $"{_output.Name} as each input changes",
            "Change of the input (%)",
            CurveAxis.For(_output, layers.OfType<LineLayer>().SelectMany(line => line.Y)),
            [.. layers, new HorizontalRule(Base) { Label = "Base" }]);
    }
}
