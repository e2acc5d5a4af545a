namespace Geotherm.Model.CarbonDioxide;

/// <summary>The thermal conductivity of carbon dioxide, with its rise near the critical point (Scalabrin et al. 2006).</summary>
internal static class Scalabrin2006Conductivity
{
    private const double ScaleWPerMK = 4.81384e-3;

    public static double WPerMK(double temperatureK, double densityKgPerM3)
    {
        double t = temperatureK / SpanWagner1996.CriticalTemperatureK, d = densityKgPerM3 / SpanWagner1996.CriticalDensityKgPerM3;
        double dense = Term(7.69857587, 0, 1) + Term(0.159885811, 0, 5) + Term(1.56918621, 1.5, 1);
        double dilute = Term(-6.73400790, 0, 1) + Term(16.3890156, 1, 2) + Term(3.69415242, 1.5, 0) + Term(22.3205514, 1.5, 5)
            + Term(66.1420950, 1.5, 9) + Term(-0.171779133, 3.5, 0) + Term(0.00433043347, 5.5, 0);
        return ScaleWPerMK * (dense + (Math.Exp(-5 * d * d) * dilute) + (0.775547504 * Rise(t, d)));

        double Term(double n, double ofTemperature, int ofDensity) => n * Math.Pow(t, ofTemperature) * Math.Pow(d, ofDensity);
    }

    /// <summary>Equations 5 and 6, in reduced temperature and density.</summary>
    private static double Rise(double t, double d)
    {
        double ridge = 1 - (0.9 * Math.Acosh(1 + (0.02 * Even(1 - t, 0.2))));
        double bell = d * Math.Exp((-d * d * d / 3) - Even(6.70697 * (t - 1), 1) - Even(0.94604 * (d - 1), 1));
        double distance = Even(1 - (1 / t) + (0.3 * Even(d - 1, 0.5 / 0.3)), 0.39751) + Even(0.33791 * (d - ridge), 0.77963);
        return bell / Math.Pow(distance, 0.79857);

        static double Even(double x, double exponent) => Math.Pow(x * x, exponent);
    }
}
