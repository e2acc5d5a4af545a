using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;
using Geotherm.Model.Water;

namespace Geotherm.Model.Wells;

/// <summary>The wells of one kind in a circuit.</summary>
internal readonly record struct Bores(int Count, double DiameterM);

/// <summary>
/// Pumping around a closed circuit as GEOPHIRES v1.0 has it: friction in both wells at a constant friction factor, the
/// reservoir's impedance, and the buoyancy of the hot column.
/// </summary>
internal readonly struct ImpedanceCircuit
{
    private readonly double _injectionC, _steadyPa, _producerFriction, _reservoirResistance, _weightPerDensity, _megawattsPerPa;

    public ImpedanceCircuit(
        double flowKgS, double waterLoss, double injectionC, Bores producers, Bores injectors, double verticalM, double measuredM,
        double frictionFactor, double impedanceGPaSPerM3, double pumpEfficiency)
    {
        // The loss in a well is this over the density.
        double Friction(double totalKgS, Bores bores) =>
            frictionFactor
            * measuredM
            / (2 * bores.DiameterM)
            * Math.Pow(totalKgS / (bores.Count * Math.PI / 4 * bores.DiameterM * bores.DiameterM), 2);

        double injectedKgS = flowKgS * (1 + waterLoss), injectedDensity = Beckers2013Water.DensityKgPerM3(injectionC).First;
        _injectionC = injectionC;
        _weightPerDensity = 9.81 * verticalM;
        _steadyPa = (Friction(injectedKgS, injectors) / injectedDensity) - (_weightPerDensity * injectedDensity);
        _producerFriction = Friction(flowKgS, producers);
        _reservoirResistance = 1e9 * impedanceGPaSPerM3 * flowKgS;
        _megawattsPerPa = injectedKgS / (1e6 * injectedDensity * pumpEfficiency);
    }

    /// <summary>The pressure at the bottom of an injection well while the pumps draw this power.</summary>
    public double InjectorBottomKPa(double pumpingMw) => ((pumpingMw / _megawattsPerPa) - _steadyPa) / 1000;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes PumpingMw(Lanes reservoirC, Lanes wellDropC)
    {
        var rising = Beckers2013Water.DensityKgPerM3(Lanes.MulAdd(wellDropC, -0.25, reservoirC));
        var inReservoir = Beckers2013Water.DensityKgPerM3(Lanes.MulAdd(reservoirC, 0.9, 0.1 * _injectionC));
        var risePa =
            Lanes.MulAdd(rising, _weightPerDensity, _steadyPa)
            + (_producerFriction / rising)
            + (_reservoirResistance / inReservoir);
        return Lanes.Max(0, risePa * _megawattsPerPa);
    }
}
