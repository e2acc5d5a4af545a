namespace Geotherm.Optimizer.Tests;

public class SearchTests
{
    private static readonly Problem Bowl = new(
        [Variable.Continuous(-3, 7, 6), Variable.Integer(-4, 9, 8), Variable.Categorical(3, 0), Variable.Continuous(2, 2)],
        x => new(1 + Math.Pow(x[0] - 1.5, 2) + Math.Pow(x[1] - 2, 2) + (x[2] == 2 ? 0 : 1)));

    // The methods that take any box and can afford thousands of evaluations.
    public static TheoryData<Method> Methods =>
        [Method.Auto, Method.CmaEs, Method.DifferentialEvolution, Method.NelderMead, Method.Bfgs];

    [Theory, MemberData(nameof(Methods))]
    public void Finds_the_optimum_over_variables_of_every_kind(Method method)
    {
        Search search = Bowl.Solve(method);

        Assert.Equal(StopReason.Converged, search.Stop);
        Assert.Equal([1.5, 2, 2, 2], search.Best.Point.Select(value => Math.Round(value, 4)));
        Assert.Equal(search.Evaluations, search.Starts.Sum(start => start.Evaluations));
        Assert.Empty(search.Ask());
    }

    [Theory, MemberData(nameof(Methods))]
    public void On_any_box_and_scores_points_are_allowed_and_the_best_one_is_kept(Method method)
    {
        var random = new Random(1);
        double[] odd = [double.NaN, double.PositiveInfinity, 0, 0, 1, -1e300];
        for (ulong trial = 0; trial < 150; trial++)
        {
            Variable[] variables = [.. Enumerable.Range(0, random.Next(1, 13)).Select(_ => RandomVariable(random))];
            long budget = (long)Math.Pow(3000, random.NextDouble());
            var seen = new List<Candidate>();
            Search search = new Problem(variables, x =>
            {
                seen.Add(new(x, trial % 2 == 0 ? new(x.Sum(Math.Sin)) : new(odd[random.Next(6)], odd[random.Next(6)])));
                return seen[^1].Score;
            }).Solve(method, new() { Budget = budget, Seed = trial });

            Candidate best = search.Best;
            Assert.InRange(seen.Count, 1, budget);
            Assert.Equal(seen.Count, search.Evaluations);
            Assert.Equal(variables.Select(variable => variable.Guess.Value), seen[0].Point);
            Assert.DoesNotContain(seen, other => other.Score.IsBetterThan(best.Score));
            Assert.Contains(seen, other => other.Score == best.Score && other.Point.SequenceEqual(best.Point));
            Assert.DoesNotContain(seen, other => !variables.Zip(other.Point, Allows).All(allowed => allowed));
        }
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.CmaEs)]
    [InlineData(Method.DifferentialEvolution)]
    public void The_seed_alone_decides_the_points(Method method)
    {
        Assert.Equal(Points(7), Points(7));
        Assert.NotEqual(Points(7), Points(8));

        List<double> Points(ulong seed)
        {
            var values = new List<double>();
            Problem watched = Bowl with { Function = x => { values.AddRange(x); return Bowl.Function(x); } };
            watched.Solve(method, new() { Seed = seed });
            return values;
        }
    }

    [Theory, MemberData(nameof(Methods))]
    public void A_box_of_one_point_takes_one_evaluation(Method method)
    {
        Search search = new Problem([Variable.Continuous(2, 2), Variable.Categorical(1)], x => new(x[0])).Solve(method);

        Assert.Equal((1, StopReason.Converged), (search.Evaluations, search.Stop.Value));
    }

    [Theory, MemberData(nameof(Methods))]
    public void With_no_feasible_point_the_least_violation_is_reported(Method method)
    {
        Search search = new Problem(Problem.Cube(2, 0, 1), x => new(double.NaN, 3 - x[0] - x[1])).Solve(method);

        Assert.Equal(StopReason.NoFeasiblePoint, search.Stop);
        Close.To(1, search.Best.Score.Violation, 1e-6);
        Assert.DoesNotContain(search.Starts, start => start.Agrees);
    }

    [Theory, MemberData(nameof(Methods))]
    public void Budget_and_target_are_named_when_they_end_the_search(Method method)
    {
        Assert.Equal(StopReason.BudgetSpent, Bowl.Solve(method, new() { Budget = 20 }).Stop);
        Assert.Equal(StopReason.TargetReached, Bowl.Solve(method, new() { Target = 1.1 }).Stop);
    }

    [Fact]
    public void A_misuse_is_refused_and_loses_nothing()
    {
        var search = Search.Create(Method.Auto, Bowl.Variables, new());
        Assert.Null(search.Best);
        Assert.Throws<InvalidOperationException>(() => search.Tell([new(1)]));
        search.Ask()[0][0] = 99;
        Assert.Throws<ArgumentException>(() => search.Tell([new(1), new(2)]));

        search.Tell([new(1)]);

        Assert.Equal([6, 8, 0, 2], search.Best.Point);
    }

    [Fact]
    public void Impossible_boxes_and_budgets_are_refused()
    {
        Assert.ThrowsAny<ArgumentException>(() => Variable.Continuous(2, 1));
        Assert.ThrowsAny<ArgumentException>(() => Variable.Continuous(0, double.PositiveInfinity));
        Assert.ThrowsAny<ArgumentException>(() => Variable.Continuous(0, 1, double.NaN));
        Assert.ThrowsAny<ArgumentException>(() => Variable.Categorical(0));
        Assert.ThrowsAny<ArgumentException>(() => Variable.Categorical(2, 2));
        Assert.ThrowsAny<ArgumentException>(() => Search.Create(Method.Auto, [], new()));
        Assert.ThrowsAny<ArgumentException>(() => Search.Create(Method.Auto, Bowl.Variables, new() { Budget = 0 }));
    }

    [Fact]
    public void A_guess_outside_the_limits_moves_to_the_nearer_one() => Assert.Equal(4, Variable.Continuous(4, 6, 3).Guess);

    [Fact]
    public void Scores_rank_feasible_then_by_violation_then_NaN()
    {
        Score[] ranked = [new(-1), new(0, -5), new(1e300), new(double.NaN, 0.1), new(-8000, 0.2), new(double.NaN)];
        for (int i = 0; i < ranked.Length; i++)
        {
            Assert.Equal(ranked[(i + 1)..], ranked.Where(ranked[i].IsBetterThan));
        }

        Assert.True(new Score(0, 1e300).IsBetterThan(new(0, double.NaN)));
    }

    internal static bool Allows(Variable variable, double value) =>
        value >= variable.Low && value <= variable.High && (variable.Kind == VariableKind.Continuous || double.IsInteger(value));

    internal static Variable RandomVariable(Random random)
    {
        int low = random.Next(-9, 9), width = random.Next(6);
        return random.Next(4) switch
        {
            0 => Variable.Integer(low, low + width, low + random.Next(width + 1)),
            1 => Variable.Categorical(width + 1, random.Next(width + 1)),
            _ => Variable.Continuous(0.1 * low, 0.1 * (low + width), 0.1 * (low + width * random.NextDouble())),
        };
    }
}
