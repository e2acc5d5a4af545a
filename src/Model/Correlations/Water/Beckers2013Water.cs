using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Water;

/// <summary>The correlations for liquid water of the early GEOPHIRES, which ignore pressure.</summary>
internal static class Beckers2013Water
{
    private const double KgPerMol = 0.01802;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes DensityKgPerM3(Lanes temperatureC)
    {
        var kelvin = temperatureC + KelvinAtZeroC;
        return Lanes.MulAdd(Lanes.MulAdd(-2.9104e-3, kelvin, 1.50896), kelvin, 798.3223);
    }

    /// <summary>A Shomate equation.</summary>
    public static double HeatCapacityJPerKgK(double temperatureC)
    {
        double x = (temperatureC + KelvinAtZeroC) / 1000;
        return ((((((2474.455 * x) - 3196.413) * x) + 1523.29) * x) - 203.606 + (3.855326 / (x * x))) / KgPerMol;
    }
}
