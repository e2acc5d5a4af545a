namespace Geotherm.Optimizer.Tests;

public class FrontSearchTests
{
    private static readonly FrontProblem Line = new(Problem.Cube(2, 0, 1), 2, x => new([x[0], 1 - x[0] + x[1]]));

    [Fact]
    public void On_any_box_and_scores_the_front_is_feasible_sorted_and_undominated()
    {
        var random = new Random(1);
        double[] odd = [double.NaN, double.PositiveInfinity, 0, 0, 1, -1e300];
        for (ulong trial = 0; trial < 120; trial++)
        {
            Variable[] variables = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => SearchTests.RandomVariable(random))];
            (long budget, int objectives) = ((long)Math.Pow(2000, random.NextDouble()), random.Next(2, 4));
            var seen = new List<FrontPoint>();
            FrontSearch search = new FrontProblem(variables, objectives, x =>
            {
                Assert.All(variables.Zip(x, SearchTests.Allows), Assert.True);
                double Value(int k) => trial % 2 == 0 ? x.Sum(v => Math.Sin(k * v + k)) : odd[random.Next(6)];
                seen.Add(new(x, new([.. Enumerable.Range(1, objectives).Select(Value)], Value(4))));
                return seen[^1].Score;
            }).Solve(new() { Budget = budget, Seed = trial });

            double[][] front = [.. search.Front.Select(member => member.Score.Objectives)];
            Assert.InRange(seen.Count, 1, budget);
            Assert.Equal(seen.Count, search.Evaluations);
            Assert.Equal(seen.Any(other => other.Score.IsFeasible), front.Length > 0);
            Assert.Equal(front.Length > 0, search.LeastViolation is null);
            Assert.Equal(front.Select(f => f[0]).Order(), front.Select(f => f[0]));
            Assert.All(front, f => Assert.Single(front, other => other.Zip(f).All(pair => pair.First <= pair.Second)));
            Assert.All(search.Front, member => Assert.Contains(seen, other => other.Score.IsFeasible
                && other.Point.SequenceEqual(member.Point) && other.Score.Objectives.SequenceEqual(member.Score.Objectives)));
        }
    }

    [Fact]
    public void With_no_feasible_point_the_front_is_empty_and_the_least_violation_is_reported()
    {
        FrontSearch search = (Line with { Function = x => new([double.NaN, double.NaN], 3 - x[0] - x[1]) }).Solve();

        Assert.Equal(StopReason.NoFeasiblePoint, search.Stop);
        Assert.Empty(search.Front);
        Close.To(1, search.LeastViolation.Score.Violation, 1e-6);
    }

    [Fact]
    public void A_small_budget_is_named_and_still_reaches_both_ends()
    {
        FrontSearch search = Line.Solve(new() { Budget = 1_000 });

        Assert.Equal((StopReason.BudgetSpent, 1_000), (search.Stop.Value, search.Evaluations));
        Assert.Equal([0, 1, 1, 0], [.. search.Front[0].Score.Objectives, .. search.Front[^1].Score.Objectives], Near);

        static bool Near(double expected, double actual) => Math.Abs(expected - actual) < 0.01;
    }

    [Fact]
    public void The_seed_alone_decides_the_front()
    {
        Assert.Equal(Points(7), Points(7));
        Assert.NotEqual(Points(7), Points(8));

        static double[] Points(ulong seed) => [.. Line.Solve(new() { Seed = seed, Budget = 500 }).Front.SelectMany(m => m.Point)];
    }

    [Fact]
    public void A_misuse_is_refused_and_loses_nothing()
    {
        Assert.ThrowsAny<ArgumentException>(() => FrontSearch.Create(Line.Variables, 1, new()));
        Assert.ThrowsAny<ArgumentException>(() => FrontSearch.Create(Line.Variables, 4, new()));
        Assert.ThrowsAny<ArgumentException>(() => FrontSearch.Create(Line.Variables, 2, new() { Target = 0 }));
        var search = FrontSearch.Create(Line.Variables, 2, new() { Budget = 1 });
        double[] reused = [1, 2];
        Assert.Throws<InvalidOperationException>(() => search.Tell([new(reused)]));
        search.Ask();
        Assert.Throws<ArgumentException>(() => search.Tell([]));
        Assert.Throws<ArgumentException>(() => search.Tell([new([1, 2, 3])]));
        Assert.Throws<ArgumentException>(() => search.Tell([default]));

        search.Tell([new(reused)]);
        reused[0] = search.Front[0].Score.Objectives[1] = 99;

        Assert.Equal([1, 2], Assert.Single(search.Front).Score.Objectives);
    }
}
