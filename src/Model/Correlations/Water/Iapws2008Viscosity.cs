using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Water;

/// <summary>The viscosity of pure water, with its rise near the critical point (IAPWS R12-08; Huber et al. 2009).</summary>
internal static class Iapws2008Viscosity
{
    private const int DensityTerms = 7;

    // Table 2: H_ij, one row for each i.
    private static ReadOnlySpan<double> H =>
    [
        5.20094e-1, 2.22531e-1, -2.81378e-1, 1.61913e-1, -3.25372e-2, 0, 0,
        8.50895e-2, 9.99115e-1, -9.06851e-1, 2.57399e-1, 0, 0, 0,
        -1.08374, 1.88797, -7.72479e-1, 0, 0, 0, 0,
        -2.89555e-1, 1.26613, -4.89837e-1, 0, 6.98452e-2, 0, -4.35673e-3,
        0, 0, -2.57040e-1, 0, 0, 8.72102e-3, 0,
        0, 1.20573e-1, 0, 0, 0, 0, -5.93264e-4,
    ];

    public static double PaS(in WaterState state)
    {
        double tau = Iapws95.CriticalTemperatureK / state.TemperatureK;
        double delta = state.DensityKgPerM3 / Iapws95.CriticalDensityKgPerM3;
        return 1e-6 * DiluteGas(tau) * DensityFactor(delta, tau, H, DensityTerms)
            * CriticalFactor(CorrelationLengthNm(state, delta, tau));
    }

    /// <summary>Equation 11.</summary>
    private static double DiluteGas(double tau) =>
        100 / Math.Sqrt(tau) / (1.67752 + (tau * (2.20462 + (tau * (0.6366564 - (tau * 0.241605))))));

    /// <summary>Equation 12, whose form the thermal conductivity shares.</summary>
    public static double DensityFactor(double delta, double tau, ReadOnlySpan<double> table, int columns)
    {
        double sum = 0;
        for (int row = table.Length - columns; row >= 0; row -= columns)
        {
            double inner = 0;
            for (int j = columns - 1; j >= 0; j--)
            {
                inner = (inner * (delta - 1)) + table[row + j];
            }

            sum = (sum * (tau - 1)) + inner;
        }

        return Math.Exp(delta * sum);
    }

    /// <summary>Equations 20 and 21: from how much more compressible the water is than it would be at 1.5·T_c.</summary>
    public static double CorrelationLengthNm(in WaterState state, double delta, double tau)
    {
        var reference = Iapws95.At((1.5 * Iapws95.CriticalTemperatureK) - KelvinAtZeroC, state.DensityKgPerM3);
        double excess = delta * Iapws95.CriticalPressureKPa / Iapws95.CriticalDensityKgPerM3
            * ((1 / state.StiffnessKPaM3PerKg) - (1.5 * tau / reference.StiffnessKPaM3PerKg));
        return excess > 0 ? 0.13 * Math.Pow(excess / 0.06, 0.630 / 1.239) : 0;
    }

    /// <summary>Equations 14 to 19.</summary>
    private static double CriticalFactor(double correlationLengthNm)
    {
        double c = correlationLengthNm / 1.9, d = correlationLengthNm / 1.1, c2 = c * c, y;
        if (correlationLengthNm <= 0.3817016416)
        {
            y = c * Math.Pow(d, 5) / 5 * (1 - c + c2 - (765.0 / 504 * d * d));
        }
        else
        {
            double psi = Math.Acos(1 / Math.Sqrt(1 + (d * d)));
            double w = Math.Sqrt(Math.Abs((c - 1) / (c + 1))) * Math.Tan(psi / 2);
            double l = c > 1 ? Math.Log((1 + w) / (1 - w)) : 2 * Math.Atan(w);
            y = (Math.Sin(3 * psi) / 12) - (Math.Sin(2 * psi) / (4 * c)) + ((1 - (1.25 * c2)) * Math.Sin(psi) / c2)
                - ((((1 - (1.5 * c2)) * psi) - (Math.Pow(Math.Abs(c2 - 1), 1.5) * l)) / (c2 * c));
        }

        return Math.Exp(0.068 * y);
    }
}
