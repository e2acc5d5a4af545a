using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs;

/// <summary>Cooling at a stated rate, as the share of the initial temperature excess that is left.</summary>
internal static class Drawdown
{
    /// <summary>A straight line, with no floor.</summary>
    public static void Linear(double ratePerYear, TimeGrid grid, Series theta)
    {
        Span<Lanes> years = grid.Years.Blocks, left = theta.Reset(grid.Length);
        for (int i = 0; i < left.Length; i++)
        {
            left[i] = Lanes.MulAdd(years[i], -ratePerYear, 1);
        }
    }
}
