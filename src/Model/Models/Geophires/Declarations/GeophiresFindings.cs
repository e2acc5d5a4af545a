using Geotherm.Model.Costs;
using Geotherm.Model.Plants;
using static Geotherm.Model.FindingKind;

namespace Geotherm.Model.Geophires;

/// <summary>The verdicts, warnings and guards of the GEOPHIRES model.</summary>
internal static class GeophiresFindings
{
    public const string ShownAsZero = "; it is shown as 0 by simulate, and is missing in every analysis";

    private const double None = double.PositiveInfinity;

    public static readonly Catalogue Catalogue = new();

    public static readonly Finding DoubletsAndCounts = Catalogue.Finding(InputError, "Number of Doublets sets both well counts",
        ", so remove either it or the counts and their ratio", GeophiresParameters.Doublets);
    public static readonly Finding RatioAndCount = Catalogue.Finding(
        InputError, "Number of Injection Wells and its ratio to the production wells are both given", "; remove one",
        GeophiresParameters.InjectorsPerProducer);
    public static readonly Finding NoInjectors = Catalogue.Finding(
        InputError, "Number of Injection Wells per Production Well is 0", ", but the water needs at least one injection well",
        GeophiresParameters.InjectorsPerProducer);
    public static readonly Finding OpenWithoutInjectors = Catalogue.Finding(InputError, "Number of Injection Wells is 0",
        ", but only a closed loop can do without one; it must be between 1 and 200", GeophiresParameters.InjectionWells);
    public static readonly Finding TwoFractureCounts = Catalogue.Finding(
        InputError, "Number of Fractures and Number of Fractures per Stimulated Well are both given", "; remove one",
        GeophiresParameters.FracturesPerWell);
    public static readonly Finding NoProfile = Catalogue.Finding(InputError, "reservoir model 5 needs at least two temperatures",
        "; give Reservoir Output File Name or Reservoir Output Profile", GeophiresParameters.ReservoirModel);
    public static readonly Finding OneTimePoint = Catalogue.Finding(
        InputError, "Plant Lifetime and Time steps per year give a single time point", "; use at least 2 steps per year",
        GeophiresParameters.StepsPerYear);
    public static readonly Finding NoPowerPlant = Catalogue.Finding(InputError, "the Power Plant Type makes no electricity",
        ", but End-Use Option is {0}; choose type 1 to 4, or end use 2", GeophiresParameters.PlantType);
    public static readonly Finding NoCostShare = Catalogue.Finding(
        InputError, "cogeneration with a fixed Surface Plant Capital Cost cannot share its cost between heat and power",
        "; give CHP Electrical Plant Cost Allocation Ratio", GeophiresParameters.PlantCost.Fixed);
    public static readonly Finding AllTaxed = Catalogue.Finding(InputError, "a tax rate of 100% leaves no revenue",
        "; Combined Income Tax Rate and Gross Revenue Tax Rate must be below 1", GeophiresParameters.IncomeTax);

    public static readonly Finding OneFracture = Catalogue.Finding(Infeasible, "a single fracture encloses no rock",
        "; Number of Fractures must be at least 2 with this reservoir model and volume option");
    public static readonly Finding SurfaceTooHot =
        Catalogue.Finding(Infeasible, "the surface is already at the Maximum Temperature");
    public static readonly Finding InjectionHotter =
        Catalogue.Finding(Infeasible, "the injected water is hotter than the produced", " ({0} against {1} degC on average)");
    public static readonly Finding NoGrossPower =
        Catalogue.Finding(Infeasible, "the power plant makes no electricity", " from water at {0} degC");
    public static readonly Finding PumpsExceedPlant = Catalogue.Finding(
        Infeasible, "the pumps use more power than the plant makes",
        " ({0} against {1} MW on average); lower the flow, or widen the wells");
    public static readonly Finding BelowBottoming = Catalogue.Finding(
        Infeasible, "the wells are cooler than the CHP Bottoming Entering Temperature", " ({0} against {1} degC)");
    public static readonly Finding NoHeat = Catalogue.Finding(Infeasible, "no heat is left to sell", " ({0} MW on average)");
    public static readonly Finding NoDiscountedEnergy =
        Catalogue.Finding(Infeasible, "the years of negative output outweigh the others once they are discounted");

    public static readonly Finding DepthCapped = Catalogue.Finding(
        Override, "Reservoir Depth is cut short by Maximum Temperature",
        ": the rock reaches {0} degC at {1} km, and that depth is used", GeophiresParameters.Depth);
    public static readonly Finding WellheadRaised = Catalogue.Finding(
        Override, "Production Wellhead Pressure would let the water boil", ", so {0} kPa is used",
        GeophiresParameters.WellheadPressure);
    public static readonly Finding PriceCapped = Catalogue.Finding(Override, "an ending sale price is below its starting price",
        ", and caps it: {1} is used from the start, not {0}. Raise the ending price too");
    public static readonly Finding NoFirstThickness = Catalogue.Finding(
        Override, "Thickness 1 is not given", ", so the first segment is 100 km thick and Gradient 2 has no effect",
        GeophiresParameters.Segments);
    public static readonly Finding NoGradient = Catalogue.Finding(
        Override, "a segment has no gradient", ": Gradient {0} is not given, so the rock gets no hotter there",
        GeophiresParameters.Segments);
    public static readonly Finding NoThickness = Catalogue.Finding(
        Override, "a segment has no thickness", ": Thickness {0} is not given, so it is 10 m", GeophiresParameters.Segments);
    public static readonly Finding FlashIsPumped =
        Catalogue.Finding(Override, "the wells of this flash plant are pumped, because End-Use Option is not written out",
            "; give it as 1 to let them flow by themselves", GeophiresParameters.PlantType);

    public static readonly Finding DefaultDepth =
        Catalogue.Finding(Caution, "Reservoir Depth is not given, so 3 km is used", " (GEOPHIRES-X would compute with 3 m)");
    public static readonly Finding VolumeUnmatched =
        Catalogue.Finding(Caution, "with Reservoir Volume Option 4 the fractures set the cooling",
            ", and they span {0} m3, not the {1} m3 given", GeophiresParameters.VolumeOption);
    public static readonly Finding Overmined = Catalogue.Finding(Caution, "the wells extract more heat than the reservoir holds",
        " ({0}% of it): this reservoir model does not cool faster with more flow or less volume");
    public static readonly Finding BeyondVolume = Catalogue.Finding(
        Caution, "the wells extract more heat than the reservoir holds",
        " ({0}% of it): the fractures draw on more rock than the reservoir's volume");
    public static readonly Finding ShortProfile = Catalogue.Finding(
        Caution, "the reservoir's temperature profile ends before the plant",
        ": it covers {0} of {1} years, and its last trend is continued", GeophiresParameters.ReservoirModel);
    public static readonly Finding TaxReliefIsMoney = Catalogue.Finding(Caution, "Tax Relief Per Year is taken as M$ a year",
        ", as GEOPHIRES-X does although it labels it %: {0} M$ comes off the operating cost", GeophiresParameters.TaxRelief);
    public static readonly Finding NoIrr = Catalogue.Finding(Missing, "the cash flow has no IRR", ShownAsZero);
    public static readonly Finding NoVir = Catalogue.Finding(Missing, "the owner never pays in, so there is no VIR", ShownAsZero);
    public static readonly Finding CannotFlow =
        Catalogue.Finding(DesignFault, "the flash plant's wells cannot deliver this flow unpumped",
        " (about {0} kPa is left at the wellhead, and the plant flashes at about {1} kPa), but no pump is paid for; lower the "
        + "flow, widen the production wells, or check the Productivity Index", GeophiresParameters.Flow);
    public static readonly Finding FlashWithImpedance =
        Catalogue.Finding(DesignFault, "a flash plant is fed through a Reservoir Impedance",
        ", but the impedance model assumes liquid throughout; give the productivity and injectivity indexes instead",
            GeophiresParameters.Impedance);
    public static readonly Finding Fracturing =
        Catalogue.Finding(DesignFault, "the injection pressure is above a usual fracture gradient",
        " ({0} against {1} kPa/m at the bottom of the well), so it may fracture the rock; lower the flow per injection well");

    public static readonly Finding ImpedanceFlow =
        Catalogue.Finding(
            Mistake,
            "with Reservoir Impedance, GEOPHIRES-X charges the pumps for injection wells times the flow per production well",
            ": {0} kg/s, where {1} kg/s is produced", GeophiresParameters.Impedance);
    public static readonly Finding SweepInversion = Catalogue.Finding(
        Mistake, "GEOPHIRES-X's inversion of reservoir model 2 fails here",
        " (time points reset to the initial temperature: {0}; sharpness of the front: {1})", GeophiresParameters.ReservoirModel);
    public static readonly Finding PumpColumnFree =
        Catalogue.Finding(Mistake, "GEOPHIRES-X leaves out the cost of setting the production pumps", " at {0} m");
    public static readonly Finding CreditTwice = Catalogue.Finding(
        Mistake, "in economic model 3, GEOPHIRES-X takes the Investment Tax Credit Rate twice", "",
        GeophiresParameters.TaxCredit);
    public static readonly Finding CashFlowWithoutPumping = Catalogue.Finding(
        Mistake, "GEOPHIRES-X leaves the electricity that is bought out of NPV, IRR and payback", " ({0} M$/yr)");

    public static readonly Guard OrcTemperature =
        Fitted("the plant inlet temperature", "degC", PowerCycle.OrcRangeC, "the ORC model");
    public static readonly Guard FlashTemperature =
        Fitted("the plant inlet temperature", "degC", PowerCycle.FlashRangeC, "the flash plant model");
    public static readonly Guard Ambient = Fitted("Ambient Temperature", "degC", PowerCycle.AmbientRangeC, "plant efficiency");
    public static readonly Guard OrcSize = Fitted("the gross plant size", "MW", PowerPlantCost.OrcRangeMw, "ORC cost");
    public static readonly Guard FlashSize =
        Fitted("the gross plant size", "MW", PowerPlantCost.FlashRangeMw, "flash plant cost");
    public static readonly Guard WellLength = Fitted("the well depth", "m", WellCostCurves.RangeM, "well cost");

    public static readonly Guard PumpDepth =
        Catalogue.Add(new("the production pump's setting depth", "m", -None, 600, "line-shaft pumps are not set deeper"));
    public static readonly Guard CriticalPoint = Catalogue.Add(new("the bottom-hole temperature", "degC", -None, 373.9,
        "past water's critical point the model drops the wellhead pressure to 100 kPa"));
    public static readonly Guard SharpFractureFront = Catalogue.Add(new("the flow number of the fractures", "", 0.02, None,
        "GEOPHIRES-X's inversion of reservoir model 1 overshoots at so sharp a front")
    { Scale = 0.02 });
    public static readonly Guard HotProfile = Catalogue.Add(
        new("the excess of the temperature profile over the rock", "degC", -None, 10,
            "water gets no hotter than the rock; check the profile's unit, Reservoir Depth and the gradient")
        { Scale = 50 });

    public static readonly Guard FreeHeat = Hole(
        "the excess of the injection temperature over the plant outlet", "degC", -None, 0, 50,
        GeophiresParameters.InjectionTemperature,
        "the plant cools the water further than the reservoir is told, which is free heat; lower Injection Temperature");
    public static readonly Guard PumpBelowWell = Hole(
        "the pump's setting depth over the well depth", "", -None, 1, 1, GeophiresParameters.Flow,
        "the pump would sit below the bottom of the well");
    public static readonly Guard Boiling = Hole(
        "the boiling pressure over the pressure in the well", "", -None, 1, 1, GeophiresParameters.Depth,
        "the well holds steam, but its friction and heat loss are those of a liquid");
    public static readonly Guard SharpSweepFront = Hole("the sharpness of the thermal front", "", -None, 60, 60,
        GeophiresParameters.FractureSeparation, "GEOPHIRES-X's inversion of reservoir model 2 fails at so sharp a front");
    public static readonly Guard Overcooled = Hole("the reservoir's excess over the injection temperature", "degC", -0.01, None,
        50, GeophiresParameters.MaxDrawdown, "a reservoir cannot cool below the water put into it");
    public static readonly Guard NetPower = Hole(
        "net power", "MW", 0, None, 10, GeophiresParameters.Flow, "for part of its life the plant runs on bought electricity");
    public static readonly Guard HeatOutput =
        Hole("heat output", "MW", -1e-9, None, 10, GeophiresParameters.Flow, "for part of its life the plant takes in heat");

    private static Guard Fitted(string quantity, string unit, FittedRange range, string correlation) =>
        Catalogue.Add(range.ToGuard(quantity, unit, correlation));

    private static Guard Hole(string quantity, string unit, double low, double high, double scale, Parameter lever, string why) =>
        Catalogue.Add(new Guard(quantity, unit, low, high, why) { IsHole = true, Lever = lever, Scale = scale });
}
