namespace Geotherm.Sensitivity.Distributions;

internal sealed class UniformDistribution(double min, double max) : Distribution(min, max)
{
    public override double Mean => Min + ((Max - Min) / 2);

    public override string ToString() => Spell($"uniform({Min}, {Max})");

    private protected override double QuantileInside(double probability) => Min + (probability * (Max - Min));

    private protected override double CumulativeInside(double value) => (value - Min) / (Max - Min);
}
