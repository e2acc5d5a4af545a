namespace Geotherm.Model.Water;

/// <summary>Liquid and vapour in equilibrium by IAPWS-95: equal in temperature, pressure and Gibbs energy.</summary>
internal readonly record struct Saturation(WaterState Liquid, WaterState Vapour)
{
    /// <summary>IAPWS-95 loses its supercooled liquid just below this temperature, first at low pressure.</summary>
    public const double ColdestTemperatureC = -39;

    // Any nearer the critical point, rounding swamps the differences between the phases.
    private const double NearestSolvableK = 1e-3;
    private const double CriticalDensity = Iapws95.CriticalDensityKgPerM3;

    /// <summary>The vapour's pressure, since the liquid's is a small difference of large terms.</summary>
    public double PressureKPa => Vapour.PressureKPa;

    /// <summary>The temperature is held between <see cref="ColdestTemperatureC"/> and the critical point.</summary>
    public static Saturation At(double temperatureC)
    {
        temperatureC = Math.Clamp(temperatureC, ColdestTemperatureC, Iapws95.CriticalTemperatureC);
        double belowCriticalK = Iapws95.CriticalTemperatureC - temperatureC;
        if (belowCriticalK >= NearestSolvableK)
        {
            return Solve(temperatureC);
        }

        // The two densities of an equation of state meet along a parabola.
        var nearest = Solve(Iapws95.CriticalTemperatureC - NearestSolvableK);
        double share = Math.Sqrt(belowCriticalK / NearestSolvableK);
        return new Saturation(
            Iapws95.At(temperatureC, double.Lerp(CriticalDensity, nearest.Liquid.DensityKgPerM3, share)),
            Iapws95.At(temperatureC, double.Lerp(CriticalDensity, nearest.Vapour.DensityKgPerM3, share)));
    }

    /// <summary>Newton's method on both densities. Along an isotherm dg = dP/ρ, which gives the step in closed form.</summary>
    private static Saturation Solve(double temperatureC)
    {
        var (liquid, vapour) = Estimate(temperatureC);
        for (int iteration = 0; iteration < 30; iteration++)
        {
            double rhoL = liquid.DensityKgPerM3, rhoV = vapour.DensityKgPerM3;
            double pressureGapKPa = liquid.PressureKPa - vapour.PressureKPa;
            double gibbsGapKJPerKg = (liquid.GibbsEnergyJPerKg - vapour.GibbsEnergyJPerKg) / 1000;
            double vapourRiseKPa = (gibbsGapKJPerKg - (pressureGapKPa / rhoL)) / ((1 / rhoV) - (1 / rhoL));
            double stepL = (vapourRiseKPa - pressureGapKPa) / liquid.StiffnessKPaM3PerKg;
            double stepV = vapourRiseKPa / vapour.StiffnessKPaM3PerKg;
            liquid = Iapws95.At(temperatureC, rhoL + stepL);
            vapour = Iapws95.At(temperatureC, rhoV + stepV);
            if (Math.Abs(stepL / rhoL) + Math.Abs(stepV / rhoV) < 1e-8)
            {
                break;
            }
        }

        return new Saturation(liquid, vapour);
    }

    /// <summary>The auxiliary equations for the saturated densities (Wagner and Pruss 2002, eqs. 2.6 and 2.7).</summary>
    private static Saturation Estimate(double temperatureC)
    {
        double theta = (Iapws95.CriticalTemperatureC - temperatureC) / Iapws95.CriticalTemperatureK;
        double liquid = 1 + Term(1.99274064, 2) + Term(1.09965342, 4) + Term(-0.510839303, 10)
            + Term(-1.75493479, 32) + Term(-45.5170352, 86) + Term(-6.74694450e5, 220);
        double logVapour = Term(-2.03150240, 2) + Term(-2.68302940, 4) + Term(-5.38626492, 8)
            + Term(-17.2991605, 18) + Term(-44.7586581, 37) + Term(-63.9201063, 71);
        return new Saturation(
            Iapws95.At(temperatureC, CriticalDensity * liquid), Iapws95.At(temperatureC, CriticalDensity * Math.Exp(logVapour)));

        double Term(double coefficient, int sixths) => coefficient * Math.Pow(theta, sixths / 6.0);
    }
}
