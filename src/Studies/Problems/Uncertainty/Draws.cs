using Geotherm.Sensitivity;

namespace Geotherm.Studies.Problems;

/// <summary>The values of the uncertain inputs in each sample. They are drawn again when wanted, and never stored.</summary>
internal sealed class Draws(UncertainInputs inputs, long seed, Sampling sampling, int count)
{
    private readonly UncertainInput[] _inputs = [.. inputs];
    private readonly Sampler _sampler =
        new(inputs.Select(input => input.Distribution), seed, sampling, count) { Copula = inputs.Correlations.Copula };

    public UncertainInputs Inputs => inputs;

    public Sampling Sampling => sampling;

    /// <summary>Safe on any thread, and allocates nothing.</summary>
    public void Fill(long sample, Span<double> values)
    {
        _sampler.Fill(sample, values);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = _inputs[i].ToValue(values[i]);
        }
    }
}
