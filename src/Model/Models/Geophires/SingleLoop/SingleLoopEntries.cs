using Geotherm.Model.Geophires.ClosedLoop;
using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires.SingleLoop;

/// <summary>The inputs and outputs of one U-loop or coaxial well with economic model 4 (Beckers et al. 2023).</summary>
internal static class SingleLoopEntries
{
    public static readonly Catalogue Catalogue = new();
    private static readonly When Co2Power =
        new("by a single closed loop that makes electricity from CO2", LoopEntries.Fluid, value => value == 2);

    public static readonly Parameter PlantOmShare = Add(
        Number("loop_om_share", "Operation & Maintenance Cost of Surface Plant", Fraction, byDefault: 0.015, limits: new(0, 0.2),
            "Yearly cost as a share of the plant's; other cases take Surface Plant O&M Cost") with
        { Scales = CostKind.Operating },
        new("by economic model 4, and is not \"Surface Plant O&M Cost\"", GeophiresParameters.EconomicModel));
    public static readonly Parameter HeatPlantCostPerKw = Add(
        Number("loop_heat_plant_cost", "Capital Cost for Surface Plant for Direct-use System", "$/kW", byDefault: 100,
            limits: new(0, 10_000), "Cost of the plant per kW of the greatest heat output") with
        { Scales = CostKind.Capital },
        new("by a single closed loop that sells heat", GeophiresParameters.EndUse, value => value == 2));
    public static readonly Parameter DeadStatePressure = Add(
        Number("dead_state_pressure", "Dead-state Pressure", "Pa", byDefault: 1e5, limits: new(8e4, 1.1e5),
            "Pressure at which water has no exergy"),
        new("by a single closed loop that makes electricity from water", LoopEntries.Fluid, value => value == 1));
    public static readonly Parameter TurbineEfficiency = Add(
        Number("co2_turbine_efficiency", "Isentropic Efficiency for CO2 Turbine", Fraction, byDefault: 0.9, limits: new(0.8, 1),
            "Work of the turbine over that of an ideal one"),
        Co2Power);
    public static readonly Parameter GeneratorEfficiency = Add(
        Number("generator_efficiency", "Generator Conversion Efficiency", Fraction, byDefault: 0.98, limits: new(0.8, 1),
            "Electricity over the work of the CO2 turbine"),
        Co2Power);
    public static readonly Parameter CompressorEfficiency = Add(
        Number("co2_compressor_efficiency", "Isentropic Efficiency for CO2 Compressor", Fraction, byDefault: 0.9,
            limits: new(0.8, 1), "Work of an ideal compressor over that of the real one"),
        Co2Power);
    public static readonly Parameter PreCooling = Add(
        Number("co2_precooling", "CO2 Temperature Decline with Cooling", "degC", byDefault: 12, limits: new(0, 15),
            "Cooling between turbine and compressor, from which a search goes on down").AsDifference(),
        Co2Power);
    public static readonly Parameter TurbineOutletPressure = Add(
        Number("co2_turbine_outlet_pressure", "CO2 Turbine Outlet Pressure", "bar", byDefault: 81, limits: new(75, 200),
            "Pressure to which the CO2 expands"),
        Co2Power);

    public static readonly Output OutletPressure = Catalogue.Output("production_pressure", "Average production pressure", "kPa");
    public static readonly Output FirstHeat = Catalogue.MinorOutput("first_year_heat", "Heat extracted in the first year", "GWh");
    public static readonly Output FirstElectricity =
        Catalogue.MinorOutput("first_year_electricity", "Gross electricity in the first year", "GWh");

    /// <summary>The grid of the database. The diameter is left out, because the drilling cost ignores it.</summary>
    public static IReadOnlyList<DesignRange> DesignRanges { get; } =
        [new(CylinderEntries.InputDepth, 1, 5), new(LateralEntries.Length, 1000, 20_000), new(GeophiresParameters.Flow, 5, 100)];

    /// <summary>Why a single loop does not read an input that other cases do.</summary>
    public static string? WhyIdle(Parameter parameter) => parameter switch
    {
        _ when parameter == GeophiresParameters.Depth =>
            $"The depth of a single closed loop is {CylinderEntries.InputDepth.Name} ({CylinderEntries.InputDepth.Key}).",
        _ when Catalogue.Parameters.Contains(parameter) => null,
        _ when parameter == GeophiresParameters.AmbientTemperature || parameter == GeophiresParameters.ElectricityPrice
            || parameter == GeophiresParameters.PlantCostPerKw => "A single closed loop reads it for the other End-Use Option.",
        _ => "A single closed loop has its own rock, plant and costs.",
    };

    private static Parameter Add(Parameter parameter, When when) => Catalogue.Add("closed loop", parameter, when);
}
