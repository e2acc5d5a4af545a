using Geotherm.Model.Costs;
using Geotherm.Model.Geophires;
using static Geotherm.Model.FindingKind;
using P = Geotherm.Model.GeophiresV1.V1Parameters;

namespace Geotherm.Model.GeophiresV1;

/// <summary>GEOPHIRES v1.0 (Beckers et al. 2013), in 2012 dollars.</summary>
internal sealed class V1Model : GeothermalModel
{
    private const string FreeDiameter = "the well cost ignores the diameter";
    private const string FreeFractures = "the stimulation cost ignores the fractures";

    private V1Model()
        : base("geophires-v1", P.Catalogue.After(typeof(V1Outputs), typeof(V1Findings)))
    {
    }

    public static V1Model Instance { get; } = new();

    internal override IReadOnlyList<DesignRange> DesignRanges { get; } =
    [
        new(P.Depth, 1.6, 7),
        new(P.Flow, 20, 120),
        new(P.InjectionTemperature, 30, 80),
        new(P.MaxDrawdown, 0.05, 0.5),
        new(P.WellSeparation, 200, 1000, FreeFractures) { Needs = P.FractureCount },
        new(P.FractureCount, 1, 20, FreeFractures),
        new(P.FractureSeparation, 20, 200, FreeFractures),
        new(P.ProductionDiameter, 5.9, 12.2, FreeDiameter),
        new(P.InjectionDiameter, 5.9, 12.2, FreeDiameter),
    ];

    public override Output LevelizedCostOf(InputSet inputs) =>
        inputs[P.EndUse] == 2 || (inputs[P.EndUse] > 2 && inputs[P.ChpCosting] == 2) ? V1Outputs.Lcoh : V1Outputs.Lcoe;

    private protected override Evaluator NewEvaluator(InputSet inputs) => new V1Chain(inputs);
}

internal static class V1Outputs
{
    private static readonly Catalogue C = P.Catalogue;

    public static readonly Output Lcoe = C.LevelizedCost("lcoe", "LCOE", "cents/kWh"),
        Lcoh = C.LevelizedCost("lcoh", "LCOH", "$/MMBtu");
    public static readonly Output NetPower = C.Output("net_power", "Average net power", "MW");
    public static readonly Output GrossPower = C.Output("gross_power", "Average gross power", "MW");
    public static readonly Output HeatOutput = C.Output("heat_output", "Average heat output", "MW");
    public static readonly Output PumpingPower = C.Output("pumping_power", "Average pumping power", "MW");
    public static readonly Output ProductionTemperature =
        C.Output("production_temperature", "Average production temperature", "degC");
    public static readonly Output Redrillings = C.Output("redrillings", "Reworks of the field", "");
    public static readonly Output CapitalCost = C.Output("capital_cost", "Capital cost", "M$");
    public static readonly Output ExplorationCost = C.Output("exploration_cost", "Exploration cost", "M$");
    public static readonly Output WellCost = C.Output("well_cost", "Cost of all wells", "M$");
    public static readonly Output OneWellCost = C.Output("production_well_cost", "Cost of one well", "M$");
    public static readonly Output StimulationCost = C.Output("stimulation_cost", "Stimulation cost", "M$");
    public static readonly Output GatheringCost = C.Output("gathering_cost", "Gathering system cost", "M$");
    public static readonly Output PlantCost = C.Output("plant_cost", "Plant cost", "M$");
    public static readonly Output OmCost = C.Output("om_cost", "O&M cost", "M$/yr");
    public static readonly Output Npv = C.Output("npv", "NPV", "M$", Detail.CashFlow);

    public static readonly V1Contributors LcoeParts = new(C, Lcoe), LcohParts = new(C, Lcoh);
}

/// <summary>The contributors to one levelized cost. They add up to it.</summary>
internal sealed class V1Contributors(Catalogue catalogue, Output whole)
{
    public Output Whole { get; } = whole;

    public Output Exploration { get; } = catalogue.PartOf(whole, "exploration", "Exploration");

    public Output Wells { get; } = catalogue.PartOf(whole, "wells", "Wells");

    public Output Stimulation { get; } = catalogue.PartOf(whole, "stimulation", "Stimulation");

    public Output Gathering { get; } = catalogue.PartOf(whole, "gathering", "Gathering");

    public Output Plant { get; } = catalogue.PartOf(whole, "plant", "Plant");

    public Output Om { get; } = catalogue.PartOf(whole, "om", "Operation and maintenance");

    public Output Rework { get; } = catalogue.PartOf(whole, "redrilling", "Rework");

    public Output Trade { get; } = catalogue.PartOf(whole, "trade", "Energy bought, less the other product's sales");
}

internal static class V1Findings
{
    private static readonly Catalogue C = P.Catalogue;

    public static readonly Finding NoFractureSize = C.Finding(
        InputError, "Well Separation is 0", ", but it is the size of this reservoir model's fractures", P.WellSeparation);
    public static readonly Finding AboveSurface =
        C.Finding(Infeasible, "the reservoir would reach above the surface", " ({0} m high, in wells of {1} m)");
    public static readonly Finding TooHot =
        C.Finding(Infeasible, "the rock is too hot for the model's water correlations", " ({0} degC)");
    public static readonly Finding OneFracture = C.Like(GeophiresFindings.OneFracture),
        InjectionHotter = C.Like(GeophiresFindings.InjectionHotter);
    public static readonly Finding NoGrossPower = C.Like(GeophiresFindings.NoGrossPower),
        PumpsExceedPlant = C.Like(GeophiresFindings.PumpsExceedPlant);
    public static readonly Finding BelowBottoming = C.Like(GeophiresFindings.BelowBottoming),
        NoHeat = C.Like(GeophiresFindings.NoHeat);
    public static readonly Finding Fracturing = C.Like(GeophiresFindings.Fracturing);

    public static readonly Guard WellLength = Fitted("the well length", "m", Beckers2013Costs.MeasuredDepthM, "well cost");
    public static readonly Guard BinarySize =
        Fitted("the gross plant size", "MW", Beckers2013Costs.BinarySizeMw, "binary plant cost");
    public static readonly Guard Liquid = C.Add(new Guard(
        "the rock temperature", "degC", double.NegativeInfinity, 373.9, "the water correlations are those of a liquid"));
    public static readonly Guard SharpFractureFront = C.Add(
        GeophiresFindings.SharpFractureFront with { Why = "the inversion of the fracture model overshoots at so sharp a front" });
    public static readonly Guard NetPower = C.Add(GeophiresFindings.NetPower with { Lever = P.Flow });
    public static readonly Guard HeatOutput = C.Add(GeophiresFindings.HeatOutput with { Lever = P.Flow });

    private static Guard Fitted(string quantity, string unit, FittedRange range, string correlation) =>
        C.Add(range.ToGuard(quantity, unit, correlation));
}
