using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Water;

/// <summary>
/// Properties of pure water in its stable phase: from a fitted patch where one holds, and otherwise from
/// <see cref="StablePhase"/>. Nothing here allocates, throws or remembers an earlier call.
/// </summary>
internal static class WaterProperties
{
    public static double DensityKgPerM3(double temperatureC, double pressureKPa) => Find(temperatureC, pressureKPa) is [var patch]
        ? patch.DensityKgPerM3(temperatureC, pressureKPa)
        : StablePhase.At(temperatureC, pressureKPa).DensityKgPerM3;

    public static double HeatCapacityJPerKgK(double temperatureC, double pressureKPa) =>
        Find(temperatureC, pressureKPa) is [var patch]
            ? patch.HeatCapacityJPerKgK(temperatureC, pressureKPa)
            : StablePhase.At(temperatureC, pressureKPa).HeatCapacityJPerKgK;

    public static double ViscosityPaS(double temperatureC, double pressureKPa) => Find(temperatureC, pressureKPa) is [var patch]
        ? patch.ViscosityPaS(temperatureC, pressureKPa)
        : StablePhase.At(temperatureC, pressureKPa).ViscosityPaS;

    /// <summary>Above the critical temperature, the critical pressure.</summary>
    public static double SaturationPressureKPa(double temperatureC) => SaturationCurve.PressureKPa(temperatureC);

    /// <summary>
    /// Resets and fills density and viscosity for padded temperatures that lie between the two bounds. Loose bounds cost only
    /// time. The three series must be distinct.
    /// </summary>
    public static void AlongIsobar(
        double pressureKPa, Series temperatureC, double minC, double maxC, Series densityKgPerM3, Series viscosityPaS)
    {
        var density = densityKgPerM3.Reset(temperatureC.Length);
        var viscosity = viscosityPaS.Reset(temperatureC.Length);

        // Each patch overwrites the steps that are too hot for those before it. One patch usually spans them all.
        double fromC = double.NegativeInfinity;
        foreach (ref readonly var patch in WaterPatch.Band(pressureKPa))
        {
            if (minC > patch.HighC)
            {
                continue;
            }

            if (!(Math.Max(minC, fromC) >= patch.LowC && patch.Holds(Math.Min(maxC, patch.HighC), pressureKPa)))
            {
                break;
            }

            patch.Fill(pressureKPa, fromC, temperatureC.Blocks, density, viscosity);
            if (maxC <= patch.HighC)
            {
                return;
            }

            fromC = patch.HighC;
        }

        StepByStep(pressureKPa, temperatureC.Values, densityKgPerM3.Values, viscosityPaS.Values);
        densityKgPerM3.Pad();
        viscosityPaS.Pad();
    }

    private static void StepByStep(
        double pressureKPa, ReadOnlySpan<double> temperatureC, Span<double> density, Span<double> viscosity)
    {
        for (int i = 0; i < temperatureC.Length; i++)
        {
            if (Find(temperatureC[i], pressureKPa) is [var patch])
            {
                density[i] = patch.DensityKgPerM3(temperatureC[i], pressureKPa);
                viscosity[i] = patch.ViscosityPaS(temperatureC[i], pressureKPa);
            }
            else
            {
                var state = StablePhase.At(temperatureC[i], pressureKPa);
                (density[i], viscosity[i]) = (state.DensityKgPerM3, state.ViscosityPaS);
            }
        }
    }

    /// <summary>The one patch that holds, or none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<WaterPatch> Find(double temperatureC, double pressureKPa)
    {
        foreach (ref readonly var patch in WaterPatch.Band(pressureKPa))
        {
            if (patch.Holds(temperatureC, pressureKPa))
            {
                return new ReadOnlySpan<WaterPatch>(in patch);
            }
        }

        return [];
    }
}
