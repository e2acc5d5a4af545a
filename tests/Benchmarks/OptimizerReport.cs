using Geotherm.Optimizer;

namespace Geotherm.Benchmarks;

/// <summary>Counts the evaluations that each method needs, beside pycma's. Nothing is timed.</summary>
internal static class OptimizerReport
{
    private const int Runs = 21;
    private const double AllowedRatio = 1.2;

    // pycma with restarts, over 7 seeds with shifts and rotations of its own.
    private const double PycmaEllipsoid = 4_010;
    private const double PycmaRosenbrock = 4_601;
    private const double PycmaRastriginShare = 1.0 / 7;

    /// <summary>Prints the table, and returns 1 if a target is missed.</summary>
    public static int Run()
    {
        Method[] methods = [Method.CmaEs, Method.DifferentialEvolution, Method.Auto, Method.Bfgs, Method.NelderMead];
        Func<int, OptimizerFunction>[] functions =
            [OptimizerFunction.Ellipsoid, OptimizerFunction.Rosenbrock, OptimizerFunction.Rastrigin];
        var rows = new Dictionary<Method, OptimizerTally[]>();
        Console.WriteLine("| | rotated ellipsoid, condition 1e6 | Rosenbrock | rotated Rastrigin |\n|---|---|---|---|");
        foreach (Method method in methods)
        {
            rows[method] = Array.ConvertAll(functions, function => OptimizerTally.Of(method, function, Runs));
            Console.WriteLine($"| `{method}` | {string.Join(" | ", rows[method].AsEnumerable())} |");
        }

        Console.WriteLine($"| pycma, recorded | {PycmaEllipsoid:N0} | {PycmaRosenbrock:N0} | (1 of 7) |\n");
        double ellipsoid = rows[Method.CmaEs][0].EvaluationsPerSuccess / PycmaEllipsoid;
        double rosenbrock = rows[Method.CmaEs][1].EvaluationsPerSuccess / PycmaRosenbrock;
        double rastrigin = (double)rows.Values.Max(row => row[2].Solved) / Runs;
        bool met = Math.Max(ellipsoid, rosenbrock) <= AllowedRatio && rastrigin >= PycmaRastriginShare;
        Console.WriteLine($"CmaEs needs {ellipsoid:F2} and {rosenbrock:F2} times pycma's evaluations (at most {AllowedRatio}).");
        Console.WriteLine($"The best method solves Rastrigin in {rastrigin:P0} of runs (at least {PycmaRastriginShare:P0}).");
        Console.WriteLine(met ? "The targets are met." : "A target is missed.");
        return met ? 0 : 1;
    }
}
