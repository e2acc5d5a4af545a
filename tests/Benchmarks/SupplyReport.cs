using System.Diagnostics;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;

namespace Geotherm.Benchmarks;

/// <summary>
/// Optimizes district heating for every place of a table, and for ten copies of it, on all cores. It fails if the time is not
/// linear in the number of places, or the memory is over its budget.
/// </summary>
internal static class SupplyReport
{
    private const int Copies = 10, BudgetMb = 500;

    /// <summary>How much slower a site may be in the long table, which allows for a busy machine.</summary>
    private const double MostSlowdown = 1.5;

    /// <param name="args">The table of places, if it is not the shared one.</param>
    public static int Run(string[] args)
    {
        string places = args.FirstOrDefault() ?? Repository.Shared("data/us-places.csv");
        if (!File.Exists(places))
        {
            Console.Error.WriteLine($"{places} is missing. Name a table with population, land_area, hdd65, cdd65 and state.");
            return 2;
        }

        var scratch = Directory.CreateTempSubdirectory("geotherm-benchmark-");
        try
        {
            string copies = Path.Combine(scratch.FullName, "copies.csv");
            var rows = Enumerable.Repeat(File.ReadLines(places).Skip(1), Copies).SelectMany(lines => lines);
            File.WriteAllLines(copies, File.ReadLines(places).Take(1).Concat(rows));

            // The first run pays for compiling.
            double once = Math.Min(Time(places).Seconds, Time(places).Seconds);
            var (result, seconds) = Time(copies);
            using var folder = new RunWriter(RunFolder.Create(Path.Combine(scratch.FullName, "run"), ""));
            folder.Write(View.Of(result).ToReport());
            long peakMb = PeakMb();
            Console.WriteLine($"time for a site, long table over short: {seconds / (Copies * once):0.00}");
            Console.WriteLine($"peak memory with every file written: {peakMb} MB (budget {BudgetMb})");
            return peakMb < BudgetMb && seconds < MostSlowdown * Copies * once ? 0 : 1;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static long PeakMb() => Process.GetCurrentProcess().PeakWorkingSet64 / 1_000_000;

    private static (SupplyResult Result, double Seconds) Time(string sites)
    {
        long started = Stopwatch.GetTimestamp();
        var study = new StudyBuilder().With("", "model", "district-heating")
            .Set("resource", "town_egs").Set("gradient", "25")
            .With("design", "temperature", "75", "125")
            .With("supply", "sites", sites).With("supply", "optimize", "true")
            .With("supply.columns", "census_division", "state")
            .Build();
        var result = study.Supply();
        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
        var only = result.Scenarios[0];
        Console.WriteLine($"{only.Curve.Items.Count,7} of {only.Sites.Count,7} places  {seconds,6:0.00} s  peak {PeakMb()} MB");
        return (result, seconds);
    }
}
