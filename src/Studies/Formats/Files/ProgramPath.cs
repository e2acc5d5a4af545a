using System.Security.Cryptography;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>
/// Finds a program and its files. They are never recorded, so a repeated run too looks for them where they were.
/// </summary>
internal static class ProgramPath
{
    private const long MaxCheckedBytes = 256 << 20;
    private const UnixFileMode Executable = UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>The full path of the folder that a relative path written here starts from.</summary>
    public static string FolderOf(Location at) => at.Line == 0 ? Environment.CurrentDirectory
        : FileSource.Current.FolderOf(at.Source) is var folder && Path.IsPathRooted(folder) ? folder
        : Path.GetDirectoryName(FileSource.Current.FullName(at.Source)) ?? "";

    public static string Beside(string folder, string name) =>
        name.Contains('\0') ? name : Path.GetFullPath(Path.Combine(folder, name.Replace('\\', '/')));

    /// <summary>The words of a command as a run in another folder needs them. Null after an error.</summary>
    public static string[]? Resolve(IReadOnlyList<string> words, Location at, Diagnostics diagnostics)
    {
        string folder = FolderOf(at), name = words[0];
        bool isBare = name.AsSpan().IndexOfAny('/', '\\') < 0;
        var searched = isBare ? Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [] : [];
        string[] endings = OperatingSystem.IsWindows() ? ["", ".exe"] : [""];
        string[] found =
        [
            .. searched.Where(Path.IsPathRooted).Prepend(folder)
                .SelectMany(place => endings.Select(ending => Beside(place, name + ending))).Where(File.Exists),
        ];
        string? program = Array.Find(found, path => FaultOf(path) is null);
        if (program is null)
        {
            diagnostics.Error(UnreadableFile, at, found is [var first, ..] ? $"the program \"{first}\" {FaultOf(first)}."
                : $"there is no program {Typography.Quote(name)} in \"{folder}\"{(isBare ? " or on the PATH" : "")}."
                    + (name.Contains(' ') ? " No shell splits it, so give each word by itself: [\"sh\", \"run.sh\"]." : ""));
            return null;
        }

        string InFull(string word) => word != "" && Path.Exists(Beside(folder, word)) ? Beside(folder, word) : word;
        return [program, .. words.Skip(1).Select(InFull)];
    }

    /// <summary>
    /// The name and a short checksum of each word that is a file, by which a repeat can tell that one has changed.
    /// </summary>
    public static IEnumerable<(string Name, string Checksum)> Checksums(IEnumerable<string> words)
    {
        // A pipe or a device has no length, and must not be read.
        foreach (string path in words.Where(word => Path.IsPathRooted(word) && File.Exists(word)))
        {
            var file = new FileInfo(LinkedPath.Real(path));
            if (file is { Exists: true, Length: > 0 and <= MaxCheckedBytes } && ChecksumOf(file) is { } checksum)
            {
                yield return (Path.GetFileName(path), checksum);
            }
        }
    }

    /// <summary>Why a file cannot be started, to follow its name; null if it can.</summary>
    public static string? FaultOf(string path) => !File.Exists(path) ? "is not there"
        : OperatingSystem.IsWindows()
            ? Path.GetExtension(path).ToLowerInvariant() is ".bat" or ".cmd" ? "is a batch file, which only a shell runs" : null
        : (File.GetUnixFileMode(path) & Executable) == 0 ? "is not executable. Use chmod +x, or name its interpreter first"
        : null;

    private static string? ChecksumOf(FileInfo file)
    {
        try
        {
            using var stream = file.OpenRead();
            return Convert.ToHexStringLower(SHA256.HashData(stream))[..16];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // A licensed program may be one that can be run but not read.
            return null;
        }
    }
}
