using Geotherm.Model.Numerics;
using Geotherm.Model.Water;

namespace Geotherm.Model.Tests.Water;

public class WaterPropertiesTests
{
    private const double DensityTolerance = 2e-6, HeatCapacityTolerance = 6e-5, ViscosityTolerance = 2.5e-4;

    private readonly Random _random = new(2);
    private readonly Series _temperature = new(), _density = new(), _viscosity = new();

    [Fact]
    public void Properties_match_CoolProp() => Assert.All(WaterReference.SinglePhase, row => AssertProperties(
        row["temperature_C"], 1000 * row["pressure_MPa"], row["density_kg_per_m3"], row["cp_J_per_kg_K"], row["viscosity_Pa_s"]));

    [Fact]
    public void Saturation_pressure_matches_CoolProp() => Assert.All(WaterReference.Saturated, row =>
        Close.To(1000 * row["psat_MPa"], WaterProperties.SaturationPressureKPa(row["temperature_C"]), 1e-6));

    [Fact]
    public void Saturation_pressure_follows_the_full_formulation()
    {
        for (double t = -50; t < 380; t += 0.125)
        {
            Close.To(Saturation.At(t).PressureKPa, WaterProperties.SaturationPressureKPa(t), 1e-6, what: $"{t} C");
        }
    }

    [Fact]
    public void Every_patch_follows_the_full_formulation_up_to_its_edges()
    {
        foreach (var patch in WaterPatch.All)
        {
            for (int i = 0; i < 150; i++)
            {
                // A polynomial's errors crowd towards its ends, so the samples do too.
                AssertFollowsFullFormulation(
                    double.Lerp(patch.LowC, patch.HighC, Math.Pow(Math.Sin(Between(0, Math.PI / 2)), 2)),
                    double.Lerp(patch.LowKPa, patch.HighKPa, Math.Pow(Math.Sin(Between(0, Math.PI / 2)), 2)));
            }

            AssertFollowsFullFormulation(patch.LowC, patch.HighKPa);
            AssertFollowsFullFormulation(patch.HighC, patch.HighKPa);
        }
    }

    [Fact]
    public void Properties_follow_the_full_formulation_in_every_phase()
    {
        for (int i = 0; i < 3000; i++)
        {
            AssertFollowsFullFormulation(Between(-50, 700), 0.5 * Math.Pow(800_000, _random.NextDouble()));
        }
    }

    [Fact]
    public void Water_boils_exactly_where_the_full_formulation_says()
    {
        for (double t = -25; t < 373.9; t += 0.75)
        {
            double boilingKPa = Saturation.At(t).PressureKPa;
            Assert.True(WaterProperties.DensityKgPerM3(t, boilingKPa * (1 + 1e-9)) > 322, $"{t} C");
            Assert.True(WaterProperties.DensityKgPerM3(t, boilingKPa * (1 - 1e-9)) < 322, $"{t} C");
        }
    }

    [Fact]
    public void Liquid_in_any_well_is_fitted_up_to_350_C()
    {
        for (int i = 0; i < 3000; i++)
        {
            double t = Between(-20, 350), p = 9.80665 * Between(100, 15_000);
            bool boils = p < 1.001 * WaterProperties.SaturationPressureKPa(t);
            Assert.True(boils || WaterPatch.Band(p).ToArray().Any(patch => patch.Holds(t, p)), $"{t} C, {p} kPa");
        }
    }

    [Fact]
    public void An_isobar_agrees_with_single_calls_in_any_order_and_at_any_length()
    {
        for (int i = 0; i < 600; i++)
        {
            double p = 500 * Math.Pow(500, _random.NextDouble()), lowC = Between(-45, 500), highC = lowC + Between(0, 200);
            Fill(_random.Next(1, 40), lowC, highC);
            WaterProperties.AlongIsobar(p, _temperature, lowC, highC, _density, _viscosity);
            Assert.Equal((_temperature.Length, _temperature.Length), (_density.Length, _viscosity.Length));

            // Through the padding too.
            for (int step = 0; step < _temperature.Blocks.Length * Lanes.Count; step++)
            {
                var (block, lane) = Math.DivRem(step, Lanes.Count);
                double t = _temperature.Blocks[block][lane];
                Close.To(WaterProperties.DensityKgPerM3(t, p), _density.Blocks[block][lane], 1e-10, what: $"{t} C, {p} kPa");
                Close.To(WaterProperties.ViscosityPaS(t, p), _viscosity.Blocks[block][lane], 1e-10, what: $"{t} C, {p} kPa");
            }
        }
    }

    [Theory]
    [InlineData(double.NaN, 1000)]
    [InlineData(double.PositiveInfinity, 1000)]
    [InlineData(double.NegativeInfinity, 1000)]
    [InlineData(100, double.NaN)]
    [InlineData(100, double.PositiveInfinity)]
    [InlineData(100, 0)]
    [InlineData(100, -1000)]
    public void A_state_that_cannot_exist_gives_NaN(double t, double p)
    {
        _temperature.Fill(5, t);
        WaterProperties.AlongIsobar(p, _temperature, t, t, _density, _viscosity);
        double[] results =
        [
            WaterProperties.DensityKgPerM3(t, p), WaterProperties.HeatCapacityJPerKgK(t, p), WaterProperties.ViscosityPaS(t, p),
            _density[4], _viscosity[4], WaterProperties.SaturationPressureKPa(double.NaN),
        ];
        Assert.All(results, result => Assert.Equal(double.NaN, result));
    }

    private double Between(double low, double high) => double.Lerp(low, high, _random.NextDouble());

    private void Fill(int length, double lowC, double highC)
    {
        _temperature.Reset(length);
        foreach (ref double t in _temperature.Values)
        {
            t = Between(lowC, highC);
        }

        _temperature.Pad();
    }

    private static void AssertFollowsFullFormulation(double t, double p)
    {
        var state = StablePhase.At(t, p);
        AssertProperties(t, p, state.DensityKgPerM3, state.HeatCapacityJPerKgK, state.ViscosityPaS);
    }

    private static void AssertProperties(double t, double p, double density, double heatCapacity, double viscosity)
    {
        string where = $"{t} C, {p} kPa";
        Close.To(density, WaterProperties.DensityKgPerM3(t, p), DensityTolerance, what: where);
        Close.To(heatCapacity, WaterProperties.HeatCapacityJPerKgK(t, p), HeatCapacityTolerance, what: where);
        Close.To(viscosity, WaterProperties.ViscosityPaS(t, p), ViscosityTolerance, what: where);
    }
}
