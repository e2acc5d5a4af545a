using Geotherm.Model.Costs;
using static Geotherm.Model.FindingKind;
using P = Geotherm.Model.DistrictHeating.DistrictParameters;

namespace Geotherm.Model.DistrictHeating;

/// <summary>
/// Geothermal heating and cooling for one town: from a spring after He and Anderson, or from an EGS below it after Case Study 2
/// of Beckers et al. (2013).
/// </summary>
internal sealed class DistrictModel : GeothermalModel
{
    private DistrictModel()
        : base("district-heating", P.Catalogue.After(typeof(DistrictOutputs), typeof(DistrictFindings)))
    {
    }

    public static DistrictModel Instance { get; } = new();

    internal override IReadOnlyList<DesignRange> DesignRanges { get; } =
    [
        new(P.Temperature, 75, 125) { Needs = P.Drawdown },
        new(P.Flow, 20, 80, "a doublet costs the same whatever it gives") { Needs = P.Depth },
        new(P.InjectionTemperature, 30, 60) { Needs = P.Depth },
    ];

    public override Output LevelizedCostOf(InputSet inputs) => DistrictOutputs.Lcoh;

    private protected override Evaluator NewEvaluator(InputSet inputs) => new DistrictChain(inputs);
}

internal static class DistrictOutputs
{
    private static readonly Catalogue C = P.Catalogue;

    public static readonly Output Lcoh = C.LevelizedCost("lcoh", "LCOH", "$/MMBtu");
    public static readonly Output HeatCapacity = C.Output("heat_capacity", "Capacity of the wells", "MW");
    public static readonly Output PeakDemand = C.Output("peak_demand", "Peak demand at the wells", "MW");
    public static readonly Output HeatOutput = C.Output("heat_output", "Average heating and cooling delivered", "MW");
    public static readonly Output HeatDemand = C.Output("heat_demand", "Heating per year", "GWh");
    public static readonly Output CoolingDemand = C.Output("cooling_demand", "Cooling per year", "GWh");
    public static readonly Output CapacityFactor = C.Output(
        "capacity_factor",
        "Share of the wells' capacity that is used",
        Catalogue.Fraction);
    public static readonly Output Doublets = C.Output("doublets", "Doublets", "");
    public static readonly Output WellDepth = C.Output("well_depth", "Well depth", "km");
    public static readonly Output Connections = C.Output("connections", "Connections", "");
    public static readonly Output NetworkLength = C.Output("network_length", "Network length", "km");
    public static readonly Output CapitalCost = C.Output("capital_cost", "Capital cost", "M$");
    public static readonly Output WellCost = C.Output("well_cost", "Cost of all wells", "M$");
    public static readonly Output NetworkCost = C.Output("network_cost", "Network cost", "M$");
    public static readonly Output FacilityCost = C.Output(
        "facility_cost",
        "Cost of exchangers, connections, radiators and chiller",
        "M$");
    public static readonly Output OmCost = C.Output("om_cost", "O&M cost", "M$/yr");
    public static readonly Output Npv = C.Output("npv", "NPV", "M$", Detail.CashFlow);

    public static readonly Output ByWells = C.PartOf(Lcoh, "wells", "Wells");
    public static readonly Output ByReservoir = C.PartOf(Lcoh, "reservoir", "Exploration, stimulation and gathering");
    public static readonly Output ByNetwork = C.PartOf(Lcoh, "network", "Network");
    public static readonly Output ByFacilities = C.PartOf(Lcoh, "facilities", "Facilities");
    public static readonly Output ByOm = C.PartOf(Lcoh, "om", "Operation and maintenance");
    public static readonly Output ByElectricity = C.PartOf(Lcoh, "electricity", "Purchased electricity");
}

internal static class DistrictFindings
{
    private static readonly Catalogue C = P.Catalogue;

    public static readonly Finding InjectionHotter = C.Finding(
        Infeasible,
        "the injected water is hotter than the produced",
        " ({0} against {1} degC)");
    public static readonly Finding DepthNotPriced = C.Finding(
        Infeasible,
        "the wells for this temperature are outside the depths that the well cost covers",
        $" ({{0}} m, against {Beckers2013Costs.MeasuredDepthM.Describe("m")})");
    public static readonly Finding Calibration = C.Finding(
        Caution,
        "the preset paper_fit is a calibration to published results, not a cost estimate",
        "",
        P.Preset);
}
