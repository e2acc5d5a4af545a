using System.Numerics;
using System.Runtime.CompilerServices;

namespace Geotherm.Model.Numerics;

/// <summary>
/// As many doubles as the processor handles at once. Correlations are written once, on this type; a plain number converts
/// to it, and <see cref="First"/> converts back.
/// </summary>
internal readonly struct Lanes
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Vector<double> _v;

    [MethodImpl(Inline)]
    private Lanes(Vector<double> v) => _v = v;

    public static int Count => Vector<double>.Count;

    /// <summary>0, 1, 2, ... across the lanes.</summary>
    public static Lanes Indices => new(Vector<double>.Indices);

    public double First => _v.ToScalar();

    public double this[int lane] => _v[lane];

    [MethodImpl(Inline)]
    public static implicit operator Lanes(double x) => new(new Vector<double>(x));

    [MethodImpl(Inline)]
    public static Lanes operator +(Lanes a, Lanes b) => new(a._v + b._v);

    [MethodImpl(Inline)]
    public static Lanes operator -(Lanes a, Lanes b) => new(a._v - b._v);

    [MethodImpl(Inline)]
    public static Lanes operator -(Lanes a) => new(-a._v);

    [MethodImpl(Inline)]
    public static Lanes operator *(Lanes a, Lanes b) => new(a._v * b._v);

    [MethodImpl(Inline)]
    public static Lanes operator /(Lanes a, Lanes b) => new(a._v / b._v);

    /// <summary>a·b + c, fused where the processor can.</summary>
    [MethodImpl(Inline)]
    public static Lanes MulAdd(Lanes a, Lanes b, Lanes c) => new(Vector.MultiplyAddEstimate(a._v, b._v, c._v));

    /// <summary>The larger of each pair. What a NaN gives depends on the processor.</summary>
    [MethodImpl(Inline)]
    public static Lanes Max(Lanes a, Lanes b) => new(Vector.MaxNative(a._v, b._v));

    /// <summary>The smaller of each pair. What a NaN gives depends on the processor.</summary>
    [MethodImpl(Inline)]
    public static Lanes Min(Lanes a, Lanes b) => new(Vector.MinNative(a._v, b._v));

    [MethodImpl(Inline)]
    public static Lanes Abs(Lanes x) => new(Vector.Abs(x._v));

    [MethodImpl(Inline)]
    public static Lanes Sqrt(Lanes x) => new(Vector.SquareRoot(x._v));

    [MethodImpl(Inline)]
    public static Lanes Exp(Lanes x) => new(Vector.Exp(x._v));

    [MethodImpl(Inline)]
    public static Lanes Log(Lanes x) => new(Vector.Log(x._v));

    /// <summary>The nearest whole number.</summary>
    [MethodImpl(Inline)]
    public static Lanes Round(Lanes x) => new(Vector.Round(x._v));

    /// <summary>2ⁿ for a whole n from −1022 to 1023.</summary>
    [MethodImpl(Inline)]
    public static Lanes PowerOfTwo(Lanes n)
    {
        // Adding 2⁵² leaves the biased exponent in the lowest bits.
        var biased = Vector.AsVectorInt64(n._v + new Vector<double>((1L << 52) + 1023));
        return new(Vector.AsVectorDouble(biased << 52));
    }

    /// <summary>Whether <c>a &lt; b</c> in every lane.</summary>
    [MethodImpl(Inline)]
    public static bool AllLess(Lanes a, Lanes b) => Vector.LessThanAll(a._v, b._v);

    public static (Lanes Sin, Lanes Cos) SinCos(Lanes x)
    {
        var (sin, cos) = Vector.SinCos(x._v);
        return (new(sin), new(cos));
    }

    /// <summary>Lane by lane, <c>a &lt; b ? then : otherwise</c>.</summary>
    [MethodImpl(Inline)]
    public static Lanes IfLess(Lanes a, Lanes b, Lanes then, Lanes otherwise) =>
        new(Vector.ConditionalSelect(Vector.LessThan(a._v, b._v), then._v, otherwise._v));

    [MethodImpl(Inline)]
    public static double Sum(Lanes x) => Vector.Sum(x._v);
}
