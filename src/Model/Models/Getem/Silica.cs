namespace Geotherm.Model.Getem;

/// <summary>
/// The coldest that water may leave a plant before amorphous silica settles out of it (Gunnarsson and Arnórsson 2000, as fitted
/// by Mines 2016, with two misprints mended).
/// </summary>
internal static class Silica
{
    public static double LimitC(double resourceC)
    {
        // Above about 340 °C the fit of quartz solubility turns down.
        double t = Math.Min(resourceC, 340);
        double ppm = (((((((-1.334837e-7 * t) + 7.065845e-5) * t) - 3.62948e-3) * t) + 0.367242) * t) + 4.2059;
        return (((((((2.49634e-11 * ppm) - 4.25191e-9) * ppm) - 1.19669e-4) * ppm) + 0.307616) * ppm) - 0.2944;
    }
}
