using Geotherm.Optimizer;

namespace Geotherm.Benchmarks;

/// <summary>A standard function of nine variables in [-5, 5], shifted and rotated at random. Each is least at 0.</summary>
internal sealed record OptimizerFunction(Variable[] Variables, Func<double[], Score> Score)
{
    private const int Count = 9;

    public static OptimizerFunction Ellipsoid(int seed) =>
        Moved(seed, rotate: true, z => z.Select((v, i) => Math.Pow(1e6, i / (Count - 1.0)) * v * v).Sum());

    public static OptimizerFunction Rosenbrock(int seed) => Moved(
        seed, rotate: false, z => z.Zip(z.Skip(1), (a, b) => 100 * Math.Pow((a + 1) * (a + 1) - (b + 1), 2) + a * a).Sum());

    public static OptimizerFunction Rastrigin(int seed) =>
        Moved(seed, rotate: true, z => z.Sum(v => v * v + 10 - 10 * Math.Cos(Math.Tau * v)));

    private static OptimizerFunction Moved(int seed, bool rotate, Func<double[], double> function)
    {
        var random = new Random(seed);
        double[] shift = [.. Enumerable.Range(0, Count).Select(_ => 6 * random.NextDouble() - 3)];
        Variable[] variables = [.. shift.Select(_ => Variable.Continuous(-5, 5, 8 * random.NextDouble() - 4))];
        var turns = (
            from i in Enumerable.Range(0, rotate ? Count : 0)
            from j in Enumerable.Range(0, i)
            select (i, j, Math.SinCos(Math.Tau * random.NextDouble()))).ToArray();
        return new(variables, x =>
        {
            double[] z = [.. x.Zip(shift, (value, origin) => value - origin)];
            foreach ((int i, int j, (double sin, double cos)) in turns)
            {
                (z[i], z[j]) = (cos * z[i] - sin * z[j], sin * z[i] + cos * z[j]);
            }

            return new(function(z));
        });
    }
}
