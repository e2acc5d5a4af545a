using Geotherm.Optimizer;

namespace Geotherm.Benchmarks;

/// <summary>What a method spent on one function over several seeds, and how often it reached 1e-6 within 150,000.</summary>
internal sealed record OptimizerTally(long Evaluations, int Solved, int Runs)
{
    /// <summary>The failed runs count too, so a method cannot gain by giving up.</summary>
    public double EvaluationsPerSuccess => (double)Evaluations / Solved;

    public static OptimizerTally Of(Method method, Func<int, OptimizerFunction> shifted, int runs)
    {
        (long evaluations, int solved) = (0, 0);
        for (int seed = 0; seed < runs; seed++)
        {
            OptimizerFunction function = shifted(seed);
            var search = Search.Create(method, function.Variables, new() { Seed = (ulong)seed, Budget = 150_000, Target = 1e-6 });
            while (search.Stop is null)
            {
                search.Tell([.. search.Ask().Select(function.Score)]);
            }

            evaluations += search.Evaluations;
            solved += search.Stop == StopReason.TargetReached ? 1 : 0;
        }

        return new(evaluations, solved, runs);
    }

    public override string ToString() => Solved == 0 ? "no run" : $"{EvaluationsPerSuccess:N0} ({Solved} of {Runs})";
}
