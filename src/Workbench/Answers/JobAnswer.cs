using System.Text.Json;
using System.Text.Json.Serialization;
using Geotherm.Model;
using Geotherm.Reports;
using Geotherm.Studies;

namespace Geotherm.Workbench.Answers;

/// <summary>The report of a finished job, in the words and numbers of the command line, for the page to draw.</summary>
internal sealed class JobAnswer(AnalysisResult result)
{
    public Status Status { get; } = result.Status;

    public IReadOnlyList<Message> Warnings { get; } = Message.AllOf(result.Diagnostics);

    /// <summary>The best design as the draft would hold it, if the job found one.</summary>
    public Dictionary<string, string>? Design { get; } =
        result is OptimizationResult { Best: { } best, Problem: { Objectives.Count: 1 } problem }
            ? problem.Variables.Select(variable => variable.Input.Parameter)
                .ToDictionary(input => input.Key, input => StudyText.Spell(input, best.ValueOf(input)!.Value))
            : null;

    /// <summary>The answer, the notes, the tables and the charts, each as a field of this object.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement> Report { get; } = JsonElement.Parse(ReportPage.ToJson(result, PageTerms.Of))
        .EnumerateObject().ToDictionary(part => part.Name, part => part.Value);
}
