namespace Geotherm.Sensitivity.Tests;

/// <summary>A function of independent inputs whose Sobol indices are known in closed form.</summary>
internal sealed record KnownFunction(Distribution[] Inputs, Func<double[], double> Of, double[] First, double[] Total)
{
    /// <summary>Ishigami and Homma (1990), with a = 7 and b = 0.1.</summary>
    public static KnownFunction Ishigami()
    {
        double v1 = Math.Pow(1 + (0.1 * Math.Pow(Math.PI, 4) / 5), 2) / 2, v2 = 49.0 / 8, v13 = 0.08 * Math.Pow(Math.PI, 8) / 225;
        double v = v1 + v2 + v13;
        return new(
            [.. Enumerable.Repeat(Distribution.Uniform(-Math.PI, Math.PI), 3)],
            x => (Math.Sin(x[0]) * (1 + (0.1 * Math.Pow(x[2], 4)))) + (7 * Math.Pow(Math.Sin(x[1]), 2)),
            [v1 / v, v2 / v, 0], [(v1 + v13) / v, v2 / v, v13 / v]);
    }

    public static KnownFunction SobolG()
    {
        double[] a = [0, 1, 4.5, 9, 99], parts = [.. a.Select(each => 1 / (3 * (1 + each) * (1 + each)))];
        double product = parts.Aggregate(1.0, (all, part) => all * (1 + part));
        return new(
            [.. a.Select(_ => Distribution.Uniform(0, 1))],
            x => x.Zip(a, (value, each) => (Math.Abs((4 * value) - 2) + each) / (1 + each)).Aggregate((p, q) => p * q),
            [.. parts.Select(part => part / (product - 1))],
            [.. parts.Select(part => part * product / (1 + part) / (product - 1))]);
    }

    /// <summary>Variances of 1, 4 and 9, about a mean that would swamp a careless sum of squares.</summary>
    public static KnownFunction Linear()
    {
        double[] shares = [1 / 14.0, 4 / 14.0, 9 / 14.0];
        return new(
            [Distribution.Normal(5, 1), Distribution.Uniform(0, Math.Sqrt(12)), Distribution.Normal(0, 3)],
            x => 1e9 + x[0] - (2 * x[1]) + x[2], shares, shares);
    }

    public static KnownFunction Named(string name) => name switch { "ishigami" => Ishigami(), "g" => SobolG(), _ => Linear() };
}
