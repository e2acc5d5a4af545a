using System.Diagnostics;
using Geotherm.Model;
using Geotherm.Studies.Formats;

namespace Geotherm.Benchmarks;

/// <summary>What GEOPHIRES-X's largest single-owner example costs, in evaluations of the fracture benchmark.</summary>
internal static class CapeStationReport
{
    private const int Rounds = 300, Evaluations = 500;
    private const double MostAllowed = 10;

    public static int Run()
    {
        if (!Repository.HasShared)
        {
            Console.WriteLine("Skipped: Fervo_Project_Cape-5.txt is read from ../shared, which is absent.");
            return 0;
        }

        string cape = Repository.Shared("reference/geophires-x-examples/Fervo_Project_Cape-5.txt");
        bool isMet = true;
        Console.WriteLine("| outputs | fractures.txt (us) | Fervo_Project_Cape-5.txt (us) | ratio |\n|---|---|---|---|");
        foreach (string output in (string[])["lcoe", "npv", "irr"])
        {
            Func<double> timeSmall = Timer(Repository.Data("bench/fractures.txt"), output), timeCape = Timer(cape, output);

            // The two take turns and the best round counts, so that neither warm-up nor other work skews the ratio.
            double small = double.PositiveInfinity, large = small;
            for (int round = 0; round < Rounds; round++)
            {
                (small, large) = (Math.Min(small, timeSmall()), Math.Min(large, timeCape()));
            }

            Console.WriteLine($"| {output} | {small:F2} | {large:F2} | {large / small:F1} |");
            isMet &= large <= MostAllowed * small;
        }

        return isMet ? 0 : 1;
    }

    /// <summary>
    /// Times one round, in microseconds an evaluation, with gradient, depth and flow each moved by up to a tenth.
    /// </summary>
    private static Func<double> Timer(string path, string outputKey)
    {
        var read = new CaseDraft(GeothermalModel.Find("geophires"));
        var diagnostics = new Studies.Problems.Diagnostics();
        GeophiresFile.Read(path, read, diagnostics);
        diagnostics.ThrowIfErrors();
        var evaluator = read.Model.CreateEvaluator(read.Inputs);
        evaluator.ComputeOnly([read.Model.FindOutput(outputKey)]);
        var varied = Array.ConvertAll(["gradient", "depth", "flow"], read.Model.FindParameter);
        return () =>
        {
            var random = new Random(1);
            long start = Stopwatch.GetTimestamp();
            for (int i = 0; i < Evaluations; i++)
            {
                foreach (var parameter in varied)
                {
                    evaluator.Inputs[parameter] = read.Inputs[parameter] * (0.9 + (0.2 * random.NextDouble()));
                }

                if (evaluator.Evaluate() != Status.Ok)
                {
                    throw new InvalidOperationException(evaluator.Reason);
                }
            }

            return Stopwatch.GetElapsedTime(start).TotalMicroseconds / Evaluations;
        };
    }
}
