using Geotherm.Model.Water;
using Geotherm.Model.Wells;
using static Geotherm.Model.Getem.Imperial;

namespace Geotherm.Model.Getem;

/// <summary>One stretch of a well with a single bore.</summary>
/// <param name="LengthM">Its length.</param>
/// <param name="NominalM">The outer size of its casing, or the hole at the bottom of the well.</param>
/// <param name="Friction">Of the well's flow in its bore.</param>
/// <param name="FrictionShare">A third where water enters or leaves all along it; otherwise 1.</param>
internal readonly record struct Interval(double LengthM, double NominalM, Colebrook Friction, double FrictionShare)
{
    /// <summary>
    /// The weight of the water and its friction, each in kPa/m. Below its boiling pressure it is still taken as liquid.
    /// </summary>
    public (double Weight, double Friction) Gradients(double temperatureC, double pressureKPa)
    {
        var (density, viscosity) = Casing.Liquid(temperatureC, pressureKPa);
        return (GravityKPaM2PerKg * density, FrictionShare * Friction.GradientKPaPerM(density, viscosity));
    }
}

/// <summary>GETEM's casing design for a well of any depth (Mines 2016, table A-5).</summary>
internal sealed class Casing
{
    public const double SteelRoughnessM = 0.00015 * Foot;

    private const double OpenHoleRoughnessM = 0.02 * Foot, LinerRoughnessM = 0.001 * Foot;

    private readonly Interval[] _intervals = new Interval[4];
    private int _count;

    /// <summary>From the top down.</summary>
    public ReadOnlySpan<Interval> Intervals => _intervals.AsSpan(0, _count);

    public double DepthM { get; private set; }

    public bool IsLarge { get; private set; }

    // Each size in inches, and its bore. A well starts further up this list the deeper it is.
    private static ReadOnlySpan<double> LargeSizes => [24, 22.75, 18.625, 17.5, 13.625, 12.5];

    private static ReadOnlySpan<double> SmallSizes => [20, 19, 13.5, 12.5, 9.625, 8.75];

    public static (double DensityKgPerM3, double ViscosityPaS) Liquid(double temperatureC, double pressureKPa)
    {
        double liquidKPa = Math.Clamp(
            pressureKPa, Math.Max(AtmosphereKPa, 1.001 * WaterProperties.SaturationPressureKPa(temperatureC)), 200_000);
        return (WaterProperties.DensityKgPerM3(temperatureC, liquidKPa), WaterProperties.ViscosityPaS(temperatureC, liquidKPa));
    }

    public void Design(double depthM, bool isLarge, bool hasLiner, bool multipleZones, double flowKgS)
    {
        var (cased, casedShare) = depthM < 3000 ? (1, 0.8) : depthM < 5000 ? (2, 0.4) : (3, 0.3);
        (DepthM, IsLarge, _count) = (depthM, isLarge, cased + 1);
        var sizes = (isLarge ? LargeSizes : SmallSizes)[^(2 * cased)..];
        for (int i = 0; i < cased; i++)
        {
            _intervals[i] = new Interval(
                casedShare * depthM, sizes[2 * i] * Inch, new Colebrook(flowKgS, sizes[(2 * i) + 1] * Inch, SteelRoughnessM), 1);
        }

        double holeM = (isLarge ? 12.25 : 8.5) * Inch;
        var friction = hasLiner
            ? new Colebrook(flowKgS, (isLarge ? 8.75 : 6.25) * Inch, LinerRoughnessM)
            : new Colebrook(flowKgS, holeM, OpenHoleRoughnessM);
        _intervals[cased] = new Interval((1 - (cased * casedShare)) * depthM, holeM, friction, multipleZones ? 1.0 / 3 : 1);
    }
}
