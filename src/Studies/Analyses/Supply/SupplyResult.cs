using Geotherm.Model;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>Every site in every scenario.</summary>
public sealed class SupplyResult : AnalysisResult
{
    private readonly SupplyPlan _plan;

    internal SupplyResult(SupplyPlan plan, CurveMaker maker, IReadOnlyList<ScenarioSupply> scenarios)
        : base(plan.Start.Case) => (_plan, Maker, Scenarios) = (plan, maker, scenarios);

    /// <summary>One for each scenario.</summary>
    public IReadOnlyList<ScenarioCurve> Curves =>
        field ??= [.. Scenarios.Select(scenario => new ScenarioCurve(scenario, Maker))];

    /// <summary>The inputs of the columns, then of the scenarios, then of the design.</summary>
    public IReadOnlyList<StudyInput> Inputs => _plan.Inputs;

    /// <summary>The outputs of each site, the cost first.</summary>
    public IReadOnlyList<Output> Outputs => _plan.Outputs;

    /// <summary>What the sites are ranked by.</summary>
    public Output Cost => _plan.Cost;

    /// <summary>The output or the column that is accumulated.</summary>
    public string CapacityName => Request.Assessment?.CapacityName ?? _plan.Capacity?.Key ?? Sheet!.Capacity!.Name;

    /// <summary>The unit of that capacity.</summary>
    public string CapacityUnit => _plan.Capacity?.Unit ?? Sheet!.Capacity!.Unit;

    /// <summary>The price to compare with, if the request names one. See <see cref="ScenarioCurve.CapacityAt"/>.</summary>
    public double? Price => Request.Price;

    /// <summary>The cost above which a site is left off the curve, if any.</summary>
    public double? MaxCost => Request.MaxCost;

    /// <summary>The number of samples at each site; 0 for none.</summary>
    public int Samples => Request.Samples;

    /// <summary>The percentiles, from 0 to 100, of each site's <see cref="SupplySite.Band"/>; null without samples.</summary>
    public (double Low, double High)? Percentiles => Samples > 0 ? Request.Percentiles : null;

    /// <summary>The heading of each column of the file that sets an input, or has a part in its distribution.</summary>
    public IReadOnlyList<(string Heading, Parameter Input)> InputColumns => Sheet?.Setting ?? [];

    /// <summary>The headings that set no input.</summary>
    public IReadOnlyList<string> CarriedColumns => Sheet?.Carried ?? [];

    /// <summary>
    /// The thermal potential of each category that was asked for, if any: in the first scenario, and then in each that differs.
    /// </summary>
    public IReadOnlyList<ResourcePotential> Potentials => field ??= Maker.Potentials;

    /// <summary>A power law of the cost for each curve, if the request asks for it.</summary>
    public IReadOnlyList<CostFit> Fits { get; internal init; } = [];

    internal SupplyRequest Request => _plan.Request;

    internal SiteSheet? Sheet => _plan.Table.Sheet;

    internal IReadOnlyList<ScenarioSupply> Scenarios { get; }

    internal IReadOnlyList<StudyInput> Design => _plan.Design;

    internal CurveMaker Maker { get; }
}
