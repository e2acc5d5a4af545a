using Geotherm.Model.Geophires.ClosedLoop;
using Geotherm.Model.Geophires.SingleLoop;
using Geotherm.Model.Geophires.Storage;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>The models of GEOPHIRES-X 3.11 (Beckers and McCabe 2019).</summary>
internal sealed class GeophiresModel : GeothermalModel
{
    private const string FreeDiameter = "the well cost curves ignore the diameter";
    private const string FreeFractures = "the stimulation cost ignores the number and size of the fractures";
    private const string SharedCost = "cogeneration shares its costs between electricity and heat, so a design can make one "
        + "cheaper at the expense of the other. Compare both, limit the other with --subject-to, or maximize npv.";

    private GeophiresModel(Catalogue catalogue)
        : base("geophires", catalogue)
    {
    }

    public static GeophiresModel Instance { get; } = new(P.Catalogue.After(typeof(LoopFindings)));

    internal override IReadOnlyList<DesignRange> DesignRanges { get; } =
    [
        new(P.Depth, 1.6, 7),
        new(CylinderEntries.InputDepth, 1.6, 7),
        new(P.Flow, 20, 120),
        new(P.InjectionTemperature, 30, 80),
        new(P.MaxDrawdown, 0.05, 0.5),
        new(P.FractureHeight, 200, 1000, FreeFractures),
        new(P.FractureArea, Math.PI / 4 * 200 * 200, Math.PI / 4 * 1000 * 1000, FreeFractures),
        new(P.FractureCount, 1, 20, FreeFractures),
        new(P.FractureSeparation, 20, 200, FreeFractures),
        new(P.ProductionDiameter, 5.9, 12.2, FreeDiameter),
        new(P.InjectionDiameter, 5.9, 12.2, FreeDiameter),
    ];

    /// <summary>The model over a copy of its catalogue, to which a study has added inputs for its simulator.</summary>
    public static GeophiresModel With(Catalogue extended) => new(extended);

    // A batch asks this of every row, so the kind of case, which allocates a reader, is asked last.
    public override Output LevelizedCostOf(InputSet inputs) =>
        inputs[P.EndUse] != EndUses.Heat ? GeophiresOutputs.Lcoe
        : inputs[P.PlantType] == PlantTypes.Storage ? StorageEntries.CorrectedLcoh
        : inputs[P.PlantType] == (int)HeatUse.Chiller && CaseKinds.Of(inputs) != CaseKind.SingleLoop ? GeophiresOutputs.Lcoc
        : GeophiresOutputs.Lcoh;

    internal override IReadOnlyList<DesignRange> DesignRangesFor(InputSet inputs) => CaseKinds.Of(inputs) switch
    {
        CaseKind.SlenderBody => SlenderEntries.SlenderDesign,
        CaseKind.Multilateral => SlenderEntries.MultilateralDesign,
        CaseKind.SingleLoop => SingleLoopEntries.DesignRanges,
        CaseKind.Storage => [.. DesignRanges.Where(range => range.Unpriced == FreeDiameter)],
        _ when MissingTradeOffs.HasPrescribedCooling(inputs) =>
        [
            .. DesignRanges.Where(range =>
                range.Unpriced != FreeFractures && !(range.Parameter == P.Depth && MissingTradeOffs.FollowsProfile(inputs))),
        ],
        _ => DesignRanges,
    };

    internal override long? SearchBudgetFor(InputSet inputs) =>
        CaseKinds.Of(inputs) == CaseKind.SlenderBody ? SlenderEntries.SearchBudget : null;

    internal override string? WhyIdle(Parameter parameter, InputSet inputs) => CaseKinds.Of(inputs) switch
    {
        CaseKind.Storage => StorageEntries.WhyIdle,
        CaseKind.SingleLoop => SingleLoopEntries.WhyIdle(parameter),
        CaseKind.OpenLoop => LateralEntries.WhyIdle(parameter, inputs),
        var kind => SlenderEntries.WhyIdle(parameter, kind),
    };

    internal override string? CautionAsObjective(Output output, InputSet inputs) =>
        output == GeophiresOutputs.Lcoe && inputs[P.EconomicModel] == EconomicModels.SingleOwner ? OwnerEntries.LcoeMovesWithPrice
        : output == GeophiresOutputs.Lcoh && CaseKinds.Of(inputs) == CaseKind.Storage && inputs[P.Corrections] != 1
            ? StorageEntries.LcohMisleads
        : output.IsLevelizedCost && inputs[P.EndUse] > EndUses.Heat ? SharedCost
        : null;

    internal override string? WhyUnopposed(Parameter variable, InputSet inputs) => MissingTradeOffs.Of(variable, inputs);

    private protected override Evaluator NewEvaluator(InputSet inputs) => new GeophiresChain(inputs);
}
