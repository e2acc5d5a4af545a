using Geotherm.Studies;
using Geotherm.Studies.Runs;

namespace Geotherm.Cli.Slurm;

/// <summary>Submits the shards of a recorded run that are neither done nor under way, and a merge that waits for all.</summary>
internal sealed class Submission(string runFolder, SlurmRequest request, string again, CancellationToken cancellation)
{
    private readonly SlurmClient _slurm = new(cancellation);
    private long? _arrayJob;

    private long[] NewArray => _arrayJob is long id ? [id] : [];

    /// <exception cref="InputException">The folder does not fit the request, or Slurm is missing or refuses.</exception>
    public SubmittedRun Make()
    {
        using var folder = new SlurmFolder(runFolder);
        try
        {
            return Make(folder);
        }
        catch (SlurmException failure)
        {
            throw Refusal($"{failure.Message} " + (_arrayJob is null
                ? $"The run is kept. To try again: {again}"
                : $"The shards are queued as job {_arrayJob}. To add their merge: {again}"));
        }
    }

    private SubmittedRun Make(SlurmFolder folder)
    {
        // The queue comes first, so that a shard that ends between the two looks is not taken for a lost one.
        var before = folder.ReadNote();
        _slurm.Cluster = before?.Cluster;
        var queued = before is null ? [] : _slurm.Queued(folder.ArrayName, folder.MergeName);
        if (queued.Count > 0 && before?.Shards != request.Shards)
        {
            throw Refusal(
                $"this run is queued as {before?.Shards} shards, not {request.Shards}. Keep to that number, or cancel its jobs.");
        }

        var survey = Survey();
        var problems = survey.Problems;
        var underWay = queued.Select(job => job.Task).OfType<int>()
            .Concat(problems.Where(problem => problem.IsRunning).Select(problem => problem.Shard.Number)).ToHashSet();
        var undone = problems.Select(problem => problem.Shard).Union(survey.Outdated).Select(shard => shard.Number).Order()
            .ToList();
        List<int> waiting = [.. undone.Intersect(underWay)], wanted = [.. undone.Except(underWay)];
        long[] merges = [.. queued.Where(job => job.Name == folder.MergeName).Select(job => job.Id)];
        bool needsMerge = wanted.Count > 0 || merges.Length == 0;

        // With no job left to wait for, the run may move to another cluster.
        _slurm.Cluster = queued.Count > 0 ? _slurm.Cluster : null;
        folder.WriteNote(request.Shards, _slurm.Cluster);
        _arrayJob = wanted.Count > 0 ? SubmitShards(folder, wanted) : null;
        long merge = needsMerge ? SubmitMerge(folder, queued) : merges.Max();
        if (needsMerge && merges.Length > 0)
        {
            Withdraw(merges);
        }

        return new(runFolder, folder.Logs, request.Shards, wanted, waiting, _arrayJob, merge, needsMerge, again, _slurm.Warnings)
        {
            Jobs = [.. queued.Select(job => job.Id).Except(merges).Concat(NewArray).Append(merge).Order()],
            Cluster = _slurm.Cluster is [_, ..] ? _slurm.Cluster : null,
        };
    }

    private ShardSurvey Survey()
    {
        var survey = new ShardSurvey([runFolder], request.Shards);
        return survey.Problems.FirstOrDefault(problem => problem.Fault == ShardFault.Foreign) is { } foreign
            ? throw Refusal($"shard {foreign.Shard} {foreign.Clause}. Remove {JournalFolder.PathOf(runFolder, foreign.Shard)} "
                + "to do its work again. All jobs need one kind of node (--sbatch=--constraint=NAME).")
            : survey;
    }

    private long SubmitShards(SlurmFolder folder, IEnumerable<int> numbers) => Submit(
        folder,
        [
            $"--job-name={folder.ArrayName}", $"--array={NumberRanges.Of(numbers)}",
            $"--output={folder.LogPattern("shard", "%a-job-%A")}", .. Resources(), .. request.SbatchOptions,
        ],
        JobScript.ForShard(folder.RunFolder, request));

    private long SubmitMerge(SlurmFolder folder, IEnumerable<QueuedJob> queued)
    {
        // With afterok, a shard that failed would leave the merge pending for ever, and nothing would say what is missing.
        long[] awaited = [.. queued.Select(job => job.Id).Concat(NewArray).Distinct()];
        string[] dependency = awaited.Length > 0 ? [$"--dependency=afterany:{string.Join(':', awaited)}"] : [];

        // The user's own dependency holds back the shards, and would replace this one.
        return Submit(
            folder,
            [
                $"--job-name={folder.MergeName}", $"--output={folder.LogPattern("merge", "job-%j")}",
                .. dependency, .. Resources(),
                .. request.SbatchOptions.Where(option => !option.StartsWith("--dep", StringComparison.Ordinal)),
            ],
            JobScript.ForMerge(folder.RunFolder, request, again));
    }

    private long Submit(SlurmFolder folder, IEnumerable<string> options, string script)
    {
        long id = _slurm.Submit(options, script);
        folder.WriteNote(request.Shards, _slurm.Cluster);
        return id;
    }

    private string[] Resources() =>
    [
        "--nodes=1", "--ntasks=1", .. request.Threads is int threads ? [$"--cpus-per-task={threads}"] : Array.Empty<string>(),
        "--open-mode=append", "--kill-on-invalid-dep=yes",
    ];

    /// <summary>An earlier merge does not wait for the new shards, so it could only fail.</summary>
    private void Withdraw(long[] merges)
    {
        try
        {
            _slurm.CancelIfPending(merges);
        }
        catch (SlurmException failure)
        {
            _slurm.Warnings.Add(
                Diagnostic.Warning(ClusterMessage, null,
                    $"the earlier merge stays queued, which does no harm: {failure.Message}"));
        }
    }

    private InputException Refusal(string text) => new(BadRunFolder, new Location(runFolder), text);
}
