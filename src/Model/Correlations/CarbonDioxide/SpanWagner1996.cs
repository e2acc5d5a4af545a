using Geotherm.Model.Water;

namespace Geotherm.Model.CarbonDioxide;

/// <summary>The equation of state of carbon dioxide (Span and Wagner 1996), valid up to 1100 K and 800 MPa.</summary>
internal static class SpanWagner1996
{
    public const double TripleTemperatureK = 216.592;
    public const double CriticalTemperatureK = 304.1282;
    public const double CriticalDensityKgPerM3 = 467.6;
    public const double CriticalPressurePa = 7.3773e6;
    public const double GasConstantJPerKgK = 8.31451 / 0.0440098;

    private const double DensestKgPerM3 = 1700;

    // The ideal gas: n, θ.
    private static ReadOnlySpan<double> VibrationTerms =>
        [1.99427042, 3.15163, 0.62105248, 6.11190, 0.41195293, 6.77708, 1.04028922, 11.32384, 0.08327678, 27.08792];

    // Terms 1 to 34: c, d, t, n.
    private static ReadOnlySpan<double> PowerTerms =>
    [
        0, 1, 0, 0.388568232032,
        0, 1, 0.75, 2.93854759427,
        0, 1, 1, -5.5867188535,
        0, 1, 2, -0.767531995925,
        0, 2, 0.75, 0.317290055804,
        0, 2, 2, 0.548033158978,
        0, 3, 0.75, 0.122794112203,
        1, 1, 1.5, 2.16589615432,
        1, 2, 1.5, 1.58417351097,
        1, 4, 2.5, -0.231327054055,
        1, 5, 0, 0.0581169164314,
        1, 5, 1.5, -0.553691372054,
        1, 5, 2, 0.489466159094,
        1, 6, 0, -0.0242757398435,
        1, 6, 1, 0.0624947905017,
        1, 6, 2, -0.121758602252,
        2, 1, 3, -0.370556852701,
        2, 1, 6, -0.0167758797004,
        2, 4, 3, -0.11960736638,
        2, 4, 6, -0.0456193625088,
        2, 4, 8, 0.0356127892703,
        2, 7, 6, -0.00744277271321,
        2, 8, 0, -0.00173957049024,
        3, 2, 7, -0.0218101212895,
        3, 3, 12, 0.0243321665592,
        3, 3, 16, -0.0374401334235,
        4, 5, 22, 0.143387157569,
        4, 5, 24, -0.134919690833,
        4, 6, 16, -0.0231512250535,
        4, 7, 24, 0.0123631254929,
        4, 8, 8, 0.00210583219729,
        4, 10, 2, -0.000339585190264,
        5, 4, 28, 0.00559936517716,
        6, 8, 14, -0.000303351180556,
    ];

    public static Co2State AtDensity(double temperatureK, double densityKgPerM3)
    {
        double delta = densityKgPerM3 / CriticalDensityKgPerM3, tau = CriticalTemperatureK / temperatureK;
        var ideal = HelmholtzTerms.IdealGas(delta, tau, 8.37304456, -3.70454304, 2.5, VibrationTerms);
        return new Co2State(temperatureK, densityKgPerM3, ideal + Residual(delta, tau));
    }

    /// <summary>The stable fluid: liquid above the vapour pressure, else gas. The solid is ignored.</summary>
    public static Co2State AtPressure(double temperatureK, double pressurePa)
    {
        double idealGasDensity = pressurePa / (GasConstantJPerKgK * temperatureK);
        if (temperatureK >= CriticalTemperatureK)
        {
            return Solve(AtDensity(temperatureK, Math.Min(idealGasDensity, 900)), pressurePa, 0, DensestKgPerM3);
        }

        // The bracket reaches a little into the metastable states, which covers the error of the auxiliary equations.
        var (boilingPa, liquid, vapour) = Saturated(temperatureK);
        return pressurePa >= boilingPa
            ? Solve(AtDensity(temperatureK, liquid), pressurePa, 0.995 * liquid, DensestKgPerM3)
            : Solve(AtDensity(temperatureK, idealGasDensity), pressurePa, 0, 1.005 * vapour);
    }

    /// <summary>The paper's auxiliary equations for the vapour pressure and the two densities.</summary>
    public static (double PressurePa, double LiquidKgPerM3, double VapourKgPerM3) Saturated(double temperatureK)
    {
        double theta = 1 - (temperatureK / CriticalTemperatureK);
        double pressure = Term(-7.0602087, 1) + Term(1.9391218, 1.5) + Term(-1.6463597, 2) + Term(-3.2995634, 4);
        double liquid = Term(1.9245108, 0.34) + Term(-0.62385555, 0.5) + Term(-0.32731127, 10 / 6.0) + Term(0.39245142, 11 / 6.0);
        double vapour = Term(-1.7074879, 0.34) + Term(-0.82274670, 0.5) + Term(-4.6008549, 1)
            + Term(-10.111178, 7 / 3.0) + Term(-29.742252, 14 / 3.0);
        return (
            CriticalPressurePa * Math.Exp(pressure / (1 - theta)),
            CriticalDensityKgPerM3 * Math.Exp(liquid),
            CriticalDensityKgPerM3 * Math.Exp(vapour));

        double Term(double coefficient, double exponent) => coefficient * Math.Pow(theta, exponent);
    }

    private static Helmholtz Residual(double delta, double tau) =>
        HelmholtzTerms.SumOfPowers(delta, tau, PowerTerms)
        + Gaussian(delta, tau, n: -213.654886883, d: 2, t: 1, alpha: 25, beta: 325, gamma: 1.16)
        + Gaussian(delta, tau, n: 26641.5691493, d: 2, t: 0, alpha: 25, beta: 300, gamma: 1.19)
        + Gaussian(delta, tau, n: -24027.2122046, d: 2, t: 1, alpha: 25, beta: 300, gamma: 1.19)
        + Gaussian(delta, tau, n: -283.41603424, d: 3, t: 3, alpha: 15, beta: 275, gamma: 1.25)
        + Gaussian(delta, tau, n: 212.472844002, d: 3, t: 3, alpha: 20, beta: 275, gamma: 1.22)
        + HelmholtzTerms.Critical(delta, tau, n: -0.666422765408, a: 3.5, b: 0.875, bigA: 0.7, bigB: 0.3, c: 10, d: 275)
        + HelmholtzTerms.Critical(delta, tau, n: 0.726086323499, a: 3.5, b: 0.925, bigA: 0.7, bigB: 0.3, c: 10, d: 275)
        + HelmholtzTerms.Critical(delta, tau, n: 0.0550686686128, a: 3, b: 0.875, bigA: 0.7, bigB: 1, c: 12.5, d: 275);

    private static Helmholtz Gaussian(
        double delta, double tau, double n, int d, int t, double alpha, double beta, double gamma) =>
        Helmholtz.Separable(n * Math.Pow(delta, d) * Math.Pow(tau, t), d, -d, t, -t)
        * HelmholtzTerms.Bell(delta, tau, alpha, beta, gamma);

    /// <summary>Newton's method on density, with bisection to keep it between two densities that bracket one root.</summary>
    private static Co2State Solve(Co2State state, double pressurePa, double low, double high)
    {
        for (int iteration = 0; iteration < 100; iteration++)
        {
            double density = state.DensityKgPerM3, step = (pressurePa - state.PressurePa) / state.StiffnessPaM3PerKg;
            (low, high) = pressurePa > state.PressurePa ? (density, high) : (low, density);
            if (Math.Abs(step) < 1e-11 * density || high - low < 1e-11 * density)
            {
                break;
            }

            double next = density + step;
            state = AtDensity(state.TemperatureK, next > low && next < high ? next : (low + high) / 2);
        }

        return state;
    }
}
