namespace Geotherm.Optimizer.Tests;

/// <summary>Functions of a few variables, each with its published or closed-form minimum.</summary>
internal static class BayesianProblems
{
    public static IReadOnlyDictionary<string, Problem> All { get; } = new Dictionary<string, Problem>
    {
        // Branin and Hartmann: Dixon and Szegő 1978.
        ["Branin"] = new([Variable.Continuous(-5, 10), Variable.Continuous(0, 15)], x => new(Branin(x)), 0.397887),
        ["Hartmann-3"] = Hartmann(
            [[3, 10, 30], [0.1, 10, 35], [3, 10, 30], [0.1, 10, 35]],
            [[3689, 1170, 2673], [4699, 4387, 7470], [1091, 8732, 5547], [381, 5743, 8828]],
            -3.86278),
        ["Hartmann-6"] = Hartmann(
            [[10, 3, 17, 3.5, 1.7, 8], [0.05, 10, 17, 0.1, 8, 14], [3, 3.5, 1.7, 10, 17, 8], [17, 8, 0.05, 10, 0.1, 14]],
            [
                [1312, 1696, 5569, 124, 8283, 5886], [2329, 4135, 8307, 3736, 1004, 9991],
                [2348, 1451, 3522, 2883, 3047, 6650], [4047, 8828, 8732, 5743, 1091, 381],
            ],
            -3.32237),

        // Gramacy et al. 2016: the minimum lies on a wavy constraint.
        ["constrained"] = new(Problem.Cube(2, 0, 1), x => new(x[0] + x[1], GramacyViolation(x)), 0.5998),

        // The minimum is at (1, 1), on the edge of a region that gives no value and no hint.
        ["failing"] = new(Problem.Cube(2, 0, 3), x => new(x[0] + x[1] < 2 ? double.NaN : x[0] * x[0] + x[1] * x[1]), 2),

        // Cost over net power, which has a pole where the power ends and is negative beyond. Least at (1, 2, 1).
        ["pole"] = new(Problem.Cube(3, 0, 3), x => new((1 + Math.Pow(x[2] - 1, 2)) / NetPower(x), Math.Max(0, -NetPower(x))), 1),

        // Least in category 2, at a count of 7, where both squares can vanish.
        ["mixed"] = new(
            [Variable.Continuous(-5, 5), Variable.Continuous(-5, 5), Variable.Integer(0, 20), Variable.Categorical(4, 0)],
            x => new(Math.Pow(x[0] - 0.3 * x[2], 2) + Math.Pow(x[1] - x[3], 2) + Math.Pow(x[2] - 7.25, 2) + (x[3] == 2 ? 1 : 3)),
            1.0625),
        ["nine variables"] = new(Problem.Cube(9, -2, 3), x => new(x.Select((v, i) => Math.Cosh(v - 0.2 * i)).Sum()), 9),
    };

    private static double NetPower(double[] x) => 1 - Math.Pow(x[0] - 1, 2) - Math.Pow(x[1] - 2, 2);

    private static double Branin(double[] x) =>
        Math.Pow(x[1] - 5.1 * Math.Pow(x[0] / Math.Tau, 2) + 5 * x[0] / Math.PI - 6, 2)
        + 10 * (1 - 1 / (8 * Math.PI)) * Math.Cos(x[0]) + 10;

    private static double GramacyViolation(double[] x) =>
        Math.Max(0, 1.5 - x[0] - 2 * x[1] - 0.5 * Math.Sin(Math.Tau * (x[0] * x[0] - 2 * x[1])))
        + Math.Max(0, x[0] * x[0] + x[1] * x[1] - 1.5);

    private static Problem Hartmann(double[][] widths, double[][] centres, double least)
    {
        double[] depths = [1, 1.2, 3, 3.2];
        return new(Problem.Cube(widths[0].Length, 0, 1), x => new(-depths.Select((depth, i) => depth * Well(x, i)).Sum()), least);

        double Well(double[] x, int i) =>
            Math.Exp(-x.Select((v, j) => widths[i][j] * Math.Pow(v - 1e-4 * centres[i][j], 2)).Sum());
    }
}
