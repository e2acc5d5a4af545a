namespace Geotherm.Optimizer.Methods;

/// <summary>
/// Thins a front one point at a time. Crowding is a sum of inverse powers of the distances to the other points, since NSGA-II's
/// own measure, which looks along one objective at a time, leaves clumps and holes with three.
/// </summary>
internal static class Crowding
{
    // Keeps the sums small enough to subtract from without losing them to rounding.
    private const double LeastSquaredDistance = 1e-8;

    /// <summary>The indexes of the points, ends first, such that any number taken from the start are well spread.</summary>
    public static int[] Order(double[][] points)
    {
        var crowding = new double[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double closeness = Closeness(points[i], points[j]);
                crowding[i] += closeness;
                crowding[j] += closeness;
            }
        }

        int[] order = [.. Enumerable.Range(0, points.Length)];
        for (int k = 0; k < points[0].Length; k++)
        {
            crowding[order.MinBy(i => points[i][k])] = double.NegativeInfinity;
        }

        for (int last = order.Length - 1; last > 0; last--)
        {
            int worst = last;
            for (int i = 0; i < last; i++)
            {
                worst = crowding[order[i]] > crowding[order[worst]] ? i : worst;
            }

            (order[worst], order[last]) = (order[last], order[worst]);
            foreach (int i in order.AsSpan(0, last))
            {
                crowding[i] -= Closeness(points[i], points[order[last]]);
            }
        }

        return order;
    }

    private static double Closeness(double[] one, double[] other)
    {
        double square = LeastSquaredDistance;
        for (int k = 0; k < one.Length; k++)
        {
            square += (one[k] - other[k]) * (one[k] - other[k]);
        }

        return 1 / (square * square);
    }
}
