using Geotherm.Model.Plants;

namespace Geotherm.Model.DistrictHeating;

/// <summary>The heat that a hydrothermal resource can bring to the surface (He and Anderson, section 3.1).</summary>
internal static class ThermalPotential
{
    /// <summary>The surroundings of the plant that a resource's power is assessed for.</summary>
    public const double AmbientC = 15;

    private const double WaterMjPerKgK = 4.18e-3;

    /// <summary>Equation 2, with the plant of GEOPHIRES v1.0 where the paper uses GETEM.</summary>
    public static double FlowKgS(double powerMw, double temperatureC) =>
        powerMw / (Tester1991Efficiency.Standard.At(temperatureC) * new Exergy(AmbientC).MjPerKg(temperatureC)).First;

    /// <summary>Equation 1.</summary>
    public static double HeatMw(double flowKgS, double temperatureC, double injectionC) =>
        flowKgS * WaterMjPerKgK * Math.Max(0, temperatureC - injectionC);

    /// <summary>Undiscovered over identified potential, at its 5th, 50th and 95th percentiles (equation 3 and Table 2).</summary>
    public static (double Low, double Median, double High) Favorability(string state) => state.ToUpperInvariant() switch
    {
        "AK" or "ALASKA" => (2.28, 2.64, 3.13),
        "HI" or "HAWAII" => (9.78, 13.45, 17),
        _ => (1.6, 3.6, 6.7),
    };
}
