namespace Geotherm.Model.Water;

/// <summary>The saturation pressure, from fitted polynomials where they reach and from IAPWS-95 beyond.</summary>
internal static class SaturationCurve
{
    /// <summary>A bound on the relative error of the fit.</summary>
    public const double Tolerance = 1e-6;

    public static double PressureKPa(double temperatureC)
    {
        var edgesC = WaterFitData.SaturationEdgesC;
        for (int i = 1; i < edgesC.Length; i++)
        {
            if (temperatureC <= edgesC[i] && temperatureC >= edgesC[i - 1])
            {
                return WaterPolynomial.Evaluate(
                    WaterFitData.SaturationPressures.Slice((i - 1) * WaterPolynomial.Terms, WaterPolynomial.Terms),
                    WaterPolynomial.Scale(temperatureC, edgesC[i - 1], edgesC[i]));
            }
        }

        return temperatureC >= Iapws95.CriticalTemperatureC
            ? Iapws95.CriticalPressureKPa
            : Saturation.At(temperatureC).PressureKPa;
    }

    /// <summary>False within the fit's error of boiling, so that the full formulation decides every close call.</summary>
    public static bool IsSurelyLiquid(double temperatureC, double pressureKPa) =>
        pressureKPa > (1 + Tolerance) * PressureKPa(temperatureC);
}
