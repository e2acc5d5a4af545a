namespace Geotherm.Optimizer.Tests;

public class AutoTests
{
    public static TheoryData<string> Names => [.. RoughProblems.ByName.Keys];

    [Theory, MemberData(nameof(Names))]
    public void Comes_within_a_twentieth_of_a_percent_on_20_seeds_of_20(string name)
    {
        Problem problem = RoughProblems.ByName[name];
        for (ulong seed = 0; seed < 20; seed++)
        {
            Search search = problem.Solve(Method.Auto, new() { Seed = seed });

            Assert.True(search.Best.Score.IsFeasible);
            Close.To(problem.Least, search.Best.Score.Objective, 5e-4, what: $"seed {seed}");
            Assert.InRange(search.Evaluations, 1, problem.Variables.Length switch { <= 2 => 8_000, <= 9 => 40_000, _ => 60_000 });
        }
    }

    [Theory]
    [InlineData("sawtooth 2", 50)]
    [InlineData("design 9", 50)]
    [InlineData("corner 12", 50)]
    [InlineData("sawtooth 2", 500)]
    [InlineData("design 9", 500)]
    [InlineData("g09", 500)]
    public void A_small_budget_goes_further_than_random_search_with_four_times_as_much(string name, int budget)
    {
        Problem problem = RoughProblems.ByName[name];
        var random = new Random(1);
        int wins = Enumerable.Range(0, 20).Count(seed =>
        {
            Score best = problem.Solve(Method.Auto, new() { Seed = (ulong)seed, Budget = budget }).Best.Score;
            return Enumerable.Range(0, 4 * budget)
                .All(_ => best.IsBetterThan(problem.Function([.. problem.Variables.Select(v => v.At(random.NextDouble()))])));
        });

        Assert.InRange(wins, 11, 20);
    }

    [Fact]
    public void A_bound_that_binds_is_met_exactly_and_an_idle_variable_keeps_its_guess()
    {
        Variable[] variables =
        [
            Variable.Continuous(0.1, 0.7), Variable.Continuous(0.1, 0.7), Variable.Continuous(0, 1),
            Variable.Continuous(0, 9, 2.5), Variable.Integer(0, 9, 7),
        ];

        Search search = new Problem(variables, x => new(5 + x[0] - x[1] + Math.Pow(x[2] - 0.3, 2))).Solve(Method.Auto);

        Assert.Equal([0.1, 0.7, 2.5, 7], search.Best.Point.Where((_, slot) => slot != 2));
    }

    [Fact]
    public void Starts_agree_on_a_single_valley()
    {
        Search search = SmoothProblems.Ellipsoid(1).Solve(Method.Auto);

        Assert.Equal(StopReason.Converged, search.Stop);
        Assert.InRange(search.Best.Score.Objective, 0, 1e-9);
    }

    [Fact]
    public void Starts_that_end_in_different_valleys_are_reported()
    {
        Search search = SmoothProblems.Rastrigin(1).Solve(Method.Auto);

        Assert.Contains(search.Starts, start => start.Agrees);
        Assert.Contains(search.Starts, start => !start.Agrees);
    }
}
