using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;
using Geotherm.Model.Water;
using Geotherm.Model.Wells;
using static Geotherm.Model.Geophires.WellColumns;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using R = Geotherm.Model.Geophires.ReportEntries;

namespace Geotherm.Model.Geophires;

/// <summary>Production and injection pumps that work against the pressure of the reservoir, by the wells' two indexes.</summary>
internal sealed class IndexPumping(InputReader inputs, Outcome outcome)
{
    public const double KPaPerBar = 100;

    private const double BoilingMarginKPa = 344.7, PlantDropKPa = 68.95, AtmosphereKPa = 100;

    private readonly Overpressure _overpressure = new(inputs, outcome);
    private readonly WellChecks _checks = new(inputs, outcome);
    private readonly Series _injectionMw = new(), _productionMw = new();

    public (PumpDuty Duty, SeriesSummary Power) Run(
        in Project project, ReservoirStage reservoir, WellStage wells, WellColumns columns, double boilingKPa, Series powerMw)
    {
        double naturalKPa = inputs.Or(P.ReservoirPressure, NaturalPressure.KPa(
            reservoir.DepthM, reservoir.RockC, reservoir.Resource.GradientCPerM,
            WaterProperties.DensityKgPerM3(reservoir.SurfaceC, reservoir.WaterPressureKPa)));
        outcome.Set(O.HydrostaticPressure, naturalKPa);

        if (project.IsFlash && !project.IsEndUseGiven)
        {
            outcome.Note(F.FlashIsPumped);
        }

        bool selfFlowing = project.IsSelfFlowing, overpressured = inputs.Has(OverpressureEntries.Percentage);
        double leastKPa = LeastWellheadKPa(reservoir.RockC, boilingKPa), headM = reservoir.Resource.HeadM;
        double askedKPa = selfFlowing ? double.NaN : inputs.Or(P.WellheadPressure, leastKPa);
        double wellheadKPa = askedKPa < leastKPa ? RaiseWellhead(leastKPa) : askedKPa, inletKPa = wellheadKPa;
        if (overpressured)
        {
            // The plant's pressures then follow the temperature of the injection reservoir.
            _overpressure.Run(project, reservoir, naturalKPa);
            double rockC = _overpressure.InjectionRockC;
            inletKPa = LeastWellheadKPa(rockC, WaterProperties.SaturationPressureKPa(rockC));
            inletKPa = inputs.Has(P.WellheadPressure) && askedKPa > inletKPa ? askedKPa : inletKPa;
        }

        // Each pump's pressure rise, but for the reservoir's pressure and the production well's column.
        double outletKPa = inputs.Or(P.OutletPressure, project.Flashes ? AtmosphereKPa : inletKPa - PlantDropKPa);
        double buildUpKPa = KPaPerBar * columns.InjectorFlowKgS / inputs[P.InjectivityIndex];
        double injectorKPa = buildUpKPa
            + columns.InjectorLossKPa(overpressured ? _overpressure.InjectionDepthM : headM) - outletKPa;
        double drawdownKPa = selfFlowing ? double.NaN : KPaPerBar * project.FlowPerWellKgS / inputs[P.ProductivityIndex];
        double megawattsPerKPaM3PerS = 1 / (1000 * inputs[P.PumpEfficiency]);
        var pumps = new Pumps(
            injectorKPa, columns.InjectorFlowKgS * project.Injectors / columns.InjectedDensity * megawattsPerKPaM3PerS,
            headM, wellheadKPa + drawdownKPa, leastKPa + drawdownKPa, project.FlowKgS * megawattsPerKPaM3PerS, selfFlowing);
        if (!selfFlowing)
        {
            columns.FillProducer(project, reservoir, wells);
        }

        var result = overpressured
            ? AgainstChangingPressure(pumps, columns, reservoir.Grid, powerMw)
            : AgainstSteadyPressure(pumps, columns, naturalKPa, project.Steps, powerMw);
        _checks.Injection(
            buildUpKPa + (overpressured ? _overpressure.InjectionKPa.Summarize().Max : naturalKPa),
            overpressured ? _overpressure.InjectionDepthM : reservoir.DepthM);
        if (selfFlowing)
        {
            _checks.SelfFlow(
                project, reservoir, wells.Produced.Max, overpressured ? _overpressure.ProductionKPa.Summarize().Min : naturalKPa);
        }
        else
        {
            outcome.Check(F.PumpDepth, result.Duty.SettingDepthM);
            outcome.Check(F.PumpBelowWell, result.Duty.SettingDepthM / reservoir.DepthM);
        }

        if (outcome.Detail >= Detail.AllOutputs)
        {
            double meanKPa = overpressured ? _overpressure.ProductionKPa.Summarize().Mean : naturalKPa;
            outcome.Set(R.MeanReservoirPressure, meanKPa);
            outcome.Set(R.OutletPressure, outletKPa);
            outcome.Set(
                R.InjectionRise,
                injectorKPa + (overpressured ? _overpressure.InjectionKPa.Summarize().Mean : naturalKPa));
            if (!selfFlowing)
            {
                outcome.Set(R.WellheadPressure, inletKPa);
                outcome.Set(PricedEntries.PumpDepth, double.MaxNumber(0, result.Duty.SettingDepthM));
                outcome.Set(R.ProductionRise, pumps.ProducerKPa - meanKPa + columns.MeanProducerLossKPa(headM));
            }
        }

        return result;
    }

    public static double LeastWellheadKPa(double rockC, double boilingKPa) =>
        rockC < F.CriticalPoint.High ? boilingKPa + BoilingMarginKPa : AtmosphereKPa;

    private double RaiseWellhead(double leastKPa)
    {
        outcome.Note(F.WellheadRaised, leastKPa);
        return inputs.Replace(P.WellheadPressure, leastKPa);
    }

    [MethodImpl(Lanes.Loop)]
    private static (PumpDuty Duty, SeriesSummary Power) AgainstSteadyPressure(
        in Pumps pumps, WellColumns columns, double reservoirKPa, int steps, Series totalMw)
    {
        double surfaceMw = Math.Max(0, reservoirKPa + pumps.InjectorKPa) * pumps.InjectionMwPerKPa;
        if (pumps.SelfFlowing)
        {
            totalMw.Fill(steps, surfaceMw);
            return (new(surfaceMw), new(surfaceMw, surfaceMw, surfaceMw));
        }

        Lanes depth = pumps.HeadM, overReservoirKPa = pumps.ProducerKPa - reservoirKPa, injectionMw = surfaceMw;
        Lanes megawattsPerKPaM3PerKg = pumps.ProductionMwPerKPaM3PerKg, steepest = 0, gentlest = double.PositiveInfinity;
        Span<Lanes> density = columns.ProducedDensity.Blocks, friction = columns.ProducerFrictionKPaPerM.Blocks;
        var powerMw = totalMw.Reset(steps);
        for (int i = 0; i < powerMw.Length; i++)
        {
            var gradientKPaPerM = Lanes.MulAdd(density[i], HeadKPaPerKgM2, friction[i]);
            var riseKPa = Lanes.Max(0, Lanes.MulAdd(gradientKPaPerM, depth, overReservoirKPa));
            powerMw[i] = Lanes.MulAdd(riseKPa, megawattsPerKPaM3PerKg / density[i], injectionMw);
            steepest = Lanes.Max(steepest, gradientKPaPerM);
            gentlest = Lanes.Min(gentlest, gradientKPaPerM);
        }

        // The pumps must hang deep enough to keep their intake from boiling.
        double intakeKPa = pumps.IntakeKPa - reservoirKPa;
        double settingM = pumps.HeadM + (intakeKPa / (intakeKPa < 0 ? Series.Greatest(steepest) : Series.Least(gentlest)));
        var power = totalMw.Summarize();
        return (new(surfaceMw, Math.Max(0, power.Max - surfaceMw), settingM), power);
    }

    [MethodImpl(Lanes.Loop)]
    private (PumpDuty Duty, SeriesSummary Power) AgainstChangingPressure(
        in Pumps pumps, WellColumns columns, TimeGrid grid, Series totalMw)
    {
        _productionMw.Fill(grid.Length, 0);
        Span<Lanes> injectionMw = _injectionMw.Reset(grid.Length), injectionKPa = _overpressure.InjectionKPa.Blocks;
        Span<Lanes> productionMw = _productionMw.Blocks, productionKPa = _overpressure.ProductionKPa.Blocks;
        Span<Lanes> density = columns.ProducedDensity.Blocks, friction = columns.ProducerFrictionKPaPerM.Blocks;
        Lanes settingM = double.NegativeInfinity;
        for (int i = 0; i < injectionMw.Length; i++)
        {
            injectionMw[i] = Lanes.Max(0, injectionKPa[i] + pumps.InjectorKPa) * pumps.InjectionMwPerKPa;
            if (!pumps.SelfFlowing)
            {
                var gradientKPaPerM = Lanes.MulAdd(density[i], HeadKPaPerKgM2, friction[i]);
                var riseKPa = Lanes.MulAdd(gradientKPaPerM, pumps.HeadM, pumps.ProducerKPa - productionKPa[i]);
                productionMw[i] = Lanes.Max(0, riseKPa) * pumps.ProductionMwPerKPaM3PerKg / density[i];
                settingM = Lanes.Max(settingM, pumps.HeadM + ((pumps.IntakeKPa - productionKPa[i]) / gradientKPaPerM));
            }
        }

        totalMw.SetToSum(1, _injectionMw, _productionMw);
        if (outcome.KeepsSeries)
        {
            outcome.Record(GeophiresSeries.ReservoirPressure, grid.Years, _overpressure.ProductionKPa);
            outcome.Record(GeophiresSeries.InjectionReservoirPressure, grid.Years, _overpressure.InjectionKPa);
            outcome.Record(GeophiresSeries.ProductionPumpingPower, grid.Years, _productionMw);
            outcome.Record(GeophiresSeries.InjectionPumpingPower, grid.Years, _injectionMw);
        }

        double surfaceMw = _injectionMw.Summarize().Max;
        return (pumps.SelfFlowing ? new(surfaceMw) : new(surfaceMw, _productionMw.Summarize().Max, Series.Greatest(settingM)),
            totalMw.Summarize());
    }

    /// <summary>What does not change over the years. The three pressures still lack that of the reservoir.</summary>
    private readonly record struct Pumps(
        double InjectorKPa, double InjectionMwPerKPa,
        double HeadM, double ProducerKPa, double IntakeKPa, double ProductionMwPerKPaM3PerKg, bool SelfFlowing);
}
