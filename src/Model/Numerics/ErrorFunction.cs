using System.Runtime.CompilerServices;

namespace Geotherm.Model.Numerics;

/// <summary>The error function, within 1e-12.</summary>
internal static class ErrorFunction
{
    private const int Terms = 16;

    // erfc(6) is 2e-17.
    private const double Saturation = 6;

    // exp(z²)·erfc(z) in powers of u = (2z − 3)/(z + 3), which maps [0, 6] onto [−1, 1].
    private static readonly double[] ScaledComplement = Fit();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Of(Lanes x)
    {
        var z = Lanes.Min(Saturation, Lanes.Abs(x));
        var u = Lanes.MulAdd(z, 2, -3) / (z + 3);
        var square = u * u;
        double[] c = ScaledComplement;
        Lanes odd = c[Terms - 1], even = c[Terms - 2];
        for (int k = Terms - 4; k >= 0; k -= 2)
        {
            odd = Lanes.MulAdd(odd, square, c[k + 1]);
            even = Lanes.MulAdd(even, square, c[k]);
        }

        var erf = Lanes.Max(0, 1 - (Lanes.MulAdd(odd, u, even) * Elementary.Exp(-(z * z))));
        return Lanes.IfLess(x, 0, -erf, erf);
    }

    private static double[] Fit()
    {
        var points = new ChebyshevPoints(Terms);
        var fit = new double[Terms];
        for (int j = 0; j < Terms; j++)
        {
            fit[j] = ScaledComplementAt(3 * (1 + points[j]) / (2 - points[j]));
        }

        points.ToCoefficients(fit);
        ChebyshevPoints.ToPowers(fit, Terms);
        return fit;
    }

    // The power series for small z, and Laplace's continued fraction for the rest.
    private static double ScaledComplementAt(double z)
    {
        double tail = 0;
        for (int n = 100; n > 0; n--)
        {
            tail = z < 1.5 ? (1 + tail) * z * z / (n + 0.5) : 0.5 * n / (z + tail);
        }

        return z < 1.5 ? Math.Exp(z * z) - (2 * z * (1 + tail) / Math.Sqrt(Math.PI)) : 1 / (Math.Sqrt(Math.PI) * (z + tail));
    }
}
