using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>Supply curves, and the sites on a plain grid of longitude and latitude.</summary>
internal static class SupplyCharts
{
    /// <summary>The palette's hues from cool to warm.</summary>
    private static readonly int[] CheapToDear = [0, 5, 2, 3, 1];

    private const int OffCurveColour = 6;

    public static StepLayer Steps(SupplyCurve curve, string label, int colour) => new(
        [0, .. curve.Cumulative], [.. curve.Items.Concat(curve.Items.TakeLast(1)).Select(item => item.Cost)])
    {
        Label = label,
        Colour = colour,
    };

    /// <summary>The area between two curves. Where the dearer has ended, it reaches up to the ceiling.</summary>
    public static BandLayer Band(SupplyCurve low, SupplyCurve high, double ceiling)
    {
        List<double> x = [], lows = [], highs = [];
        foreach (double end in low.Cumulative.Concat(high.Cumulative).Where(end => end > 0).Order())
        {
            double start = x.LastOrDefault(), middle = (start + end) / 2;
            if (low.CostAt(middle) is var bottom && end > start && !double.IsNaN(bottom))
            {
                double top = double.MinNumber(high.CostAt(middle), ceiling);
                x.AddRange(start, end);
                lows.AddRange(bottom, bottom);
                highs.AddRange(top, top);
            }
        }

        return new BandLayer(x, lows, highs);
    }

    public static XyChart Curves(SupplyResult result)
    {
        var settings = result.Request;
        var (low, high) = settings.Percentiles;
        var costs = result.Scenarios
            .SelectMany(each => each.Band is var (cheap, dear) ? [cheap, each.Curve, dear] : new[] { each.Curve })
            .SelectMany(curve => curve.Items).Select(item => item.Cost);
        var (least, most) = (costs.Min(), costs.Max());
        List<Layer> layers = [], bands = [];
        foreach (var (i, scenario) in result.Scenarios.Index().Where(each => each.Item.Curve.Items.Count > 0))
        {
            string name = result.Scenarios.Count > 1 ? scenario.Name : settings.Samples > 0 ? "Median" : "";
            layers.Add(Steps(scenario.Curve, name, i));
            if (scenario.Band is var (cheap, dear))
            {
                string label = $"Every site at its P{Readable.Number(low)} to P{Readable.Number(high)}";
                bands.Add(Band(cheap, dear, most) with { Colour = i, Label = bands.Count == 0 ? label : "" });
            }
        }

        layers.AddRange(bands);
        if (settings.Price is double price)
        {
            layers.Add(new HorizontalRule(price) { Label = $"Price, {Wording.Quantity(price, result.Cost.Unit)}" });
        }

        // A few dear sites would otherwise flatten the rest of the curve.
        var cost = new Axis(Wording.AxisOf(result.Cost)) { Log = least > 0 && most > 20 * least };
        string accumulated = result.Request.Assessment is null ? "capacity" : "thermal potential";
        var capacity = new Axis(Wording.AxisOf($"Cumulative {accumulated}", result.CapacityUnit)) { Min = 0 };
        return new XyChart("supply-curve", "Supply curve", capacity, cost, layers);
    }

    /// <summary>A map for each scenario, with the same classes of cost in all: fifths of the sites.</summary>
    public static IEnumerable<Figure> Maps(SupplyResult result)
    {
        double[] costs = [.. result.Scenarios.SelectMany(each => each.Curve.Items).Select(item => item.Cost).Order()];
        double[] tops = [.. Enumerable.Range(1, CheapToDear.Length)
            .Select(i => costs[((i * costs.Length) - 1) / CheapToDear.Length]).Distinct()];
        var mapped = result.Scenarios.Where(each => each.Sites.Any(site => site is { Rank: > 0, Site.IsPlaced: true }));
        foreach (var scenario in mapped)
        {
            var classes = scenario.Sites.Where(site => site.Site.IsPlaced && site.Status != SiteStatus.Filtered)
                .GroupBy(site => site.Rank > 0 ? Array.FindIndex(tops, top => site.Cost <= top) : -1, site => site.Site).ToList();
            int largest = classes.Max(sites => sites.Count());
            Layer[] layers = [.. classes.Select(sites =>
                new PointLayer(Padded(sites, site => site.Longitude, largest), Padded(sites, site => site.Latitude, largest))
                {
                    Label = sites.Key < 0 ? "Not on the curve" : $"Up to {Readable.Number(tops[sites.Key])}",
                    Colour = sites.Key < 0 ? OffCurveColour : CheapToDear[sites.Key],
                })];
            string title = $"{Wording.AxisOf(result.Cost)} by site"
                + (result.Scenarios.Count > 1 ? $": {scenario.Name}" : "");
            yield return new XyChart(
                SupplyTables.FileName("map", result, scenario), title, "Longitude (°)", "Latitude (°)", layers);
        }
    }

    /// <summary>Markers shrink as a layer grows, so gaps bring every class to one length and so to one size.</summary>
    private static double[] Padded(IEnumerable<Site> sites, Func<Site, double> degrees, int length) =>
        [.. sites.Select(degrees).Concat(Enumerable.Repeat(double.NaN, length)).Take(length)];
}
