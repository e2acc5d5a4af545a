using Geotherm.Model;
using Geotherm.Studies.Formats;

namespace Geotherm.Benchmarks;

/// <summary>
/// What GEOPHIRES-X's larger slender-body example costs, by the inputs that change from one evaluation to the next.
/// </summary>
internal static class SlenderBodyReport
{
    private const int Rounds = 20, Evaluations = 10;

    // Ten evaluations of fractures.txt by GeophiresSharp.
    private const double MostAllowedMs = 43;

    public static int Run()
    {
        if (!Repository.HasShared)
        {
            Console.WriteLine("Skipped: example_SBT_Hi_T.txt is read from ../shared, which is absent.");
            return 0;
        }

        var read = new CaseDraft(GeothermalModel.Find("geophires"));
        var diagnostics = new Studies.Problems.Diagnostics();
        GeophiresFile.Read(Repository.Shared("reference/geophires-x-examples/example_SBT_Hi_T.txt"), read, diagnostics);
        diagnostics.ThrowIfErrors();
        string[][] changes =
        [
            ["endpoint_depth", "lateral_spacing", "rock_conductivity", "flow"], ["endpoint_depth", "lateral_spacing", "flow"],
            ["flow", "injection_temperature", "gradient"], ["ambient_temperature"],
        ];
        double worstMs = 0;
        Console.WriteLine("| what changes | ms | ms with corrections |\n|---|--:|--:|");
        foreach (string[] keys in changes)
        {
            double plainMs = Time(read.Inputs, keys, corrections: 0), correctedMs = Time(read.Inputs, keys, corrections: 1);
            Console.WriteLine($"| {string.Join(", ", keys)} | {plainMs:F2} | {correctedMs:F2} |");
            worstMs = Math.Max(worstMs, Math.Max(plainMs, correctedMs));
        }

        return worstMs <= MostAllowedMs ? 0 : 1;
    }

    /// <summary>Processor milliseconds an evaluation in the best round, with each input moved by up to a twentieth.</summary>
    private static double Time(InputSet inputs, string[] keys, double corrections)
    {
        var evaluator = inputs.Model.CreateEvaluator(inputs);
        evaluator.ComputeOnly([inputs.Model.LevelizedCostOf(inputs)]);
        evaluator.Inputs[inputs.Model.FindParameter("corrections")] = corrections;
        var varied = Array.ConvertAll(keys, inputs.Model.FindParameter);
        double bestMs = double.PositiveInfinity;
        for (int round = 0; round < Rounds; round++)
        {
            var random = new Random(1);
            var start = Environment.CpuUsage.TotalTime;
            for (int i = 0; i < Evaluations; i++)
            {
                foreach (var parameter in varied)
                {
                    evaluator.Inputs[parameter] = inputs[parameter] * (0.95 + (0.1 * random.NextDouble()));
                }

                if (evaluator.Evaluate() != Status.Ok)
                {
                    throw new InvalidOperationException(evaluator.Reason);
                }
            }

            bestMs = Math.Min(bestMs, (Environment.CpuUsage.TotalTime - start).TotalMilliseconds / Evaluations);
        }

        return bestMs;
    }
}
