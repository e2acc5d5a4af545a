using System.Text.Json;
using Geotherm.Model;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Tests.Agreement;

/// <summary>The text of an input file, and what GEOPHIRES-X 3.11.12 made of it.</summary>
internal sealed record ReferenceCase(
    string Id, string Input, Dictionary<string, double> Outputs, Dictionary<string, double[]> Series)
{
    public static ReferenceCase[] Load(string name) =>
    [
        .. File.ReadLines(Repository.Data($"reference/{name}"))
            .Select(line => JsonSerializer.Deserialize<ReferenceCase>(line, JsonSerializerOptions.Web)),
    ];

    /// <summary>Reads and evaluates a file as a user's run does.</summary>
    /// <exception cref="InputException">The reader refuses the file.</exception>
    public static Evaluator Simulate(string path)
    {
        var read = new CaseDraft(GeothermalModel.Find("geophires"));
        var diagnostics = new Diagnostics();
        GeophiresFile.Read(path, read, diagnostics);
        diagnostics.ThrowIfErrors();
        var evaluator = read.Model.CreateEvaluator(read.Inputs);
        evaluator.Outcome.Detail = Detail.Profiles;
        evaluator.Evaluate();
        return evaluator;
    }

    public Evaluator Simulate()
    {
        using var folder = new ScratchFolder();
        return Simulate(folder.Write($"{Id}.txt", Input));
    }
}
