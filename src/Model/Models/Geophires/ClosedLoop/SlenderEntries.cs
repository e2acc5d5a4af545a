using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires.ClosedLoop;

/// <summary>The inputs of reservoir model 8, and the two that the analytical multilateral model adds to the cylinder's.</summary>
internal static class SlenderEntries
{
    /// <summary>
    /// An evaluation takes milliseconds, and the cost has steps that keep a search's starts from ever agreeing.
    /// </summary>
    public const long SearchBudget = 800;

    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter LateralDiameter = Catalogue.Add(
        "closed loop",
        Number("lateral_diameter", "Nonvertical Wellbore Diameter", "m", byDefault: 0.156, limits: new(0.01, 100),
            "Inner diameter of a lateral"),
        new("by reservoir model 8 and closed loops of several laterals; other laterals add cost, but no friction"));
    public static readonly Parameter StartYear = Catalogue.Add(
        "closed loop",
        Setting(
            Number("loop_start_year", "Closed Loop Calculation Start Year", "yr", byDefault: 0.01, limits: new(0.01, 100),
                "Age of the loop at the first time point; GEOPHIRES-X reads the number as days")),
        new("with Is AGS and several laterals, outside reservoir model 8"));

    public static readonly Parameter VerticalLength = Metres(
        "vertical_length", "Vertical Section Length", byDefault: 2000, limits: new(0.01, 10_000),
        "Depth to which the two wells are vertical");
    public static readonly Parameter JunctionDepth = Metres(
        "junction_depth", "Junction Depth", byDefault: 4000, limits: new(1000, 15_000), "Depth at which the laterals branch off");
    public static readonly Parameter EndpointDepth = Catalogue.Add(
        "slender body",
        Number("endpoint_depth", "Lateral Endpoint Depth", "m", byDefault: 7000, limits: new(1000, 15_000),
            "Depth of the far end of the laterals"),
        new("by reservoir model 8, when Lateral Leg Length is not given"));
    public static readonly Parameter LegLength = Metres(
        "leg_length", "Lateral Leg Length", byDefault: null, limits: new(50, 20_000),
        "From the junction to the far end; it sets the endpoint depth");
    public static readonly Parameter Angle = Slender(
        Number("lateral_angle", "Lateral Inclination Angle", "deg", byDefault: 20, limits: new(0, 89.999999),
            "Of laterals and inclined wells, from vertical"));
    public static readonly Parameter WellSpacing = Metres(
        "well_spacing", "Vertical Wellbore Spacing", byDefault: 100, limits: new(0.01, 10_000),
        "Distance between injector and producer");
    public static readonly Parameter LateralSpacing = Metres(
        "lateral_spacing", "Lateral Spacing", byDefault: 100, limits: new(0.01, 10_000), "Distance from one lateral to the next");
    public static readonly Parameter ElementLength = Metres(
        "element_length", "Discretization Length", byDefault: 250, limits: new(0.01, 10_000),
        "Length of an element; the return leg lies twice this higher");

    public static readonly Parameter FluidHeat =
        Fluid("heat_capacity", "Heat Capacity", "J/kg/K", byDefault: 4200, limits: new(100, 10_000));
    public static readonly Parameter FluidDensity = Fluid("density", "Density", "kg/m3", byDefault: 1000, limits: new(1, 10_000));
    public static readonly Parameter FluidConductivity =
        Fluid("conductivity", "Thermal Conductivity", "W/m/K", byDefault: 0.68, limits: new(0.001, 10));
    public static readonly Parameter FluidViscosity =
        Fluid("viscosity", "Dynamic Viscosity", "Pa.s", byDefault: 6e-4, limits: new(1e-6, 1), otherUnit: "PaSec");

    public static readonly Parameter Accuracy = Slender(Setting(
        Count("sbt_accuracy", "SBT Accuracy Desired", "", byDefault: 1, limits: new(1, 5), "From 1, coarse, to 5, fine")));
    public static readonly Parameter Implicitness = Slender(Setting(
        Number("sbt_implicitness", "SBT Percent Implicit Euler Scheme", Fraction, byDefault: 1, limits: new(0, 1),
            "Weight of the new time; unstable below 0.5")));
    public static readonly Parameter EvenPoints = Slender(Setting(
        Count("sbt_initial_steps", "SBT Initial Timestep Count", "", byDefault: 5, limits: new(2, 150),
            "Evenly spaced times at the start")));
    public static readonly Parameter Transition = Slender(Setting(
        Number("sbt_transition", "SBT Initial to Final Timestep Transition", "s", byDefault: 9900, limits: new(1, 4e7),
            "End of the evenly spaced times")));
    public static readonly Parameter GeometricPoints = Slender(Setting(
        Count("sbt_final_steps", "SBT Final Timestep Count", "", byDefault: 70, limits: new(5, 1000),
            "Geometrically spaced times over the rest of the life")));

    /// <summary>The diameters are left out, as no cost follows them.</summary>
    public static IReadOnlyList<DesignRange> SlenderDesign { get; } =
    [
        new(EndpointDepth, 2000, 7000), new(LegLength, 1000, 3500), new(LateralEntries.Sections, 2, 16),
        new(GeophiresParameters.Flow, 20, 120), new(GeophiresParameters.InjectionTemperature, 30, 80),
    ];

    public static IReadOnlyList<DesignRange> MultilateralDesign { get; } =
    [
        new(CylinderEntries.InputDepth, 1.6, 7), new(LateralEntries.Length, 1000, 7000), new(LateralEntries.Sections, 2, 16),
        new(GeophiresParameters.Flow, 10, 120), new(GeophiresParameters.InjectionTemperature, 30, 80),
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
        Catalogue.Add("slender body", parameter, new("by reservoir model 8", GeophiresParameters.ReservoirModel));

    private static Parameter Metres(string key, string name, double? byDefault, Limits limits, string meaning) =>
        Slender(Number(key, name, "m", byDefault, limits, meaning));

    private static Parameter Fluid(
        string key, string name, string unit, double byDefault, Limits limits, string? otherUnit = null) => Slender(
        Number($"fluid_{key}", $"Working Fluid {name}", unit, byDefault, limits, "Taken as constant in the wells") with
        {
            OtherUnit = otherUnit,
        });
}
