using Geotherm.Reports.Views;
using Geotherm.Studies.Runs;
using static System.IO.Path;
using static Geotherm.Reports.Output.SafeFile;

namespace Geotherm.Reports.Output;

/// <summary>
/// The folder that holds the files of one run, locked against other runs. No file is ever replaced or left half written.
/// Disposing of a new folder that holds nothing to keep gives it up, so that a run that failed can be tried again. Failures are
/// <see cref="OutputException"/>.
/// </summary>
internal sealed class RunFolder : IDisposable
{
    private readonly FileStream claim;
    private readonly bool existed;
    private UnfinishedFiles? unfinished;
    private bool keep;

    private RunFolder(string path, FileStream claim, bool existed) => (Path, this.claim, this.existed) = (path, claim, existed);

    /// <summary>Relative if it was asked for that way.</summary>
    public string Path { get; }

    /// <summary>Claims a folder and proves that it can be written to. Call it before the long work.</summary>
    /// <param name="requestedPath">The user's choice. It may exist, unless it holds another run, tables or pictures.</param>
    /// <param name="defaultStem">With no such choice, the name of a new folder, numbered if the name is taken.</param>
    /// <param name="defaultParent">Where that new folder goes.</param>
    public static RunFolder Create(string? requestedPath, string defaultStem, string defaultParent = "results")
    {
        if (requestedPath is not null)
        {
            return Claim(requestedPath, existed =>
                new(requestedPath, FolderClaim.TryMake(requestedPath) ?? throw FolderClaim.Taken(requestedPath), existed));
        }

        for (int number = 1; ; number++)
        {
            string path = Combine(defaultParent, Numbered(SafeName(defaultStem), number));
            if (!Exists(path) && Reporting(path, () => FolderClaim.TryMake(path)) is { } claim)
            {
                return new RunFolder(path, claim, existed: false);
            }
        }
    }

    /// <summary>Claims a folder that may hold a run already, which is then never given up.</summary>
    public static RunFolder Resume(string path) => Claim(path, existed => FolderClaim.TryMake(path) is { } claim
        ? new(path, claim, existed)
        : new(path, FolderClaim.Renew(path), existed) { keep = true });

    /// <summary>Claims a folder for a shard. Others may have the same one, so it is never given up.</summary>
    public static RunFolder Share(string path) =>
        Claim(path, existed => new(path, FolderClaim.Share(path), existed) { keep = true });

    /// <summary>Marks the run as unfinished until <see cref="Complete"/>. False if it was finished before.</summary>
    public bool BeginJournal() => Reporting(Path, () =>
    {
        unfinished = new UnfinishedFiles(Path);
        if (JournalFolder.IsFinished(Path))
        {
            unfinished.Release();
            return false;
        }

        Directory.CreateDirectory(unfinished.JournalPath);
        return true;
    });

    /// <summary>Removes the results that an earlier attempt at this run wrote.</summary>
    public void ClearResults() => Reporting(Path, unfinished!.Clear);

    /// <summary>Call it when every result is written.</summary>
    public void Complete() => Reporting(Path, unfinished!.Release);

    /// <summary>Keeps the folder although it has no result yet.</summary>
    public void Keep() => keep = true;

    /// <summary>Refuses work whose results would not fit.</summary>
    public void RequireRoom(long bytes)
    {
        if (FreeBytesAt(GetFullPath(Path)) is long free && free < bytes)
        {
            throw new OutputException($"Cannot write to {Path}: the results need about {Wording.Count(bytes >> 20)} MB, "
                + $"but the disk has {Wording.Count(free >> 20)} MB free.",
                remedy: new("Make room, or choose another folder with {out}."));
        }
    }

    /// <summary>Writes the files of a <see cref="RunRecord"/>. They alone are no reason to keep the folder.</summary>
    /// <returns>False if another shard has written its record first.</returns>
    public bool WriteRecord(IEnumerable<(string Path, Action<Stream> Write)> files)
    {
        // A kill while a folder was being given up leaves a part of one.
        string record = Combine(Path, RunRecord.Folder);
        if (Directory.Exists(record) && !File.Exists(RunRecord.RunFileIn(Path)))
        {
            TryToRemove(RemoveRecord);
        }

        return PublishFolder(record, unfinished?.JournalPath ?? Path, files);
    }

    /// <summary>Writes one file, and returns its path from the run folder. A name that is taken gets a number.</summary>
    public string Write(string? subfolder, string name, string extension, Action<Stream> write)
    {
        string inner = subfolder is null ? "" : SafeName(subfolder);
        string file = GetFileName(SafeFile.Write(Combine(Path, inner), SafeName(name), extension, write, unfinished));
        keep = true;
        return inner.Length == 0 ? file : $"{inner}/{file}";
    }

    public void Dispose()
    {
        if (keep)
        {
            claim.Dispose();
            return;
        }

        // Without its run.json, what a kill leaves of the rest counts as a run that has not begun.
        keep = true;
        TryToRemove(() => File.Delete(RunRecord.RunFileIn(Path)));
        TryToRemove(RemoveRecord);
        TryToRemove(() => Directory.Delete(Combine(Path, JournalFolder.Name), recursive: true));
        claim.Dispose();
        TryToRemove(() => File.Delete(FolderClaim.PathIn(Path)));
        if (!existed)
        {
            TryToRemove(() => Directory.Delete(Path));
        }
    }

    /// <summary>Null where the system cannot tell, as for a Windows network path, which has no drive.</summary>
    internal static long? FreeBytesAt(string fullPath)
    {
        try
        {
            // Some network and virtual file systems report no size at all.
            return new DriveInfo(fullPath) is { IsReady: true, TotalSize: > 0 } drive ? drive.AvailableFreeSpace : null;
        }
        catch (Exception unknown) when (unknown is ArgumentException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static RunFolder Claim(string path, Func<bool, RunFolder> claim) =>
        path.Trim().Length == 0 || path.Contains('\0', StringComparison.Ordinal)
            ? throw new OutputException($"Cannot write to \"{Readable.Line(path)}\": that is not a folder name.")
            : Reporting(path, () =>
            {
                FolderClaim.RequireOursOrFree(path);
                return claim(Directory.Exists(path));
            });

    private void RemoveRecord()
    {
        if (Directory.Exists(Combine(Path, RunRecord.Folder)))
        {
            Directory.Delete(Combine(Path, RunRecord.Folder), recursive: true);
        }
    }
}
