namespace Geotherm.Optimizer.Methods;

/// <summary>
/// Tells when the best scores of successive generations have settled or stopped improving. It reads quantiles, not extremes:
/// beside a step or a constraint, a whole generation now and then lands on the wrong side.
/// </summary>
internal sealed class StallWatch(int window, double tolerance)
{
    private const int IdleWindowsAllowed = 4;

    private readonly Score[] recent = new Score[window];
    private readonly int[] order = new int[window];
    private Score bestMedian = new(double.NaN);
    private int count;
    private int idleWindows;

    public bool HasStalled(Score bestOfGeneration)
    {
        recent[count++] = bestOfGeneration;
        if (count < window)
        {
            return false;
        }

        count = 0;
        Score.Rank(recent, order);
        Score median = recent[order[window / 2]];
        (bestMedian, idleWindows) = median.IsBetterThan(bestMedian) ? (median, 0) : (bestMedian, idleWindows + 1);
        return idleWindows >= IdleWindowsAllowed || recent[order[0]].IsNear(recent[order[window * 3 / 4]], tolerance);
    }
}
