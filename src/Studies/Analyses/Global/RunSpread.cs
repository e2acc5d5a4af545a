using MathNet.Numerics.Statistics;

namespace Geotherm.Studies.Analyses;

/// <summary>How one output spreads over the runs that have it, and whether its variance means anything.</summary>
internal sealed class RunSpread
{
    // The variance rests on about one run in as many as the kurtosis: 3 for a normal output, 9 for an exponential one.
    private const double ExtremeKurtosis = 50;
    private const double RoundingError = 1e-12;

    private readonly RunningStatistics _moments = new();

    public long Count => _moments.Count;

    public double Mean => _moments.Mean;

    public double StandardDeviation => _moments.StandardDeviation;

    public double Min => _moments.Minimum;

    public double Max => _moments.Maximum;

    public bool IsConstant => Count > 0 && Max - Min <= RoundingError * Math.Abs(Mean);

    public bool IsRuledByExtremes => !IsConstant && _moments.PopulationKurtosis + 3 > ExtremeKurtosis;

    public void Add(ReadOnlySpan<double> results)
    {
        foreach (double result in results)
        {
            if (double.IsFinite(result))
            {
                _moments.Push(result);
            }
        }
    }
}
