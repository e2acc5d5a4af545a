using MathNet.Numerics.LinearAlgebra;

namespace Geotherm.Sensitivity.GivenData;

/// <summary>
/// The mean of an output given one input, by a least-squares linear spline with knots at the input's quantiles.
/// </summary>
internal static class ConditionalMean
{
    private const int MaxPieces = 32, MinSamplesPerPiece = 10;

    /// <summary>The fitted value of each sample. Generalized cross-validation chooses the number of knots.</summary>
    public static double[] Of(double[] input, double[] output)
    {
        double[] sorted = [.. input];
        Array.Sort(sorted);
        double[] best = new double[output.Length];
        Array.Fill(best, output.Average());
        double bestScore = Score(best, output, 1);
        foreach (double[] knots in KnotSets(sorted).Where(knots => knots.Length > 1))
        {
            double[] fitted = Fit(knots, input, output);
            if (Score(fitted, output, knots.Length) is var score && score < bestScore)
            {
                (best, bestScore) = (fitted, score);
            }
        }

        return best;
    }

    private static IEnumerable<double[]> KnotSets(double[] sorted)
    {
        int most = Math.Min(MaxPieces, sorted.Length / MinSamplesPerPiece);
        for (int pieces = 1; pieces <= most; pieces *= 2)
        {
            yield return [.. Enumerable.Range(0, pieces + 1).Select(i => sorted[(sorted.Length - 1L) * i / pieces]).Distinct()];
        }

        // A knot at each value of a discrete input gives the mean of each, in whatever order the values stand.
        double[] values = [.. sorted.Distinct().Take(most + 2)];
        if (values.Length <= most + 1)
        {
            yield return values;
        }
    }

    // Each knot is a sample's value, so the normal equations are never singular.
    private static double[] Fit(double[] knots, double[] input, double[] output)
    {
        var normal = new double[knots.Length, knots.Length];
        var right = new double[knots.Length];
        for (int i = 0; i < input.Length; i++)
        {
            var (piece, along) = Locate(knots, input[i]);
            normal[piece, piece] += (1 - along) * (1 - along);
            normal[piece + 1, piece + 1] += along * along;
            normal[piece + 1, piece] = normal[piece, piece + 1] += along * (1 - along);
            right[piece] += (1 - along) * output[i];
            right[piece + 1] += along * output[i];
        }

        double[] heights = Matrix<double>.Build.DenseOfArray(normal).Solve(Vector<double>.Build.Dense(right)).ToArray();
        return Array.ConvertAll(input, value =>
        {
            var (piece, along) = Locate(knots, value);
            return double.Lerp(heights[piece], heights[piece + 1], along);
        });
    }

    private static (int Piece, double Along) Locate(double[] knots, double value)
    {
        int piece = Math.Max(0, Sorted.CountBelow(knots, value) - 1);
        return (piece, (value - knots[piece]) / (knots[piece + 1] - knots[piece]));
    }

    private static double Score(double[] fitted, double[] output, int parameters)
    {
        double squares = 0;
        for (int i = 0; i < output.Length; i++)
        {
            squares += (output[i] - fitted[i]) * (output[i] - fitted[i]);
        }

        return squares / Math.Pow(Math.Max(1, output.Length - parameters), 2);
    }
}
