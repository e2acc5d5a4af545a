using static Geotherm.Model.FindingKind;
using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires;

/// <summary>The inputs and findings of reservoir model 0: cylinders of rock around the laterals, which never cool.</summary>
internal static class CylinderEntries
{
    public const double HottestC = 600;

    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter InputDepth = Cylinder(
        "cylinder_input_depth", "Input Depth", "km", byDefault: 3, limits: new(0.1, 15),
        "Depth that sets the temperature of the rock");
    public static readonly Parameter OutputDepth = Cylinder(
        "cylinder_output_depth", "Output Depth", "km", byDefault: null, limits: new(0.1, 15),
        "By default the input depth; wells reach the mean of the two");
    public static readonly Parameter Length = Cylinder(
        "cylinder_length", "Length", "km", byDefault: 4, limits: new(0.1, 10),
        "Length of each cylinder; it sets only the heat in place");
    public static readonly Parameter Radius = Cylinder(
        "cylinder_radius", "Radius of Effect", "m", byDefault: 30, limits: new(0, 1000),
        "Radius of each cylinder; it sets only the heat in place");
    public static readonly Parameter HeatFactor = Cylinder(
        "cylinder_heat_factor", "Radius of Effect Factor", "", byDefault: 1, limits: new(0, 10), "Scales the heat in place");

    public static readonly Finding TooHot = Catalogue.Finding(
        Infeasible, "the cylindrical reservoir is hotter than 600 degC", " ({0} degC); Maximum Temperature does not limit it");
    public static readonly Finding NoRock = Catalogue.Finding(
        Caution, "the cylindrical reservoir never cools, although it holds no heat",
        ": its volume is Number of Multilateral Sections times that of one cylinder", GeophiresParameters.ReservoirModel);
    public static readonly Finding KilometresAsMetres = Catalogue.Finding(
        Mistake, "in reservoir model 0, GEOPHIRES-X takes kilometres for metres",
        ": heat loss, friction and pump head are those of wells {0} m deep, not {1} m", GeophiresParameters.ReservoirModel);

    private static Parameter Cylinder(
        string key, string name, string unit, double? byDefault, Limits limits, string meaning) =>
        Catalogue.Add("cylinder", Number(key, $"Cylindrical Reservoir {name}", unit, byDefault, limits, meaning),
            new("by reservoir model 0", GeophiresParameters.ReservoirModel));
}
