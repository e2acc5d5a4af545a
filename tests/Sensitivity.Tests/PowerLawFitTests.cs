namespace Geotherm.Sensitivity.Tests;

public class PowerLawFitTests
{
    private static readonly double[] Populations = [.. Enumerable.Range(0, 41).Select(i => 200 * Math.Pow(1.15, i))];

    /// <summary>He and Anderson, eq. 11.</summary>
    private static double Published(double population) => (10202 * Math.Pow(population, -0.7495)) + 1.6469;

    [Theory]
    [InlineData(10202, -0.7495, 1.6469)]
    [InlineData(-3, 0.5, 900)]
    [InlineData(2e-6, 2, -4)]
    public void Points_on_a_curve_give_back_its_coefficients(double scale, double exponent, double offset)
    {
        var fit = PowerLawFit.Of(Populations, [.. Populations.Select(x => (scale * Math.Pow(x, exponent)) + offset)])!;

        Close.To(scale, fit.Scale, 1e-5);
        Close.To(exponent, fit.Exponent, 1e-5);
        Close.To(offset, fit.Offset, 1e-5);
    }

    [Fact]
    public void Outliers_do_not_move_the_curve()
    {
        var fit = PowerLawFit.Of(Populations, [.. Populations.Select((x, i) => Published(x) + (i % 8 == 5 ? 400 : 0))])!;

        Close.To(10202, fit.Scale, 1e-5);
        Close.To(-0.7495, fit.Exponent, 1e-5);
        Close.To(1.6469, fit.Offset, 1e-5);
        Close.To(5 * 400.0 / 41, fit.MeanAbsoluteError, 1e-6);
    }

    [Fact]
    public void Fit_to_noisy_points_is_no_worse_than_the_curve_they_came_from()
    {
        var random = new Random(11);
        for (int trial = 0; trial < 10; trial++)
        {
            double[] y = [.. Populations.Select(x => Published(x) * (0.5 + random.NextDouble()))];
            double Error(Func<double, double> curve) => Populations.Zip(y, (x, cost) => Math.Abs(cost - curve(x))).Average();

            var fit = PowerLawFit.Of(Populations, y)!;

            Close.To(Error(fit.At), fit.MeanAbsoluteError, 1e-6);
            Assert.True(fit.MeanAbsoluteError <= Error(Published));
        }
    }

    [Fact]
    public void Level_points_give_a_level_curve() => Close.To(7, PowerLawFit.Of([1, 2, 3, 4], [7, 7, 7, 7])!.At(100), 1e-12);

    [Fact]
    public void Three_distinct_points_are_too_few() => Assert.Null(PowerLawFit.Of([1, 2, 3, 3], [9, 5, 4, 3]));
}
