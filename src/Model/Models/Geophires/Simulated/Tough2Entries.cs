using static Geotherm.Model.FindingKind;
using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires.Simulated;

/// <summary>The inputs and findings of reservoir model 6, which the user's own copy of TOUGH2 computes.</summary>
internal static class Tough2Entries
{
    /// <summary>The name that stands for the deck that is written from the case.</summary>
    public const string BuiltInDeck = "Doublet";

    public const double BoilingC = 179, HottestInjectionC = 118.9;

    private const string ByDoublet = "by the built-in deck of reservoir model 6";

    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter Executable = Add(
        new("tough2_executable", "TOUGH2 Executable Path", ParameterKind.File, "The EOS1 program; by default xt2_eos1.exe")
        { FileFormat = FileFormat.Program },
        "by reservoir model 6");
    public static readonly Parameter Deck = Add(
        new("tough2_deck", "TOUGH2 Model/File Name", ParameterKind.File, "Your own deck; by default Doublet, the built-in one")
        { FileFormat = FileFormat.Tough2Deck },
        "by reservoir model 6");
    public static readonly Parameter Permeability = Add(
        Number("reservoir_permeability", "Reservoir Permeability", "m2", byDefault: 1e-13, limits: new(1e-20, 1e-5),
            "The same in all directions"));
    public static readonly Parameter Thickness = Add(
        Number("reservoir_thickness", "Reservoir Thickness", "m", byDefault: 250, limits: new(10, 10_000),
            "Height of the simulated box"));
    public static readonly Parameter Width = Add(
        Number("reservoir_width", "Reservoir Width", "m", byDefault: 500, limits: new(10, 10_000), "Width of the simulated box"));
    public static readonly Parameter Separation = Add(
        Number("doublet_separation", "Well Separation", "m", byDefault: 1000, limits: new(10, 10_000),
            "15 cells of the box; the wells are 14 apart"),
        $"{ByDoublet} (in the others, \"Fracture Height\" is the distance between the wells)");

    public static readonly Finding NotAllowed = Catalogue.Finding(
        InputError, "reservoir model 6 starts the program TOUGH2, which a file alone never does",
        ". Name it in the case as TOUGH2 Executable Path, and allow the study to start programs",
        GeophiresParameters.ReservoirModel);
    public static readonly Finding Boils = Catalogue.Finding(
        Infeasible, "the built-in TOUGH2 deck starts at 1 MPa, where this reservoir would boil",
        " ({0} degC, above {1}); write a deck of your own");
    public static readonly Finding OneDoublet = Catalogue.Finding(
        Caution, "the built-in TOUGH2 deck simulates one doublet", ", and all {0} production wells get its temperature",
        GeophiresParameters.ProductionWells);
    public static readonly Finding EnthalpyCapped = Catalogue.Finding(
        Caution, "the built-in TOUGH2 deck injects cooler water than the case", ": {1} degC, not {0}",
        GeophiresParameters.InjectionTemperature);
    public static readonly Finding OwnDeck = Catalogue.Finding(
        Caution, "your own TOUGH2 deck is run unchanged",
        ", so the flow, depth and injection temperature of the case must be those of the deck, and cannot be optimized", Deck);
    public static readonly Finding DefaultSeparation = Catalogue.Finding(
        Caution, "Well Separation is not given, so 1000 m is used", " (GEOPHIRES-X would write its 39370 inches as metres)");

    public static bool UsesBuiltInDeck(InputReader inputs) => inputs.Table(Deck)?.Bytes is null;

    private static Parameter Add(Parameter parameter, string when = ByDoublet) =>
        Catalogue.Add("tough2", parameter, new(when, GeophiresParameters.ReservoirModel));
}
