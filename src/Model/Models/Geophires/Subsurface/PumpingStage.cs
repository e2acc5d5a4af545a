using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;
using Geotherm.Model.Water;
using static Geotherm.Model.Geophires.WellColumns;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using R = Geotherm.Model.Geophires.ReportEntries;

namespace Geotherm.Model.Geophires;

/// <summary>What the pumps must be able to do, which sets their cost.</summary>
/// <param name="SurfacePeakMw">The peak power of the pumps at the surface.</param>
/// <param name="DownholePeakMw">The peak power of the pumps in the production wells; null where there are none.</param>
/// <param name="SettingDepthM">How deep those hang.</param>
internal readonly record struct PumpDuty(double SurfacePeakMw, double? DownholePeakMw = null, double SettingDepthM = 0);

/// <summary>The power that moves the water, by reservoir impedance or by productivity and injectivity index.</summary>
internal sealed class PumpingStage(InputReader inputs, Outcome outcome)
{
    private readonly WellColumns _columns = new();
    private readonly IndexPumping _byIndex = new(inputs, outcome);
    private readonly WellChecks _checks = new(inputs, outcome);

    public Series PowerMw { get; } = new();

    public SeriesSummary Power { get; private set; }

    public PumpDuty Duty { get; private set; }

    /// <summary>The depth to which the injection wells are drilled.</summary>
    public double InjectorDepthM { get; private set; }

    public void Run(in Project project, ReservoirStage reservoir, WellStage wells)
    {
        if (reservoir.Loop is { } loop)
        {
            loop.FillPumping(project, reservoir, wells, PowerMw);
            Power = PowerMw.Summarize();
            Duty = new PumpDuty(Power.Max);
            outcome.Set(O.PumpingPower, Power.Mean);
            return;
        }

        _columns.FillInjector(project, reservoir);
        double boilingKPa = WaterProperties.SaturationPressureKPa(Math.Min(reservoir.RockC, F.CriticalPoint.High));
        outcome.Check(F.CriticalPoint, reservoir.RockC);
        outcome.Check(F.Boiling, boilingKPa / reservoir.WaterPressureKPa);

        InjectorDepthM = reservoir.DepthM;
        if (inputs.Has(P.Impedance))
        {
            ByImpedance(project, reservoir, wells, IndexPumping.LeastWellheadKPa(reservoir.RockC, boilingKPa));
        }
        else
        {
            (Duty, Power) = _byIndex.Run(project, reservoir, wells, _columns, boilingKPa, PowerMw);
            if (inputs.Has(OverpressureEntries.Percentage) && inputs.Has(OverpressureEntries.InjectionDepth))
            {
                InjectorDepthM = inputs[OverpressureEntries.InjectionDepth];
            }
        }

        outcome.Set(O.PumpingPower, Power.Mean);
    }

    private void ByImpedance(in Project project, ReservoirStage reservoir, WellStage wells, double wellheadKPa)
    {
        if (project.IsFlash && project.MakesPower)
        {
            outcome.Note(F.FlashWithImpedance);
        }

        double chargedKgS = project.FlowKgS, headM = reservoir.Resource.HeadM;
        if (project.Injectors != project.Producers && !project.Corrections)
        {
            chargedKgS = project.Injectors * project.FlowPerWellKgS;
            outcome.Note(F.ImpedanceFlow, chargedKgS, project.FlowKgS);
        }

        _columns.FillProducer(project, reservoir, wells);
        double reservoirKPa = 1e6 * inputs[P.Impedance] * project.FlowKgS / reservoir.WaterDensityKgPerM3();
        double megawattsPerKPa =
            chargedKgS * (1 + project.WaterLoss) / _columns.InjectedDensity / (1000 * inputs[P.PumpEfficiency]);
        double steepestKPaPerM = Circulate(headM, reservoirKPa + _columns.InjectorLossKPa(headM), megawattsPerKPa);
        _checks.Injection(wellheadKPa + (steepestKPaPerM * reservoir.DepthM) + reservoirKPa, reservoir.DepthM);
        Power = PowerMw.Summarize();
        Duty = new PumpDuty(Power.Max);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            double producerKPa = _columns.ProducerFrictionKPaPerM.Summarize().Mean * headM;
            double injectorKPa = _columns.InjectorFrictionKPaPerM * headM;
            double buoyancyKPa = HeadKPaPerKgM2 * (_columns.ProducedDensity.Summarize().Mean - _columns.InjectedDensity) * headM;
            outcome.Set(R.ReservoirDrop, reservoirKPa);
            outcome.Set(R.ProducerDrop, producerKPa);
            outcome.Set(R.InjectorDrop, injectorKPa);
            outcome.Set(R.BuoyancyDrop, buoyancyKPa);
            outcome.Set(R.TotalDrop, reservoirKPa + producerKPa + injectorKPa + buoyancyKPa);
        }
    }

    /// <summary>The power to drive the whole loop, given the pressure drops outside the production well.</summary>
    /// <returns>The steepest pressure gradient in that well.</returns>
    [MethodImpl(Lanes.Loop)]
    private double Circulate(double depthM, double steadyKPa, double megawattsPerKPa)
    {
        Span<Lanes> density = _columns.ProducedDensity.Blocks, friction = _columns.ProducerFrictionKPaPerM.Blocks;
        var powerMw = PowerMw.Reset(_columns.ProducedDensity.Length);
        Lanes steepest = 0;
        for (int i = 0; i < powerMw.Length; i++)
        {
            var gradientKPaPerM = Lanes.MulAdd(density[i], HeadKPaPerKgM2, friction[i]);
            powerMw[i] = Lanes.Max(0, Lanes.MulAdd(gradientKPaPerM, depthM, steadyKPa) * megawattsPerKPa);
            steepest = Lanes.Max(steepest, gradientKPaPerM);
        }

        return Series.Greatest(steepest);
    }
}
