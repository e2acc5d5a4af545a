namespace Geotherm.Sensitivity;

/// <summary>
/// Samples of several inputs. Sample i depends only on the seed and i (and, in a Latin hypercube, the count), so samples can be
/// drawn in any order, on any thread, and drawn again instead of stored. Adding an input at the end leaves the draws of the
/// others as they were.
/// </summary>
public sealed class Sampler
{
    private readonly Distribution[] _distributions;
    private readonly PointSet _points;

    /// <summary>A sampler with one dimension for each distribution.</summary>
    /// <param name="distributions">The inputs.</param>
    /// <param name="seed">Picks the samples.</param>
    /// <param name="sampling">How they are spread.</param>
    /// <param name="count">How many there will be. Only a Latin hypercube needs it.</param>
    public Sampler(IEnumerable<Distribution> distributions, long seed, Sampling sampling = Sampling.Random, int count = 0)
    {
        _distributions = [.. distributions];
        ulong key = SplitMix.Key(seed);
        _points = sampling switch
        {
            Sampling.Random => (index, unit) => FillAtRandom(SplitMix.At(key, index), unit),
            Sampling.LatinHypercube => count > 0
                ? new LatinHypercube(count, seed).Fill
                : throw new ArgumentOutOfRangeException(nameof(count), count, "A Latin hypercube needs the number of samples."),
            Sampling.Sobol => new SobolPoints(Dimensions, seed).Fill,
            _ => throw new ArgumentOutOfRangeException(nameof(sampling)),
        };
    }

    private delegate void PointSet(long index, Span<double> unit);

    /// <summary>The number of values in a sample.</summary>
    public int Dimensions => _distributions.Length;

    /// <summary>Correlates the inputs. Without it they are independent.</summary>
    public GaussianCopula? Copula { get; init; }

    /// <summary>Writes the sample of that index, from 0, into <see cref="Dimensions"/> values. It allocates nothing.</summary>
    public void Fill(long index, Span<double> values)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, Dimensions);
        _points(index, values);
        Copula?.Correlate(values);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = _distributions[i].Quantile(values[i]);
        }
    }

    private static void FillAtRandom(ulong key, Span<double> unit)
    {
        for (int i = 0; i < unit.Length; i++)
        {
            unit[i] = SplitMix.ToUnit(SplitMix.At(key, i + 1));
        }
    }
}
