namespace Geotherm.Model.Geophires;

/// <summary>The lesser figures of GEOPHIRES-X's case report, with its labels as aliases.</summary>
internal static class ReportEntries
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Output Utilization =
        Catalogue.MinorOutput("time_in_operation", "Share of the year in operation", "%", "Capacity factor");
    public static readonly Output Volume = Catalogue.MinorOutput("rock_volume", "Reservoir volume", "m3");
    public static readonly Output HeatInPlace = Catalogue.MinorOutput("heat_in_place", "Heat in place", "PJ");
    public static readonly Output HeatExtracted =
        Catalogue.MinorOutput("heat_extracted", "Average heat extracted", "MW", "Average Reservoir Heat Extraction");
    public static readonly Output WellCooling =
        Catalogue.MinorOutput("well_cooling", "Average production well temperature drop", "degC");

    public static readonly Output MeanReservoirPressure = Pressure("mean_reservoir_pressure", "Average reservoir pressure");
    public static readonly Output WellheadPressure = Pressure("plant_inlet_pressure", "Production wellhead pressure");
    public static readonly Output OutletPressure = Pressure("outlet_pressure", "Plant outlet pressure");
    public static readonly Output ProductionRise = Pressure("production_pump_rise", "Average production well pump pressure drop");
    public static readonly Output InjectionRise = Pressure("injection_pump_rise", "Average injection well pump pressure drop");
    public static readonly Output InjectionGradient =
        Catalogue.MinorOutput("injection_gradient", "Highest injection pressure at the bottom, over depth", "kPa/m");
    public static readonly Output TotalDrop = Pressure("total_pressure_drop", "Total average pressure drop");
    public static readonly Output ReservoirDrop = Pressure("reservoir_pressure_drop", "Average reservoir pressure drop");
    public static readonly Output ProducerDrop = Pressure("production_pressure_drop", "Average production well pressure drop");
    public static readonly Output InjectorDrop = Pressure("injection_pressure_drop", "Average injection well pressure drop");
    public static readonly Output BuoyancyDrop = Pressure("buoyancy_pressure_drop", "Average buoyancy pressure drop");

    public static readonly Output PipelineCost = Catalogue.MinorOutput("pipeline_cost", "Transmission pipeline cost", "M$");
    public static readonly Output SurfaceCost =
        Catalogue.MinorOutput("surface_equipment_cost", "Total surface equipment costs", "M$");
    public static readonly Output WellfieldOm = Yearly("wellfield_om_cost", "Wellfield maintenance costs");
    public static readonly Output PlantOm = Yearly("plant_om_cost", "Power plant maintenance costs");
    public static readonly Output WaterCost = Yearly("water_om_cost", "Water costs");
    public static readonly Output RedrillingCost = Yearly("redrilling_cost", "Redrilling costs");
    public static readonly Output PumpingCost = Yearly("pumping_cost", "Average reservoir pumping cost");

    private static Output Pressure(string key, string label) => Catalogue.MinorOutput(key, label, "kPa");

    private static Output Yearly(string key, string label) => Catalogue.MinorOutput(key, label, "M$/yr");
}
