using Geotherm.Model;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Runs;

namespace Geotherm.Reports.Runs;

/// <summary>Some analyses of a study, one after another, each under a name of its own.</summary>
internal sealed class AnalysesWork(Study study, Invocation typed, IReadOnlyList<Analysis> analyses, IEnumerable<string> names)
    : Work(study, typed, analyses)
{
    public override IReadOnlyList<string?> Subfolders { get; } = [.. names.Select(name => name == typed.Command ? null : name)];

    public override string? WhyIndivisible => Parts().Any() ? null
        : $"{Analyses[0].Name} cannot be dealt out to shards: {Analyses[0].WhyIndivisible}. Run it whole.";

    /// <summary>What cannot be dealt out is left to the merge.</summary>
    public override IEnumerable<(string Name, Action<RunOptions> Compute)> Parts() =>
        from analysis in Analyses
        where analysis.WhyIndivisible is null
        select (analysis.Name, (Action<RunOptions>)(options => analysis.Run(options)));

    public override Status RunWhole(RunOptions options, RunWriter? writer, FrontEnd front)
    {
        var worst = Status.Ok;
        try
        {
            foreach (var (analysis, subfolder) in Analyses.Zip(Subfolders))
            {
                AnalysisResult result = null!;
                front.Watch(analysis.Name, meter => result = analysis.Run(options with { Meter = meter }));
                front.Present(result, Typed, writer, subfolder);
                worst = result.Status > worst ? result.Status : worst;
            }
        }
        catch (InputException fault) when (writer?.Chapters is [var first, ..])
        {
            // The analyses that are done keep their report.
            var errors = fault.Diagnostics.Where(each => each.Kind == DiagnosticKind.Error);
            front.Finish(writer, InputsView.Overview(Study.Case, first.Report) with
            {
                Warnings = [.. errors.Select(error => error.ToString(Typed.Terms))],
            });
            throw;
        }

        front.Finish(writer, writer?.Chapters is [var lead, _, ..] ? InputsView.Overview(Study.Case, lead.Report) : null);
        return worst;
    }
}
