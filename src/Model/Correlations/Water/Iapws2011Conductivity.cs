namespace Geotherm.Model.Water;

/// <summary>The thermal conductivity of pure water, with its rise near the critical point (IAPWS R15-11).</summary>
internal static class Iapws2011Conductivity
{
    private const int DensityTerms = 6;

    // Table 2: L_ij, one row for each i.
    private static ReadOnlySpan<double> L =>
    [
        1.60397357, -0.646013523, 0.111443906, 0.102997357, -0.0504123634, 0.00609859258,
        2.33771842, -2.78843778, 1.53616167, -0.463045512, 0.0832827019, -0.00719201245,
        2.19650529, -4.54580785, 3.55777244, -1.40944978, 0.275418278, -0.0205938816,
        -1.21051378, 1.60812989, -0.621178141, 0.0716373224, 0, 0,
        -2.7203370, 4.57586331, -3.18369245, 1.1168348, -0.19268305, 0.012913842,
    ];

    public static double WPerMK(in WaterState state)
    {
        double tau = Iapws95.CriticalTemperatureK / state.TemperatureK;
        double delta = state.DensityKgPerM3 / Iapws95.CriticalDensityKgPerM3;
        return 1e-3
            * ((DiluteGas(tau) * Iapws2008Viscosity.DensityFactor(delta, tau, L, DensityTerms)) + Rise(state, delta, tau));
    }

    /// <summary>Equation 16.</summary>
    private static double DiluteGas(double tau) => 1 / Math.Sqrt(tau)
        / (2.443221e-3 + (tau * (1.323095e-2 + (tau * (6.770357e-3 + (tau * (-3.454586e-3 + (tau * 4.096266e-4))))))));

    /// <summary>The critical enhancement, from the same correlation length as that of the viscosity.</summary>
    private static double Rise(in WaterState state, double delta, double tau)
    {
        double y = Iapws2008Viscosity.CorrelationLengthNm(state, delta, tau) / 0.40;
        if (y < 1.2e-7)
        {
            return 0;
        }

        double heatCapacity = state.HeatCapacityJPerKgK, ratio = state.IsochoricHeatCapacityJPerKgK / heatCapacity;
        double crossover = 2 / (Math.PI * y)
            * (((1 - ratio) * Math.Atan(y)) + (ratio * y) - 1 + Math.Exp(-1 / ((1 / y) + (y * y / (3 * delta * delta)))));
        return 177.8514 * delta * heatCapacity / Iapws95.GasConstantJPerKgK / tau / (1e6 * state.ViscosityPaS) * crossover;
    }
}
