namespace Geotherm.Sensitivity.Distributions;

internal sealed class TriangularDistribution(double min, double mode, double max) : Distribution(min, max)
{
    private readonly double _belowMode = (mode - min) / (max - min);

    public override double Mean => Min + ((Max - Min) * (1 + _belowMode) / 3);

    public override string ToString() => Spell($"triangular({Min}, {mode}, {Max})");

    private protected override double QuantileInside(double probability) => probability < _belowMode
        ? Min + ((Max - Min) * Math.Sqrt(probability * _belowMode))
        : Max - ((Max - Min) * Math.Sqrt((1 - probability) * (1 - _belowMode)));

    private protected override double CumulativeInside(double value)
    {
        double position = (value - Min) / (Max - Min);
        return position <= _belowMode && _belowMode > 0
            ? position * position / _belowMode
            : 1 - ((1 - position) * (1 - position) / (1 - _belowMode));
    }
}
