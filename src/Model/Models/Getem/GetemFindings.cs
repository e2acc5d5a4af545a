using static Geotherm.Model.FindingKind;

namespace Geotherm.Model.Getem;

/// <summary>
/// The checks of the manual's appendix A14, as verdicts, warnings and guards. The rest are limits of the inputs.
/// </summary>
internal static class GetemFindings
{
    private const double None = double.PositiveInfinity;

    public static readonly Catalogue Catalogue = new();

    public static readonly Finding NoPriceIndexes = Catalogue.Finding(InputError, "the Cost Year has no price indexes",
        ": {0} categories lack {1}. Use 1995 to 2024, or add the year in a Price Index File", GetemParameters.CostYear);
    public static readonly Finding SalesAndWells = Catalogue.Finding(
        InputError, "Power Sales and Number of Production Wells both size the project", "; give only one",
        GetemParameters.ProductionWells);
    public static readonly Finding HalfOfOm = Catalogue.Finding(
        InputError, "only one O&M contribution is given", "; give both the plant's and the well field's, or neither");

    public static readonly Finding TooCold =
        Catalogue.Finding(Infeasible, "the water is too cold for the plant", " ({0} degC at the wellhead)");
    public static readonly Finding BeyondSecondLaw = Catalogue.Finding(
        Infeasible, "Brine Effectiveness is more than the water's available energy", " ({0} against {1} W-h/lb)");
    public static readonly Finding FlashesOutOfOrder = Catalogue.Finding(
        Infeasible, "the flash pressures do not fall from the wellhead to the condenser", " ({0} kPa, then {1} kPa)");
    public static readonly Finding TooMuchGas =
        Catalogue.Finding(Infeasible, "removing the gas and the heat takes all that the turbines make");
    public static readonly Finding PumpBelowWell =
        Catalogue.Finding(Infeasible, "the production pump would sit below the bottom of the well",
            " ({0} m in a well of {1} m); lower the flow, or raise the Productivity Index");
    public static readonly Finding PumpsExceedPlant = Catalogue.Finding(
        Infeasible, "the pumps use more power than the plant makes",
        " ({0} against {1} W-h/lb); lower the flow, or raise the productivity and injectivity");
    public static readonly Finding SalesVanish = Catalogue.Finding(
        Infeasible, "the resource cools until there is no power to sell",
        ", within {0} years; lower the decline or the lifetime, or raise the Resource Potential");

    public static readonly Finding ThirtyYears = Catalogue.Finding(
        Override, "the fixed charge rate method always takes a life of 30 years", ", not {0}", GetemParameters.Lifetime);

    public static readonly Finding SurplusWells =
        Catalogue.Finding(Caution, "the project needs fewer production wells than exploration found",
            " ({0} against {1}); enlarge it, or lower Successful Exploration Wells");
    public static readonly Finding LongSchedule =
        Catalogue.Finding(Caution, "the work before start-up takes longer than the 14 years that GETEM allows", " ({0})");
    public static readonly Finding BeyondPotential = Catalogue.Finding(
        Caution, "the plant is larger than the Resource Potential", " ({0} against {1} MW)", GetemParameters.Potential);
    public static readonly Finding ProratedEgs = Catalogue.Finding(
        Caution, "prorating the exploration cost rules out the replacement that an EGS is likely to need", "",
        GetemParameters.Prorate);
    public static readonly Finding NoExplorationWells = Catalogue.Finding(
        Caution, "a greenfield project drills no full-size exploration well", "; drill some, or turn Greenfield off");
    public static readonly Finding DrilledUnsurveyed = Catalogue.Finding(
        Caution, "more sites are drilled than are evaluated", " ({0} against {1})", GetemParameters.SitesEvaluated);
    public static readonly Finding WellsWithoutHoles = Catalogue.Finding(
        Caution, "more sites have full-size wells than have small holes", " ({0} against {1})", GetemParameters.SitesWithWells);
    public static readonly Finding HydrothermalStimulated = Catalogue.Finding(
        Caution, "wells are stimulated in a hydrothermal resource",
        ", so failed wells take no water; if it needs stimulation to flow, it is an EGS", GetemParameters.Stimulated);
    public static readonly Finding EgsUnstimulated = Catalogue.Finding(Caution, "an EGS has no stimulation",
        " in exploration or in drilling; if it needs none, it is hydrothermal", GetemParameters.Stimulated);
    public static readonly Finding EgsUnproven = Catalogue.Finding(
        Caution, "an EGS needs two successful exploration wells to prove a circuit", ", and has {0}",
        GetemParameters.ExplorationSuccesses);
    public static readonly Finding FewStimulations =
        Catalogue.Finding(Caution, "the exploration stimulations leave no room for a failure", " ({0} for {1} that must succeed)",
            GetemParameters.ExplorationStimulations);
    public static readonly Finding NoInjectors = Catalogue.Finding(Caution, "a greenfield project drills no injection well",
        "; turn New Injection Wells on, or Greenfield off", GetemParameters.NewInjectors);
    public static readonly Finding NarrowCasing =
        Catalogue.Finding(DesignFault, "the upper casing of a small well at this depth cannot hold a pump",
            " ({0} in, where 13.375 is needed); use large production wells", GetemParameters.ProducerSize);
    public static readonly Finding ShallowPump = Catalogue.Finding(
        DesignFault, "the production pump is set too high to keep the water from boiling", " ({0} m, where {1} m is needed)",
        GetemParameters.PumpDepth);
    public static readonly Finding BinaryFlashes = Catalogue.Finding(
        DesignFault, "without a pump the water boils before it reaches the binary plant", "", GetemParameters.Pumped);

    public static readonly Guard BinaryTemperature =
        Fitted("Resource Temperature", "degC", 75, 200, "the binary plant is fitted for 75 to 200 degC");
    public static readonly Guard FlashTemperature =
        Fitted("Resource Temperature", "degC", 150, 300, "the flash plant is fitted for 150 to 300 degC");
    public static readonly Guard BinarySize = Fitted("the plant size", "MW", 3, None, "binary plant cost is fitted from 3 MW");
    public static readonly Guard FlashSize = Fitted("the plant size", "MW", 10, None, "flash plant cost is fitted from 10 MW");
    public static readonly Guard WellDepth = Fitted("the well depth", "km", -None, 6, "well cost is fitted to 6 km");
    public static readonly Guard LineShaftDepth = Fitted("the production pump's setting depth", "m", -None, 2000 * Imperial.Foot,
        "a line-shaft pump is not set deeper; lower the flow, or use a submersible");
    public static readonly Guard PumpInCasing = Fitted(
        "the pump's depth over that of the upper casing", "", -None, 1, "the pump does not fit in the narrower liner below");
    public static readonly Guard Overpressure = Fitted("the injection pressure over the natural one", "", -None, 1.5,
        "so much may fracture the rock and cause tremors; lower the flow per injection well");
    public static readonly Guard LowestFlash =
        Fitted("the lowest flash pressure", "kPa", Imperial.AtmosphereKPa, None, "air would leak into the steam");
    public static readonly Guard BinaryEfficiency = Hole("the plant's efficiency over the highest that was costed", -None,
        1 + 1e-9, GetemParameters.BrineEffectiveness, "the cost of so efficient a binary plant is a guess");
    public static readonly Guard ArtesianFlow = Hole("the estimated wellhead pressure over the high flash pressure", 1, None,
        GetemParameters.Flow, "the wells may not deliver this flow unpumped; lower it, or the flash pressure");

    public static readonly Guard WithinPotential = Catalogue.Add(
        new Guard("the plant size over the Resource Potential", "", -None, 1, "the plant must fit the resource")
        {
            IsFirm = true,
            IsOfSite = true,
        });

    private static Guard Fitted(string quantity, string unit, double low, double high, string why) =>
        Catalogue.Add(new Guard(quantity, unit, low, high, why));

    private static Guard Hole(string quantity, double low, double high, Parameter lever, string why) =>
        Catalogue.Add(new Guard(quantity, "", low, high, why) { IsHole = true, Lever = lever });
}
