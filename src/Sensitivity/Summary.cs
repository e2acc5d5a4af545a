using MathNet.Numerics.Statistics;

namespace Geotherm.Sensitivity;

/// <summary>The statistics of one quantity over a sample. It keeps a sorted copy, so percentiles are exact.</summary>
public sealed class Summary
{
    private readonly double[] _sorted;

    private Summary(double[] sorted)
    {
        _sorted = sorted;
        Mean = ArrayStatistics.Mean(sorted);
        double squares = 0, fourths = 0;
        foreach (double value in sorted)
        {
            double square = (value - Mean) * (value - Mean);
            squares += square;
            fourths += square * square;
        }

        StandardDeviation = Math.Sqrt(squares / Math.Max(1, Count - 1));

        // The variance of a sample's variance holds for any distribution; the delta method carries it to the root.
        double ofVariance = ((fourths / Count) - (Math.Pow(StandardDeviation, 4) * (Count - 3) / (Count - 1))) / Count;
        StandardDeviationError = squares > 0 ? Math.Sqrt(Math.Max(0, ofVariance)) / (2 * StandardDeviation) : 0;
    }

    /// <summary>The number of values; at least 1.</summary>
    public int Count => _sorted.Length;

    /// <summary>The arithmetic mean.</summary>
    public double Mean { get; }

    /// <summary>The sample standard deviation, with n - 1 as divisor; 0 for a single value.</summary>
    public double StandardDeviation { get; }

    /// <summary>The standard error of the mean, for independent samples.</summary>
    public double MeanError => StandardDeviation / Math.Sqrt(Count);

    /// <summary>The standard error of the standard deviation, for independent samples.</summary>
    public double StandardDeviationError { get; }

    /// <summary>The least value.</summary>
    public double Min => _sorted[0];

    /// <summary>The greatest value.</summary>
    public double Max => _sorted[^1];

    /// <summary>Summarizes the finite values, so NaN can mark a sample with no result. Null if there is none.</summary>
    public static Summary? Of(ReadOnlySpan<double> values)
    {
        int count = 0;
        foreach (double value in values)
        {
            count += double.IsFinite(value) ? 1 : 0;
        }

        var finite = new double[count];
        int next = 0;
        foreach (double value in values)
        {
            if (double.IsFinite(value))
            {
                finite[next++] = value;
            }
        }

        Array.Sort(finite);
        return count == 0 ? null : new Summary(finite);
    }

    /// <summary>The value below which that share lies, interpolated as Excel's PERCENTILE.INC and NumPy's default do.</summary>
    public double Quantile(double probability)
    {
        if (probability is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(probability), probability, "A probability is between 0 and 1.");
        }

        double position = probability * (Count - 1);
        int below = (int)position;
        return _sorted[below] + ((position - below) * (_sorted[Math.Min(below + 1, Count - 1)] - _sorted[below]));
    }

    /// <summary>The standard error of a quantile, for independent samples, from the binomial spread of its rank.</summary>
    public double QuantileError(double probability)
    {
        double spread = Math.Sqrt(probability * (1 - probability) / Count);
        return (Quantile(Math.Min(1, probability + spread)) - Quantile(Math.Max(0, probability - spread))) / 2;
    }

    /// <summary>The share of the values that are greater than this one.</summary>
    public double ShareAbove(double value) => (double)(Count - Sorted.CountUpTo(_sorted, value)) / Count;

    /// <summary>Counts the values in equal bins. A bin holds its lower edge, and the last its upper edge too.</summary>
    public Histogram Histogram(double from, double to, int bins)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bins);
        if (!(from < to && double.IsFinite(to - from)))
        {
            throw new ArgumentException("The range of a histogram must be finite and rise.");
        }

        double[] edges = [.. Enumerable.Range(0, bins).Select(i => from + ((to - from) * i / bins)), to];
        int[] before = [.. edges[..^1].Select(edge => Sorted.CountBelow(_sorted, edge)), Sorted.CountUpTo(_sorted, to)];
        return new Histogram(edges, [.. before.Zip(before.Skip(1), (start, end) => end - start)], before[0], Count - before[^1]);
    }

    /// <summary>A histogram to look at. Its range leaves out far outliers, which would squeeze the rest into one bin.</summary>
    public Histogram Histogram()
    {
        // Tukey's outer fences, widened to hold at least 95% of the values.
        double reach = 3 * (Quantile(0.75) - Quantile(0.25));
        double from = Math.Clamp(Quantile(0.25) - reach, Min, Math.Max(Min, Quantile(0.025)));
        double to = Math.Clamp(Quantile(0.75) + reach, Math.Min(Max, Quantile(0.975)), Max);
        if (from < to)
        {
            // Rice's rule.
            return Histogram(from, to, Math.Min(80, (int)Math.Ceiling(2 * Math.Cbrt(Count))));
        }

        double margin = from == 0 ? 0.5 : Math.Abs(from) / 100;
        return Histogram(from - margin, from + margin, 1);
    }
}
