using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Geotherm.Reports.Output;
using Geotherm.Studies;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Formats;

namespace Geotherm.Cli.Slurm;

/// <summary>
/// The part of a run folder that holds the jobs' logs, locked so that two submissions take turns. It keeps no job ids: the jobs
/// are named after the folder and looked up, which holds after a kill at any moment and after Slurm has reused an id.
/// </summary>
internal sealed class SlurmFolder : IDisposable
{
    private const int Format = 1;
    private const string Name = "slurm";
    private static readonly TimeSpan LongestSubmission = TimeSpan.FromMinutes(1);

    private readonly FileStream _lock;

    public SlurmFolder(string runFolder)
    {
        RunFolder = LinkedPath.Real(Path.TrimEndingDirectorySeparator(Path.GetFullPath(runFolder)));
        Logs = Path.Combine(runFolder, Name);
        ArrayName = $"geotherm-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(RunFolder)))[..12]}";
        _lock = SafeFile.Reporting(Logs, () =>
        {
            Directory.CreateDirectory(Logs);
            return FileLock.Exclusive(Path.Combine(Logs, ".lock"), LongestSubmission);
        }) ?? throw new OutputException($"Cannot write to {runFolder}: another command is submitting its jobs. Wait for it.");
    }

    /// <summary>The full path, without links.</summary>
    public string RunFolder { get; }

    /// <summary>As the user would name it.</summary>
    public string Logs { get; }

    public string ArrayName { get; }

    public string MergeName => $"{ArrayName}-merge";

    private string NotePath => Path.Combine(Logs, "submission.json");

    /// <summary>The number of shards that sbatch was last asked for, and their cluster if known; null if it never was.</summary>
    public (int Shards, string? Cluster)? ReadNote()
    {
        try
        {
            var note = JsonElement.Parse(File.ReadAllText(NotePath));
            return note.GetProperty("format").GetInt32() is > Format and var format
                ? throw new InputException(
                    BadRunFolder, new Location(NotePath),
                    $"it has format {format}, but this release reads up to {Format}. Upgrade Geotherm.")
                : (note.GetProperty("shards").GetInt32(), note.TryGetProperty("cluster", out var name) ? name.GetString() : null);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
        catch (Exception failure)
            when (failure is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException(
                BadRunFolder, new Location(NotePath), $"it is damaged. Remove it once squeue shows no job named {ArrayName}.");
        }
    }

    public void WriteNote(int shards, string? cluster) => SafeFile.Replace(NotePath, Encoding.UTF8.GetBytes(
        new JsonObject { ["format"] = Format, ["shards"] = shards, ["cluster"] = cluster }.ToJsonString() + "\n"));

    /// <summary>For sbatch's --output. A backslash in a path turns Slurm's patterns off, so those jobs share a log.</summary>
    public string LogPattern(string stem, string pattern) =>
        Path.Combine(RunFolder, Name, stem) is var path && path.Contains('\\')
            ? $"{path.Replace(@"\", @"\\", StringComparison.Ordinal)}.log"
            : $"{path.Replace("%", "%%", StringComparison.Ordinal)}-{pattern}.log";

    public void Dispose() => _lock.Dispose();
}
