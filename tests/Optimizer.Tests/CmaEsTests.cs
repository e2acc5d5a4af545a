namespace Geotherm.Optimizer.Tests;

/// <summary>Against pycma with restarts: all evaluations spent, divided by the runs that reached 1e-6 within 150,000.</summary>
public class CmaEsTests
{
    [Fact]
    public void Rotated_ellipsoid_takes_about_as_many_evaluations_as_pycma() =>
        Assert.InRange(EvaluationsPerSuccess(SmoothProblems.Ellipsoid), 1, 1.2 * 4_010);

    [Fact]
    public void Rosenbrock_takes_about_as_many_evaluations_as_pycma() =>
        Assert.InRange(EvaluationsPerSuccess(SmoothProblems.Rosenbrock), 1, 1.2 * 4_601);

    [Fact]
    public void Rotated_Rastrigin_is_solved_at_least_once_in_seven_runs_like_pycma() =>
        Assert.Contains(Runs(SmoothProblems.Rastrigin, 7), search => search.Stop == StopReason.TargetReached);

    private static double EvaluationsPerSuccess(Func<int, Problem> problem)
    {
        Search[] runs = [.. Runs(problem, 21)];
        return (double)runs.Sum(run => run.Evaluations) / runs.Count(run => run.Stop == StopReason.TargetReached);
    }

    private static IEnumerable<Search> Runs(Func<int, Problem> problem, int count) => Enumerable.Range(0, count)
        .Select(seed => problem(seed).Solve(Method.CmaEs, new() { Seed = (ulong)seed, Budget = 150_000, Target = 1e-6 }));
}
