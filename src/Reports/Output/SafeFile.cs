using Geotherm.Studies.Formats;
using static System.IO.Path;

namespace Geotherm.Reports.Output;

/// <summary>Writes files that appear whole or not at all, and never in place of a user's.</summary>
internal static class SafeFile
{
    public const string PartialExtension = ".partial";

    private const int MaxNameLength = 60;

    /// <summary>Returns the path, which has a number if the name was taken.</summary>
    /// <exception cref="OutputException">It names the file and the cause.</exception>
    public static string Write(
        string folder, string stem, string extension, Action<Stream> write, UnfinishedFiles? unfinished = null) =>
        Stage(Combine(folder, stem + extension), unfinished?.JournalPath, write, partial =>
        {
            string path = Enumerable.Range(1, int.MaxValue)
                .Select(number => Combine(folder, Numbered(stem, number) + extension)).First(path => !Exists(path));
            unfinished?.Note(path);
            File.Move(partial, path, overwrite: false);
            return path;
        });

    /// <summary>Writes a temporary file through to the disk, and removes it unless it is moved into place.</summary>
    /// <param name="path">The file that is wanted, which an error names. Its folder is made.</param>
    /// <param name="scratchFolder">Where the temporary file goes; by default beside the one that is wanted.</param>
    /// <param name="write">Fills it.</param>
    /// <param name="moveIntoPlace">Takes the temporary file's path, and returns the final one.</param>
    /// <exception cref="OutputException">It names the file and the cause.</exception>
    public static string Stage(string path, string? scratchFolder, Action<Stream> write, Func<string, string> moveIntoPlace)
    {
        string folder = GetDirectoryName(GetFullPath(path))!;
        string partial = Combine(scratchFolder ?? folder, $".{Guid.NewGuid():N}{PartialExtension}");
        try
        {
            return Reporting(path, () =>
            {
                Directory.CreateDirectory(folder);
                Fill(partial, write);
                return moveIntoPlace(partial);
            });
        }
        finally
        {
            TryToRemove(() => File.Delete(partial));
        }
    }

    /// <summary>
    /// Makes a folder appear with all its files in one step. Of several processes that try, one succeeds, even where the file
    /// system has no locks: a rename never replaces a folder that holds anything.
    /// </summary>
    /// <returns>False if the folder was there first.</returns>
    /// <exception cref="OutputException">It names the folder and the cause.</exception>
    public static bool PublishFolder(string path, string scratchFolder, IEnumerable<(string Path, Action<Stream> Write)> files)
    {
        string partial = Combine(scratchFolder, $".{Guid.NewGuid():N}{PartialExtension}");
        try
        {
            return Reporting(path, () =>
            {
                foreach (var (name, write) in files)
                {
                    Fill(Combine(partial, name), write);
                }

                try
                {
                    Directory.Move(partial, path);
                    return true;
                }
                catch (Exception taken) when (taken is IOException or UnauthorizedAccessException && Directory.Exists(path))
                {
                    return false;
                }
            });
        }
        finally
        {
            TryToRemove(() => Directory.Delete(partial, recursive: true));
        }
    }

    /// <summary>Puts a new text in the place of a file of ours, in one step.</summary>
    public static void Replace(string path, byte[] bytes) => Stage(path, null, stream => stream.Write(bytes), partial =>
    {
        File.Move(partial, path, overwrite: true);
        return path;
    });

    public static string Numbered(string stem, int number) => number == 1 ? stem : $"{stem}-{number}";

    /// <summary>The names, with a number on each that has come before.</summary>
    public static IEnumerable<string> Numbered(IEnumerable<string> names)
    {
        var counts = new Dictionary<string, int>();
        foreach (string name in names)
        {
            yield return Numbered(name, counts[name] = counts.GetValueOrDefault(name) + 1);
        }
    }

    // Names may come from users' text, and must neither leave the folder nor upset any file system.
    public static string SafeName(string name)
    {
        string safe = string.Concat(name.Take(MaxNameLength).Select(c => char.IsLetterOrDigit(c) || c is '_' or '.' ? c : '-'));
        return safe.Trim('.', '-') is { Length: > 0 } trimmed ? trimmed : "unnamed";
    }

    public static T Reporting<T>(string path, Func<T> action)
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

    public static void Reporting(string path, Action action) => Reporting(path, () =>
    {
        action();
        return true;
    });

    private static void Fill(string path, Action<Stream> write)
    {
        Directory.CreateDirectory(GetDirectoryName(path)!);
        using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite);
        write(stream);
        stream.Flush(flushToDisk: true);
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

        return SystemFailure.Cause(failure);
    }

    public static void TryToRemove(Action remove)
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
