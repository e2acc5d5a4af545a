namespace Geotherm.Model.Costs;

/// <summary>Cost of geothermal pumps, in 2001 dollars (Mines 2016, appendix A8).</summary>
internal static class PumpCost
{
    public const double HorsepowerPerMw = 1341, LargestUnitHp = 2000;

    /// <summary>How many equal surface pumps a power needs.</summary>
    public static double SurfaceUnits(double horsepower) => Math.Ceiling(horsepower / LargestUnitHp);

    /// <summary>That many surface pumps, installed.</summary>
    public static double SurfaceUsd(double horsepower, double units) =>
        horsepower > 0 ? 5250 * units * Math.Pow(horsepower / units, 0.59) : 0;

    /// <summary>One production pump with its driver, and its wiring and controls at the surface.</summary>
    public static (double Equipment, double Controls) DownholeUsd(double horsepower)
    {
        double fifthRoot = Math.Pow(horsepower, 0.2);
        return (1750 * fifthRoot * Math.Sqrt(horsepower), 5750 * fifthRoot);
    }

    /// <summary>The surface pumps for a peak power as GEOPHIRES prices them, in M$ and escalated by half.</summary>
    public static double Surface(double peakMw) =>
        1.5e-6 * SurfaceUsd(HorsepowerPerMw * peakMw, SurfaceUnits(HorsepowerPerMw * peakMw));

    /// <summary>One line-shaft pump with its rig day and column as GEOPHIRES prices it, in M$ and escalated by half.</summary>
    public static double LineShaft(double peakMw, double settingDepthM)
    {
        var (equipment, controls) = DownholeUsd(HorsepowerPerMw * peakMw);
        return 1.5e-6 * (equipment + controls + 10_000 + (50 / UnitFactors.MetresPerFoot * settingDepthM));
    }
}
