using Geotherm.Sensitivity.Distributions;

namespace Geotherm.Sensitivity;

/// <summary>
/// The probability distribution of one input: immutable, and safe to share between threads. It works by its quantile function,
/// so any scheme that yields points in the unit cube can sample it. A factory refuses impossible arguments with an
/// <see cref="ArgumentException"/> whose message is a clause fit to show to a user.
/// </summary>
public abstract class Distribution
{
    private protected Distribution(double min, double max)
    {
        Min = min;
        Max = max;
    }

    /// <summary>The least possible value, or minus infinity.</summary>
    public double Min { get; }

    /// <summary>The greatest possible value, or infinity.</summary>
    public double Max { get; }

    /// <summary>The expected value.</summary>
    public abstract double Mean { get; }

    /// <summary>The 50th percentile.</summary>
    public double Median => Quantile(0.5);

    /// <summary>The possible values in rising order, if they can be listed; empty for a continuous distribution.</summary>
    public virtual IReadOnlyList<double> Outcomes => [];

    /// <summary>Every value between two limits is equally likely.</summary>
    public static Distribution Uniform(double min, double max)
    {
        RequireRange(min, max);
        return new UniformDistribution(min, max);
    }

    /// <summary>The normal distribution.</summary>
    public static Distribution Normal(double mean, double standardDeviation)
    {
        RequireFinite(mean, standardDeviation);
        Require(standardDeviation > 0, $"the standard deviation is {standardDeviation:G6}, but must be above 0");
        return new NormalDistribution(mean, standardDeviation);
    }

    /// <summary>The normal distribution through two percentiles, each a probability between 0 and 1 and its value.</summary>
    public static Distribution NormalThrough((double Probability, double Value) first, (double Probability, double Value) second)
    {
        RequirePercentiles(first, second);
        double z = NormalDistribution.Score(first.Probability);
        double deviation = (second.Value - first.Value) / (NormalDistribution.Score(second.Probability) - z);
        return Normal(first.Value - (z * deviation), deviation);
    }

    /// <summary>The distribution whose natural logarithm is normal, with that mean and standard deviation.</summary>
    public static Distribution LogNormal(double mu, double sigma)
    {
        RequireFinite(mu, sigma);
        Require(sigma > 0, $"sigma is {sigma:G6}, but must be above 0");
        Require(Math.Abs(mu) + (sigma * Math.Max(9, sigma / 2)) < 700, $"mu and sigma give values too large or small to hold");
        return new LogNormalDistribution(new NormalDistribution(mu, sigma));
    }

    /// <summary>The lognormal distribution with that mean and standard deviation of the values themselves.</summary>
    public static Distribution LogNormalWithMean(double mean, double standardDeviation)
    {
        Require(mean > 0, $"the mean is {mean:G6}, but must be above 0");
        Require(standardDeviation > 0, $"the standard deviation is {standardDeviation:G6}, but must be above 0");
        double variance = Math.Log(1 + Math.Pow(standardDeviation / mean, 2));
        return LogNormal(Math.Log(mean) - (variance / 2), Math.Sqrt(variance));
    }

    /// <summary>The lognormal distribution through two percentiles, each a probability between 0 and 1 and its value.</summary>
    public static Distribution LogNormalThrough(
        (double Probability, double Value) first, (double Probability, double Value) second)
    {
        RequirePercentiles(first, second);
        Require(first.Value > 0 && second.Value > 0, $"the percentiles of a lognormal distribution must be above 0");
        var log = (NormalDistribution)NormalThrough(
            (first.Probability, Math.Log(first.Value)), (second.Probability, Math.Log(second.Value)));
        return LogNormal(log.Mean, log.StandardDeviation);
    }

    /// <summary>The density rises in a straight line from the minimum to the mode, and falls to the maximum.</summary>
    public static Distribution Triangular(double min, double mode, double max)
    {
        RequireMode(min, mode, max);
        return new TriangularDistribution(min, mode, max);
    }

    /// <summary>The beta distribution with that mode and a mean of (min + 4 mode + max) / 6.</summary>
    public static Distribution Pert(double min, double mode, double max)
    {
        RequireMode(min, mode, max);
        double position = (mode - min) / (max - min);
        return Beta(1 + (4 * position), 5 - (4 * position), min, max);
    }

    /// <summary>The beta distribution, stretched between two limits. Each shape is from 0.1 to 10,000.</summary>
    public static Distribution Beta(double alpha, double beta, double min, double max)
    {
        RequireRange(min, max);
        Require(alpha is >= 0.1 and <= 1e4 && beta is >= 0.1 and <= 1e4,
            $"the shapes are {alpha:G6} and {beta:G6}, but each must be between 0.1 and 10000");
        return new BetaDistribution(alpha, beta, min, max);
    }

    /// <summary>The number of successes in up to 100,000 independent trials.</summary>
    public static Distribution Binomial(int trials, double probability)
    {
        Require(trials is >= 1 and <= 100_000, $"the number of trials must be between 1 and 100000");
        Require(probability is >= 0 and <= 1, $"the probability is {probability:G6}, but must be between 0 and 1");
        return Discrete(Enumerable.Range(0, trials + 1)
            .Select(count => ((double)count, MathNet.Numerics.Distributions.Binomial.PMF(probability, trials, count))));
    }

    /// <summary>Listed values, each as likely as its share of the weights. A value listed twice has both weights.</summary>
    public static Distribution Discrete(IEnumerable<(double Value, double Weight)> outcomes)
    {
        var listed = outcomes.ToArray();
        Require(listed.All(each => double.IsFinite(each.Value)), $"every value must be a finite number");
        Require(listed.All(each => each.Weight >= 0), $"a weight cannot be negative");
        Require(listed.Sum(each => each.Weight) is > 0 and < double.PositiveInfinity, $"some value must have a weight above 0");
        var merged = listed.Where(each => each.Weight > 0).GroupBy(each => each.Value).OrderBy(same => same.Key).ToArray();
        return new DiscreteDistribution(
            [.. merged.Select(same => same.Key)], [.. merged.Select(same => same.Sum(each => each.Weight))]);
    }

    /// <summary>The least value whose <see cref="Cumulative"/> probability reaches the one given. It allocates nothing.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The probability is not between 0 and 1.</exception>
    public double Quantile(double probability) => probability switch
    {
        > 0 and < 1 => Math.Clamp(QuantileInside(probability), Min, Max),
        0 => Min,
        1 => Max,
        _ => throw new ArgumentOutOfRangeException(nameof(probability), probability, "A probability is between 0 and 1."),
    };

    /// <summary>The probability of a value no greater than this one.</summary>
    public double Cumulative(double value) =>
        double.IsNaN(value) ? value : value < Min ? 0 : value >= Max ? 1 : CumulativeInside(value);

    /// <summary>
    /// This distribution, given that the value is within limits, which may be infinite. The probability that is cut off is
    /// spread over the rest in proportion; none piles up at a limit.
    /// </summary>
    /// <exception cref="ArgumentException">The limits leave next to no probability.</exception>
    public Distribution Truncate(double min, double max)
    {
        Require(min < max, $"the minimum ({min:G6}) must be below the maximum ({max:G6})");
        if (min <= Min && max >= Max)
        {
            return this;
        }

        // With less left, a double cannot resolve the probabilities in an upper tail.
        Require(Cumulative(max) - Cumulative(Math.BitDecrement(min)) >= 1e-9, $"the limits cut off the whole distribution");
        return Within(Math.Max(min, Min), Math.Min(max, Max));
    }

    private protected abstract double QuantileInside(double probability);

    private protected abstract double CumulativeInside(double value);

    private protected virtual Distribution Within(double min, double max) => new TruncatedDistribution(this, min, max);

    private static void RequireRange(double min, double max)
    {
        RequireFinite(min, max, max - min);
        Require(min < max, $"the minimum ({min:G6}) must be below the maximum ({max:G6})");
    }

    private static void RequireMode(double min, double mode, double max)
    {
        RequireRange(min, max);
        Require(mode >= min && mode <= max,
            $"the most likely value ({mode:G6}) must be between the minimum ({min:G6}) and the maximum ({max:G6})");
    }

    private static void RequirePercentiles((double Probability, double Value) first, (double Probability, double Value) second)
    {
        RequireFinite(first.Value, second.Value);
        Require(first.Probability is > 0 and < 1 && second.Probability is > 0 and < 1,
            $"a percentile must be above 0 and below 100");
        Require((second.Probability - first.Probability) * (second.Value - first.Value) > 0,
            $"the higher percentile must have the higher value (p10 is the low end, and p90 the high end)");
    }

    private static void RequireFinite(params double[] numbers) =>
        Require(numbers.All(double.IsFinite), $"every argument must be a finite number");

    private protected static string Spell(FormattableString text) => FormattableString.Invariant(text);

    private static void Require(bool condition, FormattableString clause)
    {
        if (!condition)
        {
            throw new ArgumentException(FormattableString.Invariant(clause));
        }
    }
}
