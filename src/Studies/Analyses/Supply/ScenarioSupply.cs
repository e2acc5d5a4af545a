using Geotherm.Model;

namespace Geotherm.Studies.Analyses;

/// <summary>The sites of one scenario, ranked.</summary>
internal sealed class ScenarioSupply
{
    public ScenarioSupply(string name, SiteResult[] results, SupplyPlan plan)
    {
        Name = name;
        double maxCost = plan.Request.MaxCost ?? double.PositiveInfinity;
        string tooDear = $"it costs more than max_cost, {Figures.Round(plan.Request.MaxCost ?? 0, plan.Cost.Unit)}";
        foreach (var dear in results.Where(site => site.Cost > maxCost))
        {
            (dear.Status, dear.Reason) = (SiteStatus.AboveMaxCost, tooDear);
        }

        Sites = [.. results.OrderBy(site => (site.Status, site.Cost))];
        Curve = CurveOf(site => site.Cost);
        for (int i = 0; i < Curve.Items.Count; i++)
        {
            (Sites[i].Rank, Sites[i].CumulativeCapacity) = (i + 1, Curve.Cumulative[i]);
        }

        Band = plan.Request.Samples > 0 ? (CurveOf(site => site.Band.Low), CurveOf(site => site.Band.High)) : null;

        SupplyCurve CurveOf(Func<SiteResult, double> cost) => new(Sites.Where(site => cost(site) <= maxCost)
            .Select(site => new SupplyItem(site.Site.Name, cost(site), site.Capacity)));
    }

    public string Name { get; }

    /// <summary>Whether its sites are made from the table's rows, and are not those rows themselves.</summary>
    public bool IsDerived { get; init; }

    /// <summary>Whether it only gathers the sites of other scenarios.</summary>
    public bool IsCombined { get; init; }

    /// <summary>Those on the curve from the cheapest up, then the rest by status.</summary>
    public IReadOnlyList<SiteResult> Sites { get; }

    public SupplyCurve Curve { get; }

    /// <summary>The curves with every site at its own low percentile, and at its high one, each ranked afresh.</summary>
    public (SupplyCurve Low, SupplyCurve High)? Band { get; }
}
