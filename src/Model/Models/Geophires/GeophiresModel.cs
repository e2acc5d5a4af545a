using Geotherm.Model.Geophires.ClosedLoop;
using Geotherm.Model.Geophires.Simulated;
using Geotherm.Model.Geophires.SingleLoop;
using Geotherm.Model.Geophires.Storage;
using Geotherm.Model.Plants;

namespace Geotherm.Model.Geophires;

/// <summary>The models of GEOPHIRES-X 3.11 (Beckers and McCabe 2019).</summary>
internal sealed class GeophiresModel : GeothermalModel
{
    public const string ModelName = "geophires";

    private const string FreeDiameter = MissingTradeOffs.FreeDiameter, FreeFractures = MissingTradeOffs.FreeFractures;
    private const string SharedCost = "cogeneration shares its costs between electricity and heat, so a design can make one "
        + "cheaper at the expense of the other. Compare both, limit the other with a constraint, or maximize npv.";

    private GeophiresModel(Catalogue catalogue)
        : base(ModelName, catalogue)
    {
    }

    // Results list their outputs in this order, and journals store slots, so a new group goes at the end.
    public static GeophiresModel Instance { get; } = new(Catalogue.Of(
        GeophiresParameters.Catalogue,
        GeophiresOutputs.Catalogue,
        GeophiresFindings.Catalogue,
        LateralEntries.Catalogue,
        CylinderEntries.Catalogue,
        OverpressureEntries.Catalogue,
        HeatPlantEntries.Catalogue,
        DistrictEntries.Catalogue,
        ReportEntries.Catalogue,
        SalesEntries.Catalogue,
        AddOnEntries.Catalogue,
        OwnerEntries.Catalogue,
        CaseReportEntries.Catalogue,
        LoopEntries.Catalogue,
        SingleLoopEntries.Catalogue,
        SingleLoopFindings.Catalogue,
        Tough2Entries.Catalogue,
        StorageEntries.Catalogue,
        SlenderEntries.Catalogue,
        LoopFindings.Catalogue,
        GeophiresLedger.Catalogue,
        PlantSeries.Catalogue,
        GeophiresSeries.Catalogue,
        PricedEntries.Catalogue));

    public override bool HasPricedChanges => true;

    public override IReadOnlyList<DesignRange> DesignRanges { get; } =
    [
        new(GeophiresParameters.Depth, 1.6, 7),
        new(CylinderEntries.InputDepth, 1.6, 7),
        new(GeophiresParameters.Flow, 20, 120),
        new(GeophiresParameters.InjectionTemperature, 30, 80),
        new(GeophiresParameters.MaxDrawdown, 0.05, 0.5),
        new(GeophiresParameters.FractureHeight, 200, 1000, FreeFractures),
        new(GeophiresParameters.FractureArea, Math.PI / 4 * 200 * 200, Math.PI / 4 * 1000 * 1000, FreeFractures),
        new(GeophiresParameters.FractureCount, 1, 20, FreeFractures),
        new(GeophiresParameters.FractureSeparation, 20, 200, FreeFractures),
        new(GeophiresParameters.ProductionDiameter, 5.9, 12.2, FreeDiameter),
        new(GeophiresParameters.InjectionDiameter, 5.9, 12.2, FreeDiameter),
    ];

    /// <summary>The model over a copy of its catalogue, to which a study has added inputs for its simulator.</summary>
    public static GeophiresModel With(Catalogue extended) => new(extended);

    // A batch asks this of every row, so the kind of case, which allocates a reader, is asked last.
    public override Output LevelizedCostOf(InputSet inputs) => inputs[GeophiresParameters.PlantType] switch
    {
        _ when inputs[GeophiresParameters.EndUse] != EndUses.Heat => GeophiresOutputs.Lcoe,
        PlantTypes.Storage => StorageEntries.CorrectedLcoh,
        (int)HeatUse.Chiller when CaseKinds.Of(inputs) != CaseKind.SingleLoop => GeophiresOutputs.Lcoc,
        _ => GeophiresOutputs.Lcoh,
    };

    internal override IReadOnlyList<DesignRange> DesignRangesFor(InputSet inputs) => inputs.Baseline is null
        ? UnpricedRangesFor(inputs)
        : PricedDesign.For(inputs, CaseKinds.Of(inputs), UnpricedRangesFor(inputs));

    internal override long? SearchBudgetFor(InputSet inputs) =>
        CaseKinds.Of(inputs) == CaseKind.SlenderBody ? SlenderEntries.SearchBudget : null;

    internal override bool IsCostly(InputSet inputs) =>
        CaseKinds.Of(inputs) is CaseKind.SlenderBody or CaseKind.SingleLoop or CaseKind.Storage;

    internal override string? WhyIdle(Parameter parameter, InputSet inputs) => CaseKinds.Of(inputs) switch
    {
        CaseKind.Storage => StorageEntries.WhyIdle,
        CaseKind.SingleLoop => SingleLoopEntries.WhyIdle(parameter),
        CaseKind.OpenLoop => LateralEntries.WhyIdle(parameter, inputs),
        var kind => SlenderEntries.WhyIdle(parameter, kind),
    };

    internal override string? CautionAsObjective(Output output, InputSet inputs) => output switch
    {
        _ when output == GeophiresOutputs.Lcoe && inputs[GeophiresParameters.EconomicModel] == EconomicModels.SingleOwner =>
            OwnerEntries.LcoeMovesWithPrice,
        _ when output == GeophiresOutputs.Lcoh && CaseKinds.Of(inputs) == CaseKind.Storage
            && inputs[GeophiresParameters.Corrections] != 1 && inputs.Baseline is null => StorageEntries.LcohMisleads,
        { IsLevelizedCost: true } when inputs[GeophiresParameters.EndUse] > EndUses.Heat => SharedCost,
        _ => null,
    };

    internal override string? WhyUnopposed(Parameter variable, InputSet inputs) => MissingTradeOffs.Of(variable, inputs);

    internal override (Parameter Choice, double[] Options)? OptionsBeyond(Guard guard, bool isUpper, InputSet inputs) =>
        (guard == GeophiresFindings.OrcTemperature, guard == GeophiresFindings.FlashTemperature, isUpper) switch
        {
            (true, _, true) => (GeophiresParameters.PlantType, [(int)CycleType.SingleFlash, (int)CycleType.DoubleFlash]),
            (_, true, false) => (GeophiresParameters.PlantType, [(int)CycleType.SubcriticalOrc, (int)CycleType.SupercriticalOrc]),
            _ => null,
        };

    private protected override Evaluator NewEvaluator(InputSet inputs) => new GeophiresChain(inputs);

    private IReadOnlyList<DesignRange> UnpricedRangesFor(InputSet inputs) => CaseKinds.Of(inputs) switch
    {
        CaseKind.SlenderBody => SlenderEntries.SlenderDesign,
        CaseKind.Multilateral => SlenderEntries.MultilateralDesign,
        CaseKind.SingleLoop => SingleLoopEntries.DesignRanges,
        CaseKind.Storage => [.. DesignRanges.Where(range => range.Unpriced == FreeDiameter)],
        _ when MissingTradeOffs.HasPrescribedCooling(inputs) =>
        [
            .. DesignRanges.Where(range =>
                range.Unpriced != FreeFractures
                && !(range.Parameter == GeophiresParameters.Depth && MissingTradeOffs.FollowsProfile(inputs))),
        ],
        _ => DesignRanges,
    };
}
