namespace Geotherm.Model.Costs;

/// <summary>Installed cost of geothermal pumps, in M$, by GEOPHIRES' version of GETEM's correlations.</summary>
internal static class PumpCost
{
    private const double HorsepowerPerMw = 1341, LargestUnitHp = 2000;

    /// <summary>As many equal surface pumps as the peak power needs.</summary>
    public static double Surface(double peakMw)
    {
        double horsepower = HorsepowerPerMw * peakMw, units = Math.Ceiling(horsepower / LargestUnitHp);
        return horsepower > 0 ? 7875e-6 * units * Math.Pow(horsepower / units, 0.59) : 0;
    }

    /// <summary>One line-shaft pump with its driver and its column.</summary>
    public static double LineShaft(double peakMw, double settingDepthM)
    {
        double horsepower = HorsepowerPerMw * peakMw, toTheFifth = Math.Pow(horsepower, 0.2);
        return 1.5e-6 * ((toTheFifth * ((1750 * Math.Sqrt(horsepower)) + 5750)) + 10_000 + (50 / 0.3048 * settingDepthM));
    }
}
