using Geotherm.Model.Numerics;
using Geotherm.Model.Water;
using Geotherm.Model.Wells;
using E = Geotherm.Model.Geophires.OverpressureEntries;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>
/// The falling pressure of an overpressured reservoir, and the rising one of the reservoir that takes its water.
/// </summary>
internal sealed class Overpressure(InputReader inputs, Outcome outcome)
{
    public Series ProductionKPa { get; } = new();

    public Series InjectionKPa { get; } = new();

    public double InjectionDepthM { get; private set; }

    public double InjectionRockC { get; private set; }

    public void Run(in Project project, ReservoirStage reservoir, double naturalKPa)
    {
        double rockKPaPerM = inputs[P.RockDensity] * UnitFactors.GravityMPerS2 / 1000;
        FillProduction(project, naturalKPa);
        FillInjection(project, reservoir, rockKPaPerM);
        double producing = ProductionKPa[0] / (rockKPaPerM * reservoir.DepthM), overburdenKPa = rockKPaPerM * InjectionDepthM;
        double first = InjectionKPa[0] / overburdenKPa, last = InjectionKPa[project.Steps - 1] / overburdenKPa;
        outcome.Check(E.Overburden, Math.Min(producing, Math.Min(first, last)), Math.Max(producing, Math.Max(first, last)));
    }

    private void FillProduction(in Project project, double naturalKPa)
    {
        ProductionKPa.Fill(project.Steps, naturalKPa);
        double excessKPa = naturalKPa * ((inputs[E.Percentage] / 100) - 1);
        if (excessKPa == 0)
        {
            return;
        }

        // Without depletion, where GEOPHIRES-X stops, this is infinite and the excess stays.
        double depletionSteps = Math.Max(1, Math.Floor(100 / inputs[E.Depletion] * project.StepsPerYear));
        if (excessKPa < 0 && !project.Corrections)
        {
            outcome.Note(E.BriefUnderpressure);
            depletionSteps = 1;
        }

        var pressureKPa = ProductionKPa.Values;
        for (int i = 0; i < pressureKPa.Length && i < depletionSteps; i++)
        {
            pressureKPa[i] += excessKPa * (1 - (i / depletionSteps));
        }

        ProductionKPa.Pad();
    }

    private void FillInjection(in Project project, ReservoirStage reservoir, double rockKPaPerM)
    {
        double gradientCPerM = reservoir.Resource.GradientCPerM;
        InjectionDepthM = inputs.Or(E.InjectionDepth, reservoir.Resource.HeadM);
        InjectionRockC = inputs.Or(E.InjectionTemperature, reservoir.SurfaceC + (gradientCPerM * InjectionDepthM));
        double initialKPa = NaturalPressure.KPa(
            InjectionDepthM, InjectionRockC, gradientCPerM,
            WaterProperties.DensityKgPerM3(reservoir.SurfaceC, rockKPaPerM * InjectionDepthM));
        if (!inputs.Has(E.Inflation))
        {
            outcome.Note(E.DefaultInflation, inputs[E.Inflation]);
        }

        // Here a step counts as 1/n of a year, which is slightly less than on the grid.
        double kPaPerGridYear = inputs[E.Inflation] / project.StepsPerYear / reservoir.Grid.StepYears;
        InjectionKPa.SetToLine(kPaPerGridYear, reservoir.Grid.Years, initialKPa);
    }
}
