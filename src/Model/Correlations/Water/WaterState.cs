using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Water;

/// <summary>
/// Water at one temperature and density, with the properties that follow from its Helmholtz energy (IAPWS R6-95, table 3).
/// Internal energy and entropy are zero for the liquid at the triple point.
/// </summary>
internal readonly struct WaterState(double temperatureC, double densityKgPerM3, Helmholtz energy)
{
    private const double R = Iapws95.GasConstantJPerKgK;

    public double TemperatureC => temperatureC;

    public double TemperatureK => temperatureC + KelvinAtZeroC;

    public double DensityKgPerM3 => densityKgPerM3;

    public double PressureKPa => densityKgPerM3 * R * TemperatureK * energy.D / 1000;

    /// <summary>∂P/∂ρ at constant temperature. It is positive in every state that can exist.</summary>
    public double StiffnessKPaM3PerKg => R * TemperatureK * ReducedStiffness / 1000;

    public double EnthalpyJPerKg => R * TemperatureK * (energy.T + energy.D);

    public double EntropyJPerKgK => R * (energy.T - energy.Phi);

    public double GibbsEnergyJPerKg => R * TemperatureK * (energy.Phi + energy.D);

    /// <summary>The heat capacity at constant pressure.</summary>
    public double HeatCapacityJPerKgK => R * (((energy.D - energy.DT) * (energy.D - energy.DT) / ReducedStiffness) - energy.TT);

    public double IsochoricHeatCapacityJPerKgK => -R * energy.TT;

    public double ViscosityPaS => Iapws2008Viscosity.PaS(this);

    private double ReducedStiffness => (2 * energy.D) + energy.DD;
}
