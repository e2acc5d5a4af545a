using System.Diagnostics;

namespace Geotherm.Benchmarks;

/// <summary>Speed as users meet it: whole runs of a published command, timed from outside.</summary>
internal static class SpeedReport
{
    private const int FewSamples = 1_000_000, ManySamples = 3_000_000;

    public static int Run(string[] args)
    {
        if (args is not [var geotherm, .. var others] || others.Length > 1)
        {
            Console.Error.WriteLine("Usage: speed PATH/geotherm [PATH/of/an/empty/program]");
            return 2;
        }

        foreach (string empty in others)
        {
            Console.WriteLine($"empty program: {1e3 * Seconds(21, empty):0} ms");
        }

        foreach (string name in (string[])["drawdown.txt", "fractures.txt"])
        {
            string file = Repository.Data($"bench/{name}");
            double one = MicrosecondsPerSample(geotherm, file, 1), two = MicrosecondsPerSample(geotherm, file, 2);
            Console.WriteLine($"{name}: one more sample {one:0.00} µs, on two threads {two:0.00} µs ({one / two:0.00} times); "
                + $"simulate {1e3 * Seconds(21, geotherm, "simulate", file, "--json"):0} ms; "
                + $"optimize {1e3 * Seconds(5, geotherm, "optimize", file, "--json"):0} ms");
        }

        return 0;
    }

    // The difference of two runs leaves out start-up, and keeps sampling and statistics in.
    private static double MicrosecondsPerSample(string geotherm, string file, int threads)
    {
        double Sampling(int samples) => Seconds(
            3, geotherm, "montecarlo", file, "--json", $"--samples={samples}", $"--threads={threads}",
            "--vary=gradient=uniform(45,60)", "--vary=depth=uniform(2.8,3.5)", "--vary=flow=normal(60,5)");

        return 1e6 * (Sampling(ManySamples) - Sampling(FewSamples)) / (ManySamples - FewSamples);
    }

    /// <summary>The median wall time.</summary>
    private static double Seconds(int runs, string program, params string[] arguments) => Enumerable.Range(0, runs).Select(_ =>
    {
        long started = Stopwatch.GetTimestamp();
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var errors = process.StandardError.ReadToEndAsync();
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? Stopwatch.GetElapsedTime(started).TotalSeconds
            : throw new InvalidOperationException(errors.Result);
    }).Order().ElementAt(runs / 2);
}
