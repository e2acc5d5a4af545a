using Geotherm.Model.Costs;
using Geotherm.Model.Numerics;
using Geotherm.Model.Water;
using Geotherm.Model.Wells;
using static Geotherm.Model.UnitFactors;
using F = Geotherm.Model.DistrictHeating.DistrictFindings;
using P = Geotherm.Model.DistrictHeating.DistrictParameters;

namespace Geotherm.Model.DistrictHeating;

internal enum ResourceKind
{
    Hydrothermal = 1,
    TownEgs,
    NearEgs,
    Undiscovered,
}

/// <summary>Whole doublets that meet a town's peak with no boiler, and the central plant. Costs are in M$.</summary>
internal readonly record struct HeatSource
{
    private const double PumpEfficiency = 0.8;

    public double Doublets { get; private init; }

    public double DepthM { get; private init; }

    public double PeakKw { get; private init; }

    public double CapacityKw { get; private init; }

    /// <summary>The size on which the staff depends.</summary>
    public double StaffedKw { get; private init; }

    public double ExtractedKwh { get; private init; }

    public double PumpingKwh { get; private init; }

    public double Wells { get; private init; }

    /// <summary>Exploration, stimulation and gathering, which need no upkeep.</summary>
    public double Reservoir { get; private init; }

    public double CentralPlant { get; private init; }

    /// <summary>Per year.</summary>
    public double Water { get; private init; }

    /// <summary>At a known temperature and depth, with no drawdown and a flow that follows the load.</summary>
    public static HeatSource AtSpring(
        InputReader inputs,
        Outcome outcome,
        in Demand demand,
        ResourceKind kind,
        double usualDepthKm)
    {
        const double DeliveryEfficiency = 0.9, ChillerCop = 0.7, WaterKjPerKgK = 4.18, PumpRiseKjPerKg = 1.5;
        double kjPerKg = WaterKjPerKgK * CoolingC(outcome, inputs[P.Temperature], inputs[P.InjectionTemperature]);
        double peakKw = Math.Max(demand.HeatingKw, (demand.CoolingKw / ChillerCop) + demand.HotWaterKw) / DeliveryEfficiency;
        double extractedKwh = (demand.HeatingKwh + (demand.CoolingKwh / ChillerCop)) / DeliveryEfficiency;
        double doubletKw = kjPerKg * inputs[P.Flow],
            doublets = Math.Ceiling(peakKw / doubletKw),
            depthM = 1000 * inputs.Or(P.Depth, usualDepthKm);
        double oneWell = inputs[P.WellCostFactor] * DistrictCosts.Well(depthM);
        return new HeatSource
        {
            Doublets = doublets,
            DepthM = depthM,
            PeakKw = peakKw,
            CapacityKw = doublets * doubletKw,
            StaffedKw = peakKw,
            ExtractedKwh = extractedKwh,
            PumpingKwh = extractedKwh / kjPerKg * PumpRiseKjPerKg / PumpEfficiency,
            Wells = 2 * doublets * oneWell,
            Reservoir = kind switch
            {
                ResourceKind.NearEgs => 2 * doublets * Beckers2013Costs.StimulationPerWell,
                ResourceKind.Undiscovered => Beckers2013Costs.Exploration(oneWell),
                _ => 0,
            },
            CentralPlant = DistrictCosts.PlateExchangers(peakKw),
        };
    }

    /// <summary>
    /// Doublets of GEOPHIRES v1.0 with the hydraulics of its Case Study 1, at their mean temperature over the life.
    /// </summary>
    public static HeatSource BelowTown(InputReader inputs, Outcome outcome, in Demand demand)
    {
        const double WellDropC = 5, WaterLoss = 0.02, DiameterM = 0.18, FrictionFactor = 0.025;
        double wellheadC = inputs[P.Temperature], injectionC = inputs[P.InjectionTemperature], flowKgS = inputs[P.Flow];
        double gradient = inputs.Has(P.Gradient) ? inputs[P.Gradient] : inputs[P.DefaultGradient];
        double depthM = 1000 * (wellheadC + WellDropC - inputs[P.SurfaceTemperature]) / gradient;
        var priced = Beckers2013Costs.MeasuredDepthM;
        if (Math.Clamp(depthM, priced.Low, priced.High) is var nearestM && nearestM != depthM)
        {
            outcome.Refuse(F.DepthNotPriced, depthM, shortfall: Math.Abs(depthM - nearestM) / nearestM);
        }

        double reservoirC = double.Lerp(injectionC, wellheadC + WellDropC, MeanShareLeft(inputs[P.Drawdown], inputs[P.Lifetime]));
        double kwPerK = flowKgS * Beckers2013Water.HeatCapacityJPerKgK((wellheadC + injectionC) / 2) / 1000;
        double doubletKw = kwPerK * CoolingC(outcome, reservoirC - WellDropC, injectionC),
            doublets = Math.Ceiling(demand.HeatingKw / doubletKw);
        double initialKw = doublets * kwPerK * (wellheadC - injectionC), doubletHours = demand.HeatingKwh / doubletKw;
        var bore = new Bores(1, DiameterM);
        var circuit = new ImpedanceCircuit(
            flowKgS,
            WaterLoss,
            injectionC,
            bore,
            bore,
            depthM,
            depthM,
            FrictionFactor,
            inputs[P.Impedance],
            PumpEfficiency);
        double oneWell = inputs[P.WellCostFactor] * Beckers2013Costs.Well(depthM);
        return new HeatSource
        {
            Doublets = doublets,
            DepthM = depthM,
            PeakKw = demand.HeatingKw,
            CapacityKw = doublets * doubletKw,
            StaffedKw = initialKw,
            ExtractedKwh = demand.HeatingKwh,
            PumpingKwh = 1000 * circuit.PumpingMw(reservoirC, WellDropC).First * doubletHours,
            Wells = 2 * doublets * oneWell,
            Reservoir = (2 * doublets * Beckers2013Costs.StimulationPerWell) + Beckers2013Costs.Exploration(oneWell)
                + (Beckers2013Costs.GatheringPerMwHeat * initialKw / 1000),
            CentralPlant = Beckers2013Costs.HeatPlantPerMw * initialKw / 1000,
            Water = Beckers2013Costs.WaterPerKg * flowKgS * WaterLoss * TimeGrid.SecondsPerYear * doubletHours / HoursPerYear,
        };
    }

    private static double CoolingC(Outcome outcome, double producedC, double injectionC)
    {
        if (!(producedC > injectionC))
        {
            outcome.Refuse(F.InjectionHotter, injectionC, producedC, shortfall: (injectionC - producedC) / 100);
        }

        return producedC - injectionC;
    }

    /// <summary>The mean of (1 − rate)^t over the quarters of the life, as a geometric series.</summary>
    private static double MeanShareLeft(double ratePerYear, double years)
    {
        double logKept = Math.Log(1 - ratePerYear);
        return logKept > -1e-9 ? 1 : (1 - Math.Exp(logKept * years)) / (4 * years * (1 - Math.Exp(logKept / 4)));
    }
}
