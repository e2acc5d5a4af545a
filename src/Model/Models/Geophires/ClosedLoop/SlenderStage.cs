using Geotherm.Model.Numerics;
using Geotherm.Model.Reservoirs.SlenderBody;
using Geotherm.Model.Water;
using Geotherm.Model.Wells;
using F = Geotherm.Model.Geophires.ClosedLoop.LoopFindings;
using L = Geotherm.Model.Geophires.LateralEntries;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using S = Geotherm.Model.Geophires.ClosedLoop.SlenderEntries;

namespace Geotherm.Model.Geophires.ClosedLoop;

/// <summary>Reservoir model 8: slender-body theory from the inlet to the outlet of a loop.</summary>
internal sealed class SlenderStage(InputReader inputs, Outcome outcome) : LoopStage(inputs, outcome)
{
    // GEOPHIRES-X converts the steps back to years with this rounded figure.
    private const double SecondsPerReportedYear = 3.154e7;

    private readonly SlenderBodyLoop _loop = new();
    private LoopShape _shape;

    public override (double All, double OneProducer) PriceWells(in Project project, ReservoirStage reservoir) =>
        new SlenderCosts(Inputs, Outcome).Price(project, _shape, _loop.Mesh);

    protected override bool TryHeat(in Project project, ReservoirStage reservoir)
    {
        double gradientCPerM = Resource.TopGradientCPerM(Inputs);
        var (shape, ground) = (_shape = ReadShape(), ReadGround(project));
        var fluid =
            new LoopFluid(Inputs[S.FluidDensity], Inputs[S.FluidHeat], Inputs[S.FluidConductivity], Inputs[S.FluidViscosity]);
        var operation = new Operation(
            fluid, project.FlowPerWellKgS, Inputs[P.InjectionTemperature], Inputs[P.SurfaceTemperature], gradientCPerM)
        { Implicitness = Inputs[S.Implicitness] };
        double rockC = operation.SurfaceC + (operation.GradientCPerM * shape.EndM), depthM = (shape.JunctionM + shape.EndM) / 2;
        Outcome.Check(F.RockTemperature, rockC - Inputs[P.MaxTemperature]);
        if (!HasSoundInputs(project, ground) || !CanBeDrilled(rockC) || !TrySolve(project, ground, operation, rockC))
        {
            return false;
        }

        reservoir.Enclose(this, project, new Resource(depthM, rockC, operation.GradientCPerM, depthM, HeatLossM: 0));
        FillOutlet(project.Years, reservoir.Grid, reservoir.OutletC);
        reservoir.WaterHeatCapacity = project.Corrections ? fluid.HeatJPerKgK : PlantHeatCapacity(project, reservoir, fluid);
        var mesh = _loop.Mesh;

        // The rock within 2√(αt) of the wells, which is as far as they cool it.
        double drilledM = project.Producers * ((2 * mesh.WellLengthM) + (shape.Laterals * mesh.MeanLateralLengthM));
        reservoir.TakeHeatInPlace(4 * Math.PI * ground.DiffusivityM2PerS * ground.Times.EndS * drilledM, factor: 1);
        Circuit = new Circuit(
            shape.Junction.Depth, mesh.WellLengthM, operation.FlowKgS, mesh.MeanLateralLengthM,
            operation.FlowKgS / shape.Laterals, 2 * ground.LateralRadiusM);
        return true;
    }

    protected override void FillGeophiresPumping(
        in Project project, ReservoirStage reservoir, WellStage wells, Series producedDensity, Series powerMw)
    {
        double flowKgS = project.FlowPerWellKgS, pressureKPa = reservoir.WaterPressureKPa, meanC = wells.Produced.Mean;

        // In bores this wide friction is next to nothing, so one viscosity serves all times.
        double frictionKPaKgPerM3 = _shape.VerticalM * project.ProducerDiameterM / project.InjectorDiameterM
            * new Colebrook(flowKgS, project.ProducerDiameterM * InchesPerMetre)
                .GradientKPaPerM(1, WaterProperties.ViscosityPaS(meanC, pressureKPa));
        double resistance = (1e6 * Inputs[P.Impedance] * project.Injectors * flowKgS) + frictionKPaKgPerM3;
        double coldDensity = WaterProperties.DensityKgPerM3(Math.Max(reservoir.SurfaceC, 0), pressureKPa);
        double headKPaM3PerKg = WellColumns.HeadKPaPerKgM2 * _shape.VerticalM * Math.Sin(_shape.AngleRad);
        double megawattsPerKPa =
            flowKgS / (1000 * WaterProperties.DensityKgPerM3(meanC, LithostaticKPa()) * Inputs[P.PumpEfficiency]);
        Span<Lanes> density = producedDensity.Blocks, power = powerMw.Reset(project.Steps);
        for (int i = 0; i < power.Length; i++)
        {
            power[i] =
                Lanes.Max(0, ((resistance / density[i]) + ((density[i] - coldDensity) * headKPaM3PerKg)) * megawattsPerKPa);
        }
    }

    private LoopShape ReadShape()
    {
        double junctionM = Inputs[S.JunctionDepth], angleRad = double.DegreesToRadians(Inputs[S.Angle]);
        double endM = Inputs.Has(S.LegLength) ? junctionM + (Inputs[S.LegLength] * Math.Cos(angleRad)) : Inputs[S.EndpointDepth];
        return new LoopShape(
            Inputs[S.VerticalLength], junctionM, endM, angleRad, Inputs[S.WellSpacing], Inputs[S.LateralSpacing],
            LoopEntries.Laterals(Inputs), Inputs[S.ElementLength]);
    }

    private Ground ReadGround(in Project project) => new(
        Inputs[P.RockConductivity], Inputs[P.RockConductivity] / (Inputs[P.RockDensity] * Inputs[P.RockHeatCapacity]),
        project.ProducerDiameterM / 2, Inputs[S.LateralDiameter] / 2,
        new TimePlan(
            Inputs.Whole(S.EvenPoints), Inputs[S.Transition], Inputs.Whole(S.GeometricPoints),
            project.Years * TimeGrid.SecondsPerYear),
        Accuracy.OfLevel(Inputs.Whole(S.Accuracy)));

    private bool HasSoundInputs(in Project project, in Ground ground)
    {
        var (geometry, elements, steps) = (Inputs.Whole(L.Geometry), _shape.Elements, ground.Times.Steps);
        var (fault, first, second) =
            geometry is not (L.EavorLoop or L.ULoop) ? (F.OtherGeometry, geometry, 0)
            : project.IsFlash && project.MakesPower ? (F.Flash, 0, 0)
            : _shape.Laterals == 0 ? (F.NoLaterals, 0, 0)
            : ground.Times.FirstGeometricS > 0.99 * ground.Times.EndS ? (F.LateTransition, 0, 0)
            : elements > SlenderBodyLoop.MaxElements ? (F.TooManyElements, elements, 0)
            : elements * steps * steps > SlenderBodyLoop.MaxWork ? (F.TooMuchWork, elements, steps)
            : default((Finding?, double, double));
        return Passes(fault, first, second);
    }

    private bool CanBeDrilled(double rockC)
    {
        var (fault, first, second) =
            _shape.JunctionM < _shape.VerticalM ? (F.JunctionAboveBend, _shape.JunctionM, _shape.VerticalM)
            : !(_shape.StraightM > 0 && _shape.EndM > _shape.JunctionM) ? (F.NoStraightRun, _shape.StraightFromM, _shape.EndM)
            : _shape.StraightFromM < 2 * _shape.ElementM ? (F.AboveGround, 0, 0)
            : rockC > CylinderEntries.HottestC ? (F.TooHot, rockC, CylinderEntries.HottestC)
            : default((Finding?, double, double));
        return Passes(fault, first, second, shortfall: second > 0 ? Math.Abs((first / second) - 1) : 1);
    }

    private bool TrySolve(in Project project, in Ground ground, in Operation operation, double rockC)
    {
        if (ground.LateralRadiusM > 1)
        {
            Outcome.Note(F.WideBore, 2 * ground.LateralRadiusM);
        }

        double factor = project.Corrections ? 1 : JunctionFactor(ground, operation.Implicitness);
        var ending = _loop.Run(_shape, ground, operation with { JunctionFactor = factor }, asGeophires: !project.Corrections);
        if (!project.Corrections)
        {
            Outcome.Note(F.WrongNeighbours);
            if (!_loop.IsAsGeophires)
            {
                Outcome.Note(F.CloseElements);
            }
        }

        var fault = ending switch
        {
            LoopEnding.TooManyPairs => F.TooManyPairs,
            LoopEnding.WellsTouch => F.WellsTouch,
            LoopEnding.Solved when StaysWithinBounds(operation, rockC) => null,
            _ => F.Unstable,
        };
        return Passes(fault, _loop.Pairs, 0);
    }

    /// <summary>GEOPHIRES-X's junction is reproduced only where its error is small.</summary>
    private double JunctionFactor(in Ground ground, double implicitness)
    {
        double ratio = ground.WellRadiusM / ground.LateralRadiusM;
        if (Math.Abs(ratio - 1) > 1e-3 || implicitness != 1)
        {
            Outcome.Note(
                F.JunctionMended, (ratio * ratio / Math.Max(implicitness, 1e-3)) + ((1 - implicitness) / _shape.Laterals));
            return 1;
        }

        if (Math.Abs(ratio - 1) < 1e-12)
        {
            return 1;
        }

        Outcome.Note(F.JunctionHeat, 100 * ((ratio * ratio) - 1));
        Outcome.Check(F.JunctionGain, 100 * ((ratio * ratio) - 1));
        return ratio * ratio;
    }

    private double PlantHeatCapacity(in Project project, ReservoirStage reservoir, in LoopFluid fluid)
    {
        double heatJPerKgK = WaterProperties.HeatCapacityJPerKgK(reservoir.OutletC.Summarize().Mean, reservoir.WaterPressureKPa);
        if (project.MakesHeat)
        {
            Outcome.Note(F.OtherHeatCapacity, heatJPerKgK, fluid.HeatJPerKgK);
            Outcome.Check(F.UnearnedHeat, 100 * ((heatJPerKgK / fluid.HeatJPerKgK) - 1));
        }

        return heatJPerKgK;
    }

    /// <summary>Conduction cannot take the water beyond its sources. The margin is for extrapolating to the outlet.</summary>
    private bool StaysWithinBounds(in Operation operation, double rockC)
    {
        double lowC = Math.Min(operation.InletC, operation.SurfaceC), highC = Math.Max(operation.InletC, rockC);
        double marginK = 1 + (0.1 * (highC - lowC));
        foreach (double outletC in _loop.OutletC)
        {
            if (!(outletC > lowC - marginK && outletC < highC + marginK))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Interpolates onto the grid. As in GEOPHIRES-X, every step of the first year counts as the hottest of all.
    /// </summary>
    private void FillOutlet(int years, TimeGrid grid, Series outletC)
    {
        var (times, peakC, afterYearC) = (_loop.Times, double.NegativeInfinity, double.NaN);
        double YearsAt(int step) => step == times.Steps ? years : times[step] / SecondsPerReportedYear;
        double OutletAt(int step) => YearsAt(step) < 1 ? peakC : _loop.OutletC[step];
        for (int step = times.Steps; step >= 0; step--)
        {
            peakC = Math.Max(peakC, _loop.OutletC[step]);
            afterYearC = YearsAt(step) >= 1 ? _loop.OutletC[step] : afterYearC;
        }

        outletC.Reset(grid.Length);
        for (int i = 0, next = 1; i < grid.Length; i++)
        {
            while (next < times.Steps && YearsAt(next) < grid.Years[i])
            {
                next++;
            }

            double share = (grid.Years[i] - YearsAt(next - 1)) / (YearsAt(next) - YearsAt(next - 1));
            outletC.Values[i] = double.Lerp(OutletAt(next - 1), OutletAt(next), share);
        }

        outletC.Pad();
        if (peakC > afterYearC + 5)
        {
            Outcome.Note(F.Plateau, peakC, afterYearC);
        }
    }
}
