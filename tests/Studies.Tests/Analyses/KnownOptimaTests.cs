using System.Text.Json;

namespace Geotherm.Studies.Tests.Analyses;

/// <summary>The best known values come from SciPy's differential evolution on GEOPHIRES-X itself.</summary>
public class KnownOptimaTests
{
    [Theory]
    [InlineData("orc-depth-flow")]
    [InlineData("direct-heat")]
    [InlineData("redrill-field")]
    public void Auto_reaches_the_best_known_value_on_twenty_seeds_of_twenty(string id) => Assert.All(
        Enumerable.Range(1, 20), seed => Assert.InRange(ShareOfBestKnown(id, new() { Seed = seed }), 0.9, 1.0005));

    [Theory]
    [InlineData(SearchMethod.CmaEs, 1.0005)]
    [InlineData(SearchMethod.DifferentialEvolution, 1.0005)]
    [InlineData(SearchMethod.NelderMead, 1.005)]
    [InlineData(SearchMethod.Bfgs, 1.005)]
    [InlineData(SearchMethod.Bayesian, 1.005)]
    public void Each_method_comes_near_the_best_known_value(SearchMethod method, double share) =>
        Assert.InRange(ShareOfBestKnown("orc-depth-flow", new() { Method = method }), 0.9, share);

    private static double ShareOfBestKnown(string id, OptimizationRequest request)
    {
        using var folder = new ScratchFolder();
        var problem = JsonElement.Parse(File.ReadAllText(Repository.Data("reference/optima.json")))
            .EnumerateArray().Single(entry => entry.GetProperty("id").GetString() == id);
        var study = Study.Load(folder.Write("case.txt", problem.GetProperty("input").GetString()));
        var variables = problem.GetProperty("variables").EnumerateObject().Select(variable =>
            DesignVariable.Between(study.Input(variable.Name), variable.Value[0].GetDouble(), variable.Value[1].GetDouble()));

        var found = study.Answer(request with { Variables = [.. variables], AllowExtrapolation = true });

        return found.Best.Outputs[problem.GetProperty("minimize").GetString()]
            / problem.GetProperty("best").GetProperty("value").GetDouble();
    }
}
