namespace Geotherm.Sensitivity;

/// <summary>
/// Statistics of the elementary effects on one output, over the runs of a <see cref="MorrisDesign"/>. An effect is the change in
/// the output, scaled to a move across the input's whole span: the range of a uniform input, and in general four times the mean
/// distance from the median. It keeps sums only. Not safe for several threads.
/// </summary>
/// <remarks>A result that is not finite marks a failed run, and the moves to or from it are left out.</remarks>
public sealed class MorrisAnalyzer
{
    private const int Moves = 0, SumSizes = 1, SumOffsets = 2, SumSquares = 3, Width = 4;

    private readonly MorrisDesign _design;
    private readonly Replicates _replicates;

    // Effects are summed as distances from the first, so that equal effects have no spread.
    private readonly double[] _origins;

    /// <summary>An analyzer with no samples yet.</summary>
    public MorrisAnalyzer(MorrisDesign design)
    {
        _design = design;
        _replicates = new Replicates(Width * design.FactorCount);
        _origins = [.. Enumerable.Repeat(double.NaN, design.FactorCount)];
    }

    /// <summary>Takes the result of each run of a sample. Add the samples from 0 with no gaps. It allocates nothing.</summary>
    public void Add(long sample, ReadOnlySpan<double> results)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(results.Length, _design.RunsPerSample);
        Span<double> steps = stackalloc double[_design.FactorCount];
        _design.FillSteps(sample, steps);
        for (int i = 0; i < steps.Length; i++)
        {
            double effect = (results[1 + i] - results[0]) / steps[i];
            if (double.IsFinite(effect))
            {
                _origins[i] = double.IsNaN(_origins[i]) ? effect : _origins[i];
                double offset = effect - _origins[i];
                var sums = _replicates.SumsOf(sample)[(Width * i)..];
                sums[Moves]++;
                sums[SumSizes] += Math.Abs(effect);
                sums[SumOffsets] += offset;
                sums[SumSquares] += offset * offset;
            }
        }
    }

    /// <summary>The effects of a factor; null if none of its moves had a result at both ends.</summary>
    public MorrisEffects? Effects(int factor)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(factor);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(factor, _design.FactorCount);
        long moves = (long)_replicates.Total((Width * factor) + Moves);
        if (moves == 0)
        {
            return null;
        }

        var size = NotNegative(Of(sums => Mean(sums, SumSizes)));
        return _design.IsGroup(factor)
            ? new MorrisEffects(size, null, null, moves)
            : new MorrisEffects(size, Of(sums => _origins[factor] + Mean(sums, SumOffsets)), NotNegative(Of(Deviation)), moves);

        Estimate Of(Func<ReadOnlySpan<double>, double> statistic) => _replicates.Bootstrap(Width * factor, Width, statistic);
    }

    private static double Mean(ReadOnlySpan<double> sums, int sum) => sums[sum] / Math.Max(1, sums[Moves]);

    private static double Deviation(ReadOnlySpan<double> sums) =>
        Math.Sqrt(Math.Max(0, Mean(sums, SumSquares) - Math.Pow(Mean(sums, SumOffsets), 2)));

    private static Estimate NotNegative(Estimate estimate) => estimate with { Low = Math.Max(0, estimate.Low) };
}

/// <summary>The elementary effects of one factor, in the unit of the output.</summary>
/// <param name="MuStar">Their mean size, which ranks the factors (Campolongo, Cariboni and Saltelli 2007).</param>
/// <param name="Mu">Their mean, which gives the direction. Null for a group, whose inputs move in different directions.</param>
/// <param name="Sigma">Their standard deviation, which shows curvature or interaction. Null for a group.</param>
/// <param name="Moves">The number of moves that had a result at both ends.</param>
public sealed record MorrisEffects(Estimate MuStar, Estimate? Mu, Estimate? Sigma, long Moves);
