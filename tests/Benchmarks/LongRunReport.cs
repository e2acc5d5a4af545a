using System.Diagnostics;

namespace Geotherm.Benchmarks;

/// <summary>The memory that ten million samples take, with a run folder and without, and what the journal costs.</summary>
internal static class LongRunReport
{
    private const int BudgetMb = 500;

    /// <summary>Fails if a run is over the budget.</summary>
    /// <param name="args">The path of the geotherm command.</param>
    public static int Run(string[] args)
    {
        if (args is not [var geotherm])
        {
            Console.Error.WriteLine("Give the path of the geotherm command.");
            return 2;
        }

        var scratch = Directory.CreateTempSubdirectory("geotherm-benchmark-");
        string[] command =
        [
            "montecarlo", Repository.Data("bench/drawdown.txt"), "--samples", "10000000", "--json",
            "--vary", "gradient=normal(55, 4)", "--vary", "depth=uniform(2.5, 3.5)", "--vary", "flow=triangular(40, 55, 70)",
        ];
        (string Name, string[] Flags)[] runs =
        [
            ("no folder", []),
            ("one shard, journal only", ["--shard", "1/1", "--out", Path.Combine(scratch.FullName, "shard")]),
            ("run folder", ["--out", Path.Combine(scratch.FullName, "whole")]),
        ];
        try
        {
            bool[] fits = Array.ConvertAll(runs, run => Measure(run.Name, geotherm, [.. command, .. run.Flags]));
            return fits.Contains(false) ? 1 : 0;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static bool Measure(string name, string geotherm, string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(geotherm, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();

        // The system forgets both figures when the process ends, so the last reading stands for them.
        var (peakMb, seconds) = (0L, 0.0);
        try
        {
            for (; !process.WaitForExit(20); process.Refresh())
            {
                (peakMb, seconds) =
                    (Math.Max(peakMb, process.PeakWorkingSet64 / 1_000_000), process.TotalProcessorTime.TotalSeconds);
            }
        }
        catch (Exception ended) when (ended is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            process.WaitForExit();
        }

        Console.WriteLine($"{name,-25}{peakMb,4} MB (budget {BudgetMb}), {seconds:0.0} s of CPU, exit status {process.ExitCode}");
        return process.ExitCode == 0 && peakMb < BudgetMb;
    }
}
