using Geotherm.Reports.Output;
using Geotherm.Reports.Runs;
using Geotherm.Studies;
using Geotherm.Studies.Problems;
using Geotherm.Studies.Runs;

namespace Geotherm.Reports;

/// <summary>
/// A run whose folder holds its results and a record of its study, as the <c>geotherm</c> command writes them. Until it ends, the
/// folder also keeps the finished work, so a run that is cancelled or killed can go on later, to the same bytes.
/// </summary>
/// <remarks>
/// A folder whose run is finished is never changed. Its results are computed again in memory, which takes as long as the run
/// did; ask <see cref="IsFinished"/> first to avoid that. Nothing depends on the caller's culture.
/// </remarks>
public sealed class RecordedRun
{
    private RecordedRun(Caller caller) => (Results, Diagnostics, ReportPath) = (caller.Results, caller.Told, caller.Page);

    /// <summary>
    /// One for each analysis in the order of the run, or for each case of <c>simulate</c>. A <c>batch</c> has none: its rows are
    /// in the folder's <c>batch.csv</c>.
    /// </summary>
    public IReadOnlyList<AnalysisResult> Results { get; }

    /// <summary>
    /// The warnings of the results and those about the run, such as that another release began it. The only errors are those of
    /// files that <c>simulate</c> left out.
    /// </summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The path of the page, <c>report.html</c>.</summary>
    public string ReportPath { get; }

    /// <summary>Runs a study into a folder, or goes on with it if that folder holds the same run.</summary>
    /// <param name="study">It is built here, so that each file that it reads is recorded.</param>
    /// <param name="folder">It is made if need be. Each result gets a subfolder, named after its analysis.</param>
    /// <param name="requests">Makes the requests from the built study; null for the analyses that the study describes.</param>
    /// <param name="options">The threads, and what cancels the run.</param>
    /// <exception cref="InputException">The study is at fault, or differs from the folder's in ways that it names.</exception>
    /// <exception cref="IOException">The folder is in use, holds results without a record, or cannot be written to.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled. What is done is kept.</exception>
    public static RecordedRun Run(
        StudyBuilder study, string folder, Func<Study, IReadOnlyList<AnalysisRequest>>? requests = null,
        RunOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(study);
        ArgumentNullException.ThrowIfNull(folder);
        return LibraryCall.Make(() => Conduct(new RunPlan(study, requests), new(folder, Resumes: true), options ?? new()));
    }

    /// <summary>Goes on with the run in a folder from its record alone, whichever program or release began it.</summary>
    /// <param name="folder">The run folder. The work of any shards in it is used.</param>
    /// <param name="options">The threads, and what cancels the run.</param>
    /// <param name="allowExec">Lets the study start the program that it names, which runs with your rights.</param>
    /// <exception cref="InputException">
    /// The record is missing or damaged, or is of a run with requests or an own model, which only <see cref="Run"/> can resume.
    /// </exception>
    /// <exception cref="IOException">The folder is in use or cannot be written to.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled. What is done is kept.</exception>
    public static RecordedRun Resume(string folder, RunOptions? options = null, bool allowExec = false) =>
        FromRecord(folder, new(folder, Resumes: true), options ?? new(), allowExec);

    /// <summary>Does the run of a folder again from its record alone, into another folder.</summary>
    /// <param name="original">The run folder, finished or not. It is only read.</param>
    /// <param name="folder">It is made if need be. One that holds results already is refused.</param>
    /// <param name="options">The threads, and what cancels the run.</param>
    /// <param name="allowExec">Lets the study start the program that it names, which runs with your rights.</param>
    /// <exception cref="InputException">
    /// The record is missing or damaged, or is of a run with requests or an own model, which only <see cref="Run"/> can repeat.
    /// </exception>
    /// <exception cref="IOException">The new folder is refused or cannot be written to.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled. What is done is kept.</exception>
    public static RecordedRun Repeat(string original, string folder, RunOptions? options = null, bool allowExec = false)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return FromRecord(original, new(folder), options ?? new(), allowExec);
    }

    /// <summary>Whether a folder holds a run that has ended, with a record and no work left to do.</summary>
    public static bool IsFinished(string folder) => JournalFolder.IsFinished(folder);

    private static RecordedRun FromRecord(string folder, RunTarget target, RunOptions options, bool allowExec)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        try
        {
            return LibraryCall.Make(() =>
            {
                var plan = new RunPlan(StoredRun.Open(folder));
                return Conduct(allowExec ? plan.AllowExec(options.Cancellation) : plan, target, options);
            });
        }
        catch (InputException fault) when (fault.Diagnostics.Any(each => each.Code == DiagnosticCode.NotAllowed))
        {
            // This caller has no builder to give the leave to.
            throw new InputException([.. fault.Diagnostics.Select(each => each.Code != DiagnosticCode.NotAllowed ? each
                : new Diagnostic(each.Kind, each.Code, each.Place, each.MessageIn((section, key, value) =>
                    key == "allow_exec" ? $"the argument {nameof(allowExec)}" : Remedy.LibraryTerms(section, key, value))))]);
        }
    }

    private static RecordedRun Conduct(RunPlan plan, RunTarget target, RunOptions options)
    {
        var caller = new Caller();
        if (plan.Typed.Command == Invocation.Simulate)
        {
            Simulate(plan, target, caller, options.Cancellation);
        }
        else
        {
            LongRun.Conduct(plan, target, options, caller);
        }

        return new(caller);
    }

    private static void Simulate(RunPlan plan, RunTarget target, Caller caller, CancellationToken cancellation)
    {
        // A simulation that has a record is finished.
        caller.ShowPage(RunWriter.PageIn(target.Folder!));
        using var run = new SimulationRun(plan, target.Resumes ? null : target, caller, cancellation);
        foreach (string? file in run.Files)
        {
            try
            {
                run.Add(file);
                run.Present(isShown: true);
            }
            catch (InputException fault)
            {
                caller.Tell(fault.Diagnostics);
            }
        }

        if (run.Results.Count == 0)
        {
            throw new InputException([.. caller.Told.OrderBy(each => each.Kind)]);
        }

        run.Finish();
    }
}
