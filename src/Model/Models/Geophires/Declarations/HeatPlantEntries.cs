using static Geotherm.Model.FindingKind;
using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires;

/// <summary>The inputs, outputs and findings of the heat pump and the absorption chiller.</summary>
internal static class HeatPlantEntries
{
    public static readonly Catalogue Catalogue = new();

    private static readonly When Chiller = new("by an absorption chiller (plant type 5)", GeophiresParameters.PlantType);

    public static readonly Parameter HeatPumpCop = Catalogue.Add(
        "heat pump",
        Number("heat_pump_cop", "Heat Pump COP", "", byDefault: 5, limits: new(1, 10), "Heat given per electricity used"),
        new("by a heat pump (plant type 6)", GeophiresParameters.PlantType));
    public static readonly Parameter FixedHeatPumpCost = Catalogue.Add(
        "heat pump",
        Fixed("fixed_heat_pump_cost", "Heat Pump Capital Cost", CostKind.Capital, "150 $ per kW of heat, before markups"),
        new("by a heat pump (plant type 6), when Surface Plant Capital Cost is not given", GeophiresParameters.PlantType,
            value => value == 6));

    public static readonly Parameter ChillerCop = Catalogue.Add(
        "chiller",
        Number("chiller_cop", "Absorption Chiller COP", "", byDefault: 0.7, limits: new(0.1, 1.5), "Cooling given per heat used"),
        Chiller);
    public static readonly Parameter FixedChillerCost = Catalogue.Add(
        "chiller",
        Fixed("fixed_chiller_cost", "Absorption Chiller Capital Cost", CostKind.Capital, "2500 $ per ton, before markups"),
        Chiller);
    public static readonly Parameter FixedChillerOm = Catalogue.Add(
        "chiller", Fixed("fixed_chiller_om_cost", "Absorption Chiller O&M Cost", CostKind.Operating, "2% of its capital cost"),
        new("by an absorption chiller (plant type 5), when Total O&M Cost is not given", GeophiresParameters.PlantType,
            value => value == 5));
    public static readonly PriceInputs CoolingSale =
        PriceInputs.OfSale(Catalogue, "cooling_sale", "Cooling", byDefault: 0.025, Chiller);

    public static readonly Output Cooling =
        Catalogue.Output("cooling_output", "Average cooling output", "MW", Detail.Cost, "Average Cooling Production");
    public static readonly CourseOutputs CoolingCourse = new(Catalogue, Cooling, "Cooling Production");
    public static readonly Output AnnualCooling =
        Catalogue.Output("annual_cooling", "Cooling per year", "GWh", Detail.AllOutputs, "Average Annual Cooling Production");
    public static readonly Output ChillerCost = Catalogue.MinorOutput(
        "absorption_chiller_cost", "Chiller, within the plant cost", "M$", "of which Absorption Chiller Cost");
    public static readonly Output ChillerOm =
        Catalogue.MinorOutput("chiller_om_cost", "Upkeep of the chiller", "M$/yr", "Absorption Chiller O&M Cost");

    public static readonly Output HeatPumpElectricity = Catalogue.Output(
        "annual_heat_pump_electricity", "Heat pump electricity per year", "GWh", Detail.AllOutputs,
        "Average Annual Heat Pump Electricity Use");
    public static readonly Output HeatPumpCost =
        Catalogue.MinorOutput("heat_pump_cost", "Heat pump, within the plant cost", "M$", "of which Heat Pump Cost");
    public static readonly Output HeatPumpBill = Catalogue.MinorOutput(
        "heat_pump_electricity_cost", "Electricity bought for the heat pump", "M$/yr", "Average Heat Pump Electricity Cost");

    public static readonly Finding NoHeatPumped = Catalogue.Finding(
        Infeasible, "a heat pump with a COP of 1 takes no heat from the water", "; Heat Pump COP must be above 1");

    public static readonly Guard ChillerDrive = Catalogue.Add(new(
        "the coolest water that drives the chiller", "degC", 60, double.PositiveInfinity,
        "the model keeps its COP, but an absorption chiller takes no heat from such cool water; raise Injection Temperature")
    { IsHole = true, Lever = GeophiresParameters.InjectionTemperature });

    private static Parameter Fixed(string key, string name, CostKind kind, string standard) => Number(
        key, name, kind == CostKind.Capital ? "M$" : "M$/yr", byDefault: null, limits: new(0, 100),
        $"By default {standard}") with
    { Scales = kind };
}
