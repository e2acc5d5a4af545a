using Geotherm.Reports.Content;
using Geotherm.Studies;

namespace Geotherm.Reports.Views;

/// <summary>The part of a supply report that fits the cost to an input or a column.</summary>
internal sealed class CostFitView(SupplyResult result)
{
    private const int Segments = 100;

    private Model.Output Cost => result.Cost;

    public IEnumerable<Table> Tables() => result.Fits.Take(1).Select(first => new Table(
        "fit", $"{Cost.Key} = scale × {first.Against}^exponent + offset, by least absolute error",
        ["scenario", "sites", "scale", "exponent", new("offset", Cost.Unit), new("mean error", Cost.Unit)],
        result.Fits.Select(fit => new Cell[]
        {
            fit.Scenario, fit.Sites, fit.Curve.Scale, fit.Curve.Exponent, fit.Curve.Offset, fit.Curve.MeanAbsoluteError,
        })));

    public IEnumerable<Figure> Charts() => result.Fits.Take(1).Select(first => new XyChart(
        "fit", $"{Cost.Name} against {first.Against}", new Axis(Wording.AxisOf(first.Against, first.Unit))
        {
            Log = result.Fits.Any(fit => fit.X.Max() > 20 * fit.X.Min()),
        },
        Wording.AxisOf(Cost), [.. Layers()]));

    public void Write(JsonObject json) => json.Objects("fits", result.Fits, fit =>
    {
        json.Text("scenario", fit.Scenario);
        json.Text("against", fit.Against);
        json.Whole("sites", fit.Sites);
        json.Number("scale", fit.Curve.Scale);
        json.Number("exponent", fit.Curve.Exponent);
        json.Number("offset", fit.Curve.Offset);
        json.Number("mean_absolute_error", fit.Curve.MeanAbsoluteError);
    });

    private IEnumerable<Layer> Layers()
    {
        foreach (var (i, fit) in result.Fits.Index())
        {
            double low = fit.X.Min(), ratio = fit.X.Max() / low;
            double[] x = [.. Enumerable.Range(0, Segments + 1).Select(step => low * Math.Pow(ratio, (double)step / Segments))];
            string name = result.Scenarios.Count > 1 ? fit.Scenario : "Sites";
            yield return new PointLayer(fit.X, fit.Costs) { Label = name, Colour = i };
            yield return new LineLayer(x, Array.ConvertAll(x, fit.Curve.At))
            {
                Label = $"Fit, exponent {Readable.Number(fit.Curve.Exponent)}",
                Colour = i,
            };
        }
    }
}
