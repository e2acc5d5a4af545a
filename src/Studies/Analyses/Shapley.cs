namespace Geotherm.Studies.Analyses;

/// <summary>
/// Shares out the effect of several changes: each gets what it adds, on average over all orders of making them (Shapley 1953). A
/// change that leaves a combination without a value adds nothing until a later one makes it work.
/// </summary>
internal static class Shapley
{
    private const int MostExact = 12, SampledOrders = 400;

    /// <summary>The shares, which add up to the value with all changes less that with none. Both of those must exist.</summary>
    /// <param name="count">The number of changes.</param>
    /// <param name="valueWith">The value with the marked changes made, or NaN.</param>
    public static double[] Of(int count, Func<bool[], double> valueWith) =>
        count <= MostExact ? Exact(count, valueWith) : Sampled(count, valueWith);

    private static double[] Exact(int count, Func<bool[], double> valueWith)
    {
        double[] values = new double[1 << count], shares = new double[count];
        for (int set = 0; set < values.Length; set++)
        {
            int[] members = [.. Enumerable.Range(0, count).Where(i => ((set >> i) & 1) == 1)];
            values[set] = valueWith([.. Enumerable.Range(0, count).Select(members.Contains)]);
            if (double.IsNaN(values[set]))
            {
                values[set] = members.Average(i => values[set ^ (1 << i)]);
            }

            // The share of all orders in which a given member is the last of exactly this set.
            double weight = 1 / (members.Length * MathNet.Numerics.Combinatorics.Combinations(count, members.Length));
            foreach (int i in members)
            {
                shares[i] += weight * (values[set] - values[set ^ (1 << i)]);
            }
        }

        return shares;
    }

    /// <summary>Each order is also taken backwards, which makes the shares exact for changes that act in pairs.</summary>
    private static double[] Sampled(int count, Func<bool[], double> valueWith)
    {
        double[] shares = new double[count];
        double withNone = valueWith(new bool[count]);
        int[] order = [.. Enumerable.Range(0, count)];
        var random = new Random(Seed: 1);
        for (int sample = 0; sample < SampledOrders; sample++)
        {
            if (sample % 2 == 0)
            {
                random.Shuffle(order);
            }

            Array.Reverse(order);
            bool[] isMade = new bool[count];
            double before = withNone;
            foreach (int i in order)
            {
                isMade[i] = true;
                double after = valueWith(isMade) is var value && double.IsNaN(value) ? before : value;
                shares[i] += (after - before) / SampledOrders;
                before = after;
            }
        }

        return shares;
    }
}
