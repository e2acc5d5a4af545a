using Geotherm.Model.Reservoirs.SlenderBody;
using static Geotherm.Model.FindingKind;

namespace Geotherm.Model.Geophires.ClosedLoop;

/// <summary>The verdicts, warnings and guards of slender-body theory and the analytical multilateral model.</summary>
internal static class LoopFindings
{
    private const double None = double.PositiveInfinity;
    private const string Coarser = "; raise Discretization Length, or use fewer or shorter laterals";

    public static readonly Catalogue Catalogue = new();

    public static readonly Finding TwoReservoirs = Catalogue.Finding(
        InputError, "both a closed loop and the study's simulator would give the reservoir's temperature", "; remove one");
    public static readonly Finding NoImpedance = Catalogue.Finding(
        InputError, "this closed loop needs Reservoir Impedance", "; a sealed loop has next to none, so give 1e-4",
        GeophiresParameters.Impedance);
    public static readonly Finding OtherEconomics = Catalogue.Finding(
        InputError, "this closed loop takes Economic Model 1, 2 or 3", ", not {0}", GeophiresParameters.EconomicModel);
    public static readonly Finding OnlyWater = Catalogue.Finding(
        InputError, "only a single closed loop can carry CO2", "; set Heat Transfer Fluid to 1", LoopEntries.Fluid);
    public static readonly Finding OtherGeometry = Catalogue.Finding(
        InputError, "reservoir model 8 needs Well Geometry Configuration 5 or 1", ", not {0}", LateralEntries.Geometry);
    public static readonly Finding Flash = Catalogue.Finding(
        InputError, "reservoir model 8 cannot feed a flash plant", "; choose Power Plant Type 1 or 2",
        GeophiresParameters.PlantType);
    public static readonly Finding NoLaterals = Catalogue.Finding(
        InputError, "reservoir model 8 needs a lateral to join its wells", "; Number of Multilateral Sections is 0",
        LateralEntries.Sections);
    public static readonly Finding OneBorePaid = Catalogue.Finding(
        Caution, "with no injection well, only one of a loop's two bores is paid for", "", GeophiresParameters.InjectionWells);
    public static readonly Finding LateTransition = Catalogue.Finding(
        InputError, "SBT Initial to Final Timestep Transition leaves no time for the final steps", "; shorten it",
        SlenderEntries.Transition);
    public static readonly Finding TooManyElements = Catalogue.Finding(
        InputError, "the loop has too many elements", $": {{0}}, and the limit is {SlenderBodyLoop.MaxElements}{Coarser}",
        SlenderEntries.ElementLength);
    public static readonly Finding TooMuchWork = Catalogue.Finding(
        InputError, "the loop has too many time steps for its elements",
        $": {{0}} elements times the square of {{1}} steps passes the limit of {SlenderBodyLoop.MaxWork:F0}; "
            + "lower SBT Final Timestep Count", SlenderEntries.GeometricPoints);
    public static readonly Finding TooManyPairs = Catalogue.Finding(
        InputError, "the loop has too many pairs of elements that cool each other",
        $": {{0}}, and the limit is {Neighbours.MaxPairs}{Coarser}", SlenderEntries.ElementLength);
    public static readonly Finding NotQuarters = Catalogue.Finding(
        InputError, "a closed loop of several laterals needs 4 Time steps per year", ", not {0}",
        GeophiresParameters.StepsPerYear);
    public static readonly Finding OneHotLateral = Catalogue.Finding(
        InputError, "a closed loop in rock above 375 degC needs at least two laterals", "; or use reservoir model 8",
        LateralEntries.Sections);

    public static readonly Finding JunctionAboveBend = Catalogue.Finding(
        Infeasible, "Junction Depth is less than Vertical Section Length", " ({0} against {1} m)");
    public static readonly Finding NoStraightRun = Catalogue.Finding(
        Infeasible, "the laterals end before they have fanned out",
        ": that takes three times Discretization Length and reaches {0} m, but they end at a depth of {1} m");
    public static readonly Finding AboveGround = Catalogue.Finding(
        Infeasible, "the laterals would return above the ground", ": their return leg lies twice Discretization Length higher");
    public static readonly Finding WellsTouch = Catalogue.Finding(
        Infeasible, "the wells of the loop run into each other",
        "; raise Lateral Spacing, Vertical Wellbore Spacing or Lateral Inclination Angle, or check the diameters");
    public static readonly Finding Unstable = Catalogue.Finding(
        Infeasible, "slender-body theory is unstable for this loop",
        "; set SBT Percent Implicit Euler Scheme to 1, raise SBT Accuracy Desired, or space the wells wider");
    public static readonly Finding TooHot = Catalogue.Finding(
        Infeasible, "the rock around the closed loop is too hot", " ({0} degC, where {1} degC is the most allowed)");

    public static readonly Finding Inches = Catalogue.Finding(
        Override, "a Nonvertical Wellbore Diameter above 2 is taken as inches", ", as in GEOPHIRES-X: {0} m",
        SlenderEntries.LateralDiameter);
    public static readonly Finding WideBore = Catalogue.Finding(
        Caution, "reservoir model 8 takes Nonvertical Wellbore Diameter in metres",
        ", so the laterals are {0} m wide; if inches are meant, add the unit", SlenderEntries.LateralDiameter);
    public static readonly Finding JunctionMended = Catalogue.Finding(
        Override, "the laterals' flows are mixed without gain or loss of heat",
        "; with these diameters or this time scheme GEOPHIRES-X multiplies the temperature there by {0}, so its result differs",
        SlenderEntries.LateralDiameter);
    public static readonly Finding CloseElements = Catalogue.Finding(
        Override, "some elements lie too close together for GEOPHIRES-X", ", so all neighbours are summed as with corrections");
    public static readonly Finding Plateau = Catalogue.Finding(
        Caution, "the first year is set to the peak temperature of the start-up, as in GEOPHIRES-X",
        ", and the plant is sized on it: {0} degC, against {1} degC after one year");

    public static readonly Finding WrongNeighbours = Catalogue.Finding(
        Mistake, "in reservoir model 8, GEOPHIRES-X counts few of an element's neighbours, with the history of the wrong ones",
        ", so do not trust its answer to Lateral Spacing", GeophiresParameters.ReservoirModel);
    public static readonly Finding JunctionHeat = Catalogue.Finding(
        Mistake, "GEOPHIRES-X scales the temperature where the laterals join by the ratio of the bores' areas",
        ", which changes it by {0}%", SlenderEntries.LateralDiameter);
    public static readonly Finding OtherHeatCapacity = Catalogue.Finding(
        Mistake, "GEOPHIRES-X sells a loop's heat at another heat capacity than the rock sees", ": {0} J/kg/K, not {1}",
        SlenderEntries.FluidHeat);
    public static readonly Finding OneSetOfLaterals = Catalogue.Finding(
        Mistake, "GEOPHIRES-X sells the heat of a whole loop for each production well, but pays for one set of laterals",
        " ({0} wells)", GeophiresParameters.ProductionWells);
    public static readonly Finding FreeLateral = Catalogue.Finding(
        Mistake, "GEOPHIRES-X charges nothing for a loop's only lateral, or for its inclined wells", "", LateralEntries.Sections);
    public static readonly Finding OtherLength = Catalogue.Finding(
        Mistake, "GEOPHIRES-X prices other laterals than it simulates", ": {0} m each, not {1} m", LateralEntries.Geometry);
    public static readonly Finding NoFriction = Catalogue.Finding(
        Mistake, "GEOPHIRES-X's pumping of a closed loop mixes units and leaves out most friction",
        ": {0} MW, where {1} MW is needed", GeophiresParameters.Flow);
    public static readonly Finding SlowFlow = Catalogue.Finding(
        Mistake, "GEOPHIRES-X lets the rock of a multilateral loop heat only a thirteenth of the flow",
        ": the water averages {0} degC, where the true flow gives {1} degC", GeophiresParameters.Flow);

    public static readonly Guard RockTemperature = Catalogue.Add(new(
        "the excess of the rock's temperature over Maximum Temperature", "degC", -None, 0,
        "reservoir model 8 does not stop there")
    { Scale = 100 });
    public static readonly Guard ShallowOutlet = Catalogue.Add(new(
        "the excess of the cylinder's input depth over its output depth", "km", -None, 0,
        "the laterals get the heat of the one depth, but the producers are priced at the mean"));

    public static readonly Guard JunctionGain =
        Windfall("the heat made where the laterals join", "%", 1e-6, 0.2, "GEOPHIRES-X's junction makes heat from nothing");
    public static readonly Guard UnpaidDrilling =
        Windfall(
            "the share of the drilled length that is not paid for", "%", 10, 100, "GEOPHIRES-X prices less than it simulates");
    public static readonly Guard UnpaidPressure =
        Windfall("the pump pressure that is not paid for", "kPa", 100, 1000, "GEOPHIRES-X leaves out the loop's friction");
    public static readonly Guard UnearnedHeat =
        Windfall("the heat sold beyond what the rock gives", "%", 5, 100, "GEOPHIRES-X's plant takes another heat capacity");
    public static readonly Guard UnearnedTemperature =
        Windfall("the error in the production temperature", "degC", 0.5, 50, "GEOPHIRES-X heats only a thirteenth of the flow");

    /// <summary>A gain from a mistake, which no search may have even if its starting case does.</summary>
    private static Guard Windfall(string quantity, string unit, double most, double scale, string why) =>
        Catalogue.Add(new Guard(quantity, unit, -None, most, $"{why}; set corrections = true")
        { IsHole = true, IsFirm = true, Scale = scale });
}
