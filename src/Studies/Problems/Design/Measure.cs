using Geotherm.Model;

namespace Geotherm.Studies;

/// <summary>
/// What an objective or a constraint looks at: an output of the case, or a statistic of it over the uncertain inputs.
/// </summary>
public sealed record Measure
{
    internal Measure(Output output, string? statistic = null, double? probability = null) =>
        (Output, Statistic, Probability) = (output, statistic, probability);

    /// <summary>The output.</summary>
    public Output Output { get; }

    /// <summary>Such as <c>lcoe</c> or <c>p90(lcoe)</c>.</summary>
    public string Label => Statistic is null ? Output.Key : $"{Statistic}({Output.Key})";

    /// <summary>"mean", or a percentile such as "p90"; null for the case's own value.</summary>
    internal string? Statistic { get; }

    /// <summary>The probability below a percentile; null for the mean.</summary>
    internal double? Probability { get; }

    /// <summary>Which tail a sample without a result joins.</summary>
    internal bool HighIsBad { get; init; }

    /// <summary>Where the user named it.</summary>
    internal Location? At { get; init; }

    /// <summary>An output with every input at the case's own value.</summary>
    public static implicit operator Measure(Output output) => new(output);

    /// <summary>The mean of an output.</summary>
    public static Measure Mean(Output output) => new(output, "mean");

    /// <summary>The value that so many percent of an output's samples lie below.</summary>
    /// <exception cref="InputException">The percent is not between 0 and 100.</exception>
    public static Measure Percentile(Output output, double percent) => percent is > 0 and < 100
        ? new(output, $"p{Figures.Exact(percent)}", percent / 100)
        : throw new InputException(BadValue, null, $"the percentile is {Figures.Exact(percent)}, but must be between 0 and 100.");

    /// <summary>The <see cref="Label"/>.</summary>
    public override string ToString() => Label;

    /// <summary>
    /// The statistic of some samples, which it reorders. A sample without a result (NaN) counts as the worst of all, so the
    /// statistic is NaN if such samples reach it: leaving them out would favour the designs that fail most.
    /// </summary>
    internal double Of(Span<double> samples)
    {
        if (Probability is not double probability)
        {
            double sum = 0;
            foreach (double sample in samples)
            {
                sum += sample;
            }

            return sum / samples.Length;
        }

        foreach (ref double sample in samples)
        {
            sample = !double.IsNaN(sample) ? sample : HighIsBad ? double.PositiveInfinity : double.NegativeInfinity;
        }

        samples.Sort();
        double position = probability * (samples.Length - 1);
        double value = double.Lerp(samples[(int)position], samples[(int)Math.Ceiling(position)], position - (int)position);
        return double.IsFinite(value) ? value : double.NaN;
    }
}
