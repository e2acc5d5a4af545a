using System.Runtime.CompilerServices;

namespace Geotherm.Model.Numerics;

/// <summary>Branch-free functions for inner loops, good to 1e-13 or better.</summary>
/// <remarks>The polynomials follow Estrin's scheme, which keeps chains of dependent operations short.</remarks>
internal static class Elementary
{
    private const double Ln2 = 0.6931471805599453;

    /// <summary>eˣ, with x held to ±700 so that the result is never zero or infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Exp(Lanes x)
    {
        x = Lanes.Min(700, Lanes.Max(-700, x));
        var n = Lanes.Round(x * (1 / Ln2));
        var r = Lanes.MulAdd(n, -Ln2, x);

        // Interpolates exp(r) at 12 Chebyshev points of |r| ≤ ½ ln 2.
        Lanes r2 = r * r, r4 = r2 * r2;
        var low = Lanes.MulAdd(0.1666666666666668, r, 0.5000000000000019);
        low = Lanes.MulAdd(low, r2, Lanes.MulAdd(1.0, r, 1.0));
        var middle = Lanes.MulAdd(0.00019841269890047113, r, 0.0013888888952314775);
        middle = Lanes.MulAdd(middle, r2, Lanes.MulAdd(0.008333333333319601, r, 0.0416666666664881));
        var high = Lanes.MulAdd(2.5110037605963777e-08, r, 2.763263963904103e-07);
        high = Lanes.MulAdd(high, r2, Lanes.MulAdd(2.755724091857897e-06, r, 2.4801485482328494e-05));
        var p = Lanes.MulAdd(Lanes.MulAdd(high, r4, middle), r4, low);
        return p * Lanes.PowerOfTwo(n);
    }

    /// <summary>ln x for x from 1e-300 to 1e300; NaN if x is not positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log(Lanes x)
    {
        var n = Lanes.NearestExponent(x);
        var power = Lanes.PowerOfTwo(n);

        // ln(x/2ⁿ) = 2·artanh(s), whose series converges fast because |s| < 0.172.
        Lanes s = (x - power) / (x + power), s2 = s * s, s4 = s2 * s2;
        var low = Lanes.MulAdd(Lanes.MulAdd(2.0 / 7, s2, 2.0 / 5), s4, Lanes.MulAdd(2.0 / 3, s2, 2));
        var high = Lanes.MulAdd(Lanes.MulAdd(2.0 / 15, s2, 2.0 / 13), s4, Lanes.MulAdd(2.0 / 11, s2, 2.0 / 9));
        return Lanes.IfLess(0, x, Lanes.MulAdd(Lanes.MulAdd(high, s4 * s4, low), s, n * Ln2), double.NaN);
    }

    /// <summary>cos(2π·turns), with an absolute error of about 1e-15.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes CosTurns(Lanes turns)
    {
        var r = turns - Lanes.Round(turns);
        var s = r * r;

        // Interpolates √2·sin(πr)/r at 9 Chebyshev points of r² ≤ ¼; then cos 2πr = 1 − 2 sin² πr.
        Lanes s2 = s * s, s4 = s2 * s2;
        var low = Lanes.MulAdd(-0.8474880248119808, s, 3.606476571470641);
        low = Lanes.MulAdd(low, s2, Lanes.MulAdd(-7.308249499995438, s, 4.442882938158366));
        var middle = Lanes.MulAdd(-3.097622262633553e-05, s, 0.0006594475241877522);
        middle = Lanes.MulAdd(middle, s2, Lanes.MulAdd(-0.010423362781996133, s, 0.11617182688484404));
        var p = Lanes.MulAdd(Lanes.MulAdd(1.0886371016421302e-06, s4, middle), s4, low);
        return 1 - (p * p * s);
    }
}
