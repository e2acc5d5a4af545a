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
    public IReadOnlyList<ScenarioCurve> Curves => field ??= [.. Scenarios.Select(scenario => new ScenarioCurve(scenario))];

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

    internal SupplyRequest Request => _plan.Request;

    internal SiteSheet? Sheet => _plan.Table.Sheet;

    internal IReadOnlyList<ScenarioSupply> Scenarios { get; }

    internal IReadOnlyList<StudyInput> Design => _plan.Design;

    internal CurveMaker Maker { get; }

    internal IReadOnlyList<CostFit> Fits { get; init; } = [];
}
