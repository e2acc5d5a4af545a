using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Some sites to evaluate, in one scenario.</summary>
internal sealed record SiteLoop(IReadOnlyList<Site> Sites, Scenario Scenario);

/// <summary>A way to judge what each site could offer, other than by its own output.</summary>
/// <param name="CapacityName">What the curves then accumulate.</param>
/// <param name="Outputs">What it reads of each site besides the cost.</param>
/// <param name="Begin">Checks the plan, and gives what makes the curves.</param>
internal sealed record Assessment(string CapacityName, Output[] Outputs, Func<SupplyPlan, Diagnostics, CurveMaker> Begin);

/// <summary>Turns a scenario into supply curves. As it stands, that is one curve of the table's own sites.</summary>
internal class CurveMaker(SupplyPlan plan)
{
    /// <summary>What the resources could give in all, where that is assessed.</summary>
    public virtual IReadOnlyList<ResourcePotential> Potentials => [];

    protected SupplyPlan Plan => plan;

    /// <summary>The demand that a site's capacity is held against; NaN where there is none.</summary>
    public virtual double DemandOf(SiteResult site) => double.NaN;

    /// <summary>What can be evaluated without waiting for a result.</summary>
    public virtual IReadOnlyList<SiteLoop> LoopsOf(Scenario scenario) => [new(plan.Table.Sites, scenario)];

    /// <param name="scenario">The scenario.</param>
    /// <param name="results">Those of each of its loops.</param>
    /// <param name="evaluate">Evaluates further sites, which follow from those results.</param>
    public virtual IReadOnlyList<ScenarioSupply> Curves(
        Scenario scenario, IReadOnlyList<SiteResult[]> results, Func<SiteLoop, SiteResult[]> evaluate) =>
        [new(scenario.Name, results[0], plan)];
}
