namespace Geotherm.Sensitivity.Distributions;

internal sealed class LogNormalDistribution(NormalDistribution log) : Distribution(0, double.PositiveInfinity)
{
    public override double Mean => Math.Exp(log.Mean + (log.StandardDeviation * log.StandardDeviation / 2));

    public override string ToString() => Spell($"lognormal({log.Mean}, {log.StandardDeviation})");

    private protected override double QuantileInside(double probability) => Math.Exp(log.Quantile(probability));

    private protected override double CumulativeInside(double value) => log.Cumulative(Math.Log(value));
}
