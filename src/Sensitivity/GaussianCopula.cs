using Geotherm.Sensitivity.Distributions;

namespace Geotherm.Sensitivity;

/// <summary>Two inputs, by their places in a sample, and the rank correlation asked between them.</summary>
/// <param name="First">The place of one, from 0.</param>
/// <param name="Second">The place of the other.</param>
/// <param name="Spearman">The correlation of their ranks, from -1 to 1.</param>
public readonly record struct CorrelatedPair(int First, int Second, double Spearman);

/// <summary>Gives inputs rank correlations by mixing their normal scores. Each input keeps its own distribution.</summary>
public sealed class GaussianCopula
{
    /// <summary>How far a rank correlation may fall from the one asked.</summary>
    internal const double Tolerance = 0.02;

    private const double Rounding = 1e-10;

    private static readonly Distribution Scores = Distribution.Normal(0, 1);

    private readonly int[] _members;
    private readonly double[][] _factor;

    private GaussianCopula(int[] members, double[][] factor) => (_members, _factor) = (members, factor);

    /// <summary>The copula, or null if the correlations cannot hold together. Pairs that are not listed have none.</summary>
    public static GaussianCopula? For(IReadOnlyList<CorrelatedPair> pairs, IReadOnlyList<RankProfile> inputs)
    {
        int[] members = MembersOf(pairs);
        double[] exact = [.. pairs.Select(pair => inputs[pair.First].ScoresFor(inputs[pair.Second], pair.Spearman))];

        // At the edge of what is possible, the scores' matrix can fail where that of the ranks holds. Then give a little.
        for (double give = 0; give <= 1; give += 0.125)
        {
            var matrix = members.Select(row => members.Select(column => row == column ? 1.0 : 0).ToArray()).ToArray();
            foreach (var (i, (first, second, spearman)) in pairs.Index())
            {
                double ofScores = double.Lerp(exact[i], spearman, give);
                if (Math.Abs(inputs[first].SpearmanWith(inputs[second], ofScores) - spearman) > Tolerance)
                {
                    return null;
                }

                var (row, column) = (Array.IndexOf(members, first), Array.IndexOf(members, second));
                matrix[row][column] = matrix[column][row] = ofScores;
            }

            if (TryFactor(matrix))
            {
                return new GaussianCopula(members, matrix);
            }
        }

        return null;
    }

    /// <summary>Of correlations that cannot hold, those among a set of inputs from which none can be spared.</summary>
    public static IReadOnlyList<CorrelatedPair> Conflict(IReadOnlyList<CorrelatedPair> pairs, IReadOnlyList<RankProfile> inputs)
    {
        foreach (int member in MembersOf(pairs))
        {
            CorrelatedPair[] rest = [.. pairs.Where(pair => pair.First != member && pair.Second != member)];
            pairs = For(rest, inputs) is null ? rest : pairs;
        }

        return pairs;
    }

    /// <summary>The places of the inputs in some pairs, each once and in rising order.</summary>
    public static int[] MembersOf(IEnumerable<CorrelatedPair> pairs) =>
        [.. pairs.SelectMany(pair => (int[])[pair.First, pair.Second]).Distinct().Order()];

    /// <summary>Turns independent probabilities into correlated ones. Safe on any thread, and allocates nothing.</summary>
    public void Correlate(Span<double> unit)
    {
        Span<double> scores = stackalloc double[_members.Length];
        for (int row = 0; row < scores.Length; row++)
        {
            scores[row] = NormalDistribution.Score(unit[_members[row]]);
            double mixed = 0;
            for (int column = 0; column <= row; column++)
            {
                mixed += _factor[row][column] * scores[column];
            }

            unit[_members[row]] = Math.Clamp(Scores.Cumulative(mixed), 1e-16, Math.BitDecrement(1));
        }
    }

    /// <summary>Cholesky's factor, in the lower triangle. Unlike the library's, it allows a correlation of 1.</summary>
    private static bool TryFactor(double[][] matrix)
    {
        for (int row = 0; row < matrix.Length; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                double rest = matrix[row][column] - Enumerable.Range(0, column).Sum(k => matrix[row][k] * matrix[column][k]);
                double pivot = matrix[column][column];
                if (column == row ? rest < -Rounding : pivot == 0 && Math.Abs(rest) > Math.Sqrt(Rounding))
                {
                    return false;
                }

                matrix[row][column] = column == row ? (rest > Rounding ? Math.Sqrt(rest) : 0) : pivot == 0 ? 0 : rest / pivot;
            }
        }

        return true;
    }
}
