using System.Numerics;

namespace Geotherm.Sensitivity;

/// <summary>A Latin hypercube (McKay, Beckman and Conover 1979) whose shuffles are computed, so that none is stored.</summary>
internal sealed class LatinHypercube(int count, long seed)
{
    private const int Rounds = 3;

    private readonly ulong _key = SplitMix.Key(seed);

    // A shuffle of very few bits is a poor one.
    private readonly int _bits = Math.Max(6, BitOperations.Log2((uint)count - 1) + 1);

    public void Fill(long index, Span<double> unit)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, count);
        for (int i = 0; i < unit.Length; i++)
        {
            ulong key = SplitMix.At(_key, i);
            double within = SplitMix.ToUnit(SplitMix.At(key, ~index));
            unit[i] = Math.Min((Shuffle(index, key) + within) / count, Math.BitDecrement(1));
        }
    }

    /// <summary>A Feistel cipher, repeated until it lands below the count (Black and Rogaway 2002).</summary>
    private long Shuffle(long place, ulong key)
    {
        int lowBits = _bits / 2, highBits = _bits - lowBits;
        var (high, low) = (place >> lowBits, place & ((1L << lowBits) - 1));
        do
        {
            for (long round = 0; round < Rounds; round++)
            {
                high ^= (long)(SplitMix.At(key, ((2 * round) << 32) | low) >> (64 - highBits));
                low ^= (long)(SplitMix.At(key, (((2 * round) + 1) << 32) | high) >> (64 - lowBits));
            }

            place = (high << lowBits) | low;
        }
        while (place >= count);

        return place;
    }
}
