namespace Geotherm.Optimizer.Tests;

/// <summary>Against pycma with restarts: all evaluations spent, divided by the runs that reached 1e-6 within 150,000.</summary>
public class CmaEsTests
{
    [Fact]
    public void Rotated_ellipsoid_takes_about_as_many_evaluations_as_pycma() =>
        Assert.InRange(OptimizerTally.Of(Method.CmaEs, OptimizerFunction.Ellipsoid, 21).EvaluationsPerSuccess, 1, 1.2 * 4_010);

    [Fact]
    public void Rosenbrock_takes_about_as_many_evaluations_as_pycma() =>
        Assert.InRange(OptimizerTally.Of(Method.CmaEs, OptimizerFunction.Rosenbrock, 21).EvaluationsPerSuccess, 1, 1.2 * 4_601);

    [Fact]
    public void Rotated_Rastrigin_is_solved_at_least_once_in_seven_runs_like_pycma() =>
        Assert.InRange(OptimizerTally.Of(Method.CmaEs, OptimizerFunction.Rastrigin, 7).Solved, 1, 7);
}
