using Geotherm.Model.Reservoirs;
using Geotherm.Model.Water;
using Geotherm.Model.Wells;
using static Geotherm.Model.Getem.Imperial;
using F = Geotherm.Model.Getem.GetemFindings;
using O = Geotherm.Model.Getem.GetemOutputs;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>Cooling, pressure and pumping in one production well (Mines 2016, appendix A8).</summary>
internal sealed class ProductionWell(Scenario scenario)
{
    private const double PumpCasingIn = 13.375, ColumnWallsIn = 0.944;

    private static readonly Rock Rock = new(3, 2600 * 950);

    private readonly InputReader _inputs = scenario.Inputs;
    private readonly double[] _middleC = new double[4];
    private double _bottomKPa, _boilingKPa, _headPerDepth;

    // At the foot of the upper casing, and the gradients above it.
    private double _footKPa, _weightKPaPerM, _frictionKPaPerM;

    public Casing Casing { get; } = new();

    public double WellheadC { get; private set; }

    public double HydrostaticKPa { get; private set; }

    public bool IsPumped { get; private set; }

    /// <summary>The pressure that a pump keeps at its suction and at the wellhead.</summary>
    public double DeliveryKPa { get; private set; }

    /// <summary>Zero where no pump is needed.</summary>
    public double PumpDepthM { get; private set; }

    public bool PumpFits => PumpDepthM <= scenario.DepthM;

    public double PumpingKjPerKg { get; private set; }

    /// <summary>Over the whole depth.</summary>
    public double FrictionKPa { get; private set; }

    public double DrawdownKPa => 100 * scenario.FlowPerWellKgS / _inputs[P.Productivity];

    /// <summary>
    /// The natural pressure at a depth. Far below the reservoir, the water warms no further than it can stay liquid.
    /// </summary>
    public static double HydrostaticKPaAt(Scenario scenario, double depthM) => AtmosphereKPa + NaturalPressure.KPa(
        depthM, scenario.ResourceC, Math.Min(scenario.GradientCPerM, (P.Temperature.Max - Scenario.SurfaceC) / depthM),
        WaterProperties.DensityKgPerM3(Scenario.SurfaceC, AtmosphereKPa));

    /// <summary>All that does not depend on the plant.</summary>
    public void Prepare()
    {
        double egs = scenario.IsEgs ? 1 : 0;
        Casing.Design(
            scenario.DepthM, _inputs.Or(P.ProducerSize, scenario.IsFlash ? 2 : 1) == 1, _inputs.Or(P.ProducerLiner, egs) == 1,
            _inputs.Or(P.MultipleZones, egs) == 1, scenario.FlowPerWellKgS);
        Cool();
        HydrostaticKPa = HydrostaticKPaAt(scenario, scenario.DepthM);
        IsPumped = _inputs.Or(P.Pumped, scenario.IsFlash ? 0 : 1) == 1;
        _boilingKPa = WaterProperties.SaturationPressureKPa(WellheadC);
        DeliveryKPa = _boilingKPa + (IsPumped || !scenario.IsFlash ? _inputs[P.SuctionMargin] : 0);
        if (IsPumped)
        {
            var (density, viscosity) = Casing.Liquid(WellheadC, DeliveryKPa);
            double boreM = (_inputs.Or(P.PumpColumn, Casing.IsLarge ? 9.625 : 7) - ColumnWallsIn) * Inch;
            double frictionKPaPerM =
                new Colebrook(scenario.FlowPerWellKgS, boreM, Casing.SteelRoughnessM).GradientKPaPerM(density, viscosity);
            _headPerDepth = 1 + (frictionKPaPerM / (GravityKPaM2PerKg * density));
        }

        _bottomKPa = double.NaN;
    }

    /// <summary>Follows the water up, given how far the reservoir stands above its natural pressure.</summary>
    public void Lift(double reservoirExcessKPa)
    {
        double pressureKPa = HydrostaticKPa + reservoirExcessKPa - DrawdownKPa;
        if (pressureKPa == _bottomKPa)
        {
            return;
        }

        (_bottomKPa, FrictionKPa) = (pressureKPa, 0);
        var intervals = Casing.Intervals;
        for (int i = intervals.Length - 1; i >= 0; i--)
        {
            double lengthM = intervals[i].LengthM;
            double halfwayKPa = GravityKPaM2PerKg * SteamTable.LiquidKgPerM3(_middleC[i]) * lengthM / 2;
            (_footKPa, (_weightKPaPerM, _frictionKPaPerM)) =
                (pressureKPa, intervals[i].Gradients(_middleC[i], pressureKPa - halfwayKPa));
            pressureKPa -= (_weightKPaPerM + _frictionKPaPerM) * lengthM;
            FrictionKPa += _frictionKPaPerM * lengthM;
        }

        double neededM = Math.Max(0, DepthOf(DeliveryKPa));
        PumpDepthM = !IsPumped ? 0 : scenario.IsEgs ? neededM : _inputs.Or(P.PumpDepth, neededM);
        PumpingKjPerKg = IsPumped ? GravityKPaM2PerKg * PumpDepthM * _headPerDepth / _inputs[P.PumpEfficiency] : 0;
    }

    /// <param name="firstFlashKPa">The pressure that a flash plant needs at the wellhead; NaN for a binary plant.</param>
    public void Report(double firstFlashKPa)
    {
        var outcome = scenario.Outcome;
        double wellheadKPa = PumpDepthM > 0 ? DeliveryKPa : UnpumpedWellheadKPa();
        outcome.Set(O.WellLoss, scenario.ResourceC - WellheadC);
        outcome.Set(O.HydrostaticPressure, HydrostaticKPa);
        outcome.Set(O.WellheadPressure, Math.Max(0, wellheadKPa));
        if (!IsPumped)
        {
            outcome.Check(F.ArtesianFlow, wellheadKPa / firstFlashKPa);
            if (!scenario.IsFlash && wellheadKPa < _boilingKPa)
            {
                outcome.Note(F.BinaryFlashes);
            }

            return;
        }

        var upper = Casing.Intervals[0];
        outcome.Set(O.PumpDepth, PumpDepthM);
        outcome.Check(F.PumpInCasing, PumpDepthM / upper.LengthM);
        outcome.Check(F.LineShaftDepth, _inputs[P.PumpType] == 1 ? PumpDepthM : double.NaN);
        if (!PumpFits)
        {
            outcome.Refuse(F.PumpBelowWell, PumpDepthM, scenario.DepthM, shortfall: 1 - (scenario.DepthM / PumpDepthM));
        }

        if (PumpDepthM < DepthOf(DeliveryKPa))
        {
            outcome.Note(F.ShallowPump, PumpDepthM, DepthOf(DeliveryKPa));
        }

        if (PumpDepthM > 0 && upper.NominalM < PumpCasingIn * Inch)
        {
            outcome.Note(F.NarrowCasing, upper.NominalM / Inch);
        }
    }

    private void Cool()
    {
        double flowWPerK = scenario.FlowPerWellKgS * SteamTable.LiquidHeatCapacityJPerKgK(scenario.ResourceC);
        double waterC = scenario.ResourceC, rockC = waterC, gradient = scenario.GradientCPerM;
        var intervals = Casing.Intervals;
        for (int i = intervals.Length - 1; i >= 0; i--)
        {
            double dropC = new Ramey(Rock, rockC, gradient, intervals[i].LengthM, intervals[i].NominalM, flowWPerK,
                Utilization: 1).DropAtOneYearC(waterC);
            _middleC[i] = waterC - (dropC / 2);
            (waterC, rockC) = (waterC - dropC, rockC - (gradient * intervals[i].LengthM));
        }

        WellheadC = waterC;
    }

    /// <summary>Where the rising liquid has fallen to a pressure; negative if it is still above it at the surface.</summary>
    private double DepthOf(double pressureKPa) =>
        Casing.Intervals[0].LengthM - ((_footKPa - pressureKPa) / (_weightKPaPerM + _frictionKPaPerM));

    private double UnpumpedWellheadKPa() =>
        Mines2016UnpumpedWell.WellheadKPa(WellheadC, _boilingKPa, DepthOf(_boilingKPa), _weightKPaPerM, _frictionKPaPerM);
}
