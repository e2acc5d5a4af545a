using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;
using Geotherm.Model.Pricing;
using Geotherm.Model.Reservoirs;
using Geotherm.Model.Water;
using Geotherm.Model.Wells;
using static Geotherm.Model.UnitFactors;
using F = Geotherm.Model.GeophiresV1.V1Findings;
using O = Geotherm.Model.GeophiresV1.V1Outputs;
using P = Geotherm.Model.GeophiresV1.V1Parameters;

namespace Geotherm.Model.GeophiresV1;

/// <summary>The wellhead temperature and the pumping power in each quarter of the project's life.</summary>
internal sealed class V1Subsurface(InputReader inputs, Outcome outcome)
{
    public const int StepsPerYear = 4, OneFracture = 3;

    private const int ParallelFractures = 1, PercentageDrawdown = 4, StehfestPrecision = 15;
    private const double HottestRockC = 500;

    private readonly Series _reservoirC = new(), _dropC = new();

    public TimeGrid Grid { get; } = new();

    public Series WellheadC { get; } = new();

    public Series PumpingMw { get; } = new();

    public SeriesSummary Pumping { get; private set; }

    public double FlowKgS { get; private set; }

    public double InjectionC { get; private set; }

    public double MeasuredDepthM { get; private set; }

    public int Reworks { get; private set; }

    private Rock Rock => new(inputs[P.RockConductivity], inputs[P.RockDensity] * inputs[P.RockHeatCapacity]);

    /// <summary>The producers share the span of the fractures.</summary>
    public FieldLayout ReadField()
    {
        int producers = inputs.Whole(P.ProductionWells), injectors = inputs.Whole(P.InjectionWells);
        if (inputs[P.ReservoirModel] >= OneFracture)
        {
            return new(producers, injectors, 0, 0, 0);
        }

        double count = inputs[P.FractureCount], sideM = inputs[P.WellSeparation];
        return new(producers, injectors, count, sideM * sideM, (count - 1) * inputs[P.FractureSeparation] / producers);
    }

    /// <summary>False if there is nothing for the later stages to work on.</summary>
    public bool Run()
    {
        double depthM = 1000 * inputs[P.Depth], heightM = inputs[P.WellSeparation], rockC = RockC(depthM - (heightM / 2));
        if (heightM > depthM || rockC > HottestRockC)
        {
            outcome.Refuse(rockC > HottestRockC ? F.TooHot : F.AboveSurface, rockC > HottestRockC ? rockC : heightM, depthM);
            return false;
        }

        (FlowKgS, InjectionC) = (inputs[P.Flow] * inputs[P.ProductionWells], inputs[P.InjectionTemperature]);
        MeasuredDepthM = depthM / Math.Cos(double.DegreesToRadians(inputs[P.Deviation]));
        Grid.Reset(inputs.Whole(P.Lifetime) * StepsPerYear, 1.0 / StepsPerYear);

        // Midway between the two wellheads, as far as that is known before Ramey's drop.
        double waterC = (rockC - (inputs.IsOn(P.Ramey) ? 0 : inputs[P.WellboreDrop]) + InjectionC) / 2;
        double heatCapacity = Beckers2013Water.HeatCapacityJPerKgK(waterC);
        if (!FillRemainingShare(heightM, waterC, heatCapacity))
        {
            return false;
        }

        // The margin keeps a share that rounds to just under 1 from starting a rework.
        int period = Redrilling.FirstBelow(_reservoirC, 1 - inputs[P.MaxDrawdown] - 1e-12);
        _reservoirC.SetToLine(rockC - InjectionC, _reservoirC, InjectionC);
        FillDrop(rockC, heatCapacity);
        Reworks = period > 0 ? (Grid.Length - 1) / period : 0;
        if (period > 0)
        {
            Redrilling.Restart(_reservoirC, period);
            Redrilling.Restart(_dropC, period);
        }

        Circulate(depthM);
        outcome.Check(F.Liquid, rockC);
        outcome.Set(O.Redrillings, Reworks);
        if (outcome.KeepsSeries)
        {
            outcome.Record(PlantSeries.ReservoirTemperature, Grid.Years, _reservoirC);
            outcome.Record(PlantSeries.ProductionTemperature, Grid.Years, WellheadC);
        }

        return true;
    }

    private double RockC(double depthM)
    {
        Span<Stratum> strata = stackalloc Stratum[inputs.Whole(P.Segments)];
        Geotherms.Read(inputs, P.Gradients, P.Thicknesses, strata);
        return Geotherms.Descend(strata, inputs[P.SurfaceTemperature], depthM, double.PositiveInfinity).RockC;
    }

    private bool FillRemainingShare(double sideM, double waterC, double heatCapacity)
    {
        int model = inputs.Whole(P.ReservoirModel);
        if (model == PercentageDrawdown)
        {
            Drawdown.Compound(inputs[P.Drawdown], Grid, _reservoirC);
            return true;
        }

        if (model == OneFracture)
        {
            SingleFracture.Fill(Rock.SingleFractureArgument(inputs[P.FlowPerArea] * heatCapacity), Grid, _reservoirC);
            return true;
        }

        var fractures = new FractureSet(inputs[P.FractureCount], sideM, sideM, inputs[P.FractureSeparation]);
        if (sideM == 0 || (model != ParallelFractures && fractures.Count < 2))
        {
            outcome.Refuse(sideM == 0 ? F.NoFractureSize : F.OneFracture);
            return false;
        }

        if (model == ParallelFractures)
        {
            var (a, tauPerYear) = fractures.GringartenNumbers(Rock, FlowKgS * heatCapacity);
            outcome.Check(F.SharpFractureFront, a);
            Gringarten.Fill(a, tauPerYear, StehfestPrecision, Grid, _reservoirC);
        }
        else
        {
            var (ntu, gamma, tauPerYear) = fractures.HeatSweepNumbers(
                Rock, inputs[P.Porosity], FlowKgS, Beckers2013Water.DensityKgPerM3(waterC).First, heatCapacity);
            LinearHeatSweep.Fill(ntu, gamma, tauPerYear, mend: true, Grid, _reservoirC);
        }

        return true;
    }

    private void FillDrop(double rockC, double heatCapacity)
    {
        if (!inputs.IsOn(P.Ramey))
        {
            _dropC.Fill(Grid.Length, inputs[P.WellboreDrop]);
            return;
        }

        var ramey = new Ramey(
            Rock, rockC, (rockC - inputs[P.SurfaceTemperature]) / MeasuredDepthM, MeasuredDepthM,
            inputs[P.ProductionDiameter] * MetresPerInch, inputs[P.Flow] * heatCapacity, inputs[P.Utilization]);
        ramey.FillDrop(Grid, _reservoirC, _dropC);
    }

    [MethodImpl(Lanes.Loop)]
    private void Circulate(double depthM)
    {
        var circuit = new ImpedanceCircuit(
            FlowKgS,
            inputs[P.WaterLoss],
            InjectionC,
            new Bores(inputs.Whole(P.ProductionWells), inputs[P.ProductionDiameter] * MetresPerInch),
            new Bores(inputs.Whole(P.InjectionWells), inputs[P.InjectionDiameter] * MetresPerInch),
            depthM,
            MeasuredDepthM,
            inputs[P.FrictionFactor],
            inputs[P.Impedance],
            inputs[P.PumpEfficiency]);
        Span<Lanes> reservoirC = _reservoirC.Blocks, dropC = _dropC.Blocks;
        Span<Lanes> wellheadC = WellheadC.Reset(Grid.Length), pumpingMw = PumpingMw.Reset(Grid.Length);
        for (int i = 0; i < wellheadC.Length; i++)
        {
            wellheadC[i] = reservoirC[i] - dropC[i];
            pumpingMw[i] = circuit.PumpingMw(reservoirC[i], dropC[i]);
        }

        Pumping = PumpingMw.Summarize();
        double gradientKPaPerM = circuit.InjectorBottomKPa(Pumping.Max) / depthM;
        V1Limits.Limits.CheckInjection(inputs, outcome, gradientKPaPerM);
        if (outcome.Detail >= Detail.AllOutputs && double.IsFinite(gradientKPaPerM))
        {
            outcome.Set(V1Limits.InjectionGradient, gradientKPaPerM);
        }

        if (gradientKPaPerM > FractureGradient.UsualKPaPerM && !inputs.Has(V1Limits.FractureGradient))
        {
            outcome.Note(F.Fracturing, gradientKPaPerM, FractureGradient.UsualKPaPerM);
        }
    }
}
