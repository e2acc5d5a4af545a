using System.Text;
using Geotherm.Reports.Output;
using Geotherm.Studies;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Runs;

namespace Geotherm.Reports.Runs;

/// <summary>
/// The first shard's note of its kind of processor, by which the others learn at their start that they could not be merged with
/// it. Its journal says the same, but is locked while it runs.
/// </summary>
internal static class ShardProcessor
{
    private const string FileName = "processor.txt";

    /// <param name="folder">The shard's run folder.</param>
    /// <param name="recordFolder">The folder whose record the shard runs, if it runs one.</param>
    /// <exception cref="InputException">A shard has begun in either on another kind of processor.</exception>
    public static void Require(string folder, string? recordFolder)
    {
        RequireSame(recordFolder ?? folder);
        if (!Directory.Exists(NoteIn(folder)))
        {
            SafeFile.PublishFolder(
                NoteIn(folder), Path.Combine(folder, JournalFolder.Name),
                [(FileName, stream => stream.Write(Encoding.UTF8.GetBytes(JournalHeader.ThisProcessor)))]);
        }

        RequireSame(folder);
    }

    // The work of another release is done again, so its processor binds nobody.
    private static string NoteIn(string folder) => Path.Combine(folder, JournalFolder.Name, $"shards-{Release.Version}");

    private static void RequireSame(string folder)
    {
        string path = Path.Combine(NoteIn(folder), FileName);
        if (File.Exists(path) && File.ReadAllText(path) is var first && first != JournalHeader.ThisProcessor)
        {
            throw new InputException(
                DiagnosticCode.BadRunFolder, new Location(folder),
                $"the first shard ran under {first}, but this is {JournalHeader.ThisProcessor}. Their last digits would differ, "
                + "so they could not be merged.",
                new("Run every shard on one kind of processor (with Slurm: {sbatch=--constraint=NAME}), "
                    + "or start again in another folder."));
        }
    }
}
