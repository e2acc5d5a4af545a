using static Geotherm.Model.Catalogue;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires.ClosedLoop;

/// <summary>The inputs of reservoir model 8, and the two that the analytical multilateral model adds to the cylinder's.</summary>
internal static class SlenderEntries
{
    /// <summary>
    /// An evaluation takes milliseconds, and the cost has steps that keep a search's starts from ever agreeing.
    /// </summary>
    public const long SearchBudget = 800;

    private static readonly Catalogue C = P.Catalogue.After(typeof(Storage.StorageEntries));

    public static readonly Parameter LateralDiameter = C.Add(
        "closed loop",
        Number("lateral_diameter", "Nonvertical Wellbore Diameter", "m", 0.156, 0.01, 100, "Inner diameter of a lateral"),
        new("by reservoir model 8 and closed loops of several laterals; other laterals add cost, but no friction"));
    public static readonly Parameter StartYear = C.Add(
        "closed loop",
        Setting(Number("loop_start_year", "Closed Loop Calculation Start Year", "yr", 0.01, 0.01, 100,
            "Age of the loop at the first time point; GEOPHIRES-X reads the number as days")),
        new("with Is AGS and several laterals, outside reservoir model 8"));

    public static readonly Parameter VerticalLength =
        Metres("vertical_length", "Vertical Section Length", 2000, 0.01, 10_000, "Depth to which the two wells are vertical");
    public static readonly Parameter JunctionDepth =
        Metres("junction_depth", "Junction Depth", 4000, 1000, 15_000, "Depth at which the laterals branch off");
    public static readonly Parameter EndpointDepth = C.Add(
        "slender body",
        Number("endpoint_depth", "Lateral Endpoint Depth", "m", 7000, 1000, 15_000, "Depth of the far end of the laterals"),
        new("by reservoir model 8, when Lateral Leg Length is not given"));
    public static readonly Parameter LegLength = Metres(
        "leg_length", "Lateral Leg Length", null, 50, 20_000, "From the junction to the far end; it sets the endpoint depth");
    public static readonly Parameter Angle = Slender(Number(
        "lateral_angle", "Lateral Inclination Angle", "deg", 20, 0, 89.999999, "Of laterals and inclined wells, from vertical"));
    public static readonly Parameter WellSpacing =
        Metres("well_spacing", "Vertical Wellbore Spacing", 100, 0.01, 10_000, "Distance between injector and producer");
    public static readonly Parameter LateralSpacing =
        Metres("lateral_spacing", "Lateral Spacing", 100, 0.01, 10_000, "Distance from one lateral to the next");
    public static readonly Parameter ElementLength = Metres(
        "element_length", "Discretization Length", 250, 0.01, 10_000,
        "Length of an element; the return leg lies twice this higher");

    public static readonly Parameter FluidHeat = Fluid("heat_capacity", "Heat Capacity", "J/kg/K", 4200, 100, 10_000);
    public static readonly Parameter FluidDensity = Fluid("density", "Density", "kg/m3", 1000, 1, 10_000);
    public static readonly Parameter FluidConductivity = Fluid("conductivity", "Thermal Conductivity", "W/m/K", 0.68, 0.001, 10);
    public static readonly Parameter FluidViscosity =
        Fluid("viscosity", "Dynamic Viscosity", "Pa.s", 6e-4, 1e-6, 1, otherUnit: "PaSec");

    public static readonly Parameter Accuracy =
        Slender(Setting(Count("sbt_accuracy", "SBT Accuracy Desired", "", 1, 1, 5, "From 1, coarse, to 5, fine")));
    public static readonly Parameter Implicitness = Slender(Setting(Number(
        "sbt_implicitness", "SBT Percent Implicit Euler Scheme", Fraction, 1, 0, 1,
        "Weight of the new time; unstable below 0.5")));
    public static readonly Parameter EvenPoints = Slender(Setting(
        Count("sbt_initial_steps", "SBT Initial Timestep Count", "", 5, 2, 150, "Evenly spaced times at the start")));
    public static readonly Parameter Transition = Slender(Setting(Number(
        "sbt_transition", "SBT Initial to Final Timestep Transition", "s", 9900, 1, 4e7, "End of the evenly spaced times")));
    public static readonly Parameter GeometricPoints = Slender(Setting(
        Count("sbt_final_steps", "SBT Final Timestep Count", "", 70, 5, 1000,
            "Geometrically spaced times over the rest of the life")));

    /// <summary>The diameters are left out, as no cost follows them.</summary>
    public static IReadOnlyList<DesignRange> SlenderDesign { get; } =
    [
        new(EndpointDepth, 2000, 7000), new(LegLength, 1000, 3500), new(LateralEntries.Sections, 2, 16), new(P.Flow, 20, 120),
        new(P.InjectionTemperature, 30, 80),
    ];

    public static IReadOnlyList<DesignRange> MultilateralDesign { get; } =
    [
        new(CylinderEntries.InputDepth, 1.6, 7), new(LateralEntries.Length, 1000, 7000), new(LateralEntries.Sections, 2, 16),
        new(P.Flow, 10, 120), new(P.InjectionTemperature, 30, 80),
    ];

    /// <summary>Why a loop does not read an input of an open reservoir.</summary>
    public static string? WhyIdle(Parameter parameter, CaseKind kind) => (kind, parameter.Group) switch
    {
        (CaseKind.SlenderBody, "resource" or "reservoir" or "fractures" or "cylinder") =>
            $"Reservoir model 8 has one gradient, and takes its wells from {VerticalLength.Name}, {JunctionDepth.Name} and "
                + $"{EndpointDepth.Name}.",
        (CaseKind.Multilateral, "resource" or "reservoir" or "fractures") =>
            $"A closed loop of several laterals has one gradient, and lies at {CylinderEntries.InputDepth.Name}.",
        _ => null,
    };

    private static Parameter Setting(Parameter parameter) => parameter with { IsSetting = true };

    private static Parameter Slender(Parameter parameter) =>
        C.Add("slender body", parameter, new("by reservoir model 8", P.ReservoirModel));

    private static Parameter Metres(string key, string name, double? standard, double min, double max, string meaning) =>
        Slender(Number(key, name, "m", standard, min, max, meaning));

    private static Parameter Fluid(
        string key, string name, string unit, double standard, double min, double max, string? otherUnit = null) => Slender(
        Number($"fluid_{key}", $"Working Fluid {name}", unit, standard, min, max, "Taken as constant in the wells") with
        {
            OtherUnit = otherUnit,
        });
}
