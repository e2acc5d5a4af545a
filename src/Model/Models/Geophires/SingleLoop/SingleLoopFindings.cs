using Geotherm.Model.Geophires.ClosedLoop;
using static Geotherm.Model.FindingKind;

namespace Geotherm.Model.Geophires.SingleLoop;

/// <summary>The verdicts, warnings and guards of a single closed loop.</summary>
internal static class SingleLoopFindings
{
    private const string Grid = "that is off the grid of GEOPHIRES-X's table, where it refuses to run and the loop is untested";

    public static readonly Catalogue Catalogue = new();

    public static readonly Finding NeedsLoop = Catalogue.Finding(
        InputError, "Economic Model 4 prices only a single closed loop",
        ": Is AGS, one lateral, and rock of at most 375 degC. Otherwise choose another model", GeophiresParameters.EconomicModel);
    public static readonly Finding NeedsModel = Catalogue.Finding(
        InputError, "a single closed loop needs Economic Model 4",
        ", not {0}; for the other models give 2 or more multilateral sections, or Reservoir Model 8",
        GeophiresParameters.EconomicModel);
    public static readonly Finding NeedsShape = Catalogue.Finding(
        InputError, "a single closed loop is a U-loop or a coaxial well",
        "; give Well Geometry Configuration as 1 or 2, not {0}", LateralEntries.Geometry);
    public static readonly Finding NeedsEndUse = Catalogue.Finding(
        InputError, "a single closed loop sells electricity or heat, not both", "; give End-Use Option as 1 or 2",
        GeophiresParameters.EndUse);

    public static readonly Finding NoRoom = Catalogue.Finding(
        Infeasible, "the centre pipe does not fit in the coaxial well", ": its wall is 19.2 mm thick, and the bore {0} mm wide");
    public static readonly Finding PressureLost = Catalogue.Finding(
        Infeasible, "friction uses up the loop's inlet pressure of 200 bar",
        " (after {0} years); lower the flow, or widen or shorten the well");
    public static readonly Finding PhaseChange = Catalogue.Finding(
        Infeasible, "the fluid boils or condenses in the loop, or nearly", " (after {0} years), and only one phase is modelled");
    public static readonly Finding NoConvergence = Catalogue.Finding(
        Infeasible, "no steady flow through the loop was found", " (after {0} years)");
    public static readonly Finding NoGain = Catalogue.Finding(
        Infeasible, "the fluid leaves the loop with no more heat than it brought",
        ": it enters at {0} degC, and leaves at as little as {1} degC");
    public static readonly Finding OutsideWaterPlant = Catalogue.Finding(
        Infeasible, "the closed loop's power plant needs water of 100 to 385 degC throughout",
        ", but gets {0} to {1} degC; change the flow or the depth, or sell heat");
    public static readonly Finding InletTooCold = Catalogue.Finding(
        Infeasible, "the closed loop's power plant cannot return the fluid so cold",
        ": Injection Temperature is {0} degC, and its limit {1} degC");
    public static readonly Finding ExhaustTooCold = Catalogue.Finding(
        Infeasible, "the CO2 leaves the turbine at 37 degC or less", "; raise CO2 Turbine Outlet Pressure, or lower the flow");
    public static readonly Finding AirTooWarm = Catalogue.Finding(
        Infeasible, "the air is too warm to cool the CO2", " ({0} degC, to cool it to {1} degC)");
    public static readonly Finding NoCo2Power = Catalogue.Finding(
        Infeasible, "the CO2 plant uses more power than it makes", " (its output falls to {0} kW)");

    public static readonly Finding Computed = Catalogue.Finding(
        Caution, "the loop's outlet temperature and pressure are computed, not looked up in GEOPHIRES-X's table of runs",
        ". As there, the inlet is at 200 bar, and the rock at 25 degC at the surface", LoopEntries.IsClosed);
    public static readonly Finding PressureAsFuel = Catalogue.Finding(
        Caution, "as in GEOPHIRES-X, the water's pressure counts as exergy, although it stays in the loop",
        ": it accounts for about {0}% of the electricity", GeophiresParameters.EndUse);

    public static readonly Guard Flow = OnGrid("the flow through the loop", "kg/s", 5, 100);
    public static readonly Guard Length = OnGrid("the loop's horizontal length", "m", 1000, 20_000);
    public static readonly Guard Depth = OnGrid("the loop's depth", "km", 1, 5);
    public static readonly Guard Gradient = OnGrid("the gradient around the loop", "degC/km", 30, 70);
    public static readonly Guard Diameter = OnGrid("the loop's diameter", "in", 8.5, 17.5);
    public static readonly Guard Inlet = OnGrid("the loop's inlet temperature", "degC", 30, 60);
    public static readonly Guard Conductivity = OnGrid("the conductivity of the rock around the loop", "W/m/K", 1.5, 4.5);
    public static readonly Guard Life = OnGrid("the life of the loop", "yr", double.NegativeInfinity, 40);
    public static readonly Guard Ambient = Catalogue.Add(
        new Guard("the air temperature at the loop's plant", "degC", 5, 30, "GEOPHIRES-X runs this plant from 5 to 30 degC"));

    private static Guard OnGrid(string quantity, string unit, double low, double high) =>
        Catalogue.Add(new Guard(quantity, unit, low, high, Grid));
}
