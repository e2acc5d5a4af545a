using Geotherm.Model.Costs;
using Geotherm.Model.Geophires;
using static Geotherm.Model.FindingKind;

namespace Geotherm.Model.GeophiresV1;

/// <summary>GEOPHIRES v1.0 (Beckers et al. 2013), in 2012 dollars.</summary>
internal sealed class V1Model : GeothermalModel
{
    public const string ModelName = "geophires-v1";

    private const string FreeDiameter = "the well cost ignores the diameter";
    private const string FreeFractures = "the stimulation cost ignores the fractures";

    private V1Model()
        : base(ModelName, Catalogue.Of(V1Parameters.Catalogue, V1Outputs.Catalogue, V1Findings.Catalogue))
    {
    }

    public static V1Model Instance { get; } = new();

    public override IReadOnlyList<DesignRange> DesignRanges { get; } =
    [
        new(V1Parameters.Depth, 1.6, 7),
        new(V1Parameters.Flow, 20, 120),
        new(V1Parameters.InjectionTemperature, 30, 80),
        new(V1Parameters.MaxDrawdown, 0.05, 0.5),
        new(V1Parameters.WellSeparation, 200, 1000, FreeFractures) { Needs = V1Parameters.FractureCount },
        new(V1Parameters.FractureCount, 1, 20, FreeFractures),
        new(V1Parameters.FractureSeparation, 20, 200, FreeFractures),
        new(V1Parameters.ProductionDiameter, 5.9, 12.2, FreeDiameter),
        new(V1Parameters.InjectionDiameter, 5.9, 12.2, FreeDiameter),
    ];

    public override Output LevelizedCostOf(InputSet inputs) =>
        (inputs[V1Parameters.EndUse], inputs[V1Parameters.ChpCosting]) is (2, _) or ( > 2, 2) ? V1Outputs.Lcoh : V1Outputs.Lcoe;

    private protected override Evaluator NewEvaluator(InputSet inputs) => new V1Chain(inputs);
}

internal static class V1Outputs
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Output Lcoe = Catalogue.LevelizedCost("lcoe", "LCOE", "cents/kWh"),
        Lcoh = Catalogue.LevelizedCost("lcoh", "LCOH", "$/MMBtu");
    public static readonly Output NetPower = Catalogue.Output("net_power", "Average net power", "MW");
    public static readonly Output GrossPower = Catalogue.Output("gross_power", "Average gross power", "MW");
    public static readonly Output HeatOutput = Catalogue.Output("heat_output", "Average heat output", "MW");
    public static readonly Output PumpingPower = Catalogue.Output("pumping_power", "Average pumping power", "MW");
    public static readonly Output ProductionTemperature =
        Catalogue.Output("production_temperature", "Average production temperature", "degC");
    public static readonly Output Redrillings = Catalogue.Output("redrillings", "Reworks of the field", "");

    public static readonly Contributor ByExploration = Catalogue.Contributor("exploration", "Exploration");
    public static readonly Contributor ByWells = Catalogue.Contributor("wells", "Wells");
    public static readonly Contributor ByStimulation = Catalogue.Contributor("stimulation", "Stimulation");
    public static readonly Contributor ByGathering = Catalogue.Contributor("gathering", "Gathering");
    public static readonly Contributor ByPlant = Catalogue.Contributor("plant", "Plant");
    public static readonly Contributor ByOm = Catalogue.Contributor("om", "Operation and maintenance");
    public static readonly Contributor ByRework = Catalogue.Contributor("redrilling", "Rework");
    public static readonly Contributor ByTrade = Catalogue.Contributor("trade", "Energy bought, less the other product's sales");

    public static readonly Output CapitalCost = Catalogue.Output("capital_cost", "Capital cost", "M$");
    public static readonly CostItem ExplorationCost =
        Catalogue.CapitalCost("exploration_cost", "Exploration cost", ByExploration);
    public static readonly CostItem WellCost = Catalogue.CapitalCost("well_cost", "Cost of all wells", ByWells);
    public static readonly Output OneWellCost = Catalogue.Output("production_well_cost", "Cost of one well", "M$");
    public static readonly CostItem StimulationCost =
        Catalogue.CapitalCost("stimulation_cost", "Stimulation cost", ByStimulation);
    public static readonly CostItem GatheringCost = Catalogue.CapitalCost("gathering_cost", "Gathering system cost", ByGathering);
    public static readonly CostItem PlantCost = Catalogue.CapitalCost("plant_cost", "Plant cost", ByPlant);
    public static readonly Output OmCost = Catalogue.Output("om_cost", "O&M cost", "M$/yr");
    public static readonly Output Npv = Catalogue.Output("npv", "NPV", "M$", Detail.CashFlow);

    public static readonly CostItem PlantOm = Catalogue.Item(CostKind.Operating, "plant_om_cost", "Plant upkeep", ByOm);
    public static readonly CostItem WellfieldOm = Catalogue.Item(CostKind.Operating, "wellfield_om_cost", "Field upkeep", ByOm);
    public static readonly CostItem WaterCost = Catalogue.Item(CostKind.Operating, "water_om_cost", "Make-up water", ByOm);
    public static readonly CostItem ReworkCost = Catalogue.Item(CostKind.Operating, "redrilling_cost", "Rework", ByRework);
}

internal static class V1Findings
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Finding NoFractureSize = Catalogue.Finding(
        InputError, "Well Separation is 0", ", but it is the size of this reservoir model's fractures",
        V1Parameters.WellSeparation);
    public static readonly Finding AboveSurface =
        Catalogue.Finding(Infeasible, "the reservoir would reach above the surface", " ({0} m high, in wells of {1} m)");
    public static readonly Finding TooHot =
        Catalogue.Finding(Infeasible, "the rock is too hot for the model's water correlations", " ({0} degC)");
    public static readonly Finding OneFracture = Catalogue.Like(GeophiresFindings.OneFracture),
        InjectionHotter = Catalogue.Like(GeophiresFindings.InjectionHotter);
    public static readonly Finding NoGrossPower = Catalogue.Like(GeophiresFindings.NoGrossPower),
        PumpsExceedPlant = Catalogue.Like(GeophiresFindings.PumpsExceedPlant);
    public static readonly Finding BelowBottoming = Catalogue.Like(GeophiresFindings.BelowBottoming),
        NoHeat = Catalogue.Like(GeophiresFindings.NoHeat);
    public static readonly Finding Fracturing = Catalogue.Like(GeophiresFindings.Fracturing);

    public static readonly Guard WellLength = Fitted("the well length", "m", Beckers2013Costs.MeasuredDepthM, "well cost");
    public static readonly Guard BinarySize =
        Fitted("the gross plant size", "MW", Beckers2013Costs.BinarySizeMw, "binary plant cost");
    public static readonly Guard Liquid = Catalogue.Add(new Guard(
        "the rock temperature", "degC", double.NegativeInfinity, 373.9, "the water correlations are those of a liquid"));
    public static readonly Guard SharpFractureFront = Catalogue.Add(
        GeophiresFindings.SharpFractureFront with { Why = "the inversion of the fracture model overshoots at so sharp a front" });
    public static readonly Guard NetPower = Catalogue.Add(GeophiresFindings.NetPower with { Lever = V1Parameters.Flow });
    public static readonly Guard HeatOutput = Catalogue.Add(GeophiresFindings.HeatOutput with { Lever = V1Parameters.Flow });

    private static Guard Fitted(string quantity, string unit, FittedRange range, string correlation) =>
        Catalogue.Add(range.ToGuard(quantity, unit, correlation));
}
