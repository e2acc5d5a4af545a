using Geotherm.Model.Water;
using MathNet.Numerics.LinearAlgebra;

namespace Geotherm.Fits;

/// <summary>Least squares on Chebyshev points, which comes close to the polynomial with the smallest worst error.</summary>
internal static class WaterSurfaceFit
{
    public const int TemperaturePoints = 4 * WaterPolynomial.Terms;
    public const int PressurePoints = 15;
    private const int MostPressureTerms = 7;

    private static readonly Matrix<double> TemperaturePowers = Powers(TemperaturePoints, WaterPolynomial.Terms);
    private static readonly Matrix<double> TemperatureSolver = TemperaturePowers.PseudoInverse();

    /// <summary>Chebyshev points, with both ends.</summary>
    public static double[] Points(int count, double low, double high) =>
        [.. Enumerable.Range(0, count).Select(i => double.Lerp(low, high, (1 - Math.Cos(Math.PI * i / (count - 1))) / 2))];

    /// <summary>
    /// Fits values with one row for each pressure point and one column for each temperature point, with as few powers of pressure
    /// as meet the relative tolerance at every point. Null if none do.
    /// </summary>
    public static double[]? Fit(Matrix<double> values, double tolerance)
    {
        if (values.Exists(value => !(value > 0)))
        {
            return null;
        }

        // Digits that the tolerance does not need would only lengthen the generated file.
        int decimals = Math.Max(0, (int)Math.Ceiling(-Math.Log10(tolerance * values.Enumerate().Min() / 40)));
        var alongTemperature = values.TransposeAndMultiply(TemperatureSolver);
        for (int terms = 1; terms <= Math.Min(MostPressureTerms, values.RowCount); terms++)
        {
            var pressurePowers = Powers(values.RowCount, terms);
            var surface = pressurePowers.QR().Solve(alongTemperature).Map(c => Math.Round(c, decimals));
            var errors = (pressurePowers * surface).TransposeAndMultiply(TemperaturePowers).PointwiseDivide(values) - 1;
            if (errors.ForAll(error => Math.Abs(error) < tolerance))
            {
                return surface.ToRowMajorArray();
            }
        }

        return null;
    }

    private static Matrix<double> Powers(int points, int terms)
    {
        double[] x = Points(points, -1, 1);
        return Matrix<double>.Build.Dense(points, terms, (i, power) => Math.Pow(x[i], power));
    }
}
