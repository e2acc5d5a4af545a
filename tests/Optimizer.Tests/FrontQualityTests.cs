namespace Geotherm.Optimizer.Tests;

/// <summary>Fronts found with the default options, against fronts known in closed form.</summary>
public class FrontQualityTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(6)]
    public void Covers_a_ZDT_front_from_end_to_end(int number)
    {
        FrontProblem problem = FrontProblem.Zdt(number);
        double[] zeros = new double[problem.Variables.Length - 1];
        double lowest = double.PositiveInfinity;
        var exact = new List<double[]>();
        foreach (double[] f in Steps(20_000).Select(x => problem.Function([x, .. zeros]).Objectives).OrderBy(f => f[0]))
        {
            exact.AddRange(f[1] < lowest ? [f] : []);
            lowest = Math.Min(lowest, f[1]);
        }

        double[][] found = FrontOf(problem);

        Assert.InRange(Farthest(found, exact), 0, 0.005);
        Assert.InRange(Farthest(exact, found), 0, 0.025);
        Assert.InRange(Distance(exact[0], found[0]), 0, 1e-3);
        Assert.InRange(Distance(exact[^1], found[^1]), 0, 1e-3);
    }

    [Fact]
    public void Covers_the_sphere_of_DTLZ2_to_its_corners()
    {
        double[][] found = FrontOf(FrontProblem.Dtlz2());
        var sphere =
            from up in Steps(40)
            from around in Steps(40)
            select FrontProblem.Dtlz2().Function([up, around, .. Enumerable.Repeat(0.5, 10)]).Objectives;

        Assert.InRange(found.Average(f => Distance(f, [0, 0, 0])), 1, 1.02);
        Assert.InRange(found.Max(f => Distance(f, [0, 0, 0])), 1, 1.1);
        Assert.InRange(Farthest(sphere, found), 0, 0.15);
        Assert.InRange(Farthest([[1, 0, 0], [0, 1, 0], [0, 0, 1]], found), 0, 0.03);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e8)]
    public void Follows_a_constraint_in_any_units(double unit)
    {
        // The least (1 + y) / x with y + 9 x >= 6 and 9 x - y >= 1.
        var problem = new FrontProblem([Variable.Continuous(0.1, 1), Variable.Continuous(0, 5)], 2, x => new(
            [x[0], unit * (1 + x[1]) / x[0]], Math.Max(0, 6 - x[1] - 9 * x[0]) + Math.Max(0, 1 + x[1] - 9 * x[0])));
        double[][] exact =
            [.. Steps(5_000).Select(t => (7 + 11 * t) / 18).Select(x => new[] { x, Math.Max(7 / x - 9, 1 / x) / 9 })];

        double[][] found = [.. FrontOf(problem).Select(f => new[] { f[0], f[1] / unit / 9 })];

        Assert.InRange(Farthest(found, exact), 0, 0.01);
        Assert.InRange(Farthest(exact, found), 0, 0.025);
        Assert.InRange(Farthest([exact[0], exact[^1]], found), 0, 1e-4);
    }

    [Fact]
    public void Finds_every_point_of_a_front_over_integers_and_categories()
    {
        double[] fixedCost = [9, 0, 30, 12], unitCost = [2.1, 3, 1.15, 2.5];
        var problem = new FrontProblem([Variable.Integer(1, 40), Variable.Categorical(4), Variable.Integer(0, 9)], 2, x =>
            new([-x[0], fixedCost[(int)x[1]] + unitCost[(int)x[1]] * x[0] + Math.Abs(x[2] - 3)]));

        Assert.Equal(
            Enumerable.Range(1, 40).Reverse().Select(count => fixedCost.Zip(unitCost, (once, each) => once + each * count).Min()),
            problem.Solve().Front.Select(member => member.Score.Objectives[1]));
    }

    [Fact]
    public void Objectives_that_do_not_conflict_leave_only_their_common_optimum()
    {
        var problem = new FrontProblem(
            Problem.Cube(2, -1, 2), 2, x => new([1 + Distance(x, [0, 0]), 5 + 2 * Distance(x, [0, 0])]));

        Assert.InRange(Distance(Assert.Single(problem.Solve().Front).Point, [0, 0]), 0, 1e-6);
    }

    private static double[][] FrontOf(FrontProblem problem)
    {
        FrontSearch search = problem.Solve();
        Assert.Equal(StopReason.Converged, search.Stop);
        Assert.InRange(search.Evaluations, 10_000, 50_000);
        Assert.InRange(search.Front.Count, 95, 100);
        return [.. search.Front.Select(member => member.Score.Objectives)];
    }

    private static IEnumerable<double> Steps(int count) => Enumerable.Range(0, count + 1).Select(i => (double)i / count);

    private static double Farthest(IEnumerable<double[]> points, IEnumerable<double[]> others) =>
        points.Max(point => others.Min(other => Distance(point, other)));

    private static double Distance(double[] one, double[] other) => MathNet.Numerics.Distance.Euclidean(one, other);
}
