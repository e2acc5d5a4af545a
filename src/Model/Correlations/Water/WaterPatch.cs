using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Water;

/// <summary>
/// A rectangle of temperature and pressure with a fitted surface for each of density, heat capacity and fluidity (1/viscosity,
/// which is far straighter). It is laid out as one row of <see cref="WaterFitData.Patches"/>.
/// </summary>
/// <param name="LowC">The cold edge.</param>
/// <param name="HighC">The hot edge.</param>
/// <param name="LowKPa">The low-pressure edge.</param>
/// <param name="HighKPa">The high-pressure edge.</param>
/// <param name="NeverBoilsC">Up to this temperature no pressure of the patch is below the saturation pressure.</param>
/// <param name="DensityStart">Where the density surface starts in <see cref="WaterFitData.Surfaces"/>.</param>
/// <param name="HeatCapacityStart">Where the heat capacity surface starts.</param>
/// <param name="FluidityStart">Where the fluidity surface starts.</param>
/// <param name="End">Where the fluidity surface ends.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct WaterPatch(
    int LowC, int HighC, int LowKPa, int HighKPa, int NeverBoilsC,
    int DensityStart, int HeatCapacityStart, int FluidityStart, int End)
{
    public static ReadOnlySpan<WaterPatch> All => MemoryMarshal.Cast<int, WaterPatch>(WaterFitData.Patches);

    /// <summary>The patches that span a pressure, coldest first. There is a gap around the critical point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<WaterPatch> Band(double pressureKPa)
    {
        if (!(pressureKPa > 0 && pressureKPa < 1000 * WaterFitData.BandOfMPa.Length))
        {
            return [];
        }

        int band = WaterFitData.BandOfMPa[double.ConvertToIntegerNative<int>(pressureKPa) / 1000];
        return All[WaterFitData.BandStarts[band]..WaterFitData.BandStarts[band + 1]];
    }

    /// <summary>Whether the fits describe the stable phase here. They also reach into superheated liquid, which is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(double temperatureC, double pressureKPa) =>
        temperatureC <= HighC && temperatureC >= LowC
        && (temperatureC <= NeverBoilsC || SaturationCurve.IsSurelyLiquid(temperatureC, pressureKPa));

    public double DensityKgPerM3(double temperatureC, double pressureKPa) =>
        Evaluate(DensityStart, HeatCapacityStart, temperatureC, pressureKPa);

    public double HeatCapacityJPerKgK(double temperatureC, double pressureKPa) =>
        Evaluate(HeatCapacityStart, FluidityStart, temperatureC, pressureKPa);

    public double ViscosityPaS(double temperatureC, double pressureKPa) =>
        1 / Evaluate(FluidityStart, End, temperatureC, pressureKPa);

    /// <summary>Overwrites density and viscosity of every lane that is not colder than <paramref name="fromC"/>.</summary>
    [MethodImpl(Lanes.Loop)]
    public void Fill(
        double pressureKPa, double fromC, ReadOnlySpan<Lanes> temperatureC, Span<Lanes> density, Span<Lanes> viscosity)
    {
        double y = WaterPolynomial.Scale(pressureKPa, LowKPa, HighKPa);
        WaterPolynomial.Collapse(WaterFitData.Surfaces[DensityStart..HeatCapacityStart], y, out var rho);
        WaterPolynomial.Collapse(WaterFitData.Surfaces[FluidityStart..End], y, out var fluidity);
        double scale = 2.0 / (HighC - LowC), shift = -1 - (scale * LowC);

        // Four blocks at once hide the latency of Horner's rule. A short last group repeats its last block.
        int last = temperatureC.Length - 1;
        for (int a = 0; a <= last; a += 4)
        {
            int b = Math.Min(a + 1, last), c = Math.Min(a + 2, last), d = Math.Min(a + 3, last);
            Lanes xa = Lanes.MulAdd(temperatureC[a], scale, shift), xb = Lanes.MulAdd(temperatureC[b], scale, shift);
            Lanes xc = Lanes.MulAdd(temperatureC[c], scale, shift), xd = Lanes.MulAdd(temperatureC[d], scale, shift);
            Lanes ra = rho[^1], rb = ra, rc = ra, rd = ra;
            Lanes fa = fluidity[^1], fb = fa, fc = fa, fd = fa;
            for (int k = WaterPolynomial.Terms - 2; k >= 0; k--)
            {
                Lanes r = rho[k], f = fluidity[k];
                ra = Lanes.MulAdd(ra, xa, r);
                rb = Lanes.MulAdd(rb, xb, r);
                rc = Lanes.MulAdd(rc, xc, r);
                rd = Lanes.MulAdd(rd, xd, r);
                fa = Lanes.MulAdd(fa, xa, f);
                fb = Lanes.MulAdd(fb, xb, f);
                fc = Lanes.MulAdd(fc, xc, f);
                fd = Lanes.MulAdd(fd, xd, f);
            }

            Store(temperatureC[a], fromC, ra, fa, ref density[a], ref viscosity[a]);
            Store(temperatureC[b], fromC, rb, fb, ref density[b], ref viscosity[b]);
            Store(temperatureC[c], fromC, rc, fc, ref density[c], ref viscosity[c]);
            Store(temperatureC[d], fromC, rd, fd, ref density[d], ref viscosity[d]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Lanes temperatureC, Lanes fromC, Lanes rho, Lanes fluidity, ref Lanes density, ref Lanes viscosity)
    {
        density = Lanes.IfLess(temperatureC, fromC, density, rho);
        viscosity = Lanes.IfLess(temperatureC, fromC, viscosity, 1 / fluidity);
    }

    private double Evaluate(int start, int end, double temperatureC, double pressureKPa)
    {
        double y = WaterPolynomial.Scale(pressureKPa, LowKPa, HighKPa);
        WaterPolynomial.Collapse(WaterFitData.Surfaces[start..end], y, out var polynomial);
        return WaterPolynomial.Evaluate(polynomial, WaterPolynomial.Scale(temperatureC, LowC, HighC));
    }
}
