using Geotherm.Model.Reservoirs.SlenderBody;
using static Geotherm.Model.FindingKind;
using L = Geotherm.Model.Geophires.LateralEntries;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using S = Geotherm.Model.Geophires.ClosedLoop.SlenderEntries;

namespace Geotherm.Model.Geophires.ClosedLoop;

/// <summary>The verdicts, warnings and guards of slender-body theory and the analytical multilateral model.</summary>
internal static class LoopFindings
{
    private const double None = double.PositiveInfinity;
    private const string Coarser = "; raise Discretization Length, or use fewer or shorter laterals";

    private static readonly Catalogue C = P.Catalogue.After(typeof(S));

    public static readonly Finding TwoReservoirs = C.Finding(
        InputError, "both a closed loop and the study's simulator would give the reservoir's temperature", "; remove one");
    public static readonly Finding NoImpedance = C.Finding(
        InputError, "this closed loop needs Reservoir Impedance", "; a sealed loop has next to none, so give 1e-4", P.Impedance);
    public static readonly Finding OtherEconomics = C.Finding(
        InputError, "this closed loop takes Economic Model 1, 2 or 3", ", not {0}", P.EconomicModel);
    public static readonly Finding OnlyWater = C.Finding(
        InputError, "only a single closed loop can carry CO2", "; set Heat Transfer Fluid to 1", LoopEntries.Fluid);
    public static readonly Finding OtherGeometry = C.Finding(
        InputError, "reservoir model 8 needs Well Geometry Configuration 5 or 1", ", not {0}", L.Geometry);
    public static readonly Finding Flash = C.Finding(
        InputError, "reservoir model 8 cannot feed a flash plant", "; choose Power Plant Type 1 or 2", P.PlantType);
    public static readonly Finding NoLaterals = C.Finding(
        InputError, "reservoir model 8 needs a lateral to join its wells", "; Number of Multilateral Sections is 0", L.Sections);
    public static readonly Finding OneBorePaid = C.Finding(
        Caution, "with no injection well, only one of a loop's two bores is paid for", "", P.InjectionWells);
    public static readonly Finding LateTransition = C.Finding(
        InputError, "SBT Initial to Final Timestep Transition leaves no time for the final steps", "; shorten it", S.Transition);
    public static readonly Finding TooManyElements = C.Finding(
        InputError, "the loop has too many elements", $": {{0}}, and the limit is {SlenderBodyLoop.MaxElements}{Coarser}",
        S.ElementLength);
    public static readonly Finding TooMuchWork = C.Finding(
        InputError, "the loop has too many time steps for its elements",
        $": {{0}} elements times the square of {{1}} steps passes the limit of {SlenderBodyLoop.MaxWork:F0}; "
            + "lower SBT Final Timestep Count", S.GeometricPoints);
    public static readonly Finding TooManyPairs = C.Finding(
        InputError, "the loop has too many pairs of elements that cool each other",
        $": {{0}}, and the limit is {Neighbours.MaxPairs}{Coarser}", S.ElementLength);
    public static readonly Finding NotQuarters = C.Finding(
        InputError, "a closed loop of several laterals needs 4 Time steps per year", ", not {0}", P.StepsPerYear);
    public static readonly Finding OneHotLateral = C.Finding(
        InputError, "a closed loop in rock above 375 degC needs at least two laterals", "; or use reservoir model 8", L.Sections);

    public static readonly Finding JunctionAboveBend = C.Finding(
        Infeasible, "Junction Depth is less than Vertical Section Length", " ({0} against {1} m)");
    public static readonly Finding NoStraightRun = C.Finding(
        Infeasible, "the laterals end before they have fanned out",
        ": that takes three times Discretization Length and reaches {0} m, but they end at a depth of {1} m");
    public static readonly Finding AboveGround = C.Finding(
        Infeasible, "the laterals would return above the ground", ": their return leg lies twice Discretization Length higher");
    public static readonly Finding WellsTouch = C.Finding(
        Infeasible, "the wells of the loop run into each other",
        "; raise Lateral Spacing, Vertical Wellbore Spacing or Lateral Inclination Angle, or check the diameters");
    public static readonly Finding Unstable = C.Finding(
        Infeasible, "slender-body theory is unstable for this loop",
        "; set SBT Percent Implicit Euler Scheme to 1, raise SBT Accuracy Desired, or space the wells wider");
    public static readonly Finding TooHot = C.Finding(
        Infeasible, "the rock around the closed loop is too hot", " ({0} degC, where {1} degC is the most allowed)");

    public static readonly Finding Inches = C.Finding(
        Override, "a Nonvertical Wellbore Diameter above 2 is taken as inches", ", as in GEOPHIRES-X: {0} m", S.LateralDiameter);
    public static readonly Finding WideBore = C.Finding(
        Caution, "reservoir model 8 takes Nonvertical Wellbore Diameter in metres",
        ", so the laterals are {0} m wide; if inches are meant, add the unit", S.LateralDiameter);
    public static readonly Finding JunctionMended = C.Finding(
        Override, "the laterals' flows are mixed without gain or loss of heat",
        "; with these diameters or this time scheme GEOPHIRES-X multiplies the temperature there by {0}, so its result differs",
        S.LateralDiameter);
    public static readonly Finding CloseElements = C.Finding(
        Override, "some elements lie too close together for GEOPHIRES-X", ", so all neighbours are summed as with corrections");
    public static readonly Finding Plateau = C.Finding(
        Caution, "the first year is set to the peak temperature of the start-up, as in GEOPHIRES-X",
        ", and the plant is sized on it: {0} degC, against {1} degC after one year");

    public static readonly Finding WrongNeighbours = C.Finding(
        Mistake, "in reservoir model 8, GEOPHIRES-X counts few of an element's neighbours, with the history of the wrong ones",
        ", so do not trust its answer to Lateral Spacing", P.ReservoirModel);
    public static readonly Finding JunctionHeat = C.Finding(
        Mistake, "GEOPHIRES-X scales the temperature where the laterals join by the ratio of the bores' areas",
        ", which changes it by {0}%", S.LateralDiameter);
    public static readonly Finding OtherHeatCapacity = C.Finding(
        Mistake, "GEOPHIRES-X sells a loop's heat at another heat capacity than the rock sees", ": {0} J/kg/K, not {1}",
        S.FluidHeat);
    public static readonly Finding OneSetOfLaterals = C.Finding(
        Mistake, "GEOPHIRES-X sells the heat of a whole loop for each production well, but pays for one set of laterals",
        " ({0} wells)", P.ProductionWells);
    public static readonly Finding FreeLateral = C.Finding(
        Mistake, "GEOPHIRES-X charges nothing for a loop's only lateral, or for its inclined wells", "", L.Sections);
    public static readonly Finding OtherLength = C.Finding(
        Mistake, "GEOPHIRES-X prices other laterals than it simulates", ": {0} m each, not {1} m", L.Geometry);
    public static readonly Finding NoFriction = C.Finding(
        Mistake, "GEOPHIRES-X's pumping of a closed loop mixes units and leaves out most friction",
        ": {0} MW, where {1} MW is needed", P.Flow);
    public static readonly Finding SlowFlow = C.Finding(
        Mistake, "GEOPHIRES-X lets the rock of a multilateral loop heat only a thirteenth of the flow",
        ": the water averages {0} degC, where the true flow gives {1} degC", P.Flow);

    public static readonly Guard RockTemperature = C.Add(new(
        "the excess of the rock's temperature over Maximum Temperature", "degC", -None, 0,
        "reservoir model 8 does not stop there")
    { Scale = 100 });
    public static readonly Guard ShallowOutlet = C.Add(new(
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
        C.Add(new Guard(quantity, unit, -None, most, $"{why}; set corrections = true")
        { IsHole = true, IsFirm = true, Scale = scale });
}
