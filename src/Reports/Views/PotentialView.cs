using Geotherm.Model.DistrictHeating;
using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Potential;

namespace Geotherm.Reports.Views;

/// <summary>The part of a supply report that gives thermal potentials, and how little of them the towns can use.</summary>
internal sealed class PotentialView(SupplyResult result, PotentialSupply potential)
{
    public const string Note = "Potential is what the resources could give, not what could be sold. The demand served is each "
        + "town's peak, as far as the potential covers it; a town near several resources counts for each.";

    public IEnumerable<Table> Tables()
    {
        yield return new Table("potential", "Thermal potential of all sites, with or without a town",
            ["resource", new("low", "MW"), new("mean", "MW"), new("high", "MW")],
            from each in potential.Totals
            from category in potential.Categories
            let total = RangeOf(each.Totals, category.Kind)
            let name = potential.Totals.Count > 1 ? $"{category.Name}-{each.Scenario}" : category.Name
            select new Cell[] { name, total.Low, total.Mean, total.High });
        yield return new Table("served", "Potential and demand on each curve",
            ["curve", new("potential", "MW"), new("demand served", "MW"), "sites with a peak above their potential"],
            result.Scenarios.Select(each => new Cell[]
            {
                each.Name, each.Curve.Total, Served(each).Total,
                each.Sites.Count(site => site.Rank > 0 && potential.IsOverdrawn(site)),
            }));
    }

    public IEnumerable<Figure> Charts()
    {
        var curves = SupplyCharts.Curves(result);
        Layer[] layers =
        [
            .. result.Scenarios.Index().Where(each => each.Item.Curve.Items.Count > 0)
                .Select(each => SupplyCharts.Steps(Served(each.Item), each.Item.Name, each.Index)),
            .. curves.Layers.OfType<HorizontalRule>(),
        ];
        yield return new XyChart(
            "served-demand", "The same sites by the demand that they serve",
            curves.X with { Label = "Cumulative peak demand (MW)" }, curves.Y, layers);
    }

    public void WriteTotals(JsonObject json) => json.Nested("potential", () =>
    {
        foreach (var (name, kind) in potential.Categories)
        {
            var (low, mean, high) = RangeOf(potential.Totals[0].Totals, kind);
            (string Key, double Value)[] fields = double.IsNaN(low) ? [(name, mean)]
                : [($"{name}_low", low), ($"{name}_mean", mean), ($"{name}_high", high)];
            foreach (var (key, value) in fields)
            {
                json.Number(json.Named(key, "MW"), value);
            }
        }
    });

    public void WriteScenario(JsonObject json, ScenarioSupply scenario) =>
        json.Number(json.Named("served_demand", "MW"), Served(scenario).Total);

    public void WriteSite(JsonObject json, SiteResult site) => json.Flag("exceeds_potential", potential.IsOverdrawn(site));

    private static (double Low, double Mean, double High) RangeOf(PotentialTotals totals, ResourceKind kind) => kind switch
    {
        ResourceKind.Hydrothermal => totals.Identified,
        ResourceKind.NearEgs => (double.NaN, totals.NearEgs, double.NaN),
        _ => totals.Undiscovered,
    };

    private SupplyCurve Served(ScenarioSupply scenario) =>
        new(scenario.Sites.Where(site => site.Rank > 0)
            .Select(site => new SupplyItem(site.Site.Name, site.Cost, potential.ServedMw(site))));
}
