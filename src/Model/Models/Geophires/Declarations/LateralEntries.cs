using Geotherm.Model.Costs;
using static Geotherm.Model.FindingKind;
using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires;

/// <summary>The inputs, outputs and findings of nonvertical well sections, and the cost of single wells.</summary>
internal static class LateralEntries
{
    public const int ULoop = 1, Coaxial = 2, Vertical = 3, EavorLoop = 5;

    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter Sections = Lateral(
        Count("laterals", "Number of Multilateral Sections", "", byDefault: 0, limits: new(0, 1199),
            "Laterals in the whole field; only in a closed loop do they add heat"),
        new("when Well Drilling and Completion Capital Cost is not given, and by reservoir model 0"));
    private static readonly When Drilled =
        new("with laterals, when the cost of a well is not fixed", Sections, count => count > 0);
    public static readonly Parameter Geometry = Lateral(
        OneOf("well_geometry", "Well Geometry Configuration", byDefault: Vertical,
            "Shape of the wells; the laterals of vertical ones are free", new(ULoop, "u_loop"), new(Coaxial, "coaxial"),
            new(Vertical, "vertical"), new(4, "l_shaped"), new(EavorLoop, "eavor_loop")).AlsoCalled("Closed-loop Configuration"),
        Drilled);
    private static readonly When Priced =
        Drilled with { Text = "with laterals, when the wells are neither vertical nor of fixed cost" };
    public static readonly Parameter Length = Lateral(
        Number("lateral_length", "Nonvertical Length per Multilateral Section", "m", byDefault: 1000, limits: new(50, 20_000),
            "Length of one lateral").AlsoCalled("Total Nonvertical Length"),
        Priced);
    public static readonly Parameter Cased = Lateral(
        Switch("laterals_cased", "Multilaterals Cased", byDefault: false, "An uncased lateral costs half as much"), Priced);
    public static readonly Parameter CostPerMetre = Lateral(
        Number("lateral_cost_per_metre", "All-in Nonvertical Drilling Costs", "$/m", byDefault: 1300, limits: new(0, 15_000),
            "If given, it replaces the well cost curve for laterals; the default serves curve 5 and laterals under 500 m"),
        Priced);

    public static readonly Output MeanWellCost = Catalogue.MinorOutput(
        "cost_per_well", "Cost of all wells, per well", "M$", "Drilling and completion costs per well");
    public static readonly Output ProducerCost = Catalogue.MinorOutput(
        "cost_per_production_well", "Cost of one production well", "M$",
        "Drilling and completion costs per production well", "Drilling and completion costs per vertical production well");
    public static readonly Output InjectorCost = Catalogue.MinorOutput(
        "cost_per_injection_well", "Cost of one injection well", "M$",
        "Drilling and completion costs per injection well", "Drilling and completion costs per vertical injection well");
    public static readonly Output LateralCost = Catalogue.MinorOutput(
        "cost_per_lateral", "Cost of one lateral", "M$", "Drilling and completion costs per non-vertical section");

    public static readonly Finding ClosedLoop = Catalogue.Finding(
        InputError, "Well Geometry Configuration 5 is a closed loop of Reservoir Model 8",
        "; for laterals in another model choose 1 or 4", Geometry);
    public static readonly Finding Free = Catalogue.Finding(
        Mistake, "GEOPHIRES-X charges nothing for laterals while Well Geometry Configuration is 3, its default",
        "; choose 4 to pay for all {0}", Sections);

    public static readonly Guard FittedLength =
        Catalogue.Add(WellCostCurves.RangeM.ToGuard("the length of a lateral", "m", "well cost"));

    /// <summary>Names the geometry where that is why the laterals' own inputs go unread.</summary>
    public static string? WhyIdle(Parameter parameter, InputSet inputs) =>
        parameter.UsedOnly == Priced.Text && inputs[Sections] > 0 && (inputs[Geometry] ?? Vertical) == Vertical
        && !inputs.IsGiven(GeophiresParameters.WellCost.Fixed)
            ? $"Laterals are free while {Geometry.Name} is 3 (vertical); choose 4 to pay for them."
            : null;

    private static Parameter Lateral(Parameter parameter, When when) => Catalogue.Add("laterals", parameter, when);
}
