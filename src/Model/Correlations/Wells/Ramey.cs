using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;
using Geotherm.Model.Reservoirs;

namespace Geotherm.Model.Wells;

/// <summary>Heat lost by liquid water rising in a vertical well, with the well as a line source (Ramey 1962).</summary>
internal readonly record struct Ramey(
    Rock Rock, double BottomRockC, double GradientCPerM, double DepthM, double DiameterM, double FlowWPerK, double Utilization)
{
    /// <summary>The time function after one year of operation. It grows by half the logarithm of time.</summary>
    public double TimeFunctionAtOneYear =>
        -Math.Log(0.55 * DiameterM / Math.Sqrt(4 * Rock.DiffusivityM2PerS * TimeGrid.SecondsPerYear * Utilization)) - 0.29;

    private double MetresPerUnit => FlowWPerK / (2 * Math.PI * Rock.ConductivityWPerMK);

    /// <summary>The fall in temperature from the bottom of the well to its head, after one year.</summary>
    public double DropAtOneYearC(double enteringC) =>
        Drop(enteringC, MetresPerUnit * TimeFunctionAtOneYear, BottomRockC, GradientCPerM, DepthM).First;

    /// <summary>The fall in temperature from the bottom of the well to its head, at each time.</summary>
    [MethodImpl(Lanes.Loop)]
    public void FillDrop(TimeGrid grid, Series enteringC, Series dropC)
    {
        Lanes atOneYearM = MetresPerUnit * TimeFunctionAtOneYear, perLogYearM = MetresPerUnit / 2;
        Lanes bottomRockC = BottomRockC, gradient = GradientCPerM, depthM = DepthM;
        Span<Lanes> logYears = grid.LogYears.Blocks, entering = enteringC.Blocks, drop = dropC.Reset(grid.Length);
        for (int i = 0; i < drop.Length; i++)
        {
            drop[i] = Drop(entering[i], Lanes.MulAdd(logYears[i], perLogYearM, atOneYearM), bottomRockC, gradient, depthM);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Drop(Lanes enteringC, Lanes relaxationM, Lanes bottomRockC, Lanes gradient, Lanes depthM)
    {
        // Too early for a line source, the time function is not positive. The water then follows the rock.
        relaxationM = Lanes.Max(1e-3, relaxationM);
        var offsetC = enteringC - Lanes.MulAdd(gradient, relaxationM, bottomRockC);
        return Lanes.MulAdd(offsetC, 1 - Elementary.Exp(-depthM / relaxationM), gradient * depthM);
    }
}
