namespace Geotherm.Model.Costs;

/// <summary>The cost correlations of GEOPHIRES v1.0, in 2012 M$ (Beckers et al. 2013, eqs. 4 to 12).</summary>
internal static class Beckers2013Costs
{
    public const double StimulationPerWell = 0.75, GatheringPerMwHeat = 0.05, HeatPlantPerMw = 0.15, WaterPerKg = 660e-12;
    public const double PlantUpkeepShare = 0.015, WellUpkeepShare = 0.01, FlashFromC = 190;

    /// <summary>Labour follows the same steps for heat as for power, at five times the size.</summary>
    public const double HeatPerPowerForLabour = 5;

    public static readonly FittedRange MeasuredDepthM = new(1600, 9000), BinarySizeMw = new(1, 5);

    private const double PlantIndexSince2004 = 1.3;

    public static double Well(double measuredDepthM) => 1.65e-5 * Math.Pow(measuredDepthM, 1.607);

    /// <summary>Surveys and one slim hole.</summary>
    public static double Exploration(double oneWell) => 1.12 * (1 + (0.6 * oneWell));

    public static double PowerPlant(double inletC, double grossMw) => grossMw / 1000 * PlantIndexSince2004 * (inletC >= FlashFromC
        ? 750 + (1125 * Math.Exp(-0.006115 * (grossMw - 5)))
        : 1000 + (575 * Math.Exp(-(inletC - 150) / (inletC < 150 ? 69 : 550))));

    /// <summary>For a year.</summary>
    public static double Labour(double powerMw) =>
        powerMw switch
        {
            < 5 => 0.266,
            < 10 => 0.876,
            < 20 => 1.192,
            < 40 => 1.769,
            _ => 2.107,
        };
}
