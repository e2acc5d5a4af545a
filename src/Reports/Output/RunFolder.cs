using Geotherm.Reports.Content;
using Geotherm.Reports.Drawing;
using static System.IO.Path;

namespace Geotherm.Reports.Output;

/// <summary>
/// The folder that holds the files of one run. No file is ever replaced or left half written. Disposing of a folder that
/// nothing was written to gives it up, so that a run that failed can be tried again. Failures are <see cref="OutputException"/>.
/// </summary>
internal sealed class RunFolder : IDisposable
{
    private const string ClaimName = ".geotherm-run";
    private const int MaxNameLength = 60;
    private static readonly string[] ResultExtensions = [".csv", ".png", ".svg"];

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

    /// <summary>
    /// Writes the extra files, each table as CSV and each figure as PNG and SVG, and returns their paths in that order.
    /// A name that is taken gets a number.
    /// </summary>
    public IReadOnlyList<string> Write(Report report, string? subfolder = null)
    {
        string folder = subfolder is null ? Path : Combine(Path, SafeName(subfolder));
        var paths = new List<string>();
        foreach (Attachment file in report.Files)
        {
            string extension = GetExtension(file.Name), stem = file.Name[..^extension.Length];
            paths.Add(WriteFile(folder, stem, extension, file.Write));
        }

        paths.AddRange(report.Tables.Select(table => WriteFile(folder, table.Name, ".csv", stream => Csv.Write(stream, table))));
        foreach (Figure figure in report.Figures)
        {
            paths.AddRange(WriteFigure(folder, figure));
        }

        return paths;
    }

    public void Dispose()
    {
        if (keep)
        {
            return;
        }

        keep = true;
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
        if (existed && !claimed && Directory.EnumerateFiles(path).FirstOrDefault(IsResult) is string file)
        {
            throw new OutputException($"Cannot write to {path}: it already holds {GetFileName(file)}. {Remedy}");
        }

        return TryClaim(path)
            ? new RunFolder(path, existed)
            : throw new OutputException($"Cannot write to {path}: it holds another run. {Remedy}");

        static bool IsResult(string file) => ResultExtensions.Contains(GetExtension(file), StringComparer.OrdinalIgnoreCase);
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

    // A method of its own, so that Skia is loaded only by a report that has figures.
    private string[] WriteFigure(string folder, Figure figure)
    {
        using var picture = new Picture(figure);
        return
        [
            WriteFile(folder, figure.Name, ".png", picture.WritePng),
            WriteFile(folder, figure.Name, ".svg", picture.WriteSvg),
        ];
    }

    private string WriteFile(string folder, string name, string extension, Action<Stream> write)
    {
        string stem = SafeName(name), partial = Combine(folder, $".{Guid.NewGuid():N}.partial");
        try
        {
            return Reporting(Combine(folder, stem + extension), () =>
            {
                Directory.CreateDirectory(folder);
                using (var stream = new FileStream(partial, FileMode.CreateNew, FileAccess.Write))
                {
                    write(stream);
                    stream.Flush(flushToDisk: true);
                }

                string path = Enumerable.Range(1, int.MaxValue)
                    .Select(number => Combine(folder, Numbered(stem, number) + extension)).First(path => !Exists(path));
                File.Move(partial, path, overwrite: false);
                keep = true;
                return path;
            });
        }
        finally
        {
            TryToRemove(() => File.Delete(partial));
        }
    }

    private static string Numbered(string stem, int number) => number == 1 ? stem : $"{stem}-{number}";

    // Names may come from users' text, and must neither leave the folder nor upset any file system.
    private static string SafeName(string name)
    {
        string safe = string.Concat(name.Take(MaxNameLength).Select(c => char.IsLetterOrDigit(c) || c is '_' or '.' ? c : '-'));
        return safe.Trim('.', '-') is { Length: > 0 } trimmed ? trimmed : "unnamed";
    }

    private static T Reporting<T>(string path, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new OutputException($"Cannot write to {path}: {Cause(path, failure)}.", failure);
        }
    }

    private static string Cause(string path, Exception failure)
    {
        for (string? part = path; !string.IsNullOrEmpty(part); part = GetDirectoryName(part))
        {
            if (File.Exists(part) && (part != path || failure.Message.Contains("exists", StringComparison.Ordinal)))
            {
                return $"{part} is a file, not a folder";
            }
        }

        // The system's own words ("No space left on device") come first, and the path of a temporary file after them.
        return failure is UnauthorizedAccessException ? "permission denied" : failure.Message.Split(" : '")[0].TrimEnd('.');
    }

    private static void TryToRemove(Action remove)
    {
        try
        {
            remove();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Tidying up must not hide the failure that led to it.
        }
    }
}
