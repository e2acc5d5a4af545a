using Geotherm.Model;
using Geotherm.Reports;
using Geotherm.Reports.Views;
using Geotherm.Studies;

namespace Geotherm.Cli.Slurm;

/// <summary>Where a run stands after a submission.</summary>
/// <param name="Folder">The run folder.</param>
/// <param name="Logs">The folder of the logs.</param>
/// <param name="Shards">How many the run has.</param>
/// <param name="Submitted">The shards that were submitted now.</param>
/// <param name="UnderWay">Those that were queued or running already.</param>
/// <param name="ArrayJob">Null if no shard was submitted.</param>
/// <param name="MergeJob">The merge that will finish the run.</param>
/// <param name="IsMergeNew">Whether that was submitted now.</param>
/// <param name="Again">The command that submits what is missing.</param>
/// <param name="Warnings">What Slurm had to say.</param>
internal sealed record SubmittedRun(
    string Folder, string Logs, int Shards, IReadOnlyList<int> Submitted, IReadOnlyList<int> UnderWay,
    long? ArrayJob, long MergeJob, bool IsMergeNew, string Again, IReadOnlyList<Diagnostic> Warnings)
{
    /// <summary>Every job that the run now waits for.</summary>
    public required IReadOnlyList<long> Jobs { get; init; }

    /// <summary>Null for the local one.</summary>
    public required string? Cluster { get; init; }

    private List<int> Done => [.. Enumerable.Range(1, Shards).Except(Submitted).Except(UnderWay)];

    public void Print(Terminal terminal, bool asJson)
    {
        terminal.Tell(Warnings);
        foreach (string line in asJson ? [ToJson(terminal.Terms)] : Sentences().Select(Readable.Line))
        {
            terminal.Out.WriteLine(line);
        }
    }

    private string ToJson(Terms terms) => JsonObject.Line("slurm", Status.Ok, null, Warnings, terms, json =>
    {
        json.Text("folder", Folder);
        json.Whole("shards", Shards);
        json.Wholes("submitted", Submitted);
        json.Wholes("under_way", UnderWay);
        json.Wholes("done", Done);
        json.Number("array_job", ArrayJob);
        json.Whole("merge_job", MergeJob);
        json.Text("cluster", Cluster);
        json.Text("logs", Logs);
        json.Text("resubmit", Again);
    });

    private IEnumerable<string> Sentences()
    {
        (IReadOnlyList<int> Numbers, string State)[] groups =
            [(Done, "done"), (UnderWay, "already queued or running"), (Submitted, $"submitted as job {ArrayJob}")];
        foreach (var (numbers, state) in groups.Where(group => group.Numbers.Count > 0))
        {
            yield return $"{(numbers.Count == 1 ? "Shard" : "Shards")} {NumberRanges.Of(numbers)} of {Shards}: {state}.";
        }

        yield return $"The merge: {(IsMergeNew ? "submitted" : "already queued")} as job {MergeJob}. "
            + $"It writes {Path.Combine(Folder, "report.html")}, or names what is missing. The logs are in {Logs}.";
        string where = Cluster is null ? "" : $"--clusters={ShellWords.Quote(Cluster)} ";
        yield return $"To watch: squeue {where}--jobs={string.Join(',', Jobs)}";
        yield return $"To submit what is missing, should a job fail: {Again}";
    }
}
