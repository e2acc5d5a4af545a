namespace Geotherm.Model.Getem;

/// <summary>The outputs of GETEM. Well counts are fractional, as the model stands for a typical project.</summary>
internal static class GetemOutputs
{
    private static readonly Catalogue C = GetemParameters.Catalogue;

    public static readonly Output Lcoe = C.LevelizedCost("lcoe", "LCOE", "cents/kWh");
    public static readonly Output PowerSales = C.Output("power_sales", "Design power sales", "MW");
    public static readonly Output NetPower = C.Output("net_power", "Average net power", "MW");
    public static readonly Output PlantSize = C.Output("plant_size", "Net plant size", "MW");
    public static readonly Output PumpingPower = C.Output("pumping_power", "Pumping power", "MW");
    public static readonly Output BrineEffectiveness = C.Output("brine_effectiveness", "Brine effectiveness", "W-h/lb");
    public static readonly Output AvailableEnergy = C.Output("available_energy", "Available energy", "W-h/lb");
    public static readonly Output Efficiency = C.Output("second_law_efficiency", "Second-law efficiency", Catalogue.Fraction);
    public static readonly Output TotalFlow = C.Output("total_flow", "Produced flow", "kg/s");
    public static readonly Output MakeupFlow = C.Output("makeup_flow", "Make-up water", "kg/s");
    public static readonly Output ProductionWells = C.Output("production_wells", "Successful production wells", "");
    public static readonly Output InjectionWells = C.Output("injection_wells", "Successful injection wells", "");
    public static readonly Output WellsInUse = C.Output("wells_in_use", "Wells in use", "");
    public static readonly Output WellsDrilled = C.Output("wells_drilled", "Full-size wells drilled", "");
    public static readonly Output WellLoss = C.Output("well_temperature_loss", "Cooling in the production well", "degC");
    public static readonly Output InjectionTemperature = C.Output("injection_temperature", "Injection temperature", "degC");
    public static readonly Output HydrostaticPressure = C.Output("hydrostatic_pressure", "Reservoir pressure", "kPa");
    public static readonly Output WellheadPressure = C.Output("wellhead_pressure", "Wellhead pressure", "kPa");
    public static readonly Output PumpDepth = C.Output("pump_depth", "Production pump depth", "m");
    public static readonly Output InjectionRise = C.Output("injection_pump_pressure", "Injection pump pressure rise", "kPa");
    public static readonly Output HighFlash = C.Output("high_flash_pressure", "High flash pressure", "kPa");
    public static readonly Output LowFlash = C.Output("low_flash_pressure", "Low flash pressure", "kPa");

    public static readonly Output CapitalCost = C.Output("capital_cost", "Capital cost, with contingency", "M$");
    public static readonly Output PvCapital = C.Output("pv_capital", "Capital cost at start-up", "M$");
    public static readonly Output ExplorationCost = C.Output("exploration_cost", "Exploration cost", "M$");
    public static readonly Output DrillingCost = C.Output("drilling_cost", "Drilling and stimulation cost", "M$");
    public static readonly Output GatheringCost = C.Output("gathering_cost", "Gathering system cost", "M$");
    public static readonly Output PlantCost = C.Output("plant_cost", "Plant cost", "M$");
    public static readonly Output TransmissionCost = C.Output("transmission_cost", "Transmission line cost", "M$");
    public static readonly Output ProducerCost = C.Output("production_well_cost", "Cost of one production well", "M$");
    public static readonly Output InjectorCost = C.Output("injection_well_cost", "Cost of one injection well", "M$");
    public static readonly Output OmCost = C.Output("om_cost", "O&M cost", "M$/yr");
    public static readonly Output Npv = C.Output("npv", "NPV", "M$");
    public static readonly Output ExplorationPvFactor =
        C.Output("exploration_pv_factor", "Growth of the exploration cost to start-up", "");
    public static readonly Output PvEnergy = C.Output("pv_energy", "Present value of the energy sold", "MWh");
    public static readonly Output SalesDecline =
        C.Output("sales_decline", "Sales lost by the replacement year", Catalogue.Fraction);
    public static readonly Output FinalCapacityFactor =
        C.Output("final_capacity_factor", "Capacity factor in the replacement year", Catalogue.Fraction);
    public static readonly Output ReplacementYear = C.Output("replacement_year", "First replacement, or end of life", "yr");
    public static readonly Output Redrillings = C.Output("redrillings", "Replacements of the field", "");

    public static readonly Output ByExploration = C.PartOf(Lcoe, "exploration", "Exploration");
    public static readonly Output ByPermits = C.PartOf(Lcoe, "permits", "Permits");
    public static readonly Output ByWells = C.PartOf(Lcoe, "wells", "Drilling");
    public static readonly Output ByStimulation = C.PartOf(Lcoe, "stimulation", "Stimulation");
    public static readonly Output ByGathering = C.PartOf(Lcoe, "gathering", "Gathering and pumps");
    public static readonly Output ByPlant = C.PartOf(Lcoe, "plant", "Plant");
    public static readonly Output ByTransmission = C.PartOf(Lcoe, "transmission", "Transmission");
    public static readonly Output ByReplacement = C.PartOf(Lcoe, "redrilling", "Field replacement");
    public static readonly Output ByLabour = C.PartOf(Lcoe, "labour", "Labour");
    public static readonly Output ByPlantUpkeep = C.PartOf(Lcoe, "plant_maintenance", "Plant maintenance");
    public static readonly Output ByFieldUpkeep = C.PartOf(Lcoe, "field_maintenance", "Well field maintenance");
    public static readonly Output ByGatheringUpkeep = C.PartOf(Lcoe, "gathering_maintenance", "Gathering maintenance");
    public static readonly Output ByPumpUpkeep = C.PartOf(Lcoe, "pump_maintenance", "Production pump maintenance");
    public static readonly Output ByWater = C.PartOf(Lcoe, "water", "Make-up water");
    public static readonly Output ByTaxes = C.PartOf(Lcoe, "taxes", "Taxes and insurance");
    public static readonly Output ByRoyalties = C.PartOf(Lcoe, "royalties", "Royalties");
}
