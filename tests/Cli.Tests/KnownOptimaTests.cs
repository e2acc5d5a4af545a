using System.Text.Json;

namespace Geotherm.Cli.Tests;

/// <summary>The best known values come from SciPy's differential evolution on GEOPHIRES-X itself.</summary>
public class KnownOptimaTests
{
    [Theory]
    [InlineData("orc-depth-flow")]
    [InlineData("direct-heat")]
    [InlineData("redrill-field")]
    public void Auto_reaches_the_best_known_value_on_twenty_seeds_of_twenty(string id) => Assert.All(
        Enumerable.Range(1, 20), seed => Assert.InRange(ShareOfBestKnown(id, "--seed", $"{seed}"), 0.9, 1.0005));

    [Theory]
    [InlineData("cma-es", 1.0005)]
    [InlineData("DE", 1.0005)]
    [InlineData("Nelder_Mead", 1.005)]
    [InlineData("bfgs-b", 1.005)]
    [InlineData("bayesian", 1.005)]
    public void Each_method_comes_near_the_best_known_value(string method, double share) =>
        Assert.InRange(ShareOfBestKnown("orc-depth-flow", "--method", method), 0.9, share);

    private static double ShareOfBestKnown(string id, params string[] flags)
    {
        using var folder = new ScratchFolder();
        var problem = JsonElement
            .Parse(File.ReadAllText(Repository.Data("reference/optima.json")))
            .EnumerateArray()
            .Single(entry => entry.Text("id") == id);
        var variables = problem
            .At("variables")
            .EnumerateObject()
            .SelectMany(variable => new[] { "--vary", $"{variable.Name}={variable.Value[0]}:{variable.Value[1]}" });

        var found = Command.JsonOf([
            "optimize",
            folder.Write("case.txt", problem.Text("input")),
            "--allow-extrapolation",
            .. variables,
            .. flags,
        ]);

        return found.Number($"best/outputs/{problem.Text("minimize")}") / problem.Number("best/value");
    }
}
