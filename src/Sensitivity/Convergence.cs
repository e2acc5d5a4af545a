namespace Geotherm.Sensitivity;

/// <summary>The statistics of the first samples of a run.</summary>
/// <param name="Samples">How many they are, with or without a result.</param>
/// <param name="Mean">Their mean.</param>
/// <param name="MeanError">Its standard error.</param>
/// <param name="P10">Their 10th percentile.</param>
/// <param name="P50">Their median.</param>
/// <param name="P90">Their 90th percentile.</param>
public sealed record Convergence(int Samples, double Mean, double MeanError, double P10, double P50, double P90)
{
    private const int FewestSamples = 10;

    /// <summary>Beyond this many samples a sort is costly and the curves are flat, so the steps lengthen.</summary>
    private const int ManySamples = 20_000;

    /// <summary>The statistics at growing counts, ending with those of the whole.</summary>
    public static IReadOnlyList<Convergence> Of(ReadOnlySpan<double> values, Summary whole)
    {
        static int Fewer(int count) => count > ManySamples ? count / 3 : count * 5 / 6;

        List<Convergence> steps = [At(values.Length, whole)];
        for (int count = Fewer(values.Length); count >= FewestSamples; count = Fewer(count))
        {
            if (Summary.Of(values[..count]) is { Count: > 1 } part)
            {
                steps.Insert(0, At(count, part));
            }
        }

        return steps;
    }

    private static Convergence At(int samples, Summary part) =>
        new(samples, part.Mean, part.MeanError, part.Quantile(0.1), part.Quantile(0.5), part.Quantile(0.9));
}
