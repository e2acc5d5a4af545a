namespace Geotherm.Model.Geophires;

/// <summary>The figures of GEOPHIRES-X's case report that no stage needs for its own work.</summary>
internal static class CaseReportEntries
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Output Producers = Catalogue.MinorOutput("derived_production_wells", "Wells that produce", "");
    public static readonly Output Injectors = Catalogue.MinorOutput("derived_injection_wells", "Wells that inject", "");
    public static readonly Output ReturnTemperature =
        Catalogue.MinorOutput("return_temperature", "Injection temperature that the plant works to", "degC");
    public static readonly Output Availability =
        Catalogue.MinorOutput("initial_availability", "Initial geofluid availability", "MW/(kg/s)");
    public static readonly Output PumpingShare =
        Catalogue.MinorOutput("initial_pumping_share", "Initial pumping power/net installed power", "%");
    public static readonly Output Efficiency =
        Catalogue.MinorOutput("conversion_efficiency", "Heat to power conversion efficiency", "%");

    public static readonly Output FractureHeight = Catalogue.MinorOutput("derived_fracture_height", "Height of a fracture", "m");
    public static readonly Output FractureArea = Catalogue.MinorOutput("derived_fracture_area", "Area of a fracture", "m2");
    public static readonly Output FractureCount = Catalogue.MinorOutput("derived_fracture_count", "Fractures, rounded up", "");
    public static readonly Output FractureSeparation =
        Catalogue.MinorOutput("derived_fracture_separation", "Distance between fractures", "m");

    public static readonly Output RedrilledWells =
        Catalogue.MinorOutput("redrilled_well_cost", "Drilling and completion costs (for redrilling)", "M$");
    public static readonly Output RedrilledStimulation =
        Catalogue.MinorOutput("redrilled_stimulation_cost", "Stimulation costs (for redrilling)", "M$");
}
