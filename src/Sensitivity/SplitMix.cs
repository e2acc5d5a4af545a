namespace Geotherm.Sensitivity;

/// <summary>SplitMix64 (Steele, Lea and Flood 2014): a random stream that can be entered at any place.</summary>
internal static class SplitMix
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    /// <summary>The random bits at that place in the stream of a key.</summary>
    public static ulong At(ulong key, long place)
    {
        ulong bits = key + ((ulong)place * GoldenGamma);
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>A key for a seed, so that neighbouring seeds share nothing.</summary>
    public static ulong Key(long seed) => At((ulong)seed, 1);

    /// <summary>The middle of one of 2^52 cells between 0 and 1: never an end, where a quantile may be infinite.</summary>
    public static double ToUnit(ulong bits) => ((long)(bits >> 12) + 0.5) * (1.0 / (1L << 52));
}
