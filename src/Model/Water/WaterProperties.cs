using Geotherm.Model.Numerics;

namespace Geotherm.Model.Water;

/// <summary>Properties of pure water in its stable phase.</summary>
internal static class WaterProperties
{
    public static double DensityKgPerM3(double temperatureC, double pressureKPa) =>
        StablePhase.At(temperatureC, pressureKPa).DensityKgPerM3;

    public static double HeatCapacityJPerKgK(double temperatureC, double pressureKPa) =>
        StablePhase.At(temperatureC, pressureKPa).HeatCapacityJPerKgK;

    public static double ViscosityPaS(double temperatureC, double pressureKPa) =>
        StablePhase.At(temperatureC, pressureKPa).ViscosityPaS;

    /// <summary>Above the critical temperature, the critical pressure.</summary>
    public static double SaturationPressureKPa(double temperatureC) => Saturation.At(temperatureC).PressureKPa;

    /// <summary>Resets and fills density and viscosity for padded temperatures that lie between the two bounds.</summary>
    public static void AlongIsobar(
        double pressureKPa, Series temperatureC, double minC, double maxC, Series densityKgPerM3, Series viscosityPaS)
    {
        densityKgPerM3.Reset(temperatureC.Length);
        viscosityPaS.Reset(temperatureC.Length);
        for (int i = 0; i < temperatureC.Length; i++)
        {
            var state = StablePhase.At(Math.Min(Math.Max(temperatureC[i], minC), maxC), pressureKPa);
            densityKgPerM3.Values[i] = state.DensityKgPerM3;
            viscosityPaS.Values[i] = state.ViscosityPaS;
        }

        densityKgPerM3.Pad();
        viscosityPaS.Pad();
    }
}
