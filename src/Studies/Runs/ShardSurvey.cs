using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Runs;

/// <summary>What keeps a shard out of a merge.</summary>
internal enum ShardFault
{
    Missing,
    Unfinished,
    Damaged,
    Doubled,

    /// <summary>From another study or kind of processor, or one of another number of shards.</summary>
    Foreign,
}

/// <summary>A shard that cannot be merged: where it is, if anywhere, and what is wrong with it, as a clause.</summary>
internal sealed record ShardProblem(Shard Shard, ShardFault Fault, string? Folder, string Clause, bool IsRunning = false);

/// <summary>The state of a run's shards, in one folder or several. Looking changes nothing.</summary>
internal sealed class ShardSurvey
{
    private readonly ShardRecords _records;

    /// <param name="folders">Each once. One that holds no shard, or is not there, adds nothing.</param>
    /// <param name="count">The number of shards, if it is known. Otherwise it is what most of them say.</param>
    public ShardSurvey(IReadOnlyList<string> folders, int? count = null)
    {
        var found = folders.SelectMany(JournalFolder.ShardsIn, Found.At).ToList();

        // The run is the one that most shards belong to, so that the odd one out is named.
        _records = new ShardRecords(folders);
        var lead = found.GroupBy(each => (Question: _records.QuestionOf(each.Header), each.Shard.Count))
            .OrderBy(same => same.Key.Question is null).ThenByDescending(same => same.Count()).FirstOrDefault();
        Count = count ?? lead?.Key.Count ?? 0;
        RecordFolder = (lead?.FirstOrDefault(each => _records.Belongs(each.Header, _records.RunFileIn(each.Folder)))
            ?? lead?.First())?.Folder;

        // A login node may look at the shards of compute nodes. Whether this machine can merge them, the merge itself will say.
        string? processor = lead?.Where(each => each.Header is { IsOfThisRelease: true })
            .GroupBy(each => each.Header!.Processor).MaxBy(same => same.Count())?.Key;
        var foreign = found.ToLookup(each => WhyForeign(each, processor ?? ""));
        var own = foreign[null].ToLookup(each => each.Shard.Number);
        Shards = [.. foreign[null].Select(each => (each.Folder, each.Shard))];
        Outdated = [.. foreign[null].Where(each => each.Header is { IsOfThisRelease: false }).Select(each => each.Shard)];
        Problems =
        [
            .. Enumerable.Range(1, Count).Select(number => ProblemOf(new(number, Count), [.. own[number]]))
                .OfType<ShardProblem>(),
            .. foreign.Where(same => same.Key is not null)
                .SelectMany(same => same, (same, each) =>
                    new ShardProblem(each.Shard, ShardFault.Foreign, each.Folder, same.Key!)),
        ];
    }

    /// <summary>How many shards the run has; 0 if none was found.</summary>
    public int Count { get; }

    /// <summary>A folder that holds the run's record; null if no shard was found.</summary>
    public string? RecordFolder { get; }

    /// <summary>The shards of this run that were found, whatever their state.</summary>
    public IReadOnlyList<(string Folder, Shard Shard)> Shards { get; }

    public IReadOnlyList<ShardProblem> Problems { get; }

    /// <summary>The shards that another release ran. A merge does their work again.</summary>
    public IReadOnlyList<Shard> Outdated { get; }

    /// <summary>The shards that are to be run, or run again with --resume.</summary>
    public IEnumerable<Shard> Incomplete => Problems
        .Where(problem => problem.Fault is ShardFault.Missing or ShardFault.Unfinished or ShardFault.Damaged)
        .Select(problem => problem.Shard);

    private static ShardProblem? ProblemOf(Shard shard, Found[] copies) => copies switch
    {
        [] => new(shard, ShardFault.Missing, null, "is missing"),
        [{ IsRunning: true } one] => new(shard, ShardFault.Unfinished, one.Folder, "is still running", IsRunning: true),
        [{ DamagedAt: long at } one] => new(shard, ShardFault.Damaged, one.Folder, $"is damaged from byte {at} of its journal"),
        [{ IsDone: false } one] => new(shard, ShardFault.Unfinished, one.Folder, "is unfinished"),
        [_] => null,
        _ => new(shard, ShardFault.Doubled, copies[0].Folder,
            $"is doubled: it is also in {string.Join(" and ", copies.Skip(1).Select(copy => copy.Folder))}"),
    };

    private string? WhyForeign(Found found, string processor)
    {
        // Without a record, opening the run will say so. That is no fault of a shard.
        if (found.Header is { } header && RecordFolder is not null && _records.RunFileIn(RecordFolder) is { } runFile)
        {
            if (!_records.Belongs(header, runFile) && _records.RunFileIn(found.Folder) is { } other
                && RecordChanges.Between(runFile, other) is [_, ..] changes)
            {
                return $"is from another study than that in {RecordFolder}: {string.Join("; ", changes)}";
            }

            if (header.Obstacle(_records.Wanted(header, runFile, found.Shard) with { Processor = processor }) is { } obstacle)
            {
                return obstacle;
            }
        }

        return found.Shard.Count == Count ? null : $"is one of {found.Shard.Count} shards, but the run has {Count}";
    }

    private sealed record Found(string Folder, Shard Shard, bool IsRunning, JournalHeader? Header, bool IsDone, long? DamagedAt)
    {
        public static Found At(string folder, Shard shard)
        {
            using var file = FileLock.Shared(JournalFolder.PathOf(folder, shard)) is { } stream ? new JournalFile(stream) : null;
            return new(folder, shard, file is null, file?.Header, file?.IsDone ?? false, file?.DamagedAt);
        }
    }
}
