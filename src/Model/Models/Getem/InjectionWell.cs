using static Geotherm.Model.Getem.Imperial;
using F = Geotherm.Model.Getem.GetemFindings;
using O = Geotherm.Model.Getem.GetemOutputs;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>The pressure that one injection well needs, and what a failed well takes at that pressure.</summary>
internal sealed class InjectionWell(Scenario scenario)
{
    private readonly InputReader _inputs = scenario.Inputs;
    private double _hydrostaticKPa, _neededKPa, _warmingCPerM;
    private double _outletC, _outletKPa, _outletDensity, _frictionKPa, _riseKPa;

    public Casing Casing { get; } = new();

    /// <summary>Per kg injected.</summary>
    public double PumpingKjPerKg { get; private set; }

    /// <summary>How far the weight of the column alone lifts the reservoir above its natural pressure.</summary>
    public double ReservoirExcessKPa { get; private set; }

    public void Prepare(ProductionWell producer)
    {
        double egs = scenario.IsEgs ? 1 : 0;
        double depthM = _inputs.Has(P.InjectionDepth) ? 1000 * _inputs[P.InjectionDepth] : scenario.DepthM;
        _inputs.Replace(P.InjectionDepth, depthM / 1000);
        Casing.Design(
            depthM, _inputs.Or(P.InjectorSize, scenario.IsFlash ? 2 : 1) == 1, _inputs.Or(P.InjectorLiner, egs) == 1,
            _inputs.Or(P.MultipleZones, egs) == 1, scenario.InjectorFlowKgS);
        _hydrostaticKPa = depthM == scenario.DepthM ? producer.HydrostaticKPa : ProductionWell.HydrostaticKPaAt(scenario, depthM);
        _neededKPa = _hydrostaticKPa + (100 * scenario.InjectorFlowKgS / _inputs[P.Injectivity]);

        // The rock warms this water as fast as it cools the produced, for the same flow.
        _warmingCPerM =
            (scenario.ResourceC - producer.WellheadC) / scenario.DepthM * scenario.FlowPerWellKgS / scenario.InjectorFlowKgS;
        _outletC = double.NaN;
    }

    /// <summary>Follows the water down from the plant outlet.</summary>
    public void Inject(double outletC, double outletKPa)
    {
        if (outletC == _outletC)
        {
            return;
        }

        (_outletC, _outletKPa, _frictionKPa) = (outletC, outletKPa, 0);
        _outletDensity = Water.SteamTable.LiquidKgPerM3(outletC);
        double pressureKPa = outletKPa, topM = 0;
        foreach (ref readonly var interval in Casing.Intervals)
        {
            double halfM = interval.LengthM / 2;
            double middleC = Math.Min(outletC + (_warmingCPerM * (topM + halfM)), scenario.ResourceC);
            var (weight, friction) = interval.Gradients(middleC, pressureKPa + (GravityKPaM2PerKg * _outletDensity * halfM));
            pressureKPa += (weight - friction) * interval.LengthM;
            _frictionKPa += friction * interval.LengthM;
            topM += interval.LengthM;
        }

        _riseKPa = Math.Max(0, _neededKPa + _inputs[P.InjectionMargin] - pressureKPa);
        PumpingKjPerKg = _riseKPa / (_outletDensity * _inputs[P.PumpEfficiency]);
        ReservoirExcessKPa = Math.Max(0, pressureKPa - _neededKPa);
    }

    /// <summary>What a failed production well and a failed injection well each take from the same pumps.</summary>
    public (double Producer, double Injector) FailedWellFlowsKgS(ProductionWell producer)
    {
        double share = _inputs[P.FailedProductivity], kgSPerKPa = share * _inputs[P.Productivity] / 100;
        double FlowKgS(double depthM, double frictionKPa, double hydrostaticKPa) => kgSPerKPa * Math.Max(
            0, _outletKPa + _riseKPa + (GravityKPaM2PerKg * _outletDensity * depthM) - (share * share * frictionKPa)
                - hydrostaticKPa);
        return (FlowKgS(scenario.DepthM, producer.FrictionKPa, producer.HydrostaticKPa),
            FlowKgS(Casing.DepthM, _frictionKPa, _hydrostaticKPa));
    }

    public void Report()
    {
        scenario.Outcome.Set(O.InjectionTemperature, _outletC);
        scenario.Outcome.Set(O.InjectionRise, _riseKPa);
        scenario.Outcome.Check(F.Overpressure, _riseKPa > 0 ? _neededKPa / _hydrostaticKPa : 1);
    }
}
