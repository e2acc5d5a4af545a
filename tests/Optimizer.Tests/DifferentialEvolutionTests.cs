namespace Geotherm.Optimizer.Tests;

public class DifferentialEvolutionTests
{
    [Theory]
    [InlineData("sawtooth 2")]
    [InlineData("staircase 6")]
    [InlineData("integers 6")]
    [InlineData("g04")]
    [InlineData("pressure vessel")]
    public void Reaches_the_known_optimum_and_stops_by_itself(string name)
    {
        Problem problem = RoughProblems.ByName[name];

        Search search = problem.Solve(Method.DifferentialEvolution);

        Close.To(problem.Least, search.Best.Score.Objective, 5e-4);
        Assert.Equal(StopReason.Converged, search.Stop);
    }
}
