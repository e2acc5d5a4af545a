namespace Geotherm.Cli.Slurm;

/// <summary>The scripts of the jobs. Each ends in exec, so that after its SIGTERM Slurm waits for Geotherm to stop.</summary>
internal static class JobScript
{
    public static string ForShard(string folder, SlurmRequest request) =>
        Of(request, "", $"run {ShellWords.Quote(folder)} --resume --shard=\"$SLURM_ARRAY_TASK_ID\"/{request.Shards}");

    public static string ForMerge(string folder, SlurmRequest request, string again) => Of(
        request, $"printf '%s\\n' {ShellWords.Quote($"Should a shard be named below, submit what is missing with: {again}")}\n",
        $"merge {ShellWords.Quote(folder)}");

    private static string Of(SlurmRequest request, string before, string arguments)
    {
        // Some sites start jobs with an empty environment, in which .NET might not be found.
        string runtime = Environment.GetEnvironmentVariable("DOTNET_ROOT") is { Length: > 0 } root
            ? $"export DOTNET_ROOT={ShellWords.Quote(root)}\n" : "";

        // Where Slurm does not confine a job to its CPUs, the default would be every core of the node.
        string threads = request.Threads is int count ? $"{count}" : "\"${SLURM_CPUS_ON_NODE:-1}\"";
        return $"#!/bin/sh\n{runtime}{before}exec {string.Join(' ', ThisProgram().Select(ShellWords.Quote))} {arguments} "
            + $"--threads={threads}{(request.AllowsExec ? " --allow-exec" : "")}\n";
    }

    private static string[] ThisProgram() => Path.GetFileName(Environment.ProcessPath) == "dotnet"
        ? [Environment.ProcessPath!, Path.Combine(AppContext.BaseDirectory, $"{typeof(JobScript).Assembly.GetName().Name}.dll")]
        : [Environment.ProcessPath!];
}
