using static Geotherm.Model.Catalogue;
using static Geotherm.Model.FindingKind;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>The inputs and findings of reservoir model 0: cylinders of rock around the laterals, which never cool.</summary>
internal static class CylinderEntries
{
    public const double HottestC = 600;

    private static readonly Catalogue C = P.Catalogue.After(typeof(LateralEntries));

    public static readonly Parameter InputDepth =
        Cylinder("cylinder_input_depth", "Input Depth", "km", 3, 0.1, 15, "Depth that sets the temperature of the rock");
    public static readonly Parameter OutputDepth = Cylinder(
        "cylinder_output_depth", "Output Depth", "km", null, 0.1, 15,
        "By default the input depth; wells reach the mean of the two");
    public static readonly Parameter Length =
        Cylinder("cylinder_length", "Length", "km", 4, 0.1, 10, "Length of each cylinder; it sets only the heat in place");
    public static readonly Parameter Radius = Cylinder(
        "cylinder_radius", "Radius of Effect", "m", 30, 0, 1000, "Radius of each cylinder; it sets only the heat in place");
    public static readonly Parameter HeatFactor =
        Cylinder("cylinder_heat_factor", "Radius of Effect Factor", "", 1, 0, 10, "Scales the heat in place");

    public static readonly Finding TooHot = C.Finding(
        Infeasible, "the cylindrical reservoir is hotter than 600 degC", " ({0} degC); Maximum Temperature does not limit it");
    public static readonly Finding NoRock = C.Finding(
        Caution, "the cylindrical reservoir never cools, although it holds no heat",
        ": its volume is Number of Multilateral Sections times that of one cylinder", P.ReservoirModel);
    public static readonly Finding KilometresAsMetres = C.Finding(
        Mistake, "in reservoir model 0, GEOPHIRES-X takes kilometres for metres",
        ": heat loss, friction and pump head are those of wells {0} m deep, not {1} m", P.ReservoirModel);

    private static Parameter Cylinder(
        string key, string name, string unit, double? standard, double min, double max, string meaning) =>
        C.Add("cylinder", Number(key, $"Cylindrical Reservoir {name}", unit, standard, min, max, meaning),
            new("by reservoir model 0", P.ReservoirModel));
}
