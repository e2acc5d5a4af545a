using Geotherm.Model.Water;
using MathNet.Numerics.LinearAlgebra;

namespace Geotherm.Fits;

/// <summary>Covers each band of pressure with the widest patches that meet the tolerances, from cold to hot.</summary>
internal static class WaterFits
{
    // Relative errors allowed at the fitted points. They leave a margin for the points between.
    private const double DensityTolerance = 1.5e-6, HeatCapacityTolerance = 5e-5, FluidityTolerance = 2e-4;

    // Every heat flow is in proportion to it, and an NPV near zero magnifies its error a hundredfold.
    private const double LiquidHeatCapacityTolerance = 1e-5;
    private const double SaturationTolerance = SaturationCurve.Tolerance / 2;
    private const int ColdestC = -20, HottestC = 650, NarrowestK = 8;

    // Supercooled water changes fastest. A patch of its own lets the next one reach through most reservoirs.
    private const int FreezingC = 0;

    private static readonly int[] BandEdgesMPa =
        [0, 4, 8, 11, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 35, 38, 42, 50, 60, 75, 95, 120, 155, 200];

    public static void Regenerate(string repositoryRoot)
    {
        var bands = BandEdgesMPa.Zip(BandEdgesMPa.Skip(1), (low, high) => CoverBand(1000 * low, 1000 * high)).ToList();
        var saturation = Cover((int)Iapws95.CriticalTemperatureC, FitSaturation, narrowestK: 1);
        string path = Path.Combine(repositoryRoot, "src", "Model", "Correlations", "Water", "WaterFitData.g.cs");
        File.WriteAllText(path, WaterSource.Write(bands, saturation));
        Console.WriteLine($"Saturation: {Describe(saturation)}\nWrote {path}");
    }

    private static WaterBand CoverBand(int lowKPa, int highKPa)
    {
        bool boils = highKPa < Iapws95.CriticalPressureKPa;
        int hottestC = boils ? HottestLiquidC(highKPa) + 1 : HottestC;
        var pieces = Cover(hottestC, (lowC, highC) => FitPatch(lowC, highC, lowKPa, highKPa, boils), NarrowestK);
        Console.WriteLine($"{lowKPa / 1000} to {highKPa / 1000} MPa: {Describe(pieces)}");
        return new WaterBand(lowKPa, highKPa, boils ? HottestLiquidC(lowKPa) : HottestC, pieces);
    }

    /// <summary>Leaves a gap wherever not even the narrowest piece fits.</summary>
    private static List<WaterPiece> Cover(int hottestC, Func<int, int, WaterPiece?> fit, int narrowestK)
    {
        var pieces = new List<WaterPiece>();
        for (int lowC = ColdestC; lowC < hottestC;)
        {
            int limitC = lowC < FreezingC ? FreezingC : hottestC;
            if (fit(lowC, Math.Min(lowC + narrowestK, limitC)) is not { } widest)
            {
                lowC++;
                continue;
            }

            for (int tooFarC = limitC + 1, highC = limitC; highC > widest.HighC; highC = (widest.HighC + tooFarC) / 2)
            {
                (widest, tooFarC) = fit(lowC, highC) is { } wider ? (wider, tooFarC) : (widest, highC);
            }

            pieces.Add(widest);
            lowC = widest.HighC;
        }

        return pieces;
    }

    private static WaterPiece? FitPatch(int lowC, int highC, int lowKPa, int highKPa, bool boils)
    {
        double[] pressures = WaterSurfaceFit.Points(WaterSurfaceFit.PressurePoints, lowKPa, highKPa);
        var isotherms = WaterSurfaceFit.Points(WaterSurfaceFit.TemperaturePoints, lowC, highC)
            .Select(t => boils ? LiquidIsotherm(t, pressures) : [.. pressures.Select(p => StablePhase.At(t, p))])
            .ToArray();
        double heatCapacityTolerance = lowC <= FreezingC ? LiquidHeatCapacityTolerance : HeatCapacityTolerance;
        return Fit(state => state.DensityKgPerM3, DensityTolerance) is { } density
            && Fit(state => state.HeatCapacityJPerKgK, heatCapacityTolerance) is { } heatCapacity
            && Fit(state => 1 / state.ViscosityPaS, FluidityTolerance) is { } fluidity
            ? new WaterPiece(lowC, highC, [density, heatCapacity, fluidity])
            : null;

        double[]? Fit(Func<WaterState, double> property, double tolerance) => WaterSurfaceFit.Fit(
            Matrix<double>.Build.Dense(pressures.Length, isotherms.Length, (p, t) => property(isotherms[t][p])), tolerance);
    }

    private static WaterPiece? FitSaturation(int lowC, int highC)
    {
        var pressures = WaterSurfaceFit.Points(WaterSurfaceFit.TemperaturePoints, lowC, highC)
            .Select(t => Saturation.At(t).PressureKPa);
        return WaterSurfaceFit.Fit(Matrix<double>.Build.DenseOfRows([pressures]), SaturationTolerance) is { } curve
            ? new WaterPiece(lowC, highC, [curve])
            : null;
    }

    /// <summary>
    /// The liquid even where it is superheated, so that a rectangle can reach across the saturation curve. NaN where the liquid
    /// cannot exist at all.
    /// </summary>
    private static WaterState[] LiquidIsotherm(double temperatureC, double[] pressuresKPa)
    {
        var saturated = Saturation.At(temperatureC).Liquid;
        return [.. pressuresKPa.Select(pressureKPa =>
        {
            var state = saturated;
            for (int iteration = 0; iteration < 30 && state.StiffnessKPaM3PerKg > 0; iteration++)
            {
                double step = (pressureKPa - state.PressureKPa) / state.StiffnessKPaM3PerKg;
                if (Math.Abs(step) < 1e-8)
                {
                    return state;
                }

                state = Iapws95.At(temperatureC, state.DensityKgPerM3 + step);
            }

            return Iapws95.At(temperatureC, double.NaN);
        })];
    }

    private static int HottestLiquidC(int pressureKPa) => Enumerable.Range(ColdestC, HottestC - ColdestC)
        .TakeWhile(t => Saturation.At(t).PressureKPa < pressureKPa)
        .LastOrDefault(ColdestC - 1);

    private static string Describe(List<WaterPiece> pieces) =>
        string.Join(", ", pieces.Select(piece => $"{piece.LowC} to {piece.HighC}")) + " C";
}

/// <summary>A range of temperature, with the coefficients of each property fitted over it.</summary>
internal sealed record WaterPiece(int LowC, int HighC, double[][] Surfaces);

internal sealed record WaterBand(int LowKPa, int HighKPa, int NeverBoilsC, List<WaterPiece> Pieces);
