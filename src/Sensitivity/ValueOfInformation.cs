using Geotherm.Sensitivity.GivenData;

namespace Geotherm.Sensitivity;

/// <summary>
/// What it is worth to learn an input before choosing between an uncertain payoff and nothing. The payoff expected once an
/// input is known comes from a regression on the sample itself (Strong, Oakley and Brennan 2014).
/// </summary>
public sealed class ValueOfInformation
{
    private readonly double[] _payoffs;

    private ValueOfInformation(UsableSample sample)
    {
        _payoffs = sample.Output;
        ExpectedPayoff = _payoffs.Average();
        Everything = GainFrom(_payoffs);
        Inputs =
            [.. sample.Inputs.Select(input => Everything.Value > 0 ? GainFrom(ConditionalMean.Of(input, _payoffs)) : default)];
    }

    /// <summary>The mean payoff. With nothing learnt, the best choice is to go ahead if it is positive.</summary>
    public double ExpectedPayoff { get; }

    /// <summary>The gain from learning every input (EVPI), which no study can beat.</summary>
    public InformationGain Everything { get; }

    /// <summary>The gain from learning each input alone (EVPPI), in the order given. The gains do not add up.</summary>
    public IReadOnlyList<InformationGain> Inputs { get; }

    /// <summary>Values each input.</summary>
    /// <param name="inputs">For each input, its value in every sample.</param>
    /// <param name="payoffs">What going ahead pays in every sample. A failure must be given its loss.</param>
    /// <exception cref="ArgumentException">There are no samples, or a value is not finite.</exception>
    public static ValueOfInformation Of(IReadOnlyList<double[]> inputs, ReadOnlySpan<double> payoffs) =>
        UsableSample.Of(inputs, payoffs) is var sample && sample.Output.Length == payoffs.Length && payoffs.Length > 0
            ? new(sample)
            : throw new ArgumentException(
                "Samples are needed, each with finite values. Give a failure its loss.", nameof(payoffs));

    private InformationGain GainFrom(double[] expected)
    {
        double gain = 0, realized = 0, squares = 0, changes = 0, count = expected.Length;
        for (int i = 0; i < expected.Length; i++)
        {
            if ((expected[i] > 0) != (ExpectedPayoff > 0))
            {
                changes++;
                gain += Math.Abs(expected[i]);
                realized += _payoffs[i];
                squares += _payoffs[i] * _payoffs[i];
            }
        }

        // To first order, an error in where the choice turns costs nothing. That leaves the scatter of the payoffs beyond it.
        double variance = Math.Max(0, squares - (realized * realized / count)) / Math.Max(1, count - 1);
        return new(gain / count, Math.Sqrt(variance / count), changes / count);
    }
}

/// <summary>The expected gain from learning something before the choice.</summary>
/// <param name="Value">The gain, in the unit of the payoff.</param>
/// <param name="Error">Its standard error.</param>
/// <param name="ChanceOfChange">The probability that what is learnt reverses the choice.</param>
public readonly record struct InformationGain(double Value, double Error, double ChanceOfChange)
{
    /// <summary>Whether the gain is within three standard errors of nothing.</summary>
    public bool IsNoise => Value <= 3 * Error;
}
