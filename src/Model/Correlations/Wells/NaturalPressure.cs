namespace Geotherm.Model.Wells;

/// <summary>
/// Pressure under a column of water that warms with depth (Xie, Bloomfield and Shook 2005, as GETEM modifies it).
/// </summary>
internal static class NaturalPressure
{
    private const double CompressibilityPerKPa = 4.64e-7;

    public static double KPa(double depthM, double bottomC, double gradientCPerM, double surfaceDensityKgPerM3)
    {
        double expansionPerC = 9e-4 / 30.796 * Math.Pow(Math.Max(bottomC, 0), 0.552);
        double effectiveDepthM = depthM - (expansionPerC * gradientCPerM * depthM * depthM / 2);
        return (Math.Exp(0.00981 * CompressibilityPerKPa * surfaceDensityKgPerM3 * effectiveDepthM) - 1) / CompressibilityPerKPa;
    }
}
