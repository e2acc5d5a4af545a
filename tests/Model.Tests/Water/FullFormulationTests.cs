using Geotherm.Model.Water;

namespace Geotherm.Model.Tests.Water;

public class FullFormulationTests
{
    // IAPWS R6-95, table 7.
    [Theory]
    [InlineData(300, 996.556, 0.992418352e-1, 0.393062643)]
    [InlineData(300, 1005.308, 0.200022515e2, 0.387405401)]
    [InlineData(300, 1188.202, 0.700004704e3, 0.132609616)]
    [InlineData(500, 0.435, 0.999679423e-1, 7.94488271)]
    [InlineData(500, 4.532, 0.999938125, 6.82502725)]
    [InlineData(500, 838.025, 0.100003858e2, 2.56690919)]
    [InlineData(500, 1084.564, 0.700000405e3, 2.03237509)]
    [InlineData(647, 358, 0.220384756e2, 4.32092307)]
    [InlineData(900, 0.241, 0.100062559, 9.16653194)]
    [InlineData(900, 52.615, 0.200000690e2, 6.59070225)]
    [InlineData(900, 870.769, 0.700000006e3, 4.17223802)]
    public void Single_phase_matches_the_release(double kelvin, double density, double pressureMPa, double entropyKJ)
    {
        var state = Iapws95.At(kelvin - 273.15, density);
        Close.To(1000 * pressureMPa, state.PressureKPa, 1e-8);
        Close.To(1000 * entropyKJ, state.EntropyJPerKgK, 1e-8);
        Close.To(density, StablePhase.At(kelvin - 273.15, 1000 * pressureMPa).DensityKgPerM3, 2e-6);
    }

    // IAPWS R6-95, table 8.
    [Theory]
    [InlineData(275, 0.698451167, 999.887406, 0.550664919e-2)]
    [InlineData(450, 932.203564, 890.341250, 4.81200360)]
    [InlineData(625, 16908.2693, 567.090385, 118.290280)]
    public void Saturation_matches_the_release(double kelvin, double pressureKPa, double liquidDensity, double vapourDensity)
    {
        var saturation = Saturation.At(kelvin - 273.15);
        Close.To(pressureKPa, saturation.PressureKPa, 1e-8);
        Close.To(liquidDensity, saturation.Liquid.DensityKgPerM3, 1e-8);
        Close.To(vapourDensity, saturation.Vapour.DensityKgPerM3, 1e-8);
    }

    // IAPWS R12-08, tables 4 and 5.
    [Theory]
    [InlineData(298.15, 998, 889.735100)]
    [InlineData(298.15, 1200, 1437.649467)]
    [InlineData(373.15, 1000, 307.883622)]
    [InlineData(433.15, 1, 14.538324)]
    [InlineData(873.15, 1, 32.619287)]
    [InlineData(1173.15, 400, 64.154608)]
    [InlineData(647.35, 122, 25.520677)]
    [InlineData(647.35, 222, 31.337589)]
    [InlineData(647.35, 272, 36.228143)]
    [InlineData(647.35, 322, 42.961579)]
    [InlineData(647.35, 372, 45.688204)]
    [InlineData(647.35, 422, 49.436256)]
    public void Viscosity_matches_the_release(double kelvin, double density, double microPaS) =>
        Close.To(1e-6 * microPaS, Iapws95.At(kelvin - 273.15, density).ViscosityPaS, 1e-7);

    [Fact]
    public void Stable_phase_matches_CoolProp() => Assert.All(WaterReference.SinglePhase, row =>
        AssertMatches(row, "", StablePhase.At(row["temperature_C"], 1000 * row["pressure_MPa"])));

    [Fact]
    public void Saturated_phases_match_CoolProp() => Assert.All(WaterReference.Saturated, row =>
    {
        var saturation = Saturation.At(row["temperature_C"]);
        AssertMatches(row, "liquid_", saturation.Liquid);
        AssertMatches(row, "vapour_", saturation.Vapour);
    });

    [Fact]
    public void Saturation_pressure_from_2_kPa_matches_CoolProp() => Assert.All(
        WaterReference.Saturated.Where(row => row["psat_MPa"] >= 0.002),
        row => Close.To(1000 * row["psat_MPa"], Saturation.At(row["temperature_C"]).PressureKPa, 1e-7));

    /// <summary>A cold liquid's pressure is a small difference of large terms, good to about 1e-7 kPa in doubles.</summary>
    [Fact]
    public void The_miss_of_saturation_pressure_below_2_kPa_is_pinned_at_2e_minus_7_kPa()
    {
        var cold = WaterReference.Saturated.Where(row => row["psat_MPa"] < 0.002).ToList();

        Assert.NotEmpty(cold);
        Assert.All(cold, row => Close.To(1000 * row["psat_MPa"], Saturation.At(row["temperature_C"]).PressureKPa, 0, 2e-7));
    }

    [Fact]
    public void Saturated_phases_approach_each_other_all_the_way_to_the_critical_point()
    {
        var previous = Saturation.At(Saturation.ColdestTemperatureC);
        for (double belowCriticalK = 412.9; belowCriticalK > 1e-8; belowCriticalK *= 0.99)
        {
            var next = Saturation.At(Iapws95.CriticalTemperatureC - belowCriticalK);
            Assert.InRange(next.Vapour.DensityKgPerM3, previous.Vapour.DensityKgPerM3, 322);
            Assert.InRange(next.Liquid.DensityKgPerM3, 322, belowCriticalK < 360 ? previous.Liquid.DensityKgPerM3 : 1000);
            Close.To(next.PressureKPa, next.Liquid.PressureKPa, 1e-8, floor: 1e-4);
            previous = next;
        }

        Close.To(22_064, Saturation.At(400).PressureKPa, 1e-9);
    }

    [Fact]
    public void Every_state_in_range_is_solved()
    {
        var random = new Random(1);
        for (int i = 0; i < 5000; i++)
        {
            AssertSolved(-50 + (700 * random.NextDouble()), 0.5 * Math.Pow(400_000, random.NextDouble()));
            AssertSolved(-50 + (50 * random.NextDouble()), 200_000 * random.NextDouble());
            double reach = Math.Pow(10, 1 - (9 * random.NextDouble()));
            AssertSolved(373.946 + (reach * (random.NextDouble() - 0.5)), 22_064 + (300 * reach * (random.NextDouble() - 0.5)));
        }

        AssertSolved(373.946, 22_064);
    }

    [Fact]
    public void Water_too_cold_to_solve_is_held_at_the_coldest_temperature() =>
        Assert.Equal(StablePhase.At(-39, 1000).DensityKgPerM3, StablePhase.At(-50, 1000).DensityKgPerM3);

    private static void AssertSolved(double temperatureC, double pressureKPa)
    {
        var state = StablePhase.At(temperatureC, pressureKPa);
        string where = $"{temperatureC} C, {pressureKPa} kPa";
        Close.To(pressureKPa, state.PressureKPa, 1e-8, floor: 1e-4, what: where);
        Assert.True(state.DensityKgPerM3 is > 0 and < 1150, where);
        Assert.True(state.HeatCapacityJPerKgK > 1000 && double.IsFinite(state.HeatCapacityJPerKgK), where);
        Assert.True(state.ViscosityPaS is > 1e-6 and < 1, where);
    }

    private static void AssertMatches(Dictionary<string, double> row, string prefix, WaterState state)
    {
        Close.To(row[prefix + "density_kg_per_m3"], state.DensityKgPerM3, 1e-7, what: "density");
        Close.To(row[prefix + "cp_J_per_kg_K"], state.HeatCapacityJPerKgK, 1e-6, what: "heat capacity");
        Close.To(row[prefix + "viscosity_Pa_s"], state.ViscosityPaS, 1e-6, what: "viscosity");
        Close.To(row[prefix + "enthalpy_J_per_kg"], state.EnthalpyJPerKg, 1e-7, floor: 1e-3, what: "enthalpy");
        Close.To(row[prefix + "entropy_J_per_kg_K"], state.EntropyJPerKgK, 1e-7, floor: 1e-5, what: "entropy");
    }
}
