using Geotherm.Model.Water;

namespace Geotherm.Model.CarbonDioxide;

/// <summary>
/// Carbon dioxide at one temperature and density. Enthalpy and entropy are zero for the ideal gas at 25 °C and 1 atm.
/// </summary>
internal readonly struct Co2State(double temperatureK, double densityKgPerM3, Helmholtz energy)
{
    private const double R = SpanWagner1996.GasConstantJPerKgK;

    public double TemperatureK => temperatureK;

    public double DensityKgPerM3 => densityKgPerM3;

    public double PressurePa => densityKgPerM3 * R * temperatureK * energy.D;

    /// <summary>∂P/∂ρ at constant temperature.</summary>
    public double StiffnessPaM3PerKg => R * temperatureK * ReducedStiffness;

    public double EnthalpyJPerKg => R * temperatureK * (energy.T + energy.D);

    public double EntropyJPerKgK => R * (energy.T - energy.Phi);

    /// <summary>The heat capacity at constant pressure.</summary>
    public double HeatCapacityJPerKgK => R * (((energy.D - energy.DT) * (energy.D - energy.DT) / ReducedStiffness) - energy.TT);

    private double ReducedStiffness => (2 * energy.D) + energy.DD;
}
