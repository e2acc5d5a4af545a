using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;

namespace Geotherm.Reports.Views;

/// <summary>The part of a supply report that gives thermal potentials, and how little of them the towns can use.</summary>
internal sealed class PotentialView(SupplyResult result)
{
    public const string Note = "Potential is what the resources could give, not what could be sold. The demand served is each "
        + "town's peak, as far as the potential covers it; a town near several resources counts for each.";

    public IEnumerable<Table> Tables()
    {
        yield return new Table("potential", "Thermal potential of all sites, with or without a town",
            ["resource", new("low", "MW"), new("mean", "MW"), new("high", "MW")],
            from total in result.Potentials
            let name = result.Potentials.All(IsOfFirstScenario) ? total.Category : $"{total.Category}-{total.Scenario}"
            select new Cell[] { name, total.Low, total.Mean, total.High });
        yield return new Table("served", "Potential and demand on each curve",
            ["curve", new("potential", "MW"), new("demand served", "MW"), "sites with a peak above their potential"],
            result.Curves.Select(each => new Cell[]
            {
                each.Name, each.TotalCapacity, each.ServedDemand,
                each.Sites.Count(site => site is { Rank: not null, ExceedsPotential: true }),
            }));
    }

    public IEnumerable<Figure> Charts()
    {
        var curves = SupplyCharts.Curves(result);
        Layer[] layers =
        [
            .. result.Curves.Index().Where(each => each.Item.Sites.Any(site => site.Rank > 0))
                .Select(each => SupplyCharts.Steps(Served(each.Item), each.Item.Name, each.Index)),
            .. curves.Layers.OfType<HorizontalRule>(),
        ];
        yield return new XyChart(
            "served-demand", "The same sites by the demand that they serve",
            curves.X with { Label = "Cumulative peak demand (MW)" }, curves.Y, layers);
    }

    public void WriteTotals(JsonObject json) => json.Nested("potential", () =>
    {
        foreach (var total in result.Potentials.Where(IsOfFirstScenario))
        {
            var (name, low, mean, high) = (total.Category, total.Low, total.Mean, total.High);
            (string Key, double Value)[] fields = double.IsNaN(low) ? [(name, mean)]
                : [($"{name}_low", low), ($"{name}_mean", mean), ($"{name}_high", high)];
            foreach (var (key, value) in fields)
            {
                json.Number(json.Named(key, "MW"), value);
            }
        }
    });

    private static SupplyCurve Served(ScenarioCurve curve) =>
        new(curve.Sites.Where(site => site.Rank > 0).Select(site => new SupplyItem(site.Name, site.Cost, site.ServedDemand)));

    private bool IsOfFirstScenario(ResourcePotential total) => total.Scenario == result.Potentials[0].Scenario;
}
