namespace Geotherm.Model.CarbonDioxide;

/// <summary>
/// The viscosity of carbon dioxide (Fenghour, Wakeham and Vesovic 1998), without its small rise at the critical point.
/// </summary>
internal static class Fenghour1998Viscosity
{
    public static double PaS(double temperatureK, double densityKgPerM3)
    {
        double reduced = temperatureK / 251.196, log = Math.Log(reduced), rho = densityKgPerM3;
        double logCrossSection =
            0.235156 + (log * (-0.491266 + (log * (5.211155e-2 + (log * (5.347906e-2 - (log * 1.537102e-2)))))));
        double diluteGas = 1.00697 * Math.Sqrt(temperatureK) / Math.Exp(logCrossSection);
        double excess = (0.4071119e-2 * rho) + (0.7198037e-4 * rho * rho)
            + (0.2411697e-16 * Math.Pow(rho, 6) / Math.Pow(reduced, 3))
            + ((0.2971072e-22 - (0.1627888e-22 / reduced)) * Math.Pow(rho, 8));
        return 1e-6 * (diluteGas + excess);
    }
}
