using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs;

/// <summary>Cooling at a stated rate, as the share of the initial temperature excess that is left.</summary>
internal static class Drawdown
{
    /// <summary>A straight line, with no floor.</summary>
    public static void Linear(double ratePerYear, TimeGrid grid, Series theta) => theta.SetToLine(-ratePerYear, grid.Years, 1);
}
