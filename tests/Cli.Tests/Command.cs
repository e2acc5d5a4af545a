using System.Text.Json;

namespace Geotherm.Cli.Tests;

/// <summary>One run of the geotherm command, inside the test process.</summary>
internal sealed record Command(int Exit, string Out, string Error)
{
    public static string Drawdown { get; } = Repository.Data("bench/drawdown.txt");

    public static string Egs { get; } = Path.Combine(Repository.Root, "studies", "egs.txt");

    /// <summary>The one JSON object printed.</summary>
    public JsonElement Json => Assert.Single(JsonLines);

    public JsonElement[] JsonLines =>
        [.. Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))];

    public static Command Run(params string[] args) => Piping("", args);

    public static Command Piping(string input, params string[] args)
    {
        using StringWriter output = new(), error = new();
        int exit = CommandLine.Run(args, new Terminal(new StringReader(input), output, error, CancellationToken.None));
        return new Command(exit, output.ToString(), error.ToString());
    }

    /// <summary>The JSON of a command that must succeed.</summary>
    public static JsonElement JsonOf(params string[] args)
    {
        var run = Run([.. args, "--json"]);
        Assert.True(run.Exit == 0, $"exit {run.Exit}: {run.Error}");
        return run.Json;
    }

    public static string Case(string name) => Repository.Data($"cases/{name}.txt");

    /// <summary>Asserts exit status 2, and an error that holds each of the phrases.</summary>
    public void IsRefusedWith(params string[] phrases)
    {
        Assert.True(Exit == 2, $"exit {Exit}: {Error}");
        Assert.All(phrases, phrase => Assert.Contains(phrase, Error));
    }
}

internal static class JsonPaths
{
    /// <summary>The element at a path such as "best/outputs/lcoe".</summary>
    public static JsonElement At(this JsonElement json, string path) =>
        path.Split('/').Aggregate(json, (parent, name) => parent.GetProperty(name));

    public static double Number(this JsonElement json, string path) => json.At(path).GetDouble();

    public static string Text(this JsonElement json, string path) => json.At(path).GetString();

    public static JsonElement[] Items(this JsonElement json, string path) => [.. json.At(path).EnumerateArray()];

    public static string[] Texts(this JsonElement json, string path) => [.. json.Items(path).Select(item => item.GetString())];
}
