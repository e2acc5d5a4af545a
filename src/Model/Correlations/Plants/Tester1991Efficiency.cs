using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Plants;

/// <summary>The share of the water's exergy that a binary or flash plant turns into power (Beckers et al. 2013, eq. 2).</summary>
internal readonly record struct Tester1991Efficiency(double AlphaK, double BetaK)
{
    public static readonly Tester1991Efficiency Standard = new(40, 400);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes At(Lanes inletC) => 0.21 + (0.41 / (1 + Elementary.Exp((BetaK - KelvinAtZeroC - inletC) * (1 / AlphaK))));
}
