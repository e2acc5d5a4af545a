using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs;

/// <summary>
/// Parallel fractures (Gringarten, Witherspoon and Ohnishi 1975): 1 − θ has the Laplace transform exp(−√p·tanh(a√p))/p in τ.
/// The value is that of Stehfest's inversion, as in GEOPHIRES-X, which rings about the sharp front of a small a.
/// </summary>
internal static class Gringarten
{
    private const int LogALimit = GringartenTable.LogALimit, LogTimeLimit = GringartenTable.LogTimeLimit;

    /// <summary>Fills the share of the initial temperature excess that remains.</summary>
    /// <param name="a">The dimensionless fracture spacing.</param>
    /// <param name="tauPerYear">The dimensionless time after one year.</param>
    /// <param name="stehfestPrecision">GEOPHIRES-X's setting, from 8 to 15.</param>
    /// <param name="grid">The times.</param>
    /// <param name="theta">The result, which is NaN if a or τ is negative or NaN.</param>
    public static void Fill(double a, double tauPerYear, int stehfestPrecision, TimeGrid grid, Series theta)
    {
        double logA = Math.Min(Math.Log(a), LogALimit);
        double logTimeAtOneYear = Math.Log(tauPerYear) - logA;
        if (double.IsNaN(logTimeAtOneYear))
        {
            theta.Fill(grid.Length, double.NaN);
            return;
        }

        logA = Math.Max(logA, -LogALimit);
        int row = Math.Min((int)Math.Floor(logA), LogALimit - 1);
        double spacing = (2 * (logA - row)) - 1;

        var table = GringartenTable.For(stehfestPrecision);
        var blocks = theta.Reset(grid.Length);
        Span<Lanes> scratch = stackalloc Lanes[GringartenPatch.MaxTimeTerms / Lanes.Count];
        var logYears = grid.LogYears.Values;

        // Each pass takes the points from start to end, which share a patch.
        for (int start = 0, end; start < logYears.Length; start = end)
        {
            double column = Math.Floor(logYears[start] + logTimeAtOneYear);
            if (column is >= -LogTimeLimit and < LogTimeLimit)
            {
                double middleLogYears = column + 0.5 - logTimeAtOneYear;
                end = FirstNotBelow(logYears, start + 1, middleLogYears + 0.5);
                Evaluate(table.At(row, (int)column).Collapse(spacing, scratch), middleLogYears, start, end, grid, blocks);
            }
            else
            {
                end = start + 1;
                theta.Values[start] = column < 0 ? 1 : 0;
            }
        }

        theta.Values[0] = 1;
        theta.Pad();
    }

    private static int FirstNotBelow(ReadOnlySpan<double> ascending, int index, double limit)
    {
        const int Stride = 8;
        while (index + Stride < ascending.Length && ascending[index + Stride] < limit)
        {
            index += Stride;
        }

        while (index < ascending.Length && ascending[index] < limit)
        {
            index++;
        }

        return index;
    }

    // Keeps the points before start. It may spoil points from end on, which later passes write.
    [MethodImpl(Lanes.Loop)]
    private static void Evaluate(
        ReadOnlySpan<double> powers, double middleLogYears, int start, int end, TimeGrid grid, Span<Lanes> theta)
    {
        var logYears = grid.LogYears.Blocks;
        int first = start / Lanes.Count;
        Lanes earlier = theta[first], shift = -2 * middleLogYears;
        for (int b = first; b * Lanes.Count < end; b++)
        {
            var x = Lanes.MulAdd(logYears[b], 2, shift);
            Lanes square = x * x, odd = powers[^1], even = powers[^2];
            for (int k = powers.Length - 3; k > 0; k -= 2)
            {
                odd = Lanes.MulAdd(odd, square, powers[k]);
                even = Lanes.MulAdd(even, square, powers[k - 1]);
            }

            theta[b] = Lanes.MulAdd(odd, x, even);
        }

        theta[first] = Lanes.IfLess(Lanes.Indices, start % Lanes.Count, earlier, theta[first]);
    }
}
