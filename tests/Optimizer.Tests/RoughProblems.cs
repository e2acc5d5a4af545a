using static Geotherm.Optimizer.Variable;

namespace Geotherm.Optimizer.Tests;

/// <summary>Problems with what cost models have: steps, plateaus, idle variables, integers, constraints and holes.</summary>
internal static class RoughProblems
{
    public static readonly Dictionary<string, Problem> ByName = new()
    {
        ["sawtooth 1"] = new([Continuous(0, 3)], x => new(Sawtooth(10 * x[0])), 10.004),
        ["sawtooth 2"] = new(Problem.Cube(2, 0, 4), x => new(Sawtooth(2 * x[0] * x[1]) + Square(x[0] - 2 * x[1])), 10.004),
        ["fine teeth 3"] = new(Problem.Cube(3, 0, 4), FineTeeth, 10),
        ["design 9"] = new([.. Problem.Cube(7, 0, 4), Integer(1, 20), Integer(1, 20)], Design, 10.004),
        ["corner 12"] = new(
            Problem.Cube(12, 0, 1), x => new(1 + x.Select((v, i) => (i + 1) * (i % 2 == 0 ? v : 1 - v)).Sum()), 1),
        ["plateau 3"] = new(Problem.Cube(3, 0, 1), x => new(1 + Math.Min(0.04, x.Sum(v => Square(v - 0.8)))), 1),
        ["staircase 6"] = new(Problem.Cube(6, -5, 5), x => new(1 + x.Sum(v => Math.Floor(Math.Abs(v - 2) * 4))), 1),
        ["two basins 4"] = new(
            Problem.Cube(4, 0, 1),
            x => new(Math.Min(1.02 + x.Sum(v => Square(v - 0.4)), 1 + 3 * (Square(x[0] - 0.9) + Square(x[1] - 0.1)))), 1),
        ["categories 5"] = new([Categorical(6, 0), .. Problem.Cube(4, 0, 1)], Categories, 1),
        ["integers 6"] = new(
            [.. Enumerable.Repeat(Integer(0, 40), 6)],
            x => new(1 + 0.05 * Square(x[0] - 31) + x.Skip(1).Select((v, i) => Square(v - x[i] + 3)).Sum()), 1),

        // Problems g04, g06 and g09 of the CEC 2006 suite (Liang et al. 2006).
        ["g04"] = new([Continuous(78, 102), Continuous(33, 45), .. Problem.Cube(3, 27, 45)], G04, -30665.539),
        ["g06"] = new([Continuous(13, 100), Continuous(0, 100)], G06, -6961.81388),
        ["g09"] = new(Problem.Cube(7, -10, 10), G09, 680.6300573),

        // Sandgren's pressure vessel, with plates in sixteenths of an inch.
        ["pressure vessel"] = new([Integer(1, 99), Integer(1, 99), .. Problem.Cube(2, 10, 200)], PressureVessel, 6059.714335),
    };

    private static double Square(double x) => x * x;

    private static double Excess(params double[] constraints) => constraints.Sum(value => Math.Max(0, value));

    // Every tooth is least on its edge, at a whole u. The best is u = 4.
    private static double Sawtooth(double u) => 10 + 0.1 * Square(u - 4.2) + 0.5 * (Math.Ceiling(u) - u);

    // Some 190 teeth, each 3% high. The two beside the best, at (2, 3, 4), are only 0.1% worse.
    private static Score FineTeeth(double[] x)
    {
        double u = 3 * x[0] * x[1] * x[2];
        return new(10 + 0.01 * Math.Abs(u - 72) + 0.3 * (Math.Ceiling(u) - u) + Square(3 * x[0] - 2 * x[1]) + 0.2 * (4 - x[2]));
    }

    // Least at (2, 1, 0, 3, 1, any, any, 8, 6): on a step, a bound and a constraint at once, beside a hole with no objective.
    private static Score Design(double[] x)
    {
        double steps = Sawtooth(2 * x[0] * x[1]) + Square(x[0] - 2 * x[1]) + 0.3 * x[2];
        double constrained = 0.2 * (10 - 3 * x[3] - x[4]);
        double wells = 0.2 * Square(x[8] - 0.75 * x[7]) + 0.02 * Square(x[7] - 8) + 0.5 * Square(x[7] * x[1] / 8 - 1);
        return x[0] + x[2] > 4
            ? new(double.NaN, 100)
            : new(steps + constrained + wells, Excess(Square(x[3]) + Square(x[4]) - 10));
    }

    // Each choice has its optimum somewhere else, and the best choice has the narrowest basin.
    private static Score Categories(double[] x)
    {
        double[] least = [1.05, 1.01, 1.3, 1.2, 1, 1.4];
        int choice = (int)x[0];
        double distance = x.Skip(1).Select((v, i) => Square(v - (choice * (i + 1) % 7 / 6.0))).Sum();
        return new(least[choice] + (choice == 4 ? 8 : 1) * distance);
    }

    private static Score G04(double[] x)
    {
        double u = 85.334407 + 0.0056858 * x[1] * x[4] + 0.0006262 * x[0] * x[3] - 0.0022053 * x[2] * x[4];
        double v = 80.51249 + 0.0071317 * x[1] * x[4] + 0.0029955 * x[0] * x[1] + 0.0021813 * x[2] * x[2];
        double w = 9.300961 + 0.0047026 * x[2] * x[4] + 0.0012547 * x[0] * x[2] + 0.0019085 * x[2] * x[3];
        return new(
            5.3578547 * x[2] * x[2] + 0.8356891 * x[0] * x[4] + 37.293239 * x[0] - 40792.141,
            Excess(-u, u - 92, 90 - v, v - 110, 20 - w, w - 25));
    }

    private static Score G06(double[] x) => new(
        Math.Pow(x[0] - 10, 3) + Math.Pow(x[1] - 20, 3),
        Excess(100 - Square(x[0] - 5) - Square(x[1] - 5), Square(x[0] - 6) + Square(x[1] - 5) - 82.81));

    private static Score G09(double[] x) => new(
        Square(x[0] - 10) + 5 * Square(x[1] - 12) + Math.Pow(x[2], 4) + 3 * Square(x[3] - 11) + 10 * Math.Pow(x[4], 6)
            + 7 * x[5] * x[5] + Math.Pow(x[6], 4) - 4 * x[5] * x[6] - 10 * x[5] - 8 * x[6],
        Excess(
            2 * x[0] * x[0] + 3 * Math.Pow(x[1], 4) + x[2] + 4 * x[3] * x[3] + 5 * x[4] - 127,
            7 * x[0] + 3 * x[1] + 10 * x[2] * x[2] + x[3] - x[4] - 282,
            23 * x[0] + x[1] * x[1] + 6 * x[5] * x[5] - 8 * x[6] - 196,
            4 * x[0] * x[0] + x[1] * x[1] - 3 * x[0] * x[1] + 2 * x[2] * x[2] + 5 * x[5] - 11 * x[6]));

    private static Score PressureVessel(double[] x)
    {
        (double shell, double head, double radius, double length) = (x[0] / 16, x[1] / 16, x[2], x[3]);
        double volume = Math.PI * radius * radius * (length + 4 * radius / 3);
        return new(
            radius * (0.6224 * shell * length + 1.7781 * head * radius) + shell * shell * (3.1661 * length + 19.84 * radius),
            Excess(0.0193 * radius - shell, 0.00954 * radius - head, 1 - volume / 1_296_000));
    }
}
