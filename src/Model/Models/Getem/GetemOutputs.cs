namespace Geotherm.Model.Getem;

/// <summary>The outputs of GETEM. Well counts are fractional, as the model stands for a typical project.</summary>
internal static class GetemOutputs
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Output Lcoe = Catalogue.LevelizedCost("lcoe", "LCOE", "cents/kWh");
    public static readonly Output PowerSales = Catalogue.Output("power_sales", "Design power sales", "MW");
    public static readonly Output NetPower = Catalogue.Output("net_power", "Average net power", "MW");
    public static readonly Output PlantSize = Catalogue.Output("plant_size", "Net plant size", "MW");
    public static readonly Output PumpingPower = Catalogue.Output("pumping_power", "Pumping power", "MW");
    public static readonly Output BrineEffectiveness = Catalogue.Output("brine_effectiveness", "Brine effectiveness", "W-h/lb");
    public static readonly Output AvailableEnergy = Catalogue.Output("available_energy", "Available energy", "W-h/lb");
    public static readonly Output Efficiency =
        Catalogue.Output("second_law_efficiency", "Second-law efficiency", Catalogue.Fraction);
    public static readonly Output TotalFlow = Catalogue.Output("total_flow", "Produced flow", "kg/s");
    public static readonly Output MakeupFlow = Catalogue.Output("makeup_flow", "Make-up water", "kg/s");
    public static readonly Output ProductionWells = Catalogue.Output("production_wells", "Successful production wells", "");
    public static readonly Output InjectionWells = Catalogue.Output("injection_wells", "Successful injection wells", "");
    public static readonly Output WellsInUse = Catalogue.Output("wells_in_use", "Wells in use", "");
    public static readonly Output WellsDrilled = Catalogue.Output("wells_drilled", "Full-size wells drilled", "");
    public static readonly Output WellLoss = Catalogue.Output("well_temperature_loss", "Cooling in the production well", "degC");
    public static readonly Output InjectionTemperature =
        Catalogue.Output("injection_temperature", "Injection temperature", "degC");
    public static readonly Output HydrostaticPressure = Catalogue.Output("hydrostatic_pressure", "Reservoir pressure", "kPa");
    public static readonly Output WellheadPressure = Catalogue.Output("wellhead_pressure", "Wellhead pressure", "kPa");
    public static readonly Output PumpDepth = Catalogue.Output("pump_depth", "Production pump depth", "m");
    public static readonly Output InjectionRise =
        Catalogue.Output("injection_pump_pressure", "Injection pump pressure rise", "kPa");
    public static readonly Output HighFlash = Catalogue.Output("high_flash_pressure", "High flash pressure", "kPa");
    public static readonly Output LowFlash = Catalogue.Output("low_flash_pressure", "Low flash pressure", "kPa");

    public static readonly Output CapitalCost = Catalogue.Output("capital_cost", "Capital cost, with contingency", "M$");
    public static readonly Output PvCapital = Catalogue.Output("pv_capital", "Capital cost at start-up", "M$");
    public static readonly Output ExplorationCost = Catalogue.Output("exploration_cost", "Exploration cost", "M$");
    public static readonly Output DrillingCost = Catalogue.Output("drilling_cost", "Drilling and stimulation cost", "M$");
    public static readonly Output GatheringCost = Catalogue.Output("gathering_cost", "Gathering system cost", "M$");
    public static readonly Output PlantCost = Catalogue.Output("plant_cost", "Plant cost", "M$");
    public static readonly Output TransmissionCost = Catalogue.Output("transmission_cost", "Transmission line cost", "M$");
    public static readonly Output ProducerCost = Catalogue.Output("production_well_cost", "Cost of one production well", "M$");
    public static readonly Output InjectorCost = Catalogue.Output("injection_well_cost", "Cost of one injection well", "M$");
    public static readonly Output OmCost = Catalogue.Output("om_cost", "O&M cost", "M$/yr");
    public static readonly Output Npv = Catalogue.Output("npv", "NPV", "M$");
    public static readonly Output ExplorationPvFactor =
        Catalogue.Output("exploration_pv_factor", "Growth of the exploration cost to start-up", "");
    public static readonly Output PvEnergy = Catalogue.Output("pv_energy", "Present value of the energy sold", "MWh");
    public static readonly Output SalesDecline =
        Catalogue.Output("sales_decline", "Sales lost by the replacement year", Catalogue.Fraction);
    public static readonly Output FinalCapacityFactor =
        Catalogue.Output("final_capacity_factor", "Capacity factor in the replacement year", Catalogue.Fraction);
    public static readonly Output ReplacementYear =
        Catalogue.Output("replacement_year", "First replacement, or end of life", "yr");
    public static readonly Output Redrillings =
        Catalogue.CountOutput("redrillings", "Replacements of the field", "replacement of the field");

    public static readonly SeriesOutput WellheadSeries =
        Catalogue.Series("production_temperature", "Wellhead, at each year's end", "degC");
    public static readonly SeriesOutput SalesSeries = Catalogue.Series("net_power", "Power sales", "MW");
}
