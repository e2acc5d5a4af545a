namespace Geotherm.Model.Wells;

/// <summary>GETEM's rough estimate for a well that flows by itself (Mines 2016, appendix A8).</summary>
internal static class Mines2016UnpumpedWell
{
    /// <summary>Above the depth where the water boils, the column is lighter and faster by one ratio.</summary>
    /// <param name="wellheadC">The temperature of the water.</param>
    /// <param name="boilingKPa">Its saturation pressure.</param>
    /// <param name="boilingDepthM">Where the rising liquid falls to that; negative if it never does.</param>
    /// <param name="weightKPaPerM">The liquid's weight.</param>
    /// <param name="frictionKPaPerM">The liquid's friction.</param>
    public static double WellheadKPa(
        double wellheadC, double boilingKPa, double boilingDepthM, double weightKPaPerM, double frictionKPaPerM)
    {
        double expansion = boilingDepthM > 0
            ? 1 + (33.263 * Math.Exp(-0.035468 * wellheadC)
                * Math.Pow(boilingDepthM / UnitFactors.MetresPerFoot, 0.42512 * Math.Exp(0.002486 * wellheadC)))
            : 1;
        return boilingKPa - (boilingDepthM * ((weightKPaPerM / expansion) + (frictionKPaPerM * expansion)));
    }
}
