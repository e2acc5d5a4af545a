using Geotherm.Model.Numerics;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Water;

/// <summary>
/// Saturated water and steam against temperature, fast. Each stretch is a polynomial through IAPWS-95, fitted on first use and
/// good to 1e-5 up to 355 °C and 1e-3 above (heat capacity: 1e-4 and 5%). Outside 0 to 373 °C
/// the values at those ends hold.
/// </summary>
internal static class SteamTable
{
    private const int Terms = 10;

    private static readonly double[] EdgesC = [0, 60, 140, 220, 290, 330, 355, 367, 373];
    private static readonly double[]?[] Fits = new double[EdgesC.Length - 1][];

    private enum Property
    {
        LiquidEnthalpy, LiquidEntropy, LiquidDensity, LiquidHeatCapacity, VapourEnthalpy, VapourEntropy,
        LogVapourDensity
    }

    public static double LiquidKjPerKg(double temperatureC) => Look(Property.LiquidEnthalpy, temperatureC);

    public static double LiquidKjPerKgK(double temperatureC) => Look(Property.LiquidEntropy, temperatureC);

    public static double LiquidKgPerM3(double temperatureC) => Look(Property.LiquidDensity, temperatureC);

    public static double LiquidHeatCapacityJPerKgK(double temperatureC) => Look(Property.LiquidHeatCapacity, temperatureC);

    public static double VapourKjPerKg(double temperatureC) => Look(Property.VapourEnthalpy, temperatureC);

    public static double VapourKjPerKgK(double temperatureC) => Look(Property.VapourEntropy, temperatureC);

    public static double VapourKgPerM3(double temperatureC) => Math.Exp(Look(Property.LogVapourDensity, temperatureC));

    /// <summary>The boiling point. ln P is nearly linear in 1/T, so the secant rule in those terms needs few steps.</summary>
    public static double BoilingC(double pressureKPa)
    {
        const double Slope = -4800;
        double target = Math.Log(pressureKPa), inverseK = 1 / 373.124, miss = Math.Log(101.325) - target, slope = Slope;
        for (int step = 0; step < 8 && Math.Abs(miss) > 1e-9; step++)
        {
            double next = Math.Clamp(inverseK - (miss / slope), 1 / (EdgesC[^1] + KelvinAtZeroC), 1 / KelvinAtZeroC);
            double nextMiss = Math.Log(WaterProperties.SaturationPressureKPa((1 / next) - KelvinAtZeroC)) - target;
            (slope, inverseK, miss) = (nextMiss == miss ? Slope : (nextMiss - miss) / (next - inverseK), next, nextMiss);
        }

        return (1 / inverseK) - KelvinAtZeroC;
    }

    private static double Look(Property property, double temperatureC)
    {
        int piece = 0;
        while (piece < Fits.Length - 1 && temperatureC > EdgesC[piece + 1])
        {
            piece++;
        }

        // Two threads may both fit a stretch, with the same result.
        var powers = (Fits[piece] ??= Fit(piece)).AsSpan((int)property * Terms, Terms);
        double x = Math.Clamp((2 * (temperatureC - EdgesC[piece]) / (EdgesC[piece + 1] - EdgesC[piece])) - 1, -1, 1), sum = 0;
        for (int power = Terms - 1; power >= 0; power--)
        {
            sum = double.MultiplyAddEstimate(sum, x, powers[power]);
        }

        return sum;
    }

    private static double[] Fit(int piece)
    {
        const int Properties = (int)Property.LogVapourDensity + 1;
        var points = new ChebyshevPoints(Terms);
        double[] fit = new double[Properties * Terms];
        for (int point = 0; point < Terms; point++)
        {
            var (liquid, vapour) = Saturation.At(double.Lerp(EdgesC[piece], EdgesC[piece + 1], (points[point] + 1) / 2));
            ReadOnlySpan<double> values =
            [
                liquid.EnthalpyJPerKg / 1000, liquid.EntropyJPerKgK / 1000, liquid.DensityKgPerM3, liquid.HeatCapacityJPerKgK,
                vapour.EnthalpyJPerKg / 1000, vapour.EntropyJPerKgK / 1000, Math.Log(vapour.DensityKgPerM3),
            ];
            for (int property = 0; property < Properties; property++)
            {
                fit[(property * Terms) + point] = values[property];
            }
        }

        for (int property = 0; property < Properties; property++)
        {
            points.ToCoefficients(fit.AsSpan(property * Terms, Terms));
            ChebyshevPoints.ToPowers(fit.AsSpan(property * Terms, Terms), Terms);
        }

        return fit;
    }
}
