namespace Geotherm.Optimizer.Tests;

public class BayesianTests
{
    [Theory]
    [InlineData("Branin")]
    [InlineData("Hartmann-3")]
    [InlineData("Hartmann-6")]
    [InlineData("constrained")]
    [InlineData("pole")]
    [InlineData("mixed")]
    public void Reaches_the_known_minimum_in_under_200_evaluations(string name)
    {
        Problem problem = BayesianProblems.All[name];
        Assert.All(Solve(problem, seeds: 4), search =>
        {
            Assert.True(search.Best.Score.IsFeasible);
            Assert.InRange(Gap(problem, search), 0, 5e-4);
            Assert.InRange(search.Evaluations, 60, 199);
        });
    }

    [Fact]
    public void Most_seeds_come_within_two_percent_of_a_minimum_on_the_edge_of_a_region_that_fails()
    {
        Problem problem = BayesianProblems.All["failing"];
        Search[] searches = Solve(problem, seeds: 7);

        Assert.All(searches, search => Assert.True(search.Best.Score.IsFeasible));
        Assert.InRange(searches.Count(search => Gap(problem, search) < 0.02), 4, 7);
    }

    [Fact]
    public void Nine_variables_take_at_most_250_evaluations_whatever_the_budget()
    {
        Problem problem = BayesianProblems.All["nine variables"];
        Search search = problem.Solve(Method.Bayesian, new() { Budget = long.MaxValue });

        Assert.InRange(search.Evaluations, 60, 250);
        Assert.InRange(Gap(problem, search), 0, 5e-4);
    }

    [Fact]
    public void A_search_that_is_still_gaining_at_its_limit_does_not_claim_convergence()
    {
        int calls = 0;
        Search search = new Problem(Problem.Cube(4, 0, 1), _ => new(-++calls)).Solve(Method.Bayesian);

        Assert.Equal(StopReason.BudgetSpent, search.Stop);
        Assert.InRange(search.Evaluations, 240, 250);
    }

    [Fact]
    public void The_seed_decides_the_points_which_come_in_small_batches_and_never_twice()
    {
        Problem problem = BayesianProblems.All["mixed"];
        List<string[]> batches = Batches(problem, seed: 7);

        Assert.Equal(batches, Batches(problem, seed: 7));
        Assert.NotEqual(batches, Batches(problem, seed: 8));
        Assert.Distinct(batches.SelectMany(batch => batch));
        Assert.All(batches, batch => Assert.InRange(batch.Length, 1, 4));
        Assert.True(batches.Average(batch => batch.Length) > 3);
    }

    [Fact]
    public void A_small_box_of_whole_numbers_ends_when_each_point_has_been_tried_once()
    {
        var problem = new Problem([Variable.Integer(1, 6), Variable.Categorical(4)], x => new(Math.Sin(x[0] * x[1])));
        string[] points = [.. Batches(problem, seed: 1).SelectMany(batch => batch)];

        Assert.Distinct(points);
        Assert.Equal(24, points.Length);
    }

    private static double Gap(Problem problem, Search search) => Math.Abs(search.Best.Score.Objective / problem.Least - 1);

    private static Search[] Solve(Problem problem, int seeds) =>
        [.. Enumerable.Range(0, seeds).Select(seed => problem.Solve(Method.Bayesian, new() { Seed = (ulong)seed }))];

    private static List<string[]> Batches(Problem problem, ulong seed)
    {
        var batches = new List<string[]>();
        var search = Search.Create(Method.Bayesian, problem.Variables, new() { Seed = seed });
        while (search.Stop is null)
        {
            batches.Add([.. search.Ask().Select(point => string.Join(' ', point))]);
            search.Tell([.. search.Ask().Select(problem.Function)]);
        }

        return batches;
    }
}
