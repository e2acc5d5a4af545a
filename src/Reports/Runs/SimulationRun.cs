using Geotherm.Reports.Content;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Runs;

namespace Geotherm.Reports.Runs;

/// <summary>
/// Cases that are evaluated side by side. That is no long work, so it has no journal, and its record comes last, when all its
/// files are known. One bad file need not stop the others, so the caller takes them in turn.
/// </summary>
/// <param name="plan">What to run.</param>
/// <param name="target">Null for no folder.</param>
/// <param name="front">Hears of it.</param>
/// <param name="cancellation">Stops it.</param>
internal sealed class SimulationRun(RunPlan plan, RunTarget? target, FrontEnd front, CancellationToken cancellation) : IDisposable
{
    private readonly IDisposable? _files = plan.UseFiles(areRecorded: target is not null);
    private readonly List<Study> _studies = [];
    private RunWriter? _writer;

    /// <summary>Null stands for a model's defaults.</summary>
    public string?[] Files { get; } = plan.Typed.Arguments.Count > 0 ? [.. plan.Typed.Arguments] : [null];

    public List<CaseResult> Results { get; } = [];

    /// <summary>Evaluates a file, and claims the folder once there is a result to put in it.</summary>
    /// <param name="file">One of <see cref="Files"/>.</param>
    /// <param name="check">May refuse the result.</param>
    /// <exception cref="InputException">The file is at fault, and is left out.</exception>
    public CaseResult Add(string? file, Action<CaseResult>? check = null)
    {
        cancellation.ThrowIfCancellationRequested();
        var study = plan.Load(file);
        var result = study.Simulate().UnlessInputError();
        result.OutputsToAnalyse();
        check?.Invoke(result);
        _studies.Add(study);
        Results.Add(result);
        _writer ??= target is null ? null : new(RunFolder.Create(target.Folder, plan.FolderStem(study)), cancellation);
        return result;
    }

    /// <summary>Writes the files of the case that was added last.</summary>
    public void Present(bool isShown)
    {
        var result = Results[^1];
        string? subfolder = Files.Length == 1 ? null : $"{Results.Count}-{Path.GetFileNameWithoutExtension(result.File)}";
        if (isShown)
        {
            front.Present(result, plan.Typed, _writer, subfolder);
        }
        else
        {
            front.Tell(result.Diagnostics);
            _writer?.Write(View.Of(result, plan.Typed.Terms).ToReport(), subfolder);
        }
    }

    /// <summary>Writes the record, the page and the workbook.</summary>
    /// <param name="showComparison">Takes the cases side by side, if there are several and a folder.</param>
    public void Finish(Action<Report>? showComparison = null)
    {
        front.Tell(plan.Differences(_studies));
        if (_writer is null)
        {
            return;
        }

        _writer.Folder.RequireRoom(RunWriter.PlotBytes);
        _writer.Folder.WriteRecord(
            RunRecord.Of(plan.Typed, _studies.Select(study => study.Recorded), (RecordingSource)FileSource.Current));
        var comparison = Files.Length > 1 ? SimulationView.Compare(Results) : null;
        if (comparison is not null)
        {
            showComparison?.Invoke(comparison);
        }

        front.Finish(_writer, comparison);
    }

    public void Dispose()
    {
        _writer?.Dispose();
        _files?.Dispose();
    }
}
