namespace Geotherm.Sensitivity;

/// <summary>
/// The runs from which a <see cref="MorrisAnalyzer"/> screens a function's inputs (Morris 1991), laid out radially. A sample is
/// a quasi-random point, then that point with each factor in turn moved across a quarter to three quarters of its probability.
/// Every run follows the distributions, which may be unbounded. Sample i depends only on the seed and i.
/// </summary>
public sealed class MorrisDesign
{
    // One length of jump would be blind to any effect that repeats at that length. A very short one would magnify a step.
    private const double ShortestJump = 0.25, LongestJump = 0.75;
    private const int QuadraturePoints = 2048, QuadratureJumps = 64;

    private readonly Distribution[] _distributions;
    private readonly int[][] _factors;
    private readonly SobolPoints[] _scrambles;
    private readonly double[] _spans, _meanSteps;

    /// <summary>A design for one input for each distribution.</summary>
    /// <param name="distributions">The inputs.</param>
    /// <param name="seed">Chooses the points.</param>
    /// <param name="groups">The inputs of each factor, by position, each in exactly one. By default none share.</param>
    public MorrisDesign(IEnumerable<Distribution> distributions, long seed, IEnumerable<IEnumerable<int>>? groups = null)
    {
        _distributions = [.. distributions];
        _factors = Factors.Of(Dimensions, groups);
        _scrambles = Replicates.Scrambles(Dimensions + 1, seed);
        double[][] quantiles = Array.ConvertAll(_distributions, QuantilesOf);
        _spans = Array.ConvertAll(quantiles, values => 2 * MeanMove(values, 0.5));
        _meanSteps = Array.ConvertAll(_factors, inputs => inputs.Where(input => _spans[input] > 0)
            .Select(input => MeanMove(quantiles[input]) / _spans[input]).DefaultIfEmpty(1).Average());
    }

    /// <summary>The number of values in a run.</summary>
    public int Dimensions => _distributions.Length;

    /// <summary>The number of times that the function is evaluated for one sample.</summary>
    public int RunsPerSample => 1 + FactorCount;

    internal int FactorCount => _factors.Length;

    /// <summary>Writes the runs of a sample, from 0, one after another. Safe on any thread, and allocates nothing.</summary>
    public void Fill(long sample, Span<double> runs)
    {
        int size = Dimensions;
        ArgumentOutOfRangeException.ThrowIfNotEqual(runs.Length, RunsPerSample * size);
        Span<double> start = runs[..size], moved = stackalloc double[size], unit = stackalloc double[size + 1];
        double jump = Draw(sample, unit);
        for (int i = 0; i < size; i++)
        {
            (start[i], moved[i]) = (_distributions[i].Quantile(unit[i]), _distributions[i].Quantile(Across(unit[i], jump)));
        }

        for (int i = 0; i < FactorCount; i++)
        {
            Factors.Cross(start, moved, _factors[i], runs[((1 + i) * size)..]);
        }
    }

    internal bool IsGroup(int factor) => _factors[factor].Length > 1;

    /// <summary>How far each factor moves in a sample, as a signed share of its span.</summary>
    internal void FillSteps(long sample, Span<double> steps)
    {
        Span<double> unit = stackalloc double[Dimensions + 1];
        double jump = Draw(sample, unit);
        for (int factor = 0; factor < FactorCount; factor++)
        {
            int input = _factors[factor][0];
            var (distribution, from, to) = (_distributions[input], unit[input], Across(unit[input], jump));

            // Dividing by the true distance keeps a straight line's effects equal, however the input is distributed. A group has
            // no one distance, and a discrete input may not move at all, so they take the mean.
            steps[factor] = IsGroup(factor) || distribution.Outcomes.Count > 0
                ? Math.CopySign(_meanSteps[factor], to - from)
                : (distribution.Quantile(to) - distribution.Quantile(from)) / _spans[input];
        }
    }

    // A jump past the top comes in at the bottom. It never ends at 0 or 1, where a quantile may be infinite.
    private static double Across(double probability, double jump) =>
        Math.Clamp((probability + jump) % 1, 1e-16, Math.BitDecrement(1));

    private static double[] QuantilesOf(Distribution distribution) =>
        [.. Enumerable.Range(0, QuadraturePoints).Select(i => distribution.Quantile((i + 0.5) / QuadraturePoints))];

    /// <summary>
    /// At a jump of a half, twice this is the span: the range of a uniform input, or 3.19 sigma of a normal one.
    /// </summary>
    private static double MeanMove(double[] quantiles, double jump)
    {
        int places = (int)Math.Round(jump * quantiles.Length);
        return quantiles.Select((from, i) => Math.Abs(quantiles[(i + places) % quantiles.Length] - from)).Average();
    }

    private static double MeanMove(double[] quantiles) => Enumerable.Range(0, QuadratureJumps)
        .Average(i => MeanMove(quantiles, double.Lerp(ShortestJump, LongestJump, (i + 0.5) / QuadratureJumps)));

    /// <summary>Writes the probabilities of a sample's starting point, and returns its jump.</summary>
    private double Draw(long sample, Span<double> unit)
    {
        Replicates.Fill(_scrambles, sample, unit);
        return double.Lerp(ShortestJump, LongestJump, unit[^1]);
    }
}
