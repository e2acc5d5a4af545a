using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Reports.Output;
using Geotherm.Studies;

namespace Geotherm.Reports.Runs;

/// <summary>A calling program, for which all that a terminal would print is gathered.</summary>
internal sealed class Caller : FrontEnd
{
    private readonly List<Diagnostic> _told = [];

    public List<AnalysisResult> Results { get; } = [];

    /// <summary>Each once, however many analyses repeat it.</summary>
    public IReadOnlyList<Diagnostic> Told => [.. _told.Distinct()];

    public string Page { get; private set; } = "";

    public override void Tell(IReadOnlyList<Diagnostic> diagnostics) => _told.AddRange(diagnostics);

    public override Report? Show(AnalysisResult result)
    {
        Results.Add(result);
        return null;
    }

    public override void ShowPage(string path) => Page = path;

    /// <summary>A finished folder holds no journal, so the results that a program is owed are computed again.</summary>
    public override Status Recall(Work work, string folder, RunOptions options)
    {
        ShowPage(RunWriter.PageIn(folder));
        return work is BatchWork ? Status.Ok : work.RunWhole(options, null, this);
    }
}
