using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Water;

/// <summary>Finds the IAPWS-95 state at a temperature and pressure: liquid above the saturation pressure, else steam.</summary>
internal static class StablePhase
{
    /// <summary>
    /// Ice is ignored: cold water is supercooled liquid, held at <see cref="Saturation.ColdestTemperatureC"/> below that.
    /// Every property is NaN unless both arguments are finite and the pressure is positive.
    /// </summary>
    public static WaterState At(double temperatureC, double pressureKPa)
    {
        if (!(double.IsFinite(temperatureC) && double.IsFinite(pressureKPa) && pressureKPa > 0))
        {
            return Iapws95.At(double.NaN, double.NaN);
        }

        temperatureC = Math.Max(temperatureC, Saturation.ColdestTemperatureC);
        double idealGasDensity = 1000 * pressureKPa / (Iapws95.GasConstantJPerKgK * (temperatureC + KelvinAtZeroC));
        if (temperatureC >= Iapws95.CriticalTemperatureC)
        {
            return Solve(Iapws95.At(temperatureC, Math.Min(idealGasDensity, 800)), pressureKPa, 0, double.PositiveInfinity);
        }

        var saturation = Saturation.At(temperatureC);
        return pressureKPa >= saturation.PressureKPa
            ? Solve(saturation.Liquid, pressureKPa, saturation.Liquid.DensityKgPerM3, double.PositiveInfinity)
            : Solve(Iapws95.At(temperatureC, idealGasDensity), pressureKPa, 0, saturation.Vapour.DensityKgPerM3);
    }

    /// <summary>Newton's method on density, with bisection to keep it between two densities that bracket one root.</summary>
    private static WaterState Solve(WaterState state, double pressureKPa, double low, double high)
    {
        for (int iteration = 0; iteration < 100; iteration++)
        {
            double density = state.DensityKgPerM3, shortfallKPa = pressureKPa - state.PressureKPa;
            (low, high) = shortfallKPa > 0 ? (density, high) : (low, density);
            double step = shortfallKPa / state.StiffnessKPaM3PerKg;
            if (Math.Abs(step) < 1e-12 * density || high - low < 1e-12 * density)
            {
                break;
            }

            // A nearly flat isotherm would otherwise throw the density far beyond the equation's range.
            double farthest = density + 100, next = Math.Min(density + step, farthest);
            state = Iapws95.At(state.TemperatureC, next > low && next < high ? next : Math.Min((low + high) / 2, farthest));
        }

        return state;
    }
}
