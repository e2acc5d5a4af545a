namespace Geotherm.Optimizer;

/// <summary>SplitMix64 (Steele, Lea and Flood 2014). System.Random does not promise the same numbers across versions.</summary>
internal sealed class SplitMix(ulong state)
{
    private double? spareNormal;

    /// <summary>Uniform on [0, 1).</summary>
    public double Uniform()
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (long)((bits ^ (bits >> 31)) >> 11) * (1.0 / (1L << 53));
    }

    public int Below(int count) => (int)(Uniform() * count);

    /// <summary>Standard normal, by Marsaglia's polar method.</summary>
    public double Normal()
    {
        if (spareNormal is { } spare)
        {
            spareNormal = null;
            return spare;
        }

        double u, v, square;
        do
        {
            (u, v) = (2 * Uniform() - 1, 2 * Uniform() - 1);
            square = u * u + v * v;
        }
        while (square is >= 1 or 0);

        double factor = Math.Sqrt(-2 * Math.Log(square) / square);
        spareNormal = v * factor;
        return u * factor;
    }
}
