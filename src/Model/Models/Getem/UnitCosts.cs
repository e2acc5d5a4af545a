using Geotherm.Model.Wells;
using static Geotherm.Model.Getem.Imperial;
using F = Geotherm.Model.Getem.GetemFindings;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>What one of each thing costs in the cost year, in M$ (Mines 2016, appendices A6, A7 and A11).</summary>
internal readonly record struct UnitCosts(
    double Producer, double Injector, double Stimulation, double WellTest, double UtilizationPermit, double PipePerWell,
        double Transmission)
{
    public static UnitCosts Of(Scenario scenario, ProductionWell producer, InjectionWell injector, WellField field)
    {
        var inputs = scenario.Inputs;
        bool stimulates = scenario.Stimulated != WellKinds.None || field.ExplorationStimulations > 0;
        scenario.Outcome.Check(F.WellDepth, Math.Max(
            inputs.Has(P.FixedProducerCost) ? 0 : producer.Casing.DepthM,
            inputs.Has(P.FixedInjectorCost) ? 0 : injector.Casing.DepthM) / 1000);
        return new UnitCosts(
            inputs.Has(P.FixedProducerCost) ? inputs[P.FixedProducerCost] : Well(scenario, producer.Casing),
            inputs.Has(P.FixedInjectorCost) ? inputs[P.FixedInjectorCost] : Well(scenario, injector.Casing),
            stimulates ? scenario.Cost(P.StimulationCost, 2.5, PriceCategory.DrillingServices) : 0,
            scenario.Cost(P.WellTestCost, scenario.IsEgs ? 0.5 : 0.15, PriceCategory.Engineering),
            scenario.Cost(P.UtilizationPermit, scenario.IsEgs && scenario.Year > 2012 ? 0.5 : 1, PriceCategory.LegalServices),
            inputs.Has(P.FixedPipeCost) ? inputs[P.FixedPipeCost] : Pipe(scenario, producer),
            inputs.Has(P.FixedLineCost) ? inputs[P.FixedLineCost] : Line(1000 * inputs[P.LineLength] / Mile));
    }

    /// <summary>Fits to Sandia's estimates for 2010, which include contingency.</summary>
    private static double Well(Scenario scenario, Casing casing)
    {
        var inputs = scenario.Inputs;
        double feet = casing.DepthM / Foot, usd = (((0.033 * feet) + (casing.IsLarge ? 350 : 150)) * feet) + 290_000;
        double calibration = inputs.Or(P.WellCurve, scenario.Year < 2015 ? 1 : 2) == 1 ? 1
            : inputs[casing.IsLarge ? P.LargeWellFit : P.SmallWellFit];
        return usd / 1e6 * scenario.Prices[PriceCategory.OilGasWell] * calibration * inputs[P.WellCostFactor];
    }

    /// <summary>
    /// The narrowest pipe that carries one producer's flow within the allowed drop, by the manual's six rounds.
    /// </summary>
    private static double Pipe(Scenario scenario, ProductionWell producer)
    {
        const double LoopSpacingM = 300 * Foot, WallsIn = 0.75;
        double lengthM = scenario.Inputs.Or(P.PipeLength, scenario.IsEgs ? 500 : 750), flowKgS = scenario.FlowPerWellKgS;
        double allowedKPa = scenario.Inputs.Or(P.PipeDrop, (scenario.IsFlash ? 5 : 10) * PsiKPa), boreM = 8 * Inch;
        var (density, viscosity) = Casing.Liquid(producer.WellheadC, 0);
        for (int round = 0; round < 6; round++)
        {
            // Each expansion loop loses one velocity head.
            double massFlux = flowKgS / (Math.PI / 4 * boreM * boreM);
            double loopsKPaPerM = massFlux * massFlux / (2000 * density * LoopSpacingM);
            double dropKPa = lengthM
                * (loopsKPaPerM + new Colebrook(flowKgS, boreM, Casing.SteelRoughnessM).GradientKPaPerM(density, viscosity));
            boreM *= Math.Sqrt(Math.Sqrt(dropKPa / allowedKPa));
        }

        double sizeIn = (boreM / Inch) + WallsIn;
        return ((((0.4249 * sizeIn) - 0.0472) * sizeIn) + 40.863) * lengthM / Foot / 1e6 * scenario.Prices[PriceCategory.Pipe];
    }

    private static double Line(double miles) => 0.575 * miles * (miles < 4 ? 2 : miles <= 10 ? 1.5 : 1);
}
