using Geotherm.Model;
using Geotherm.Model.DistrictHeating;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Potential;

/// <summary>
/// He and Anderson's supply curves, which accumulate thermal potential. Each scenario of the study becomes one for each category
/// of resource, and one that combines them.
/// </summary>
internal sealed class PotentialSupply : CurveMaker
{
    private const string Overdrawn = "the peak demand exceeds the thermal potential";

    private readonly SiteTable _table;
    private readonly PotentialColumns _columns;
    private readonly Diagnostics _found;
    private readonly List<(string Scenario, PotentialTotals Totals)> _totals = [];

    /// <exception cref="InputException">A column is missing, or something else sets the resource.</exception>
    private PotentialSupply(IReadOnlyList<ResourceCategory> categories, Location at, SupplyPlan plan, Diagnostics found)
        : base(plan)
    {
        (Categories, _table, _found) = (categories, plan.Table, found);
        if (plan.Inputs.Any(input => input.Parameter == DistrictParameters.Resource)
            || plan.Basis.Uncertain.Parameters.Contains(DistrictParameters.Resource)
            || plan.Basis.Case.Inputs[DistrictParameters.Resource] is not (null or (double)ResourceKind.Hydrothermal))
        {
            found.Error(ConflictingSettings, at, "potential sets the resource of each curve, so nothing else may set it.");
        }

        if (_table.Inputs.All(input => input.Parameter != DistrictParameters.Temperature))
        {
            found.Error(MissingSetting, at, "potential needs a column that gives each site's temperature.");
        }

        found.ThrowIfErrors();
        _columns = new PotentialColumns(_table, Has(ResourceKind.Undiscovered), at, found);
    }

    /// <summary>Those of the first scenario, and of each other whose injection temperature changes them.</summary>
    public override IReadOnlyList<ResourcePotential> Potentials =>
    [
        .. from each in _totals.DistinctBy(each => each.Totals)
           from category in Categories
           select new ResourcePotential(each.Scenario, category.Name, each.Totals.RangeOf(category.Kind)),
    ];

    private IReadOnlyList<ResourceCategory> Categories { get; }

    public static Assessment Of(IReadOnlyList<ResourceCategory> categories, Location at) => new(
        "thermal_potential", [DistrictOutputs.PeakDemand, DistrictOutputs.HeatOutput],
        (plan, found) => new PotentialSupply(categories, at, plan, found));

    public override double DemandOf(SiteResult site) => OutputOf(site, DistrictOutputs.PeakDemand);

    /// <summary>
    /// The identified resources, and then the EGS near them. The undiscovered follow from the results of all sites.
    /// </summary>
    public override IReadOnlyList<SiteLoop> LoopsOf(Scenario scenario)
    {
        Site[] sites =
            [.. _table.Sites.Select(site => _columns.Read(site, InjectionC(site, scenario)).Potential?.Site).OfType<Site>()];
        SiteLoop identified = new(sites, Within(scenario, ResourceKind.Hydrothermal));
        return Has(ResourceKind.NearEgs) ? [identified, new(sites, Within(scenario, ResourceKind.NearEgs))] : [identified];
    }

    public override IReadOnlyList<ScenarioSupply> Curves(
        Scenario scenario, IReadOnlyList<SiteResult[]> results, Func<SiteLoop, SiteResult[]> evaluate)
    {
        var read = _table.Sites.Select(site => _columns.Read(site, InjectionC(site, scenario))).ToList();
        List<SitePotential> potentials = [.. read.Select(each => each.Potential).OfType<SitePotential>()];
        List<SiteResult> failures = [.. read.Select(each => each.Failure).OfType<SiteResult>()];
        if (!potentials.Exists(potential => potential.Mean > 0))
        {
            _found.Error(NoResult, _table.PlaceOf(),
                "No site has a thermal potential" + (failures is [var one, ..]
                    ? $" ({one.Site.Name}, for one: {one.Reason})."
                    : ": each needs power, and to be hotter than the injected water."));
            _found.ThrowIfErrors();
        }

        if (_totals.Count == 0 && failures is [var first, ..])
        {
            _found.Warn(SkippedRow, _table.PlaceOf(first.Site.Line),
                $"the totals leave out {SiteCautions.Count(failures.Count)}, first {first.Site.Name}: {first.Reason}.");
        }

        _totals.Add((scenario.Name, PotentialTotals.Of(potentials)));
        var identified = results[0];
        var curves = new List<ScenarioSupply>();
        var combined = new List<SiteResult>();
        foreach (var (name, kind) in Categories)
        {
            SiteResult[] offers = kind switch
            {
                ResourceKind.Hydrothermal => [.. identified.Zip(potentials, (site, own) => Offer(site, own.Mean)), .. failures],
                ResourceKind.NearEgs => [.. results[1].Zip(potentials, (site, own) => Offer(site, own.NearEgs)), .. failures],
                _ => Undiscovered(potentials, identified, resources => evaluate(new(resources, Within(scenario, kind)))),
            };
            combined.AddRange(offers.Select(site => site.For(site.Site with { Name = $"{site.Site.Name}, {name}" })));
            curves.Add(new(NameOf(scenario, name), offers, Plan) { IsDerived = kind == ResourceKind.Undiscovered });
        }

        if (curves.Count > 1)
        {
            curves.Add(new(NameOf(scenario, "combined"), [.. combined], Plan) { IsDerived = true, IsCombined = true });
        }

        return curves;
    }

    /// <summary>A scenario with the resource of one category.</summary>
    private static Scenario Within(Scenario scenario, ResourceKind kind) =>
        scenario with { Changes = [.. scenario.Changes, new(DistrictParameters.Resource, (int)kind)] };

    private bool Has(ResourceKind kind) => Categories.Any(category => category.Kind == kind);

    private string NameOf(Scenario scenario, string category) =>
        Plan.Request.Scenarios.Count > 1 ? $"{category}-{scenario.Name}" : category;

    private double OutputOf(SiteResult site, Output output) =>
        site.Outputs.Length > 0 ? site.Outputs[Array.IndexOf(Plan.Outputs, output)] : double.NaN;

    private double InjectionC(Site site, Scenario scenario) =>
        scenario.Sets(DistrictParameters.InjectionTemperature)
            ? scenario.Changes.First(each => each.Input.Parameter == DistrictParameters.InjectionTemperature).Value
        : _table.Sheet!.ValueOf(site, DistrictParameters.InjectionTemperature) is var own && !double.IsNaN(own) ? own
        : Plan.Start.ValueOf(DistrictParameters.InjectionTemperature)!.Value;

    private SiteResult Offer(SiteResult site, double potentialMw)
    {
        site.Capacity = potentialMw;
        if (DemandOf(site) > potentialMw)
        {
            site.Cautions = [.. site.Cautions, Overdrawn];
        }

        return site;
    }

    /// <summary>Each serves the largest demand of its state.</summary>
    private SiteResult[] Undiscovered(
        List<SitePotential> potentials, SiteResult[] identified, Func<List<Site>, SiteResult[]> evaluate)
    {
        var hosts = potentials.Zip(identified).Where(each => each.Second.Outputs.Length > 0)
            .GroupBy(each => each.First.State, each => each.Second)
            .ToDictionary(state => state.Key, state => state.MaxBy(site => OutputOf(site, DistrictOutputs.HeatOutput))!.Site);
        var resources = UndiscoveredResource.Of(potentials).ToList();
        var results = evaluate([.. resources.Select(each =>
            each.Serving(hosts.GetValueOrDefault(each.State), _table))]);
        return [.. results.Zip(resources, (site, resource) => Offer(site, resource.MeanMw))];
    }
}
