namespace Geotherm.Sensitivity;

/// <summary>
/// Sobol indices of one output over the runs of a <see cref="SobolDesign"/>. It keeps sums only, so its size does not
/// depend on the number of samples. Not safe for several threads.
/// </summary>
/// <remarks>
/// A result that is not finite marks a failed run, and each index leaves out only the comparisons that need that run. Where the
/// inputs that have a result form a box, this gives the exact indices within it. An index is never NaN: it is 0 for a constant
/// output, and its interval spans 0 to 1 if next to nothing is left to compare. Noise can take an estimate below 0 or above 1.
/// </remarks>
public sealed class SobolAnalyzer
{
    // Each index is the covariance of two terms x and y, over the variance of the runs that they are made of.
    private const int Terms = 0, SumX = 1, SumY = 2, SumXy = 3, SumMeans = 4, SumMeanSquares = 5, Width = 6;

    private const double RoundingError = 1e-12;

    private readonly SobolDesign _design;
    private readonly Replicates _replicates;

    // Results are summed as distances from the first, so that a large mean costs no digits.
    private double _origin = double.NaN;

    /// <summary>An analyzer with no samples yet.</summary>
    public SobolAnalyzer(SobolDesign design)
    {
        _design = design;
        int pairs = design.HasSecondOrder ? design.FactorCount * (design.FactorCount - 1) / 2 : 0;
        _replicates = new Replicates(Width * ((2 * design.FactorCount) + pairs));
    }

    /// <summary>Takes the result of each run of a sample. Add the samples from 0 with no gaps. It allocates nothing.</summary>
    public void Add(long sample, ReadOnlySpan<double> results)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(sample);
        ArgumentOutOfRangeException.ThrowIfNotEqual(results.Length, _design.RunsPerSample);
        for (int i = 0; i < results.Length && !double.IsFinite(_origin); i++)
        {
            _origin = results[i];
        }

        var sums = _replicates.SumsOf(sample);
        int count = _design.FactorCount;
        double a = results[0], b = results[1];
        ReadOnlySpan<double> ab = results.Slice(2, count), ba = results[(2 + count)..];
        for (int i = 0; i < count; i++)
        {
            AddFactor(sums, i, a, b, ab[i]);
            if (_design.HasSecondOrder)
            {
                AddFactor(sums, i, b, a, ba[i]);
                for (int j = 0; j < i; j++)
                {
                    // Of the four products, one shares both factors, two share one each, and one none: that leaves the pair.
                    AddTerm(sums[PairAt(i, j)..], ba[i] - b, ab[j] - a, [a, b, ba[i], ab[j]]);
                    AddTerm(sums[PairAt(i, j)..], ba[j] - b, ab[i] - a, [a, b, ba[j], ab[i]]);
                }
            }
        }
    }

    /// <summary>The share of the variance that a factor causes on its own.</summary>
    public Estimate First(int factor) => IndexAt(FirstAt(Checked(factor)));

    /// <summary>The share of the variance that a factor has a part in, on its own or with others.</summary>
    public Estimate Total(int factor) => IndexAt(FirstAt(Checked(factor)) + Width);

    /// <summary>The share of the variance that two factors cause together, beyond their first-order indices.</summary>
    /// <exception cref="InvalidOperationException">The design has no second-order runs.</exception>
    public Estimate Second(int factor, int other)
    {
        ArgumentOutOfRangeException.ThrowIfEqual(Checked(other), Checked(factor));
        return _design.HasSecondOrder
            ? IndexAt(PairAt(Math.Max(factor, other), Math.Min(factor, other)))
            : throw new InvalidOperationException("The design was made without second-order runs.");
    }

    private static int FirstAt(int factor) => 2 * Width * factor;

    private int PairAt(int higher, int lower) => FirstAt(_design.FactorCount) + (Width * ((higher * (higher - 1) / 2) + lower));

    private int Checked(int factor) => factor >= 0 && factor < _design.FactorCount
        ? factor
        : throw new ArgumentOutOfRangeException(nameof(factor), factor, "The design has no such factor.");

    // Saltelli et al. (2010) for the first order and Jansen (1999) for the total. Both are exactly 0 for an idle factor.
    private void AddFactor(Span<double> sums, int factor, double start, double other, double crossed)
    {
        double change = crossed - start;
        AddTerm(sums[FirstAt(factor)..], other - _origin, change, [start, other, crossed]);
        AddTerm(sums[(FirstAt(factor) + Width)..], change / 2, change, [start, crossed]);
    }

    private void AddTerm(Span<double> sums, double x, double y, ReadOnlySpan<double> runs)
    {
        if (!double.IsFinite(x * y))
        {
            return;
        }

        double sum = 0, squares = 0;
        foreach (double run in runs)
        {
            sum += run - _origin;
            squares += (run - _origin) * (run - _origin);
        }

        sums[Terms]++;
        sums[SumX] += x;
        sums[SumY] += y;
        sums[SumXy] += x * y;
        sums[SumMeans] += sum / runs.Length;
        sums[SumMeanSquares] += squares / runs.Length;
    }

    private Estimate IndexAt(int start)
    {
        var index = _replicates.Bootstrap(start, Width, ShareOfVariance);
        return _replicates.Total(start + Terms) >= Replicates.Count
            ? index
            : new Estimate(index.Value, Math.Min(0, index.Value), Math.Max(1, index.Value));
    }

    private double ShareOfVariance(ReadOnlySpan<double> sums)
    {
        double count = sums[Terms], mean = sums[SumMeans] / count;
        double variance = (sums[SumMeanSquares] / count) - (mean * mean);
        double covariance = (sums[SumXy] / count) - (sums[SumX] / count * (sums[SumY] / count));
        return Math.Sqrt(variance) > RoundingError * Math.Abs(_origin) && double.IsFinite(covariance) ? covariance / variance : 0;
    }
}
