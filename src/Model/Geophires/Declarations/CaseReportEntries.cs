using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>The figures of GEOPHIRES-X's case report that no stage needs for its own work.</summary>
internal static class CaseReportEntries
{
    private static readonly Catalogue C = P.Catalogue.After(typeof(OwnerEntries));

    public static readonly Output Producers = C.MinorOutput("derived_production_wells", "Wells that produce", "");
    public static readonly Output Injectors = C.MinorOutput("derived_injection_wells", "Wells that inject", "");
    public static readonly Output ReturnTemperature =
        C.MinorOutput("return_temperature", "Injection temperature that the plant works to", "degC");
    public static readonly Output Availability =
        C.MinorOutput("initial_availability", "Initial geofluid availability", "MW/(kg/s)");
    public static readonly Output PumpingShare =
        C.MinorOutput("initial_pumping_share", "Initial pumping power/net installed power", "%");
    public static readonly Output Efficiency = C.MinorOutput("conversion_efficiency", "Heat to power conversion efficiency", "%");

    public static readonly Output FractureHeight = C.MinorOutput("derived_fracture_height", "Height of a fracture", "m");
    public static readonly Output FractureArea = C.MinorOutput("derived_fracture_area", "Area of a fracture", "m2");
    public static readonly Output FractureCount = C.MinorOutput("derived_fracture_count", "Fractures, rounded up", "");
    public static readonly Output FractureSeparation =
        C.MinorOutput("derived_fracture_separation", "Distance between fractures", "m");

    public static readonly Output RedrilledWells =
        C.MinorOutput("redrilled_well_cost", "Drilling and completion costs (for redrilling)", "M$");
    public static readonly Output RedrilledStimulation =
        C.MinorOutput("redrilled_stimulation_cost", "Stimulation costs (for redrilling)", "M$");
}
