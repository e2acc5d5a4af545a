using Geotherm.Model.CarbonDioxide;

namespace Geotherm.Model.Tests.CarbonDioxide;

public class CarbonDioxideTests
{
    /// <summary>Span and Wagner (1996), table 35.</summary>
    [Theory]
    [InlineData(240, 0.05, 1.1084, -48.014, -0.04483, 0.78815)]
    [InlineData(230, 1, 1128.97, -400.19, -2.1006, 1.9959)]
    [InlineData(290, 5, 148.41, -81.892, -0.95959, 2.5783)]
    [InlineData(480, 10, 119.65, 133.66, -0.48595, 1.1732)]
    [InlineData(1100, 100, 371.36, 887.14, 0.03152, 1.3544)]
    [InlineData(327.673, 800, 1495.70, 164.96, -2.1926, 1.5477)]
    public void One_phase_matches_the_published_table(double kelvin, double mpa, double density, double h, double s, double cp)
    {
        var state = SpanWagner1996.AtPressure(kelvin, 1e6 * mpa);
        Close.To(density, state.DensityKgPerM3, 5e-5);
        Close.To(h, state.EnthalpyJPerKg / 1000, 0, 0.006);
        Close.To(s, state.EntropyJPerKgK / 1000, 0, 6e-5);
        Close.To(cp, state.HeatCapacityJPerKgK / 1000, 5e-5);
    }

    /// <summary>Table 34. At 304 K, 0.13 K below the critical point, the non-analytic terms set the heat capacity.</summary>
    [Theory]
    [InlineData(240, 1.2825, 1088.87, 33.295, 1.1033)]
    [InlineData(280, 4.1607, 883.58, 121.74, 2.2769)]
    [InlineData(300, 6.7131, 679.24, 268.58, 11.921)]
    [InlineData(304, 7.3555, 530.30, 406.42, 555.58)]
    public void Saturation_matches_the_published_table(double kelvin, double mpa, double liquid, double vapour, double vapourCp)
    {
        var auxiliary = SpanWagner1996.Saturated(kelvin);
        Close.To(mpa, auxiliary.PressurePa / 1e6, 1e-4);
        Close.To(liquid, auxiliary.LiquidKgPerM3, 2e-3);
        Close.To(vapour, auxiliary.VapourKgPerM3, 2e-3);
        var state = SpanWagner1996.AtDensity(kelvin, vapour);
        Close.To(mpa, state.PressurePa / 1e6, 1e-4);
        Close.To(vapourCp, state.HeatCapacityJPerKgK / 1000, 5e-4);
        Assert.True(SpanWagner1996.AtPressure(kelvin, 1.001e6 * mpa).DensityKgPerM3 > liquid);
        Assert.True(SpanWagner1996.AtPressure(kelvin, 0.999e6 * mpa).DensityKgPerM3 < vapour);
    }

    /// <summary>Fenghour et al. (1998), table 13.</summary>
    [Theory]
    [InlineData(300, 1.773, 15.02)]
    [InlineData(220, 1194.86, 269.37)]
    [InlineData(300, 1029.27, 132.55)]
    [InlineData(800, 407.828, 48.74)]
    public void Viscosity_matches_the_published_table(double kelvin, double density, double microPaS) =>
        Close.To(microPaS, 1e6 * Fenghour1998Viscosity.PaS(kelvin, density), 0, 0.006);

    /// <summary>Scalabrin et al. (2006), table 11.</summary>
    [Theory]
    [InlineData(300, 1, 17.248)]
    [InlineData(300, 200, 219.64)]
    [InlineData(400, 10, 31.504)]
    [InlineData(700, 8, 52.078)]
    public void Conductivity_matches_the_published_table(double kelvin, double mpa, double milliWPerMK) => Close.To(
        milliWPerMK,
        1000 * Scalabrin2006Conductivity.WPerMK(kelvin, SpanWagner1996.AtPressure(kelvin, 1e6 * mpa).DensityKgPerM3),
        5e-5);

    [Fact]
    public void Conductivity_rises_at_the_critical_point_as_published() =>
        Close.To(0.14030, Scalabrin2006Conductivity.WPerMK(304, 530.30), 5e-4);
}
