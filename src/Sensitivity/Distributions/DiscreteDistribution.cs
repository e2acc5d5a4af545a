namespace Geotherm.Sensitivity.Distributions;

internal sealed class DiscreteDistribution : Distribution
{
    private readonly double[] _values;
    private readonly double[] _weights;
    private readonly double[] _cumulative;

    /// <summary>From distinct values in rising order, and their positive weights.</summary>
    public DiscreteDistribution(double[] values, double[] weights)
        : base(values[0], values[^1])
    {
        _values = values;
        _weights = weights;
        _cumulative = new double[values.Length];
        double total = weights.Sum();
        double sum = 0;
        for (int i = 0; i < values.Length; i++)
        {
            sum += weights[i];
            _cumulative[i] = sum / total;
            Mean += values[i] * (weights[i] / total);
        }

        _cumulative[^1] = 1;
    }

    public override double Mean { get; }

    public override IReadOnlyList<double> Outcomes => _values.AsReadOnly();

    public override string ToString() =>
        $"discrete({string.Join(", ", _values.Zip(_weights, (value, weight) => Spell($"{value}: {weight}")))})";

    private protected override double QuantileInside(double probability) => _values[Sorted.CountBelow(_cumulative, probability)];

    private protected override double CumulativeInside(double value) => _cumulative[Sorted.CountUpTo(_values, value) - 1];

    private protected override Distribution Within(double min, double max)
    {
        var kept = Sorted.CountBelow(_values, min)..Sorted.CountUpTo(_values, max);
        return new DiscreteDistribution(_values[kept], _weights[kept]);
    }
}
