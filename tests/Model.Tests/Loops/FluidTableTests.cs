using Geotherm.Model.Loops;

namespace Geotherm.Model.Tests.Loops;

public class FluidTableTests
{
    [Theory]
    [InlineData(false, 5, 80, 10, 230, 1e-4, 1e-6)]
    [InlineData(false, 25, 80, 230, 400, 1e-3, 1e-5)]
    [InlineData(true, 10, 80, 25, 380, 1e-3, 1e-5)]
    [InlineData(true, 8, 10, 25, 60, 5e-3, 1e-4)]
    public void The_table_gives_what_the_full_equations_do(
        bool isCo2, double lowMpa, double highMpa, double lowC, double highC, double kelvins, double ofDensity)
    {
        var table = isCo2 ? FluidTable.CarbonDioxide : FluidTable.Water;
        var random = new Random(1);
        for (int i = 0; i < 60; i++)
        {
            double pressurePa = 1e6 * double.Lerp(lowMpa, highMpa, random.NextDouble());
            var exact = table.Fluid.At(pressurePa, double.Lerp(lowC, highC, random.NextDouble()));
            double enthalpy = exact.EnthalpyJPerKg;
            var point = table.At(pressurePa, enthalpy);
            Close.To(exact.TemperatureC, point.TemperatureC, 0, kelvins);
            Close.To(exact.DensityKgPerM3, point.DensityKgPerM3, ofDensity);
            Close.To(table.Fluid.Transport(exact).ViscosityPaS, point.ViscosityPaS, 2e-4);
            Close.To(enthalpy, table.EnthalpyAtEntropy(pressurePa, exact.EntropyJPerKgK, enthalpy + 3000), 0, 1);
        }
    }

    [Theory]
    [InlineData(false, 1e6, 1500e3)]
    [InlineData(false, 1e6, 3000e3)]
    [InlineData(true, 5e6, -180e3)]
    [InlineData(true, -1, 0)]
    [InlineData(true, 2e7, double.NaN)]
    public void Two_phases_steam_and_nonsense_do_not_exist(bool isCo2, double pressurePa, double enthalpy) =>
        Assert.False((isCo2 ? FluidTable.CarbonDioxide : FluidTable.Water).At(pressurePa, enthalpy).Exists);

    [Fact]
    public void The_order_of_calls_and_of_threads_changes_nothing()
    {
        FluidTable forward = new(WorkingFluid.CarbonDioxide, -300e3, 5e3, 40);
        FluidTable raced = new(WorkingFluid.CarbonDioxide, -300e3, 5e3, 40);
        var points = new FluidPoint[200];
        Parallel.For(0, points.Length, i => points[^(i + 1)] = Probe(raced, points.Length - 1 - i));
        Assert.Equal(Enumerable.Range(0, points.Length).Select(i => Probe(forward, i)), points);

        static FluidPoint Probe(FluidTable table, int i) => table.At(6e6 + (5e4 * i), -280e3 + (700 * i));
    }
}
