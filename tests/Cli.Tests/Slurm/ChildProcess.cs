using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Geotherm.Cli.Tests.Slurm;

/// <summary>Runs programs with none of the caller's Slurm settings, and with the given variables instead.</summary>
internal sealed class ChildProcess(string folder, params (string Name, string Value)[] variables)
{
    public static string Geotherm { get; } = Path.Combine(AppContext.BaseDirectory, "geotherm");

    public static string Dotnet { get; } =
        Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet"));

    public Command Run(params string[] words)
    {
        var start = new ProcessStartInfo(words[0], words[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Keys.Where(name => name.Split('_')[0] is "SLURM" or "SBATCH" or "SQUEUE" or "SCANCEL").ToList()
            .ForEach(name => start.Environment.Remove(name));
        Array.ForEach(variables, variable => start.Environment[variable.Name] = variable.Value);
        using var process = Process.Start(start);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.WaitForExit();
        return new(process.ExitCode, output.Result, error.Result);
    }

    public Command Succeed(params string[] words)
    {
        var run = Run(words);
        Assert.True(run.Exit == 0, $"{string.Join(' ', words)}: exit {run.Exit}: {run.Error}");
        return run;
    }
}
