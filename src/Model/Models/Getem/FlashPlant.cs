using Geotherm.Model.Water;
using static Geotherm.Model.Getem.Imperial;
using static Geotherm.Model.UnitFactors;
using F = Geotherm.Model.Getem.GetemFindings;
using O = Geotherm.Model.Getem.GetemOutputs;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>One flash: the separator, and the steam that it yields per kg of produced water.</summary>
internal readonly record struct Separator(double KPa, double TemperatureC, double Steam);

/// <summary>A single or dual flash plant (Mines 2016, appendix A11). Flows, heat and work are per kg of produced water.</summary>
internal sealed class FlashPlant(Scenario scenario) : PowerPlant(scenario)
{
    private const double SteamLineDropKPa = PsiKPa, TurbineEfficiency = 0.8, GeneratorEfficiency = 0.98, PumpEfficiency = 0.75;
    private const double TowerHeadKjPerKg = 65 * Foot * GravityKPaM2PerKg, SurfaceCondenserDropKPa = 10 * PsiKPa;

    private double _waterLost;

    public GasRemoval Gas { get; } = new();

    public Separator High { get; private set; }

    /// <summary>In a single flash plant it is the first separator again, with no steam.</summary>
    public Separator Low { get; private set; }

    public bool IsDirectContact { get; private set; }

    public double GrossKj { get; private set; }

    public double CondenserKj { get; private set; }

    public double RejectedKj { get; private set; }

    /// <summary>The work of the main cooling water and condensate pumps, and of those that serve the gas removal.</summary>
    public (double Cooling, double Condensate, double GasCooling, double GasCondensate) PumpsKj { get; private set; }

    public override double WaterLost => _waterLost;

    public override double CoolingWater => RejectedKj * CoolingTower.WaterKgPerKj;

    public override double FirstFlashKPa => High.KPa;

    protected override (double Square, double Linear, double Constant) OffDesign => (IsDual, Scenario.ResourceC) switch
    {
        (true, > 210) => (-9.5604, 19.388, -8.8276),
        (true, _) => (-10.559, 21.683, -10.124),
        (false, > 240) => (-11.42747, 22.89446, -10.467),
        _ => (-10.06859, 20.13903, -9.07044),
    };

    private bool IsDual => Inputs[P.Flashes] == 2;

    /// <summary>False if there is no such plant.</summary>
    public bool Prepare(ProductionWell producer)
    {
        var tower = new CoolingTower(Inputs[P.WetBulb]);
        SetTemperatures(producer.WellheadC, Inputs[P.WetBulb]);
        IsDirectContact = Inputs[P.Condenser] == 2;
        if (!Separate(tower.CondensingC))
        {
            return false;
        }

        (OutletC, OutletKPa) = (Low.TemperatureC, Low.KPa);
        Gas.Size(Inputs[P.Gas], tower.CondensingC, High.TemperatureC, High.KPa);
        double highSteam = High.Steam - Gas.MotiveSteam;
        var (high, low) = (Expand(High, tower.CondensingC), IsDual ? Expand(Low, tower.CondensingC) : default);
        GrossKj = GeneratorEfficiency * ((highSteam * high.WorkKj) + (Low.Steam * low.WorkKj));
        CondenserKj = (highSteam * high.HeatKj) + (Low.Steam * low.HeatKj);
        RejectedKj = CondenserKj + Gas.HeatKj[0] + Gas.HeatKj[1] + Gas.HeatKj[2];
        _waterLost = (RejectedKj * tower.LossKgPerKj) + Gas.Vapour.Vented;
        SizePumps(highSteam + Low.Steam, SteamTable.LiquidKgPerM3(tower.CondensingC));
        NetKjPerKg = GrossKj - Gas.VacuumPumpKj - (RejectedKj * tower.FanKjPerKj)
            - PumpsKj.Cooling - PumpsKj.Condensate - PumpsKj.GasCooling - PumpsKj.GasCondensate;
        if (!(highSteam > 0 && NetKjPerKg > 0))
        {
            Scenario.Outcome.Refuse(F.TooMuchGas);
            return false;
        }

        return true;
    }

    public override void Report(double plantMw)
    {
        var outcome = Scenario.Outcome;
        outcome.Check(F.FlashSize, plantMw);
        outcome.Check(F.LowestFlash, Low.KPa);
        outcome.Set(O.HighFlash, High.KPa);
        if (IsDual)
        {
            outcome.Set(O.LowFlash, Low.KPa);
        }
    }

    protected override double DirectCostUsd(double flowKgS) => FlashPlantCost.DirectUsd(this, Scenario, InletC, flowKgS);

    /// <summary>
    /// A wet expansion by Baumann's rule (DiPippo 2012), per kg of steam: the work, and the heat left to condense.
    /// </summary>
    private static (double WorkKj, double HeatKj) Expand(Separator separator, double exhaustC)
    {
        double inletC = SteamTable.BoilingC(separator.KPa - SteamLineDropKPa), inletKj = SteamTable.VapourKjPerKg(inletC);
        double liquidKj = SteamTable.LiquidKjPerKg(exhaustC), latentKj = SteamTable.VapourKjPerKg(exhaustC) - liquidKj;
        double idealKj = liquidKj
            + ((exhaustC + KelvinAtZeroC) * (SteamTable.VapourKjPerKgK(inletC) - SteamTable.LiquidKjPerKgK(exhaustC)));
        double half = TurbineEfficiency * (inletKj - idealKj) / 2;
        double exhaustKj = (inletKj - (half * (1 - (liquidKj / latentKj)))) / (1 + (half / latentKj));
        return (inletKj - exhaustKj, exhaustKj - liquidKj);
    }

    private static Separator Flash(double water, double enteringC, double pressureKPa)
    {
        double boilingC = SteamTable.BoilingC(pressureKPa), liquidKj = SteamTable.LiquidKjPerKg(boilingC);
        return new Separator(pressureKPa, boilingC,
            water * (SteamTable.LiquidKjPerKg(enteringC) - liquidKj) / (SteamTable.VapourKjPerKg(boilingC) - liquidKj));
    }

    private static double SeparatorKPa(double turbineInletC) =>
        WaterProperties.SaturationPressureKPa(turbineInletC) + SteamLineDropKPa;

    /// <summary>
    /// Equal temperature steps down to the condenser, with the last flash kept above 1 atm and the silica limit.
    /// </summary>
    private bool Separate(double condensingC)
    {
        var (firstC, lastC) = Plants.Mines2016Flash.Temperatures(InletC, condensingC, IsDual);
        double highKPa = Inputs.Or(P.HighFlash, SeparatorKPa(firstC));
        double lowKPa = IsDual ? Inputs.Or(P.LowFlash, SeparatorKPa(lastC)) : highKPa;
        High = Flash(1, InletC, highKPa);
        Low = IsDual ? Flash(1 - High.Steam, High.TemperatureC, lowKPa) : High with { Steam = 0 };
        if (High.Steam > 0 && lowKPa <= highKPa && lowKPa > SeparatorKPa(condensingC))
        {
            return true;
        }

        bool isChosen = Inputs.Has(P.HighFlash) || Inputs.Has(P.LowFlash);
        Scenario.Outcome.Refuse(isChosen ? F.FlashesOutOfOrder : F.TooCold, isChosen ? highKPa : InletC, lowKPa);
        return false;
    }

    private void SizePumps(double turbineSteam, double densityKgPerM3)
    {
        double vacuumKjPerKg = (AtmosphereKPa - Gas.CondenserKPa) / densityKgPerM3;
        double tubesKjPerKg = SurfaceCondenserDropKPa / densityKgPerM3;
        double surplus = Math.Max(0, High.Steam + Low.Steam - _waterLost);
        PumpsKj = (
            CondenserKj * CoolingTower.WaterKgPerKj * (TowerHeadKjPerKg + (IsDirectContact ? vacuumKjPerKg : tubesKjPerKg))
                / PumpEfficiency,
            ((Math.Max(0, turbineSteam - Gas.Vapour.Drawn) * (TowerHeadKjPerKg + vacuumKjPerKg))
                + (surplus * Math.Max(0, Low.KPa - AtmosphereKPa) / densityKgPerM3)) / PumpEfficiency,
            (RejectedKj - CondenserKj) * CoolingTower.WaterKgPerKj * (TowerHeadKjPerKg + tubesKjPerKg) / PumpEfficiency,
            Gas.CondensateKj / PumpEfficiency);
    }
}
