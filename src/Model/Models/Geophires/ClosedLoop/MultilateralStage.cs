using Geotherm.Model.Numerics;
using Geotherm.Model.Reservoirs;
using Geotherm.Model.Water;
using Geotherm.Model.Wells;
using F = Geotherm.Model.Geophires.ClosedLoop.LoopFindings;
using L = Geotherm.Model.Geophires.LateralEntries;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using S = Geotherm.Model.Geophires.ClosedLoop.SlenderEntries;
using Y = Geotherm.Model.Geophires.CylinderEntries;

namespace Geotherm.Model.Geophires.ClosedLoop;

/// <summary>
/// The analytical model: identical laterals that do not cool each other, in the rock of the cylindrical reservoir.
/// </summary>
internal sealed class MultilateralStage(InputReader inputs, Outcome outcome) : LoopStage(inputs, outcome)
{
    private const double GeophiresRadiusM = 0.125;
    private const int Quarters = 4;

    private int _laterals;

    public override (double All, double OneProducer) PriceWells(in Project project, ReservoirStage reservoir)
    {
        var costs = new WellCosts(Inputs, Outcome)
            .Price(project, reservoir.DepthM, 1000 * Inputs[Y.InputDepth], keepsInjectorDepth: true);
        if (!project.Corrections && !Inputs.Has(P.WellCost.Fixed) && Inputs[L.Geometry] == L.Vertical)
        {
            double lateralsM = _laterals * Circuit.LateralM, wellsM = (project.Producers + project.Injectors) * reservoir.DepthM;
            Outcome.Check(F.UnpaidDrilling, 100 * lateralsM / (lateralsM + wellsM));
        }

        return costs;
    }

    protected override bool TryHeat(in Project project, ReservoirStage reservoir)
    {
        _laterals = LoopEntries.Laterals(Inputs);
        if (!Passes(
            _laterals < 2 ? F.OneHotLateral : project.StepsPerYear != Quarters ? F.NotQuarters : null, project.StepsPerYear, 0))
        {
            return false;
        }

        var resource = Resource.OfCylinder(Inputs, Outcome, project, Inputs[P.SurfaceTemperature]);
        double rockC = resource.RockC, limitC = Inputs[P.MaxTemperature], diameterM = Inputs[S.LateralDiameter];
        Passes(rockC > limitC ? F.TooHot : null, rockC, limitC, shortfall: (rockC / limitC) - 1);
        if (diameterM > 2)
        {
            Outcome.Note(F.Inches, diameterM /= InchesPerMetre);
        }

        Outcome.Check(F.ShallowOutlet, Inputs[Y.InputDepth] - Inputs.Or(Y.OutputDepth, Inputs[Y.InputDepth]));
        reservoir.Enclose(this, project, resource);
        reservoir.TakeHeatInPlace(Resource.CylinderVolumeM3(Inputs, project), Inputs[Y.HeatFactor]);
        if (project.Injectors == 0)
        {
            Outcome.Note(F.OneBorePaid);
        }

        double downKgS = project.Injectors > 0 ? project.FlowKgS / project.Injectors : project.FlowPerWellKgS;
        Circuit = new Circuit(
            resource.DepthM, resource.DepthM, downKgS, Inputs[L.Length], project.FlowKgS / _laterals, diameterM);

        FillEveryStep(
            Lateral(reservoir, Circuit.LateralKgS, reservoir.WaterDensityKgPerM3(), reservoir.WaterHeatCapacity), reservoir);
        if (!project.Corrections)
        {
            HeatAsGeophires(project, reservoir);
        }

        return true;
    }

    protected override void FillGeophiresPumping(
        in Project project, ReservoirStage reservoir, WellStage wells, Series producedDensity, Series powerMw)
    {
        powerMw.Fill(project.Steps, 0);
        if (project.IsSelfFlowing)
        {
            return;
        }

        double pressureKPa = reservoir.WaterPressureKPa;
        double hotC = reservoir.RockC - ((reservoir.OutletC[0] - wells.ProducedC[0]) / 4);
        double hot = WaterProperties.DensityKgPerM3(hotC, pressureKPa);
        double cold = WaterProperties.DensityKgPerM3(Math.Max(reservoir.SurfaceC, 0), pressureKPa);
        double producerIn = project.ProducerDiameterM * InchesPerMetre, depthKm = reservoir.DepthM / 1000;
        double friction = depthKm * producerIn / hot
            * new Colebrook(project.FlowPerWellKgS, producerIn).GradientKPaPerM(
                hot, WaterProperties.ViscosityPaS(hotC, pressureKPa));
        double impedance = 1e6 * Inputs[P.Impedance] * project.FlowKgS, loss = 1 + project.WaterLoss;
        double perKPa = project.FlowKgS / (1000 * Inputs[P.PumpEfficiency]);
        double WellMw(double diameterIn, double own, double other, double inRock) => loss * perKPa / other * Math.Max(
            0, (friction * own / diameterIn) + (impedance / inRock) + (WellColumns.HeadKPaPerKgM2 * (own - other) * depthKm));
        double wellsMw = WellMw(project.InjectorDiameterM * InchesPerMetre, cold, hot, reservoir.WaterDensityKgPerM3())
            - WellMw(producerIn, hot, cold, hot);

        // It computes the lateral's loss for as many time points as there are years, and extends the last two in a line.
        // It takes an open hole to be as smooth as a cased one.
        var lateral = new Colebrook(project.FlowPerWellKgS / (3.6 * _laterals), Circuit.LateralDiameterM, CasedRoughnessM);
        double lateralKPa = 0, slopeKPa = 0;
        for (int i = 0; i < project.Steps; i++)
        {
            double outletC = reservoir.OutletC[i];
            double nextKPa = i >= project.Years ? lateralKPa + slopeKPa : Circuit.LateralM * lateral.GradientKPaPerM(
                WaterProperties.DensityKgPerM3(outletC, pressureKPa), WaterProperties.ViscosityPaS(outletC, pressureKPa));
            (lateralKPa, slopeKPa) = (nextKPa, i == 0 ? 0 : nextKPa - lateralKPa);
            powerMw.Values[i] = Math.Max(0, wellsMw + Math.Max(0, lateralKPa * perKPa / hot));
        }

        powerMw.Pad();
    }

    private Yuan2021Lateral Lateral(ReservoirStage reservoir, double flowKgS, double densityKgPerM3, double heatJPerKgK) => new(
        Inputs[P.RockConductivity], reservoir.RockHeatJPerM3K, Circuit.LateralM, Circuit.LateralDiameterM / 2,
        flowKgS * heatJPerKgK,
        Circuit.LateralM * Math.PI / 4 * Circuit.LateralDiameterM * Circuit.LateralDiameterM * densityKgPerM3 / flowKgS);

    /// <summary>
    /// Replaces the true temperatures. To get cubic metres an hour GEOPHIRES-X divides by 3.6, and should multiply.
    /// </summary>
    private void HeatAsGeophires(in Project project, ReservoirStage reservoir)
    {
        double trueC = reservoir.OutletC.Summarize().Mean;
        double density = WaterProperties.DensityKgPerM3(reservoir.RockC, LithostaticKPa());
        var lateral = Lateral(
            reservoir, density * project.FlowPerWellKgS / (3.6 * 3600 * _laterals), density,
            WaterProperties.HeatCapacityJPerKgK(reservoir.RockC, LithostaticKPa()));
        FillFromYears(lateral with { RadiusM = GeophiresRadiusM }, project.Years, reservoir);
        reservoir.WaterHeatCapacity = WaterProperties.HeatCapacityJPerKgK(reservoir.OutletC[0], reservoir.WaterPressureKPa);
        double meanC = reservoir.OutletC.Summarize().Mean;
        Outcome.Note(F.SlowFlow, meanC, trueC);
        Outcome.Check(F.UnearnedTemperature, meanC - trueC);
    }

    private void FillEveryStep(in Yuan2021Lateral lateral, ReservoirStage reservoir)
    {
        var outletC = reservoir.OutletC;
        outletC.Reset(reservoir.Grid.Length);
        for (int i = 0; i < outletC.Length; i++)
        {
            // The inversion overshoots while the first water is still on its way.
            double share = lateral.UnheatedShare((Inputs[S.StartYear] + reservoir.Grid.Years[i]) * TimeGrid.SecondsPerYear);
            outletC.Values[i] = double.Lerp(reservoir.RockC, reservoir.InletC, Math.Clamp(share, 0, 1));
        }

        outletC.Pad();
    }

    /// <summary>One value a year, stretched to quarters by trigonometric interpolation as if the years repeated.</summary>
    private void FillFromYears(in Yuan2021Lateral lateral, int years, ReservoirStage reservoir)
    {
        // What one year's value adds to the quarter so many places after it.
        int steps = Quarters * years;
        Span<double> weights = stackalloc double[steps];
        for (int lag = 0; lag < steps; lag++)
        {
            var (turn, half) = (Math.PI * lag / Quarters, Math.PI * lag / steps);
            weights[lag] = lag == 0 ? 1 : Math.Sin(turn) / (years * (years % 2 == 0 ? Math.Tan(half) : Math.Sin(half)));
        }

        reservoir.OutletC.Fill(steps, 0);
        var outletC = reservoir.OutletC.Values;
        for (int year = 0; year < years; year++)
        {
            double share = lateral.UnheatedShare((Inputs[S.StartYear] + (365 * year)) * UnitFactors.SecondsPerDay);
            double yearC = double.Lerp(reservoir.RockC, reservoir.InletC, share);
            for (int i = 0; i < steps; i++)
            {
                outletC[i] += yearC * weights[Math.Abs(i - (Quarters * year))];
            }
        }

        reservoir.OutletC.Pad();
    }
}
