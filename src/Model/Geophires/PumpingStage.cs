using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;
using Geotherm.Model.Plants;
using Geotherm.Model.Water;
using Geotherm.Model.Wells;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>The power that moves the water, by reservoir impedance or by productivity and injectivity index.</summary>
internal sealed class PumpingStage(InputReader inputs, Outcome outcome)
{
    private const double HeadKPaPerKgM2 = 0.00981, KPaPerBar = 100;
    private const double BoilingMarginKPa = 344.7, PlantDropKPa = 68.95, AtmosphereKPa = 100;

    private readonly Series _density = new(), _viscosity = new(), _frictionKPaPerM = new();

    // The injection side is the same at every time step.
    private double _injectedDensity, _injectorFrictionKPaPerM, _injectorFlowKgS;
    private double _megawattsPerKPaM3PerS;

    public Series PowerMw { get; } = new();

    public SeriesSummary Power { get; private set; }

    /// <summary>The peak power of the pumps at the surface.</summary>
    public double SurfacePeakMw { get; private set; }

    /// <summary>The peak power of the pumps in the production wells; null where there are none.</summary>
    public double? DownholePeakMw { get; private set; }

    public double SettingDepthM { get; private set; }

    public void Run(in Project project, ReservoirStage reservoir, WellStage wells)
    {
        double pressureKPa = reservoir.WaterPressureKPa;
        _megawattsPerKPaM3PerS = 1 / (1000 * inputs[P.PumpEfficiency]);
        _injectorFlowKgS = project.FlowKgS * (1 + project.WaterLoss) / project.Injectors;
        _injectedDensity = WaterProperties.DensityKgPerM3(reservoir.InletC, pressureKPa);
        _injectorFrictionKPaPerM = new Colebrook(_injectorFlowKgS, project.InjectorDiameterM)
            .GradientKPaPerM(_injectedDensity, WaterProperties.ViscosityPaS(reservoir.InletC, pressureKPa));

        double boilingKPa = WaterProperties.SaturationPressureKPa(Math.Min(reservoir.RockC, F.CriticalPoint.High));
        outcome.Check(F.CriticalPoint, reservoir.RockC);
        outcome.Check(F.Boiling, boilingKPa / pressureKPa);

        DownholePeakMw = null;
        if (inputs.Has(P.Impedance))
        {
            ByImpedance(project, reservoir, wells);
        }
        else
        {
            double leastWellheadKPa = reservoir.RockC < F.CriticalPoint.High ? boilingKPa + BoilingMarginKPa : AtmosphereKPa;
            ByIndex(project, reservoir, wells, leastWellheadKPa);
        }

        outcome.Set(O.PumpingPower, Power.Mean);
    }

    private void FillProducerColumn(in Project project, ReservoirStage reservoir, WellStage wells)
    {
        WaterProperties.AlongIsobar(
            reservoir.WaterPressureKPa, wells.ColumnC, wells.Column.Min, wells.Column.Max, _density, _viscosity);
        new Colebrook(project.FlowPerWellKgS, project.ProducerDiameterM).FillGradient(_density, _viscosity, _frictionKPaPerM);
    }

    private void ByImpedance(in Project project, ReservoirStage reservoir, WellStage wells)
    {
        double chargedKgS = project.FlowKgS;
        if (project.Injectors != project.Producers && !project.Corrections)
        {
            chargedKgS = project.Injectors * project.FlowPerWellKgS;
            outcome.Note(F.ImpedanceFlow, chargedKgS, project.FlowKgS);
        }

        FillProducerColumn(project, reservoir, wells);
        double reservoirKPa = 1e6 * inputs[P.Impedance] * project.FlowKgS / reservoir.WaterDensityKgPerM3();
        double megawattsPerKPa = chargedKgS * (1 + project.WaterLoss) / _injectedDensity * _megawattsPerKPaM3PerS;
        Circulate(reservoir.DepthM, reservoirKPa + InjectorLossKPa(reservoir.DepthM), megawattsPerKPa);
        Power = PowerMw.Summarize();
        SurfacePeakMw = Power.Max;
    }

    /// <summary>The power to drive the whole loop, given the pressure drops outside the production well.</summary>
    [MethodImpl(Lanes.Loop)]
    private void Circulate(double depthM, double steadyKPa, double megawattsPerKPa)
    {
        Span<Lanes> density = _density.Blocks, friction = _frictionKPaPerM.Blocks, powerMw = PowerMw.Reset(_density.Length);
        for (int i = 0; i < powerMw.Length; i++)
        {
            var riseKPa = Lanes.MulAdd(Lanes.MulAdd(density[i], HeadKPaPerKgM2, friction[i]), depthM, steadyKPa);
            powerMw[i] = Lanes.Max(0, riseKPa * megawattsPerKPa);
        }
    }

    private void ByIndex(in Project project, ReservoirStage reservoir, WellStage wells, double leastWellheadKPa)
    {
        double reservoirKPa = inputs.Or(P.ReservoirPressure, NaturalPressure.KPa(
            reservoir.DepthM, reservoir.RockC, reservoir.MeanGradientCPerM,
            WaterProperties.DensityKgPerM3(reservoir.SurfaceC, reservoir.WaterPressureKPa)));
        outcome.Set(O.HydrostaticPressure, reservoirKPa);

        // GEOPHIRES-X applies its rules for flash plants only when the end use is written in the file.
        bool flashes = project.IsFlash && project.MakesPower && inputs.Has(P.EndUse);
        if (project.IsFlash && !inputs.Has(P.EndUse))
        {
            outcome.Note(F.FlashIsPumped);
        }

        bool selfFlowing = flashes && project.Layout is PlantLayout.Electricity or PlantLayout.Topping;
        double wellheadKPa = selfFlowing ? double.NaN : WellheadKPa(leastWellheadKPa);
        double outletKPa = inputs.Or(P.OutletPressure, flashes ? AtmosphereKPa : wellheadKPa - PlantDropKPa);
        double injectionRiseKPa = reservoirKPa + (KPaPerBar * _injectorFlowKgS / inputs[P.InjectivityIndex])
            + InjectorLossKPa(reservoir.DepthM) - outletKPa;
        SurfacePeakMw =
            Math.Max(0, injectionRiseKPa) * _injectorFlowKgS * project.Injectors / _injectedDensity * _megawattsPerKPaM3PerS;
        if (selfFlowing)
        {
            PowerMw.Fill(project.Steps, SurfacePeakMw);
            Power = new SeriesSummary(SurfacePeakMw, SurfacePeakMw, SurfacePeakMw);
            return;
        }

        FillProducerColumn(project, reservoir, wells);
        double bottomKPa = reservoirKPa - (KPaPerBar * project.FlowPerWellKgS / inputs[P.ProductivityIndex]);
        var gradientKPaPerM = Lift(project, reservoir.DepthM, wellheadKPa - bottomKPa);
        Power = PowerMw.Summarize();
        DownholePeakMw = Math.Max(0, Power.Max - SurfacePeakMw);

        // The pumps must hang deep enough to keep their intake from boiling.
        double intakeOverBottomKPa = leastWellheadKPa - bottomKPa;
        SettingDepthM =
            reservoir.DepthM + (intakeOverBottomKPa / (intakeOverBottomKPa < 0 ? gradientKPaPerM.Max : gradientKPaPerM.Min));
        outcome.Check(F.PumpDepth, SettingDepthM);
        outcome.Check(F.PumpBelowWell, SettingDepthM / reservoir.DepthM);
    }

    /// <summary>Adds the production pumps, and returns the range of the pressure gradient in their wells.</summary>
    [MethodImpl(Lanes.Loop)]
    private Extent Lift(in Project project, double depthM, double wellheadOverBottomKPa)
    {
        Lanes depth = depthM, wellheadOverBottom = wellheadOverBottomKPa, injectionMw = SurfacePeakMw;
        Lanes megawattsPerKPaM3PerKg = project.FlowKgS * _megawattsPerKPaM3PerS;
        Lanes steepest = 0, gentlest = double.PositiveInfinity;
        Span<Lanes> density = _density.Blocks, friction = _frictionKPaPerM.Blocks, powerMw = PowerMw.Reset(project.Steps);
        for (int i = 0; i < powerMw.Length; i++)
        {
            var gradientKPaPerM = Lanes.MulAdd(density[i], HeadKPaPerKgM2, friction[i]);
            var riseKPa = Lanes.Max(0, Lanes.MulAdd(gradientKPaPerM, depth, wellheadOverBottom));
            powerMw[i] = Lanes.MulAdd(riseKPa, megawattsPerKPaM3PerKg / density[i], injectionMw);
            steepest = Lanes.Max(steepest, gradientKPaPerM);
            gentlest = Lanes.Min(gentlest, gradientKPaPerM);
        }

        return new Extent(Series.Least(gentlest), Series.Greatest(steepest));
    }

    private double WellheadKPa(double leastKPa)
    {
        double askedKPa = inputs.Or(P.WellheadPressure, leastKPa);
        if (askedKPa >= leastKPa)
        {
            return askedKPa;
        }

        outcome.Note(F.WellheadRaised, leastKPa);
        return inputs.Replace(P.WellheadPressure, leastKPa);
    }

    /// <summary>Friction less the weight of the column.</summary>
    private double InjectorLossKPa(double depthM) => (_injectorFrictionKPaPerM - (HeadKPaPerKgM2 * _injectedDensity)) * depthM;
}
