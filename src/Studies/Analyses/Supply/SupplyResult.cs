using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Potential;

namespace Geotherm.Studies;

/// <summary>Every site in every scenario.</summary>
public sealed class SupplyResult : AnalysisResult
{
    private readonly SupplyPlan _plan;

    internal SupplyResult(SupplyPlan plan, IReadOnlyList<ScenarioSupply> scenarios)
        : base(plan.Start.Study) => (_plan, Scenarios) = (plan, scenarios);

    /// <summary>One for each scenario.</summary>
    public IReadOnlyList<ScenarioCurve> Curves => field ??= [.. Scenarios.Select(scenario => new ScenarioCurve(scenario))];

    /// <summary>The inputs of the columns, then of the scenarios, then of the design.</summary>
    public IReadOnlyList<StudyInput> Inputs => _plan.Inputs;

    /// <summary>The outputs of each site, the cost first.</summary>
    public IReadOnlyList<Output> Outputs => _plan.Outputs;

    /// <summary>The output or the column that is accumulated.</summary>
    public string CapacityName => Potential is not null ? "thermal_potential" : _plan.Capacity?.Key ?? Columns.Capacity!.Name;

    /// <summary>The unit of that capacity.</summary>
    public string CapacityUnit => _plan.Capacity?.Unit ?? Columns.Capacity!.Unit;

    internal SupplySettings Settings => _plan.Settings;

    internal SiteColumns Columns => _plan.Columns;

    internal IReadOnlyList<ScenarioSupply> Scenarios { get; }

    internal IReadOnlyList<StudyInput> Design => _plan.Design;

    /// <summary>Null unless the curves accumulate thermal potential.</summary>
    internal PotentialSupply? Potential { get; init; }

    internal IReadOnlyList<CostFit> Fits { get; init; } = [];
}
