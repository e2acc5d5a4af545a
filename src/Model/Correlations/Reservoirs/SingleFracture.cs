using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs;

/// <summary>One fracture in unbounded rock: θ = erf(argument/√years).</summary>
internal static class SingleFracture
{
    /// <summary>Fills the share of the initial temperature excess that remains. The argument may be infinite.</summary>
    [MethodImpl(Lanes.Loop)]
    public static void Fill(double argumentAtOneYear, TimeGrid grid, Series theta)
    {
        var blocks = theta.Reset(grid.Length);
        var years = grid.Years.Blocks;
        Lanes argument = argumentAtOneYear;
        for (int b = 0; b < blocks.Length; b++)
        {
            blocks[b] = ErrorFunction.Of(argument / Lanes.Sqrt(years[b]));
        }

        theta.Values[0] = 1;
        theta.Pad();
    }
}
