namespace Geotherm.Sensitivity;

/// <summary>
/// The runs from which a <see cref="MorrisAnalyzer"/> screens a function's inputs (Morris 1991), laid out radially. A sample is
/// a quasi-random point, then that point with each factor in turn moved across half of its probability. So every run follows the
/// distributions, which may be unbounded. Sample i depends only on the seed and i.
/// </summary>
public sealed class MorrisDesign
{
    private const double Jump = 0.5;
    private const int QuadraturePoints = 1024;

    private readonly Distribution[] _distributions;
    private readonly int[][] _factors;
    private readonly SobolPoints[] _scrambles;
    private readonly double[] _spans;

    /// <summary>A design for one input for each distribution.</summary>
    /// <param name="distributions">The inputs.</param>
    /// <param name="seed">Chooses the points.</param>
    /// <param name="groups">The inputs of each factor, by position, each in exactly one. By default none share.</param>
    public MorrisDesign(IEnumerable<Distribution> distributions, long seed, IEnumerable<IEnumerable<int>>? groups = null)
    {
        _distributions = [.. distributions];
        _factors = Factors.Of(Dimensions, groups);
        _scrambles = Replicates.Scrambles(Dimensions, seed);
        _spans = Array.ConvertAll(_distributions, SpanOf);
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
        Span<double> start = runs[..size], moved = stackalloc double[size];
        Replicates.Fill(_scrambles, sample, start);
        for (int i = 0; i < size; i++)
        {
            (start[i], moved[i]) = (_distributions[i].Quantile(start[i]), _distributions[i].Quantile(Across(start[i])));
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
        Span<double> unit = stackalloc double[Dimensions];
        Replicates.Fill(_scrambles, sample, unit);
        for (int factor = 0; factor < FactorCount; factor++)
        {
            int input = _factors[factor][0];
            var (distribution, from) = (_distributions[input], unit[input]);

            // Dividing by the true distance keeps a straight line's effects equal, however the input is distributed.
            steps[factor] = IsGroup(factor) || distribution.Outcomes.Count > 0
                ? Across(from) - from
                : (distribution.Quantile(Across(from)) - distribution.Quantile(from)) / _spans[input];
        }
    }

    // Never 0 or 1, where a quantile may be infinite.
    private static double Across(double probability) =>
        Math.Clamp(probability < Jump ? probability + Jump : probability - Jump, 1e-16, Math.BitDecrement(1));

    /// <summary>The mean length of a move, over the jump: the range of a uniform input, or 3.19 sigma of a normal one.</summary>
    private static double SpanOf(Distribution distribution) => Enumerable.Range(0, QuadraturePoints)
        .Select(i => Jump * (i + 0.5) / QuadraturePoints)
        .Average(from => distribution.Quantile(from + Jump) - distribution.Quantile(from)) / Jump;
}
