namespace Geotherm.Model.Plants;

/// <summary>The temperatures at which GETEM flashes the water unless told otherwise (Mines 2016, appendix A11).</summary>
internal static class Mines2016Flash
{
    /// <summary>Equal steps down to the condenser, but the last flash stays above 1 atm and keeps its silica dissolved.</summary>
    public static (double FirstC, double LastC) Temperatures(double inletC, double condensingC, bool isDual)
    {
        double lastC = Math.Max(condensingC + ((inletC - condensingC) / (isDual ? 3 : 2)), Math.Max(100, SilicaLimitC(inletC)));
        return (isDual ? (inletC + lastC) / 2 : lastC, lastC);
    }

    /// <summary>Below this, the silica that flashing has concentrated would form scale.</summary>
    public static double SilicaLimitC(double inletC) => (((1.61869e-4 * inletC) + 0.83889) * inletC) - 79.496;
}
