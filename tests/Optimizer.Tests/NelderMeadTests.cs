namespace Geotherm.Optimizer.Tests;

public class NelderMeadTests
{
    [Theory]
    [InlineData(2, 1, 1)]
    [InlineData(0.5, 0.5, 0.25)]
    public void Follows_the_Rosenbrock_valley_to_its_end_or_to_a_bound(double high, double expectedX, double expectedY)
    {
        var valley = new Problem(
            [Variable.Continuous(-2, high, -1.2), Variable.Continuous(-2, 2, 1)],
            x => new(100 * Math.Pow(x[1] - x[0] * x[0], 2) + Math.Pow(1 - x[0], 2)));

        Search search = valley.Solve(Method.NelderMead, new() { Budget = 1_000 });

        Assert.Equal(StopReason.Converged, search.Stop);
        Close.To(expectedX, search.Best.Point[0], 1e-5);
        Close.To(expectedY, search.Best.Point[1], 1e-5);
    }

    [Fact]
    public void Takes_an_integer_that_pays_only_once_the_continuous_variable_has_followed()
    {
        var ridge = new Problem(
            [Variable.Integer(0, 9, 0), Variable.Continuous(0, 9, 0)],
            x => new(1 + 100 * Math.Pow(x[1] - x[0], 2) + 0.1 * Math.Pow(x[0] - 6, 2)));

        Assert.Equal(6, ridge.Solve(Method.NelderMead).Best.Point[0]);
    }
}
