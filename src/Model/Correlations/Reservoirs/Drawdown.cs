using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs;

/// <summary>Cooling at a stated rate, as the share of the initial temperature excess that is left.</summary>
internal static class Drawdown
{
    /// <summary>A straight line, with no floor.</summary>
    public static void Linear(double ratePerYear, TimeGrid grid, Series theta) => theta.SetToLine(-ratePerYear, grid.Years, 1);

    /// <summary>The same share lost in every year, as in GEOPHIRES v1.0.</summary>
    public static void Compound(double ratePerYear, TimeGrid grid, Series theta)
    {
        Lanes logKept = Math.Log(1 - ratePerYear);
        Span<Lanes> years = grid.Years.Blocks, left = theta.Reset(grid.Length);
        for (int i = 0; i < left.Length; i++)
        {
            left[i] = Elementary.Exp(years[i] * logKept);
        }
    }
}
