using Geotherm.Studies.Runs;
using static System.IO.Path;

namespace Geotherm.Reports.Output;

/// <summary>
/// The results that an unfinished run has written so far. Each is listed before it appears, so that the next attempt can remove
/// exactly those, and no file of the user's.
/// </summary>
internal sealed class UnfinishedFiles(string folder)
{
    /// <summary>It also holds each file while that is being written.</summary>
    public string JournalPath { get; } = Combine(folder, JournalFolder.Name);

    private string ListPath => Combine(JournalPath, "written.txt");

    private string SpentPath => Combine(folder, ".spent-journal");

    public void Note(string path) => File.AppendAllText(ListPath, GetRelativePath(folder, path) + "\n");

    /// <summary>Removes what an earlier attempt wrote.</summary>
    public void Clear()
    {
        Array.ForEach(Directory.GetFiles(JournalPath, $"*{SafeFile.PartialExtension}"), File.Delete);

        // A last line without its end was cut short, and might name another file.
        foreach (string name in File.Exists(ListPath) ? File.ReadAllText(ListPath).Split('\n')[..^1] : [])
        {
            string[] parts = name.Split('/', '\\');
            if (parts.Length <= 2 && Array.TrueForAll(parts, part => part is [not '.', ..] && !part.Contains(':'))
                && new FileInfo(Combine([folder, .. parts])) is { Exists: true } file
                && (parts.Length == 1 || file.Directory!.LinkTarget is null))
            {
                file.Delete();
            }
        }

        File.Delete(ListPath);
    }

    /// <summary>Makes the run a finished one in a single step, and then removes its journal.</summary>
    public void Release()
    {
        if (Directory.Exists(JournalPath))
        {
            Directory.Move(JournalPath, SpentPath);
        }

        SafeFile.TryToRemove(() => Directory.Delete(SpentPath, recursive: true));
    }
}
