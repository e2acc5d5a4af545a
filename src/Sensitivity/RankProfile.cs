using Geotherm.Sensitivity.Distributions;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Geotherm.Sensitivity;

/// <summary>
/// An input's rank as a function of the normal score behind it. Ties, as among the draws of a count, weaken a rank correlation,
/// so the scores must be correlated more strongly to make up for them.
/// </summary>
public sealed class RankProfile
{
    private const int Cells = 1000;
    private const int Terms = 500;

    /// <summary>The rank in each of many equally likely cells, with mean 0 and variance 1; all 0 for a constant.</summary>
    private readonly double[] _ranks;
    private readonly bool _hasTies;

    /// <summary>The profile of an input, from its value at each probability.</summary>
    public RankProfile(Func<double, double> quantile)
    {
        double[] values = [.. Enumerable.Range(0, Cells).Select(cell => quantile((cell + 0.5) / Cells))];
        double[] ranks = values.Ranks(RankDefinition.Average);
        double spread = ranks.PopulationStandardDeviation();
        _ranks = [.. ranks.Select(rank => spread > 0 ? (rank - ((Cells + 1) / 2.0)) / spread : 0)];
        _hasTies = values.Distinct().Count() < Cells;
    }

    private double[] Hermite => field ??= Expand();

    /// <summary>Spearman's correlation with another input, when their normal scores have this correlation.</summary>
    public double SpearmanWith(RankProfile other, double ofScores) =>
        !_hasTies && !other._hasTies ? 6 / Math.PI * Math.Asin(ofScores / 2)
        : Math.Abs(ofScores) == 1 ? _ranks.Select((rank, i) => rank * other._ranks[ofScores > 0 ? i : Cells - 1 - i]).Average()
        : Hermite.Select((term, k) => term * other.Hermite[k] * Math.Pow(ofScores, k + 1)).Sum();

    /// <summary>The correlation of the scores that comes closest to this Spearman's correlation.</summary>
    internal double ScoresFor(RankProfile other, double spearman)
    {
        double sign = Math.Sign(spearman);
        if (Math.Abs(spearman) >= Math.Abs(SpearmanWith(other, sign)) - 1e-12)
        {
            return sign;
        }

        var (weak, strong) = (0.0, sign);
        for (int step = 0; step < 40; step++)
        {
            double middle = (weak + strong) / 2;
            (weak, strong) = Math.Abs(SpearmanWith(other, middle)) < Math.Abs(spearman) ? (middle, strong) : (weak, middle);
        }

        return weak;
    }

    /// <summary>The staircase of ranks in orthonormal Hermite polynomials, from the first, for Mehler's formula.</summary>
    private double[] Expand()
    {
        var terms = new double[Terms];
        for (int cell = 1; cell < Cells; cell++)
        {
            double score = NormalDistribution.Score((double)cell / Cells);
            var (before, term) = (0.0, (_ranks[cell] - _ranks[cell - 1]) * Normal.PDF(0, 1, score));
            for (int k = 0; k < Terms; k++)
            {
                terms[k] += term / Math.Sqrt(k + 1);
                (before, term) = (term, ((score * term) - (Math.Sqrt(k) * before)) / Math.Sqrt(k + 1));
            }
        }

        return terms;
    }
}
