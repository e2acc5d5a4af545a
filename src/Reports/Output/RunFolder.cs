using Geotherm.Reports.Content;
using Geotherm.Reports.Views;
using Geotherm.Studies.Recording;
using static Geotherm.Reports.Output.SafeFile;
using static System.IO.Path;

namespace Geotherm.Reports.Output;

/// <summary>
/// The folder that holds the files of one run. No file is ever replaced or left half written. Disposing of a folder that
/// holds no result gives it up, so that a run that failed can be tried again. Failures are <see cref="OutputException"/>.
/// </summary>
internal sealed class RunFolder : IDisposable
{
    private const string ClaimName = ".geotherm-run";
    private static readonly string[] ResultExtensions = [".csv", ".png", ".svg"];

    private readonly List<string> recorded = [];
    private readonly bool existed;
    private bool keep;

    private RunFolder(string path, bool existed) => (Path, this.existed) = (path, existed);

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
            return requestedPath.Trim().Length == 0 || requestedPath.Contains('\0', StringComparison.Ordinal)
                ? throw new OutputException($"Cannot write to \"{Readable.Line(requestedPath)}\": that is not a folder name.")
                : Reporting(requestedPath, () => ClaimRequested(requestedPath));
        }

        for (int number = 1; ; number++)
        {
            string path = Combine(defaultParent, Numbered(SafeName(defaultStem), number));
            if (!Exists(path) && Reporting(path, () => TryClaim(path)))
            {
                return new RunFolder(path, existed: false);
            }
        }
    }

    /// <summary>Refuses work whose results would not fit.</summary>
    public void RequireRoom(long bytes)
    {
        // Some network and virtual file systems report no size at all.
        var drive = new DriveInfo(GetFullPath(Path));
        if (drive.IsReady && Reporting(Path, () => drive.TotalSize > 0 ? drive.AvailableFreeSpace : long.MaxValue) is var free && free < bytes)
        {
            throw new OutputException($"Cannot write to {Path}: the results need about {Wording.Count(bytes >> 20)} MB, "
                + $"but the disk has {Wording.Count(free >> 20)} MB free. Make room, or choose another folder with --out.");
        }
    }

    /// <summary>Writes the files of a <see cref="RunRecord"/>. They alone are no reason to keep the folder.</summary>
    public void WriteRecord(IEnumerable<(string Path, Action<Stream> Write)> files)
    {
        foreach (var (name, write) in files)
        {
            string path = Combine(Path, RunRecord.Folder, name);
            recorded.Add(SafeFile.Write(GetDirectoryName(path)!, GetFileNameWithoutExtension(path), GetExtension(path), write));
        }
    }

    /// <summary>Writes one file, and returns its path from the run folder. A name that is taken gets a number.</summary>
    public string Write(string? subfolder, string name, string extension, Action<Stream> write)
    {
        string inner = subfolder is null ? "" : SafeName(subfolder);
        string file = GetFileName(SafeFile.Write(Combine(Path, inner), SafeName(name), extension, write));
        keep = true;
        return inner.Length == 0 ? file : $"{inner}/{file}";
    }

    public void Dispose()
    {
        if (keep)
        {
            return;
        }

        keep = true;
        recorded.ForEach(file => TryToRemove(() => File.Delete(file)));
        TryToRemove(() => Directory.Delete(Combine(Path, RunRecord.Folder, RunRecord.CopiesFolder)));
        TryToRemove(() => Directory.Delete(Combine(Path, RunRecord.Folder)));
        TryToRemove(() => File.Delete(Combine(Path, ClaimName)));
        if (!existed)
        {
            TryToRemove(() => Directory.Delete(Path));
        }
    }

    private static RunFolder ClaimRequested(string path)
    {
        const string Remedy = "Choose a new or empty folder.";
        bool existed = Directory.Exists(path);
        bool claimed = File.Exists(Combine(path, ClaimName));
        if (existed && !claimed && Directory.EnumerateFileSystemEntries(path).FirstOrDefault(IsResult) is string file)
        {
            throw new OutputException($"Cannot write to {path}: it already holds {GetFileName(file)}. {Remedy}");
        }

        return TryClaim(path)
            ? new RunFolder(path, existed)
            : throw new OutputException($"Cannot write to {path}: it holds another run. {Remedy}");

        static bool IsResult(string file) => GetFileName(file).Equals(RunRecord.Folder, StringComparison.OrdinalIgnoreCase)
            || ResultExtensions.Contains(GetExtension(file), StringComparer.OrdinalIgnoreCase);
    }

    // Two runs can both create a folder, but only one can create a file in it.
    private static bool TryClaim(string path)
    {
        string claim = Combine(path, ClaimName);
        Directory.CreateDirectory(path);
        FileStream stream;
        try
        {
            stream = new FileStream(claim, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (IOException) when (Exists(claim))
        {
            return false;
        }

        try
        {
            // An empty file would fit on a full disk.
            using (stream)
            {
                stream.Write("This folder holds a Geotherm run. No other run will write here.\n"u8);
            }

            return true;
        }
        catch (IOException)
        {
            TryToRemove(() => File.Delete(claim));
            throw;
        }
    }
}
