using System.Diagnostics;
using Geotherm.Model;
using Geotherm.Reports.Output;
using Geotherm.Studies;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;
using Geotherm.Studies.Runs;

namespace Geotherm.Reports.Runs;

/// <summary>
/// A run that can be stopped and resumed: its folder, its record and its journal, from the claim to the last result.
/// </summary>
internal sealed class LongRun : IDisposable
{
    /// <summary>A run that fails sooner gives its folder up, so that the mended command can use it.</summary>
    private static readonly TimeSpan WorthKeeping = TimeSpan.FromSeconds(10);

    /// <summary>Someone who only looks at a journal holds it for a moment.</summary>
    private static readonly TimeSpan Glance = TimeSpan.FromSeconds(1);

    private readonly RunFolder _folder;
    private readonly RunTarget _target;
    private readonly FrontEnd _front;
    private readonly List<JournalFile> _files = [];
    private readonly Stopwatch _working = new();
    private Journal? _journal;
    private bool _isInterrupted;

    /// <summary>This release's run.json, where the folder holds that of another.</summary>
    private byte[]? _renewedRecord;

    private LongRun(RunTarget target, string folderStem, FrontEnd front)
    {
        (_target, _front) = (target, front);
        _folder = target.Shard is not null ? RunFolder.Share(target.Folder!)
            : target.Resumes ? RunFolder.Resume(target.Folder!)
            : RunFolder.Create(target.Folder, folderStem);
    }

    /// <summary>Reads the study, claims the folder, and does the work that is left to do.</summary>
    /// <param name="plan">What to run.</param>
    /// <param name="target">Null for no folder, and so no record and no journal.</param>
    /// <param name="options">The threads, and what cancels the run.</param>
    /// <param name="front">Hears of it.</param>
    /// <returns>The worst status of the results; null if there are none yet, as after a shard.</returns>
    public static Status? Conduct(RunPlan plan, RunTarget? target, RunOptions options, FrontEnd front)
    {
        using var files = plan.UseFiles(areRecorded: target is not null);
        using var work = plan.Prepare();
        front.Tell(work.Study.Context.Found.Warnings);
        if (target?.Shard is not null && work.WhyIndivisible is { } obstacle)
        {
            throw new InputException(DiagnosticCode.BadArgument, target.ShardedAt, obstacle);
        }

        front.Tell(plan.Differences([work.Study]));
        if (target is null)
        {
            return work.RunWhole(options, null, front);
        }

        using var keeping = front.BeginKeeping();
        using var run = new LongRun(target, plan.FolderStem(work.Study), front);
        if (!run.Begin(work))
        {
            return front.Recall(work, run._folder.Path, options);
        }

        return target.OnlyRecords ? null : run.Compute(work, options, plan.Stored?.Folder);
    }

    public void Dispose()
    {
        Close();
        if (_working.IsRunning && (_isInterrupted || _working.Elapsed > WorthKeeping))
        {
            _folder.Keep();
            _front.NoteKept(_folder.Path, _isInterrupted);
        }

        _folder.Dispose();
    }

    /// <summary>Writes the record, or checks it against the one that is there. False if the run was finished before.</summary>
    private bool Begin(Work work)
    {
        var record = work.Record();
        bool isUnfinished = _folder.BeginJournal();
        bool isNew = !File.Exists(RunRecord.RunFileIn(_folder.Path));
        if (isNew)
        {
            _folder.RequireRoom(_target.Shard is null ? work.ResultBytes : 0);
        }

        if (!isNew || !_folder.WriteRecord(record))
        {
            RequireSameStudy(RunRecord.RunFileOf(record));
        }

        if (_target.Shard is { } own
            && JournalFolder.ShardsIn(_folder.Path).FirstOrDefault(each => each.Count != own.Count) is { Count: > 0 } other)
        {
            throw Refusal(
                $"this run has {other.Count} shards, not {own.Count}.",
                new("Keep to that number, or choose another folder with {out}."));
        }

        return isUnfinished;
    }

    private Status? Compute(Work work, RunOptions options, string? recordFolder)
    {
        if (_target.Shard is not null)
        {
            ShardProcessor.Require(_folder.Path, recordFolder);
        }

        OpenJournals(work.Study);
        options = options with { Journal = _journal };
        try
        {
            if (_target.Shard is null)
            {
                return RunWhole(work, options);
            }

            RunShard(work, options);
            return null;
        }
        catch (OperationCanceledException)
        {
            // The token cannot tell this: a signal ends a simulator's run before it reaches the token, if it ever does.
            _isInterrupted = true;
            throw;
        }
    }

    private Status RunWhole(Work work, RunOptions options)
    {
        var status = work.RunWhole(options, new RunWriter(_folder, options.Cancellation), _front);
        _working.Reset();
        Close();
        _folder.Complete();

        // Not before: a journal names the record that it began with.
        if (_renewedRecord is not null)
        {
            SafeFile.Replace(RunRecord.RunFileIn(_folder.Path), _renewedRecord);
        }

        return status;
    }

    private void RunShard(Work work, RunOptions options)
    {
        foreach (var (name, compute) in work.Parts())
        {
            try
            {
                _front.Watch(name, meter => compute(options with { Meter = meter }));
            }
            catch (ShardDoneException)
            {
                // Its share is in the journal.
            }
        }

        _working.Reset();
        if (!_files[0].IsDone)
        {
            _files[0].MarkDone();
        }
    }

    private void RequireSameStudy(byte[] today)
    {
        byte[] then = File.ReadAllBytes(RunRecord.RunFileIn(_folder.Path));
        _renewedRecord = then.AsSpan().SequenceEqual(today) ? null : today;
        if (RecordChanges.Between(then, today) is [_, ..] changes)
        {
            throw Refusal(
                $"the study has changed since this run began: {string.Join("; ", changes)}.",
                new("Undo that, or choose another folder with {out}."));
        }
    }

    private void OpenJournals(Study study)
    {
        string path = JournalFolder.PathOf(_folder.Path, _target.Shard);
        if (!_target.Resumes && File.Exists(path))
        {
            throw Refusal($"shard {_target.Shard} has been run here before.", new("Add {resume} to go on with it."));
        }

        IReadOnlyList<(string Folder, Shard Shard)> shards = _target.Shard is not null ? []
            : _target.Merged?.Shards ?? [.. JournalFolder.ShardsIn(_folder.Path).Select(shard => (_folder.Path, shard))];
        var records = new ShardRecords([_folder.Path, .. shards.Select(each => each.Folder)]);
        byte[] runFile = records.RunFileIn(_folder.Path)!;
        Open(SafeFile.Reporting(path, () => FileLock.Exclusive(path, Glance)), path, _target.Shard);
        foreach (var (place, shard) in shards)
        {
            Open(FileLock.Shared(JournalFolder.PathOf(place, shard)), JournalFolder.PathOf(place, shard), shard);
        }

        TellOfOtherReleases();
        _files[0].BeginAppending(JournalHeader.Of(runFile, _target.Shard));
        if (_target.Shard is null)
        {
            _folder.ClearResults();
        }

        _journal = new Journal(study.Case, _files[0], _files.Skip(1), _target.Shard);
        _working.Start();

        void Open(FileStream? stream, string named, Shard? shard)
        {
            _files.Add(new JournalFile(
                stream ?? throw Refusal($"another run is writing {named}. Wait for it to end, or stop it.")));
            if (_files[^1].Header is { } header && header.Obstacle(records.Wanted(header, runFile, shard)) is { } obstacle)
            {
                throw Refusal($"{named} {obstacle}. Go on where the run began, or remove that file to do its work again.");
            }

            if (_files[^1].DamagedAt is long at)
            {
                _front.Tell([Diagnostic.Warning(DiagnosticCode.BadRunFolder, new Location(named),
                    $"the journal is damaged from byte {at}. The work from there on is done again.")]);
            }
        }
    }

    private void TellOfOtherReleases()
    {
        foreach (var files in _files.Where(file => file.Header is { IsOfThisRelease: false })
            .GroupBy(file => file.Header!.Version))
        {
            int answers = files.Sum(file => file.Frames.Count);
            _front.Tell([Diagnostic.Warning(
                DiagnosticCode.RunDiffers, new Location(_folder.Path),
                $"the work that Geotherm {files.Key} kept is computed again from the record, so that every figure is that of "
                + $"{Release.Version}."
                + (answers > 0 ? $" The kept answers of the outside simulator ({answers}) are used, and not run again." : ""))]);
        }
    }

    private void Close()
    {
        _journal?.Dispose();
        _files.ForEach(file => file.Dispose());
    }

    private InputException Refusal(string text, Remedy? remedy = null) =>
        new(DiagnosticCode.BadRunFolder, new Location(_folder.Path), text, remedy);
}
