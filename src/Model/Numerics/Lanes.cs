using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Geotherm.Model.Numerics;

/// <summary>
/// As many doubles as the processor handles at once. Correlations are written once, on this type; a plain number converts
/// to it, and <see cref="First"/> converts back.
/// </summary>
internal readonly struct Lanes
{
    /// <summary>
    /// For a method that loops over time steps: inside a caller, the compiler would run out of room to inline the arithmetic.
    /// AggressiveOptimization would keep it from being compiled ahead of time.
    /// </summary>
    public const MethodImplOptions Loop = MethodImplOptions.NoInlining;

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

    /// <summary>a·b + c, fused where the processor can. MultiplyAddEstimate would stay a call in precompiled code.</summary>
    [MethodImpl(Inline)]
    public static Lanes MulAdd(Lanes a, Lanes b, Lanes c) =>
        new(Fma.IsSupported || AdvSimd.Arm64.IsSupported ? Vector.FusedMultiplyAdd(a._v, b._v, c._v) : (a._v * b._v) + c._v);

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

    /// <summary>The whole n for which x/2ⁿ lies from √½ to √2, for a positive x.</summary>
    [MethodImpl(Inline)]
    public static Lanes NearestExponent(Lanes x)
    {
        // Set in the lowest bits of 2⁵², the biased exponent can be subtracted out as a number.
        var twoTo52 = new Vector<double>(1L << 52);
        var biased = Vector.AsVectorInt64(x._v * 1.4142135623730951) >>> 52;
        return new((Vector.AsVectorDouble(biased) | twoTo52) - new Vector<double>((1L << 52) + 1023));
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
