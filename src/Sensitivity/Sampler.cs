namespace Geotherm.Sensitivity;

/// <summary>
/// Independent random samples of several inputs. Sample i depends only on the seed and i, so samples can be drawn in any order,
/// on any thread, and drawn again instead of stored. Adding an input at the end leaves the draws of the others as they were.
/// </summary>
public sealed class Sampler
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    private readonly Distribution[] _distributions;
    private readonly ulong _key;

    /// <summary>A sampler with one dimension for each distribution.</summary>
    public Sampler(IEnumerable<Distribution> distributions, long seed)
    {
        _distributions = [.. distributions];
        _key = Mix((ulong)seed + GoldenGamma);
    }

    /// <summary>The number of values in a sample.</summary>
    public int Dimensions => _distributions.Length;

    /// <summary>Writes the sample of that index, from 0, into <see cref="Dimensions"/> values. It allocates nothing.</summary>
    public void Fill(long index, Span<double> values)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, Dimensions);
        FillUnitCube(index, values);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = _distributions[i].Quantile(values[i]);
        }
    }

    // SplitMix64 (Steele, Lea and Flood 2014) can jump to any place in its stream. Output i seeds the stream of sample i.
    private void FillUnitCube(long index, Span<double> point)
    {
        ulong state = Mix(_key + ((ulong)index * GoldenGamma));
        foreach (ref double coordinate in point)
        {
            state += GoldenGamma;

            // The middle of one of 2^52 cells: never 0 or 1, where a quantile may be infinite.
            coordinate = ((long)(Mix(state) >> 12) + 0.5) * (1.0 / (1L << 52));
        }
    }

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
