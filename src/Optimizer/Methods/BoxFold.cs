namespace Geotherm.Optimizer.Methods;

/// <summary>
/// Folds the whole line onto [0, 1]: mirrored at the ends, unchanged in the middle, and a parabola between. An optimum on a bound
/// becomes a smooth minimum, and an unbounded method needs neither penalty nor repair.
/// </summary>
internal static class BoxFold
{
    private const double Margin = 0.05;
    private const double HalfPeriod = 1 + 2 * Margin;

    public static double Fold(double x)
    {
        if (x is >= Margin and <= 1 - Margin)
        {
            return x;
        }

        double turns = (x + Margin) / (2 * HalfPeriod);
        double fromLow = 2 * HalfPeriod * Math.Abs(turns - Math.Round(turns));
        double fromHigh = HalfPeriod - fromLow;
        return fromLow < 2 * Margin ? fromLow * fromLow / (4 * Margin)
            : fromHigh < 2 * Margin ? 1 - fromHigh * fromHigh / (4 * Margin)
            : fromLow - Margin;
    }

    public static double Unfold(double fraction) =>
        fraction < Margin ? Math.Sqrt(4 * Margin * fraction) - Margin
        : fraction > 1 - Margin ? 1 + Margin - Math.Sqrt(4 * Margin * (1 - fraction))
        : fraction;
}
