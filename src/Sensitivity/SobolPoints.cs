using System.Numerics;

namespace Geotherm.Sensitivity;

/// <summary>
/// The Sobol sequence with Owen's nested scrambling, done by a hash (Burley 2020, JCGT 9(4)). Each point is uniform in the unit
/// cube, and each aligned run of 2^k points is evenly spread. Adding a dimension leaves the others as they were.
/// </summary>
internal sealed class SobolPoints(int dimensions, long seed)
{
    private const int Bits = SobolDirections.Bits;

    // Mirrored, because arithmetic carries from low bits to high ones and the scrambling must go from coarse digits to fine.
    private readonly uint[] _mirroredDirections = [.. SobolDirections.For(dimensions).Select(Mirror)];
    private readonly ulong[] _keys = [.. Enumerable.Range(0, dimensions).Select(i => SplitMix.At(SplitMix.Key(seed), i))];

    /// <summary>Writes point 0 to 2^32 - 1, strictly inside the cube. Safe on any thread, and allocates nothing.</summary>
    public void Fill(long index, Span<double> unit)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)index, uint.MaxValue, nameof(index));
        ArgumentOutOfRangeException.ThrowIfNotEqual(unit.Length, _keys.Length);
        for (int i = 0; i < unit.Length; i++)
        {
            var directions = _mirroredDirections.AsSpan(i * Bits, Bits);
            uint digits = 0;
            for (uint rest = (uint)index; rest != 0; rest &= rest - 1)
            {
                digits ^= directions[BitOperations.TrailingZeroCount(rest)];
            }

            ulong coarse = Mirror(Scramble(digits, _keys[i]));
            unit[i] = SplitMix.ToUnit((coarse << Bits) | (SplitMix.At(_keys[i], digits) >> Bits));
        }
    }

    /// <summary>Flips each bit by a hash of the bits below it. The even multipliers are those of Vegdahl (2021).</summary>
    private static uint Scramble(uint bits, ulong key)
    {
        bits ^= bits * 0x3D20ADEA;
        bits += (uint)key;
        bits *= (uint)(key >> Bits) | 1;
        bits ^= bits * 0x05526C56;
        return bits ^ (bits * 0x53A22864);
    }

    private static uint Mirror(uint bits)
    {
        bits = ((bits & 0x55555555) << 1) | ((bits >> 1) & 0x55555555);
        bits = ((bits & 0x33333333) << 2) | ((bits >> 2) & 0x33333333);
        bits = ((bits & 0x0F0F0F0F) << 4) | ((bits >> 4) & 0x0F0F0F0F);
        return System.Buffers.Binary.BinaryPrimitives.ReverseEndianness(bits);
    }
}
