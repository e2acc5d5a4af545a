using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Runs;

namespace Geotherm.Reports.Runs;

/// <summary>Whoever started a run, and hears of it as it goes: a terminal, or a calling program.</summary>
internal abstract class FrontEnd
{
    public abstract void Tell(IReadOnlyList<Diagnostic> diagnostics);

    /// <summary>Takes a result before its files are written. Returns its report, if it has printed that.</summary>
    public abstract Report? Show(AnalysisResult result);

    /// <summary>Takes the path of the page, which is among the last files of a run.</summary>
    public abstract void ShowPage(string path);

    /// <summary>Answers for a run that was finished before, and changes nothing in its folder.</summary>
    public abstract Status Recall(Work work, string folder, RunOptions options);

    /// <summary>Takes the answers of a batch that has no folder, as they are or as a table. Reading them computes them.</summary>
    public virtual void ShowRows(IEnumerable<BatchAnswer> answers, Func<Terms, Table> table)
    {
    }

    /// <summary>Does long work, with a meter if anyone watches.</summary>
    public virtual void Watch(string title, Action<WorkMeter?> work) => work(null);

    /// <summary>The same for the answers of a batch, which pass through as they come.</summary>
    public virtual IEnumerable<BatchAnswer> Follow(Func<WorkMeter?, IEnumerable<BatchAnswer>> answers, bool hasFolder) =>
        answers(null);

    /// <summary>Opens the scope in which a folder holds work, so that a stop should be an orderly one.</summary>
    public virtual IDisposable? BeginKeeping() => null;

    /// <summary>Hears that a run has stopped short, and that its folder can be resumed.</summary>
    public virtual void NoteKept(string folder, bool isInterrupted)
    {
    }

    /// <summary>Shows a result, and writes its files if there is a folder.</summary>
    public void Present(AnalysisResult result, Invocation typed, RunWriter? writer, string? subfolder)
    {
        Tell(result.Diagnostics);
        var printed = Show(result);
        if (writer is not null)
        {
            // A printed report is worded for a command, so it does not serve a run that a program began.
            var report = typed.IsOfLibrary ? null : printed;
            Watch("writing", meter => writer.Write(report ?? View.Of(result, typed.Terms).ToReport(), subfolder, meter));
        }
    }

    /// <summary>Writes the page and the workbook, if there is a folder.</summary>
    public void Finish(RunWriter? writer, Report? overview = null)
    {
        if (writer is not null)
        {
            ShowPage(writer.Finish(overview));
        }
    }
}
