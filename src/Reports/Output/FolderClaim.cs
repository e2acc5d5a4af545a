using Geotherm.Studies.Execution;
using Geotherm.Studies.Runs;
using static System.IO.Path;

namespace Geotherm.Reports.Output;

/// <summary>The file that marks a folder as a run's, and that the run keeps locked while it writes there.</summary>
internal static class FolderClaim
{
    private const string Name = ".geotherm-run", Remedy = "Choose a new or empty folder";
    private static readonly string[] ResultExtensions = [".csv", ".png", ".svg"];

    private static ReadOnlySpan<byte> Text => "This folder holds a Geotherm run. No other run will write here.\n"u8;

    public static string PathIn(string folder) => Combine(folder, Name);

    /// <summary>Refuses a folder that holds results, unless they belong to a run that has its record or its journal.</summary>
    public static void RequireOursOrFree(string folder)
    {
        // The questions follow the order in which a shard beside this one makes things: the claim, the journal, the record.
        if (!Directory.Exists(folder) || Directory.EnumerateFileSystemEntries(folder).FirstOrDefault(IsResult) is not string file)
        {
            return;
        }

        if (!File.Exists(PathIn(folder)))
        {
            throw new OutputException($"Cannot write to {folder}: it already holds {GetFileName(file)}. {Remedy}.");
        }

        if (!Directory.Exists(Combine(folder, JournalFolder.Name)) && !JournalFolder.IsFinished(folder))
        {
            throw Taken(folder);
        }

        static bool IsResult(string file) => GetFileName(file).ToLowerInvariant() is RunRecord.Folder or JournalFolder.Name
            || ResultExtensions.Contains(GetExtension(file), StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>
    /// Null if the folder is claimed already. Two runs can both create a folder, but only one can create a file in it.
    /// </summary>
    public static FileStream? TryMake(string folder, bool isShared = false)
    {
        string path = PathIn(folder);
        Directory.CreateDirectory(folder);
        FileStream claim;
        try
        {
            claim = new FileStream(
                path, FileMode.CreateNew, FileAccess.Write, isShared ? FileShare.ReadWrite : FileShare.None, 0);
        }
        catch (IOException) when (Exists(path))
        {
            return null;
        }

        try
        {
            // An empty file would fit on a full disk.
            claim.Write(Text);
            return claim;
        }
        catch (IOException)
        {
            claim.Dispose();
            SafeFile.TryToRemove(() => File.Delete(path));
            throw;
        }
    }

    /// <summary>Takes over a folder that is claimed, but in which nothing runs.</summary>
    public static FileStream Renew(string folder)
    {
        var claim = FileLock.Exclusive(PathIn(folder)) ?? throw Busy(folder);
        if (claim.Length == 0)
        {
            claim.Write(Text);
            claim.Flush();
        }

        return claim;
    }

    /// <summary>Claims a folder beside other shards, which keeps a whole run or a merge out of it.</summary>
    public static FileStream Share(string folder)
    {
        TryMake(folder, isShared: true)?.Dispose();
        return FileLock.Shared(PathIn(folder)) ?? throw Busy(folder);
    }

    public static OutputException Taken(string folder) => new(
        $"Cannot write to {folder}: it holds another run.",
        remedy: new(Remedy
            + (Directory.Exists(Combine(folder, JournalFolder.Name)) ? ", or finish that run with {resume}." : ".")));

    private static OutputException Busy(string folder) =>
        new($"Cannot write to {folder}: another run is writing there. Wait for it to end, or stop it.");
}
