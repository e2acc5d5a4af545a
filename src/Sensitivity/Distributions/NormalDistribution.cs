using MathNet.Numerics;

namespace Geotherm.Sensitivity.Distributions;

internal sealed class NormalDistribution(double mean, double standardDeviation)
    : Distribution(double.NegativeInfinity, double.PositiveInfinity)
{
    public override double Mean => mean;

    public double StandardDeviation => standardDeviation;

    /// <summary>The quantile of the standard normal distribution.</summary>
    public static double Score(double probability) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * probability);

    public override string ToString() => Spell($"normal({mean}, {standardDeviation})");

    private protected override double QuantileInside(double probability) => mean + (standardDeviation * Score(probability));

    private protected override double CumulativeInside(double value) =>
        SpecialFunctions.Erfc((mean - value) / (standardDeviation * Constants.Sqrt2)) / 2;
}
