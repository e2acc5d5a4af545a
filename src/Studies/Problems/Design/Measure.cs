using System.Globalization;
using Geotherm.Model;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Problems;

/// <summary>
/// What a goal or a constraint looks at: an output of the case, or a statistic of it over the uncertain inputs.
/// </summary>
/// <param name="Output">The output.</param>
/// <param name="HighIsBad">Which tail a sample without a result joins.</param>
/// <param name="At">Where the user named it.</param>
internal sealed record Measure(Output Output, bool HighIsBad, Location? At = null)
{
    /// <summary>"mean", or a percentile such as "p90"; null for the case's own value.</summary>
    public string? Statistic { get; private init; }

    /// <summary>The probability below a percentile; null for the mean.</summary>
    public double? Probability { get; private init; }

    public string Label => Statistic is null ? Output.Key : $"{Statistic}({Output.Key})";

    /// <summary>Reads <c>lcoe</c>, <c>mean(lcoe)</c>, <c>median(lcoe)</c> or <c>p90(lcoe)</c>. Null after an error.</summary>
    public static Measure? Read(GeothermalModel model, Located written, bool highIsBad, Diagnostics diagnostics)
    {
        var (text, at) = (written.Text.Trim(), written.At);
        int open = text.IndexOf('(', StringComparison.Ordinal);
        if (open <= 0 || !text.EndsWith(')') || model.FindOutput(text) is not null)
        {
            return Names.FindOutput(model, text, at, diagnostics) is { } plain ? new Measure(plain, highIsBad, at) : null;
        }

        string statistic = text[..open].Trim().ToLowerInvariant();
        double percent =
            statistic == "median" ? 50
            : statistic is ['p', .. var digits]
            && double.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double number)
                ? number
            : double.NaN;
        if (statistic != "mean" && percent is not (> 0 and < 100))
        {
            diagnostics.Error(
                at,
                $"\"{statistic}\" is not a statistic. Use mean, median or a percentile between p0 and p100, as in p90(lcoe).");
            return null;
        }

        return Names.FindOutput(model, text[(open + 1)..^1].Trim(), at, diagnostics) is { } output
            ? new Measure(output, highIsBad, at)
            {
                Statistic = statistic,
                Probability = statistic == "mean" ? null : percent / 100,
            }
            : null;
    }

    /// <summary>
    /// The statistic of some samples, which it reorders. A sample without a result (NaN) counts as the worst of all, so the
    /// statistic is NaN if such samples reach it: leaving them out would favour the designs that fail most.
    /// </summary>
    public double Of(Span<double> samples)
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
