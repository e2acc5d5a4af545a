using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Geotherm.Sensitivity;

/// <summary>
/// Sums over a sample, kept apart for each of several independent scrambles of a Sobol sequence. The points of one scramble are
/// not independent, so resampling them would overstate the error many times over. The bootstrap resamples whole scrambles
/// instead, and so its time and memory do not grow with the sample.
/// </summary>
internal sealed class Replicates(int width)
{
    /// <summary>More would steady the intervals, but shorten each sequence and so widen them.</summary>
    public const int Count = 16;

    private const int Resamples = 500;

    // A bootstrap of so few needs Student's t, and understates the variance by (n - 1) / n.
    private static readonly double Reach = StudentT.InvCDF(0, 1, Count - 1, 0.975) * Math.Sqrt(Count / (Count - 1.0));

    private readonly double[][] _sums = [.. Enumerable.Range(0, Count).Select(_ => new double[width])];

    /// <summary>The sequences that the samples take turns in.</summary>
    public static SobolPoints[] Scrambles(int dimensions, long seed) =>
        [.. Enumerable.Range(0, Count).Select(i => new SobolPoints(dimensions, unchecked((seed * Count) + i)))];

    public static void Fill(SobolPoints[] scrambles, long sample, Span<double> unit)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(sample);
        scrambles[sample % Count].Fill(sample / Count, unit);
    }

    /// <summary>The sums that this sample adds to.</summary>
    public Span<double> SumsOf(long sample) => _sums[sample % Count];

    /// <summary>One of the sums, over all scrambles.</summary>
    public double Total(int index) => _sums.Sum(sums => sums[index]);

    /// <summary>Estimates a statistic of the sums from <paramref name="start"/>. It must be finite for any sums.</summary>
    public Estimate Bootstrap(int start, int length, Func<ReadOnlySpan<double>, double> statistic)
    {
        Span<double> pooled = stackalloc double[length];
        Span<double> picks = stackalloc double[Count];
        var picker = new Sampler(Enumerable.Repeat(Distribution.Uniform(0, Count), Count), seed: 0);
        var spread = new RunningStatistics();
        for (int resample = 0; resample < Resamples; resample++)
        {
            picker.Fill(resample, picks);
            pooled.Clear();
            foreach (double pick in picks)
            {
                Pool(_sums[Math.Min((int)pick, Count - 1)].AsSpan(start), pooled);
            }

            spread.Push(statistic(pooled));
        }

        pooled.Clear();
        foreach (double[] sums in _sums)
        {
            Pool(sums.AsSpan(start), pooled);
        }

        double value = statistic(pooled), margin = Reach * spread.StandardDeviation;
        return new Estimate(value, value - margin, value + margin);
    }

    private static void Pool(ReadOnlySpan<double> sums, Span<double> pooled)
    {
        for (int i = 0; i < pooled.Length; i++)
        {
            pooled[i] += sums[i];
        }
    }
}
