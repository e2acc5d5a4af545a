namespace Geotherm.Optimizer.Tests;

public class BfgsTests
{
    [Theory]
    [InlineData(2, 1, 1)]
    [InlineData(2, 1e9, 1)]
    [InlineData(2, 1e-9, 1)]
    [InlineData(0.5, 1, 0.5)]
    public void Follows_the_Rosenbrock_valley_to_its_end_or_to_a_bound_in_any_unit(double high, double unit, double expectedX)
    {
        var valley = new Problem(
            [Variable.Continuous(-2, high, -1.2), Variable.Continuous(-2, 2, 1)],
            x => new(unit * (100 * Math.Pow(x[1] - x[0] * x[0], 2) + Math.Pow(1 - x[0], 2))));

        Search search = valley.Solve(Method.Bfgs, new() { Budget = 1_000 });

        Assert.Equal(StopReason.Converged, search.Stop);
        Close.To(expectedX, search.Best.Point[0], 1e-5);
        Close.To(expectedX * expectedX, search.Best.Point[1], 1e-5);
    }

    [Fact]
    public void Needs_fewer_evaluations_than_a_simplex_on_a_quadratic() => Assert.InRange(
        OptimizerTally.Of(Method.Bfgs, OptimizerFunction.Ellipsoid, 3).EvaluationsPerSuccess,
        1,
        OptimizerTally.Of(Method.NelderMead, OptimizerFunction.Ellipsoid, 3).EvaluationsPerSuccess);

    /// <summary>The optimum is -5. The simplex that takes over at a constraint stops short, which is allowed for.</summary>
    [Theory]
    [InlineData(0.1)]
    [InlineData(1.9)]
    public void End_on_a_curved_constraint_is_pinned_at_a_twentieth_of_a_percent_from_either_side(double guess)
    {
        var disc = new Problem(
            [Variable.Continuous(0, 2, guess), Variable.Continuous(0, 2, guess)],
            x => x[0] * x[0] + x[1] * x[1] - 1 is > 0 and var excess ? new(double.NaN, excess) : new(-3 * x[0] - 4 * x[1]));

        Close.To(-5, disc.Solve(Method.Bfgs).Best.Score.Objective, 5e-4);
    }

    [Fact]
    public void Walks_down_a_staircase_where_every_gradient_is_zero()
    {
        var stairs = new Problem([Variable.Continuous(0, 10, 9.1)], x => new(1 + Math.Floor(4 * Math.Abs(x[0] - 3))));

        Assert.Equal(1, stairs.Solve(Method.Bfgs).Best.Score.Objective);
    }

    [Fact]
    public void Takes_an_integer_that_pays_only_once_the_continuous_variable_has_followed()
    {
        var ridge = new Problem(
            [Variable.Integer(0, 9, 0), Variable.Continuous(0, 9, 0)],
            x => new(1 + 100 * Math.Pow(x[1] - x[0], 2) + 0.1 * Math.Pow(x[0] - 6, 2)));

        Assert.Equal(6, ridge.Solve(Method.Bfgs).Best.Point[0]);
    }
}
