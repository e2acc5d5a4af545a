using MathNet.Numerics;

namespace Geotherm.Sensitivity.Distributions;

/// <summary>A continuous distribution, given that its value is within limits.</summary>
internal sealed class TruncatedDistribution(Distribution whole, double min, double max) : Distribution(min, max)
{
    private static readonly double BelowOne = Math.BitDecrement(1);

    private readonly double _below = whole.Cumulative(min);
    private readonly double _kept = whole.Cumulative(max) - whole.Cumulative(min);

    // The double-exponential rule copes with a quantile that runs off to infinity at an end.
    public override double Mean => Integrate.DoubleExponential(QuantileInside, 0, 1, 1e-10);

    public override string ToString() => Spell($"{whole} from {Min} to {Max}");

    // Rounding must not reach 0 or 1, where an open end is infinite.
    private protected override double QuantileInside(double probability) =>
        whole.Quantile(Math.Clamp(_below + (probability * _kept), 1e-300, BelowOne));

    private protected override double CumulativeInside(double value) => (whole.Cumulative(value) - _below) / _kept;

    private protected override Distribution Within(double min, double max) => whole.Truncate(min, max);
}
