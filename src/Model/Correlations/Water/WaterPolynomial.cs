using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Water;

/// <summary>The coefficients of a polynomial in scaled temperature, lowest power first. They fill whole vectors.</summary>
[InlineArray(Terms)]
internal struct WaterPolynomial
{
    public const int Terms = 16;

    private double _first;

    /// <summary>Turns a surface, given as one row of terms for each power of y, into its polynomial at one y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Collapse(ReadOnlySpan<double> surface, double y, out WaterPolynomial polynomial)
    {
        Unsafe.SkipInit(out polynomial);
        var rows = MemoryMarshal.Cast<double, Lanes>(surface);
        var result = MemoryMarshal.Cast<double, Lanes>((Span<double>)polynomial);
        Lanes ys = y;
        for (int block = 0; block < result.Length; block += 2)
        {
            Lanes even = 0, odd = 0;
            for (int i = rows.Length - result.Length + block; i >= 0; i -= result.Length)
            {
                even = Lanes.MulAdd(even, ys, rows[i]);
                odd = Lanes.MulAdd(odd, ys, rows[i + 1]);
            }

            result[block] = even;
            result[block + 1] = odd;
        }
    }

    /// <summary>Estrin's scheme, whose chain of dependent operations is four long where Horner's is fifteen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Evaluate(ReadOnlySpan<double> c, double x)
    {
        double x2 = x * x, x4 = x2 * x2;
        double high = Line(Line(Line(c[15], x, c[14]), x2, Line(c[13], x, c[12])), x4,
            Line(Line(c[11], x, c[10]), x2, Line(c[9], x, c[8])));
        double low = Line(Line(Line(c[7], x, c[6]), x2, Line(c[5], x, c[4])), x4,
            Line(Line(c[3], x, c[2]), x2, Line(c[1], x, c[0])));
        return Line(high, x4 * x4, low);
    }

    /// <summary>Maps the range of a fit onto −1 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Scale(double value, double low, double high) => ((2 * value) - (low + high)) / (high - low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Line(double slope, double x, double intercept) => double.MultiplyAddEstimate(slope, x, intercept);
}
