namespace Geotherm.Sensitivity;

/// <summary>
/// The runs from which a <see cref="SobolAnalyzer"/> shares out a function's variance among independent inputs (Saltelli 2002).
/// A sample is two quasi-random points A and B, then A with each factor in turn taken from B, and for second-order indices B with
/// each factor taken from A. Sample i depends only on the seed and i. A power of two is the best number of samples.
/// </summary>
public sealed class SobolDesign
{
    private readonly Distribution[] _distributions;
    private readonly int[][] _factors;
    private readonly SobolPoints[] _scrambles;

    /// <summary>A design for one input for each distribution.</summary>
    /// <param name="distributions">The inputs.</param>
    /// <param name="seed">Chooses the scrambles.</param>
    /// <param name="secondOrder">Whether to add the runs that the indices of pairs need.</param>
    /// <param name="groups">The inputs of each factor, by position, each in exactly one. By default none share.</param>
    public SobolDesign(
        IEnumerable<Distribution> distributions, long seed, bool secondOrder = false,
        IEnumerable<IEnumerable<int>>? groups = null)
    {
        _distributions = [.. distributions];
        _factors = Factors.Of(Dimensions, groups);
        _scrambles = Replicates.Scrambles(2 * Dimensions, seed);
        HasSecondOrder = secondOrder;
    }

    /// <summary>The number of values in a run.</summary>
    public int Dimensions => _distributions.Length;

    /// <summary>The number of times that the function is evaluated for one sample.</summary>
    public int RunsPerSample => 2 + (FactorCount * (HasSecondOrder ? 2 : 1));

    internal int FactorCount => _factors.Length;

    internal bool HasSecondOrder { get; }

    /// <summary>Writes the runs of a sample, from 0, one after another. Safe on any thread, and allocates nothing.</summary>
    public void Fill(long sample, Span<double> runs)
    {
        int size = Dimensions;
        ArgumentOutOfRangeException.ThrowIfNotEqual(runs.Length, RunsPerSample * size);
        Replicates.Fill(_scrambles, sample, runs[..(2 * size)]);
        for (int i = 0; i < 2 * size; i++)
        {
            runs[i] = _distributions[i % size].Quantile(runs[i]);
        }

        ReadOnlySpan<double> a = runs[..size], b = runs.Slice(size, size);
        for (int i = 0; i < FactorCount; i++)
        {
            Factors.Cross(a, b, _factors[i], runs[((2 + i) * size)..]);
            if (HasSecondOrder)
            {
                Factors.Cross(b, a, _factors[i], runs[((2 + FactorCount + i) * size)..]);
            }
        }
    }
}
