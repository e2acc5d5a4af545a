using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Water;

/// <summary>The IAPWS-95 equation of state of pure water (IAPWS R6-95; Wagner and Pruss 2002), at a known density.</summary>
internal static class Iapws95
{
    public const double CriticalTemperatureK = 647.096;
    public const double CriticalTemperatureC = 373.946;
    public const double CriticalDensityKgPerM3 = 322;
    public const double CriticalPressureKPa = 22_064;
    public const double GasConstantJPerKgK = 461.51805;

    // Table 1, terms 4 to 8: n, γ.
    private static ReadOnlySpan<double> VibrationTerms =>
        [0.012436, 1.28728967, 0.97315, 3.53734222, 1.27950, 7.74073708, 0.96956, 9.24437796, 0.24873, 27.5075105];

    // Table 2, terms 1 to 51: c, d, t, n of n·δ^d·τ^t·exp(−δ^c). Where c is 0 there is no exponential.
    private static ReadOnlySpan<double> PowerTerms =>
    [
        0, 1, -0.5, 0.12533547935523e-1,
        0, 1, 0.875, 0.78957634722828e1,
        0, 1, 1, -0.87803203303561e1,
        0, 2, 0.5, 0.31802509345418,
        0, 2, 0.75, -0.26145533859358,
        0, 3, 0.375, -0.78199751687981e-2,
        0, 4, 1, 0.88089493102134e-2,
        1, 1, 4, -0.66856572307965,
        1, 1, 6, 0.20433810950965,
        1, 1, 12, -0.66212605039687e-4,
        1, 2, 1, -0.19232721156002,
        1, 2, 5, -0.25709043003438,
        1, 3, 4, 0.16074868486251,
        1, 4, 2, -0.40092828925807e-1,
        1, 4, 13, 0.39343422603254e-6,
        1, 5, 9, -0.75941377088144e-5,
        1, 7, 3, 0.56250979351888e-3,
        1, 9, 4, -0.15608652257135e-4,
        1, 10, 11, 0.11537996422951e-8,
        1, 11, 4, 0.36582165144204e-6,
        1, 13, 13, -0.13251180074668e-11,
        1, 15, 1, -0.62639586912454e-9,
        2, 1, 7, -0.10793600908932,
        2, 2, 1, 0.17611491008752e-1,
        2, 2, 9, 0.22132295167546,
        2, 2, 10, -0.40247669763528,
        2, 3, 10, 0.58083399985759,
        2, 4, 3, 0.49969146990806e-2,
        2, 4, 7, -0.31358700712549e-1,
        2, 4, 10, -0.74315929710341,
        2, 5, 10, 0.47807329915480,
        2, 6, 6, 0.20527940895948e-1,
        2, 6, 10, -0.13636435110343,
        2, 7, 10, 0.14180634400617e-1,
        2, 9, 1, 0.83326504880713e-2,
        2, 9, 2, -0.29052336009585e-1,
        2, 9, 3, 0.38615085574206e-1,
        2, 9, 4, -0.20393486513704e-1,
        2, 9, 8, -0.16554050063734e-2,
        2, 10, 6, 0.19955571979541e-2,
        2, 10, 9, 0.15870308324157e-3,
        2, 12, 8, -0.16388568342530e-4,
        3, 3, 16, 0.43613615723811e-1,
        3, 4, 22, 0.34994005463765e-1,
        3, 4, 23, -0.76788197844621e-1,
        3, 5, 23, 0.22446277332006e-1,
        4, 14, 10, -0.62689710414685e-4,
        6, 3, 50, -0.55711118565645e-9,
        6, 6, 44, -0.19905718354408,
        6, 6, 46, 0.31777497330738,
        6, 6, 50, -0.11841182425981,
    ];

    public static WaterState At(double temperatureC, double densityKgPerM3)
    {
        double temperatureK = temperatureC + KelvinAtZeroC;
        double delta = densityKgPerM3 / CriticalDensityKgPerM3, tau = CriticalTemperatureK / temperatureK;
        return new WaterState(temperatureC, densityKgPerM3, IdealGas(delta, tau) + Residual(delta, tau));
    }

    /// <summary>Equation 5.</summary>
    private static Helmholtz IdealGas(double delta, double tau) =>
        HelmholtzTerms.IdealGas(delta, tau, -8.3204464837497, 6.6832105275932, 3.00632, VibrationTerms);

    /// <summary>Equation 6.</summary>
    private static Helmholtz Residual(double delta, double tau) =>
        HelmholtzTerms.SumOfPowers(delta, tau, PowerTerms)
        + GaussianTerm(delta, tau, n: -0.31306260323435e2, t: 0, beta: 150, gamma: 1.21)
        + GaussianTerm(delta, tau, n: 0.31546140237781e2, t: 1, beta: 150, gamma: 1.21)
        + GaussianTerm(delta, tau, n: -0.25213154341695e4, t: 4, beta: 250, gamma: 1.25)
        + CriticalTerm(delta, tau, n: -0.14874640856724, b: 0.85, c: 28, d: 700)
        + CriticalTerm(delta, tau, n: 0.31806110878444, b: 0.95, c: 32, d: 800);

    /// <summary>Terms 52 to 54, which share d = 3, α = 20 and ε = 1.</summary>
    private static Helmholtz GaussianTerm(double delta, double tau, double n, double t, double beta, double gamma) =>
        Helmholtz.Separable(n * delta * delta * delta * Math.Pow(tau, t), 3, -3, t, -t)
        * HelmholtzTerms.Bell(delta, tau, 20, beta, gamma);

    /// <summary>Terms 55 and 56, which share a = 3.5, A = 0.32 and B = 0.2.</summary>
    private static Helmholtz CriticalTerm(double delta, double tau, double n, double b, double c, double d) =>
        HelmholtzTerms.Critical(delta, tau, n, a: 3.5, b, bigA: 0.32, bigB: 0.2, c, d);
}
