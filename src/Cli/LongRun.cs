using System.Diagnostics;
using Geotherm.Cli.Slurm;
using Geotherm.Reports.Output;
using Geotherm.Studies;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Runs;

namespace Geotherm.Cli;

/// <summary>What a command asks of its run folder.</summary>
/// <param name="Folder">The user's choice, if any.</param>
/// <param name="Resumes">Whether to go on with what is there.</param>
/// <param name="Shard">The part to run; null for the whole.</param>
/// <param name="CommandFor">The command that goes on with the run in a folder.</param>
internal sealed record RunRequest(string? Folder, bool Resumes, Shard? Shard, Func<string, string> CommandFor)
{
    /// <summary>If given, this process only checks the study and writes its record, as the first shard would.</summary>
    public SlurmRequest? Slurm { get; init; }
}

/// <summary>
/// A run that can be stopped and resumed: its folder, its record and its journal, from the claim to the last result.
/// </summary>
internal sealed class LongRun(RunFolder folder, RunRequest request, Terminal terminal) : IDisposable
{
    /// <summary>A run that fails sooner gives its folder up, so that the mended command can use it.</summary>
    private static readonly TimeSpan WorthKeeping = TimeSpan.FromSeconds(10);

    /// <summary>Someone who only looks at a journal holds it for a moment.</summary>
    private static readonly TimeSpan Glance = TimeSpan.FromSeconds(1);

    private readonly List<JournalFile> _files = [];
    private readonly Stopwatch _working = new();
    private readonly IDisposable? _termination = terminal.CatchTermination?.Invoke();
    private bool _isInterrupted;

    /// <summary>This release's run.json, where the folder holds that of another.</summary>
    private byte[]? _renewedRecord;

    public RunWriter Writer { get; } = new(folder, terminal.Cancellation);

    /// <summary>Null if there is nothing to compute: the run was finished before, or is only being prepared.</summary>
    public Journal? Journal { get; private set; }

    public bool WasFinished { get; private set; }

    /// <summary>Writes the record, or checks it against the one that is there, and opens the journals.</summary>
    /// <param name="study">The study as it is today.</param>
    /// <param name="record">Its record.</param>
    /// <param name="resultBytes">The room that the results need.</param>
    public void Begin(Study study, IEnumerable<(string Path, Action<Stream> Write)> record, long resultBytes)
    {
        WasFinished = !folder.BeginJournal();
        bool isNew = !File.Exists(RunRecord.RunFileIn(folder.Path));
        if (isNew)
        {
            folder.RequireRoom(request.Shard is null ? resultBytes : 0);
        }

        if (!isNew || !folder.WriteRecord(record))
        {
            RequireSameStudy(RunRecord.RunFileOf(record));
        }

        if (WasFinished)
        {
            return;
        }

        if (request.Shard is { } own
            && JournalFolder.ShardsIn(folder.Path).FirstOrDefault(each => each.Count != own.Count) is { Count: > 0 } other)
        {
            throw Refusal(
                $"this run has {other.Count} shards, not {own.Count}. Keep to that number, or choose another folder with --out.");
        }

        if (request.Slurm is not null)
        {
            return;
        }

        if (request.Shard is not null)
        {
            ShardProcessor.Require(folder.Path, terminal.Repeated?.Folder);
        }

        OpenJournals(study);
    }

    /// <summary>
    /// The token cannot tell this: a signal ends a simulator's run before it reaches the token, if it ever does.
    /// </summary>
    public void NoteInterruption() => _isInterrupted = true;

    /// <summary>Marks a shard as done, or removes the journal of a whole run.</summary>
    public void Complete()
    {
        _working.Reset();
        if (request.Shard is null)
        {
            Close();
            folder.Complete();

            // Not before: a journal names the record that it began with.
            if (_renewedRecord is not null)
            {
                SafeFile.Replace(RunRecord.RunFileIn(folder.Path), _renewedRecord);
            }
        }
        else if (!_files[0].IsDone)
        {
            _files[0].MarkDone();
        }
    }

    public void Dispose()
    {
        Close();
        if (_working.IsRunning && (_isInterrupted || _working.Elapsed > WorthKeeping))
        {
            folder.Keep();
            terminal.Tell(_isInterrupted ? [Terminal.Interrupted] : []);
            terminal.Tell([$"What is done is kept. To go on: {request.CommandFor(folder.Path)}"]);
        }

        folder.Dispose();
        _termination?.Dispose();
    }

    private void RequireSameStudy(byte[] today)
    {
        byte[] then = File.ReadAllBytes(RunRecord.RunFileIn(folder.Path));
        _renewedRecord = then.AsSpan().SequenceEqual(today) ? null : today;
        if (RecordChanges.Between(then, today) is [_, ..] changes)
        {
            throw Refusal($"the study has changed since this run began: {string.Join("; ", changes)}. "
                + "Undo that, or choose another folder with --out.");
        }
    }

    private void OpenJournals(Study study)
    {
        string path = JournalFolder.PathOf(folder.Path, request.Shard);
        if (!request.Resumes && File.Exists(path))
        {
            throw Refusal($"shard {request.Shard} has been run here before. Add --resume to go on with it.");
        }

        IReadOnlyList<(string Folder, Shard Shard)> shards = request.Shard is not null ? []
            : terminal.Merged?.Shards ?? [.. JournalFolder.ShardsIn(folder.Path).Select(shard => (folder.Path, shard))];
        var records = new ShardRecords([folder.Path, .. shards.Select(each => each.Folder)]);
        byte[] runFile = records.RunFileIn(folder.Path)!;
        Open(SafeFile.Reporting(path, () => FileLock.Exclusive(path, Glance)), path, request.Shard);
        foreach (var (place, shard) in shards)
        {
            Open(FileLock.Shared(JournalFolder.PathOf(place, shard)), JournalFolder.PathOf(place, shard), shard);
        }

        TellOfOtherReleases();
        _files[0].BeginAppending(JournalHeader.Of(runFile, request.Shard));
        if (request.Shard is null)
        {
            folder.ClearResults();
        }

        Journal = new Journal(study.Case, _files[0], _files.Skip(1), request.Shard);
        _working.Start();

        void Open(FileStream? stream, string named, Shard? shard)
        {
            _files.Add(new JournalFile(
                stream ?? throw Refusal($"another run is writing {named}. Wait for it to end, or stop it.")));
            if (_files[^1].Header is { } header && header.Obstacle(records.Wanted(header, runFile, shard)) is { } obstacle)
            {
                throw Refusal($"{named} {obstacle}. Go on where the run began, or remove that file to do its work again.");
            }

            terminal.Tell(_files[^1].DamagedAt is long at
                ? [$"{named}: warning: the journal is damaged from byte {at}. The work from there on is done again."] : []);
        }
    }

    private void TellOfOtherReleases()
    {
        foreach (var files in _files.Where(file => file.Header is { IsOfThisRelease: false })
            .GroupBy(file => file.Header!.Version))
        {
            int answers = files.Sum(file => file.Frames.Count);
            terminal.Tell([Diagnostic.Warning(
                RunDiffers, new Location(folder.Path),
                $"the work that Geotherm {files.Key} kept is computed again from the record, so that every figure is that of "
                + $"{Release.Version}."
                + (answers > 0 ? $" The kept answers of the outside simulator ({answers}) are used, and not run again." : ""))]);
        }
    }

    private void Close()
    {
        Journal?.Dispose();
        _files.ForEach(file => file.Dispose());
    }

    private InputException Refusal(string text) => new(BadRunFolder, new Location(folder.Path), text);
}
