using Geotherm.Model;
using Geotherm.Model.DistrictHeating;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;
using P = Geotherm.Model.DistrictHeating.DistrictParameters;

namespace Geotherm.Studies.Potential;

/// <summary>
/// He and Anderson's supply curves, which accumulate thermal potential. Each scenario of the study becomes one for each category
/// of resource, and one that combines them.
/// </summary>
internal sealed class PotentialSupply
{
    private const string Overdrawn = "the peak demand exceeds the thermal potential";

    private readonly SupplyPlan _plan;
    private readonly SiteFile _table;
    private readonly PotentialColumns _columns;
    private readonly Diagnostics _found;
    private readonly List<(string Scenario, PotentialTotals Totals)> _totals = [];

    /// <exception cref="InputException">A column is missing, or something else sets the resource.</exception>
    public PotentialSupply(PotentialSettings settings, SupplyPlan plan, SiteFile table, Diagnostics found)
    {
        (Settings, _plan, _table, _found) = (settings, plan, table, found);
        var study = plan.Start.Study;
        if (plan.Inputs.Any(input => input.Parameter == P.Resource) || study.Uncertain.Parameters.Contains(P.Resource)
            || study.Case.Inputs[P.Resource] is not (null or (double)ResourceKind.Hydrothermal))
        {
            found.Error(settings.At, "potential sets the resource of each curve, so nothing else may set it.");
        }

        if (table.Columns.Inputs.All(source => source.Input.Parameter != P.Temperature))
        {
            found.Error(settings.At, "potential needs a column that gives each site's temperature.");
        }

        found.ThrowIfErrors();
        _columns = new PotentialColumns(table, settings.Has(ResourceKind.Undiscovered), settings.At, found);
    }

    /// <summary>What is read of each site besides its cost.</summary>
    public static Output[] Outputs => [DistrictOutputs.PeakDemand, DistrictOutputs.HeatOutput];

    public PotentialSettings Settings { get; }

    /// <summary>Those of the first scenario, and of each other whose injection temperature changes them.</summary>
    public IReadOnlyList<(string Scenario, PotentialTotals Totals)> Totals => [.. _totals.DistinctBy(each => each.Totals)];

    /// <summary>NaN for a site without a result.</summary>
    public double PeakMw(SiteResult site) => OutputOf(site, DistrictOutputs.PeakDemand);

    /// <summary>The peak demand, as far as the potential covers it.</summary>
    public double ServedMw(SiteResult site) => Math.Min(PeakMw(site), site.Capacity);

    public bool IsOverdrawn(SiteResult site) => PeakMw(site) > site.Capacity;

    /// <summary>
    /// What <see cref="Run"/> evaluates, in its order. Undiscovered resources follow from the results of all sites, so they are
    /// left to the merge.
    /// </summary>
    public IEnumerable<(IReadOnlyList<Site> Sites, SupplyScenario Scenario)> SharedLoops(SupplyScenario scenario)
    {
        Site[] sites =
            [.. _table.Sites.Select(site => _columns.Read(site, InjectionC(site, scenario)).Potential?.Site).OfType<Site>()];
        yield return (sites, PotentialSettings.Within(scenario, ResourceKind.Hydrothermal));
        foreach (var (_, kind) in Settings.Categories.Where(category => category.Kind != ResourceKind.Hydrothermal))
        {
            yield return (kind == ResourceKind.NearEgs ? sites : [], PotentialSettings.Within(scenario, kind));
        }
    }

    public IReadOnlyList<ScenarioSupply> Run(
        SupplyScenario scenario, Func<IReadOnlyList<Site>, SupplyScenario, SiteResult[]> evaluate)
    {
        var read = _table.Sites.Select(site => _columns.Read(site, InjectionC(site, scenario))).ToList();
        List<SitePotential> potentials = [.. read.Select(each => each.Potential).OfType<SitePotential>()];
        List<SiteResult> failures = [.. read.Select(each => each.Failure).OfType<SiteResult>()];
        if (!potentials.Exists(potential => potential.Mean > 0))
        {
            _found.Error(new Location(_plan.Settings.Sites!.Text),
                "No site has a thermal potential" + (failures is [var one, ..]
                    ? $" ({one.Site.Name}, for one: {one.Reason})."
                    : ": each needs power, and to be hotter than the injected water."));
            _found.ThrowIfErrors();
        }

        if (_totals.Count == 0 && failures is [var first, ..])
        {
            _found.Warn(new Location(_plan.Settings.Sites!.Text, first.Site.Line),
                $"the totals leave out {SiteCautions.Count(failures.Count)}, first {first.Site.Name}: {first.Reason}.");
        }

        _totals.Add((scenario.Name, PotentialTotals.Of(potentials)));
        List<Site> sites = [.. potentials.Select(potential => potential.Site)];
        var identified = evaluate(sites, PotentialSettings.Within(scenario, ResourceKind.Hydrothermal));
        var curves = new List<ScenarioSupply>();
        var combined = new List<SiteResult>();
        foreach (var (name, kind) in Settings.Categories)
        {
            var within = PotentialSettings.Within(scenario, kind);
            SiteResult[] results = kind switch
            {
                ResourceKind.Hydrothermal => [.. identified.Zip(potentials, (site, own) => Offer(site, own.Mean)), .. failures],
                ResourceKind.NearEgs =>
                    [.. evaluate(sites, within).Zip(potentials, (site, own) => Offer(site, own.NearEgs)), .. failures],
                _ => Undiscovered(potentials, identified, resources => evaluate(resources, within)),
            };
            combined.AddRange(results.Select(site => site.For(site.Site with { Name = $"{site.Site.Name}, {name}" })));
            curves.Add(new(NameOf(scenario, name), results, _plan.Settings) { IsDerived = kind == ResourceKind.Undiscovered });
        }

        if (curves.Count > 1)
        {
            curves.Add(new(NameOf(scenario, "combined"), [.. combined], _plan.Settings) { IsDerived = true, IsCombined = true });
        }

        return curves;
    }

    private string NameOf(SupplyScenario scenario, string category) =>
        _plan.Settings.Scenarios.Count > 1 ? $"{category}-{scenario.Name}" : category;

    private double OutputOf(SiteResult site, Output output) =>
        site.Outputs.Length > 0 ? site.Outputs[Array.IndexOf(_plan.Outputs, output)] : double.NaN;

    private double InjectionC(Site site, SupplyScenario scenario) =>
        scenario.Sets(P.InjectionTemperature)
            ? scenario.Inputs.First(each => each.Input.Parameter == P.InjectionTemperature).Given.Value
        : _columns.ValueOf(site, P.InjectionTemperature) is var own && !double.IsNaN(own) ? own
        : _plan.Start.ValueOf(P.InjectionTemperature)!.Value;

    private SiteResult Offer(SiteResult site, double potentialMw)
    {
        site.Capacity = potentialMw;
        if (IsOverdrawn(site))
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
            each.Serving(hosts.GetValueOrDefault(each.State), _table.Columns, _columns))]);
        return [.. results.Zip(resources, (site, resource) => Offer(site, resource.MeanMw))];
    }
}
