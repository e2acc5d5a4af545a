using Geotherm.Optimizer;

namespace Geotherm.Studies.Analyses;

/// <summary>
/// The best value of one continuous variable, for a fraction of what a global search spends. A fine scan finds the valleys, and
/// halving steps descend the best few. It fits no parabola, since whole wells make a cost a saw whose minima lie at its jumps.
/// </summary>
internal static class LineSearch
{
    private const int Intervals = 128, Valleys = 4, Halvings = 20;

    /// <summary>Null if it met no feasible design.</summary>
    public static (double Value, Score Score)? Minimize(DesignProblem problem)
    {
        var (function, variable) = (new DesignFunction(problem), problem.Variables[0]);
        double spacing = (variable.High - variable.Low) / Intervals;
        var scan = new Probe[Intervals + 1];
        for (int i = 0; i <= Intervals; i++)
        {
            scan[i] = Try(variable.Low + (i * spacing));
        }

        var valleys = Enumerable.Range(0, scan.Length)
            .Where(i => scan[i].Score.IsFeasible && (i == 0 || scan[i].Beats(scan[i - 1]))
                && (i == Intervals || !scan[i + 1].Beats(scan[i])))
            .OrderBy(i => scan[i].Score.Objective).Take(Valleys);

        // The start goes first, so that it stays where the variable has no effect.
        var best = problem.StartValues[0] is var start && double.IsNaN(start) ? scan[0] : Try(start);
        foreach (int valley in valleys)
        {
            var lowest = scan[valley];
            double step = spacing;
            for (int i = 0; i < Halvings; i++)
            {
                step /= 2;
                lowest = Better(Better(lowest, Try(lowest.Value - step)), Try(lowest.Value + step));
            }

            best = Better(best, lowest);
        }

        return best.Score.IsFeasible ? (best.Value, best.Score) : null;

        Probe Try(double value)
        {
            value = Math.Clamp(value, variable.Low, variable.High);
            return new(value, function.Try([value]).Score);
        }
    }

    private static Probe Better(Probe held, Probe other) => other.Beats(held) ? other : held;

    private readonly record struct Probe(double Value, Score Score)
    {
        public bool Beats(Probe other) => Score.IsBetterThan(other.Score);
    }
}
