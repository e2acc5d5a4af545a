using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using Geotherm.Studies;
using Geotherm.Studies.Formats;

namespace Geotherm.Cli.Slurm;

/// <summary>One of Slurm's commands is missing or has failed. The message is a sentence that says which, and why.</summary>
internal sealed class SlurmException(string message) : Exception(message);

/// <summary>A job, or one task of an array, that has not ended.</summary>
/// <param name="Id">For a task, that of its array.</param>
/// <param name="Name">The job's name.</param>
/// <param name="Task">Null for a job that is no array.</param>
internal sealed record QueuedJob(long Id, string Name, int? Task);

/// <summary>Starts sbatch, squeue and scancel, with no shell between.</summary>
internal sealed class SlurmClient(CancellationToken cancellation)
{
    /// <summary>What the commands said although they succeeded, such as a site's notice that it changed a limit.</summary>
    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>
    /// The cluster that holds the run's jobs: empty for the local one, and null while the environment is to choose. A job's id
    /// means nothing on another cluster, so every later command goes where the first job went.
    /// </summary>
    public string? Cluster { get; set; }

    /// <summary>Returns the job's id.</summary>
    public long Submit(IEnumerable<string> options, string script)
    {
        // The id may be followed by ";cluster", and a site's wrapper may print lines of its own.
        string[] lines = Run("sbatch", ["--parsable", .. options], script);
        string[] job = lines.Select(line => line.Split(';')).LastOrDefault(parts => NumberIn(parts[0]) is not null)
            ?? throw new SlurmException($"sbatch gave no job id, but said \"{string.Join(' ', lines)}\".");
        Cluster = job.ElementAtOrDefault(1) ?? Cluster ?? "";
        return NumberIn(job[0])!.Value;
    }

    public IReadOnlyList<QueuedJob> Queued(params string[] names) =>
    [
        .. from line in Run("squeue", ["-h", "--all", "--array", $"--name={string.Join(',', names)}", "--format=%F %K %j"])
           let words = line.Split(' ')
           where words.Length == 3 && NumberIn(words[0]) is not null
           select new QueuedJob(NumberIn(words[0])!.Value, words[2], (int?)NumberIn(words[1])),
    ];

    public void CancelIfPending(IEnumerable<long> ids) =>
        Run("scancel", ["--quiet", "--state=PENDING", .. ids.Select(id => $"{id}")]);

    private static long? NumberIn(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? number : null;

    // Process.Start would look in the working directory first.
    private static string Find(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Where(Path.IsPathRooted).Select(folder => Path.Combine(folder, program))
        .FirstOrDefault(path => ProgramPath.FaultOf(path) is null)
        ?? throw new SlurmException($"there is no {program} on the PATH. Use a login node, or load Slurm's module.");

    private Process Start(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(Find(program), Cluster is [_, ..] ? [$"--clusters={Cluster}", .. arguments] : arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        };

        Warnings.AddRange(
            [.. SlurmEnvironment.Prepare(start.Environment, isClusterSettled: Cluster is not null).Except(Warnings)]);
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw new SlurmException(
                $"{start.FileName} cannot be started: {new Win32Exception(failure.NativeErrorCode).Message}.");
        }
    }

    private static string[] Lines(Task<string> text) =>
        text.GetAwaiter().GetResult().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>Returns the lines of its output.</summary>
    private string[] Run(string program, string[] arguments, string input = "")
    {
        cancellation.ThrowIfCancellationRequested();
        using var process = Start(program, arguments);
        using var stopping = cancellation.Register(process.Kill);
        var output = process.StandardOutput.ReadToEndAsync(cancellation);
        var error = process.StandardError.ReadToEndAsync(cancellation);
        try
        {
            using var script = process.StandardInput;
            script.Write(input);
        }
        catch (IOException)
        {
            // It has refused its options without reading, and says why.
        }

        process.WaitForExit();
        cancellation.ThrowIfCancellationRequested();
        if (process.ExitCode != 0)
        {
            string said = string.Join("; ", Lines(error))
                .Replace($"{program}: error: ", "", StringComparison.Ordinal).TrimEnd('.');
            throw new SlurmException($"{program} failed with status {process.ExitCode}{(said.Length > 0 ? ": " : "")}{said}.");
        }

        Warnings.AddRange(Lines(error).Select(line => Diagnostic.Warning(ClusterMessage, null, line)));
        return Lines(output);
    }
}
