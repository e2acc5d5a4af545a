namespace Geotherm.Optimizer.Tests;

public class BrentTests
{
    [Fact]
    public void Finds_a_smooth_minimum_sooner_than_golden_sections_would()
    {
        // Golden sections alone need 42 evaluations after the 17 of the scan.
        Search search = new Problem([Variable.Continuous(0.01, 5)], x => new(x[0] * Math.Log(x[0]))).Solve(Method.Brent);

        Close.To(1 / Math.E, search.Best.Point[0], 1e-7);
        Assert.Equal(StopReason.Converged, search.Stop);
        Assert.InRange(search.Evaluations, 1, 50);
    }

    [Fact]
    public void Meets_a_bound_exactly() =>
        Assert.Equal(0.7, new Problem([Variable.Continuous(0.1, 0.7)], x => new(-x[0])).Solve(Method.Brent).Best.Point[0]);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Finds_the_edge_of_a_narrow_feasible_part_whether_or_not_the_violation_steers(bool steers)
    {
        var window = new Problem(
            [Variable.Continuous(0, 10)],
            x => Math.Abs(x[0] - 7.2) - 0.02 is > 0 and var excess ? new(double.NaN, steers ? excess : 1) : new(x[0]));

        Close.To(7.18, window.Solve(Method.Brent).Best.Point[0], 1e-8);
    }

    [Fact]
    public void Finds_the_best_whole_number_without_asking_for_any_twice()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 500; trial++)
        {
            int high = (int)Math.Pow(1e6, random.NextDouble()), best = random.Next(-3, high + 1);
            var asked = new HashSet<double>();
            Search search = new Problem([Variable.Integer(-3, high)], x =>
            {
                Assert.True(asked.Add(x[0]));
                return new(x[0] > best ? 9 * (x[0] - best) : best - x[0]);
            }).Solve(Method.Brent);

            Assert.Equal(best, search.Best.Point[0]);
            Assert.InRange(search.Evaluations, 1, 70);
        }
    }

    [Fact]
    public void Tries_every_category()
    {
        Search search = new Problem([Variable.Categorical(49)], x => new(x[0] == 37 ? 0 : 1)).Solve(Method.Brent);

        Assert.Equal((37, 49), (search.Best.Point[0], search.Evaluations));
    }

    [Fact]
    public void With_no_feasible_point_the_least_violation_is_reported()
    {
        Search search = new Problem([Variable.Continuous(0, 1)], x => new(0, 1 + Math.Abs(x[0] - 0.3))).Solve(Method.Brent);

        Assert.Equal(StopReason.NoFeasiblePoint, search.Stop);
        Close.To(0.3, search.Best.Point[0], 1e-8);
    }

    [Fact]
    public void A_second_variable_is_refused_unless_it_is_fixed()
    {
        Assert.Throws<ArgumentException>(() => Search.Create(Method.Brent, Problem.Cube(2, 0, 1), new()));

        var line = new Problem([Variable.Continuous(2, 2), Variable.Continuous(0, 1)], x => new(x[1]));
        Assert.Equal([2, 0], line.Solve(Method.Brent).Best.Point);
    }
}
