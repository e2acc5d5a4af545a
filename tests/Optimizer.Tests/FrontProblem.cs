namespace Geotherm.Optimizer.Tests;

/// <summary>A function of several objectives.</summary>
internal sealed record FrontProblem(Variable[] Variables, int Objectives, Func<double[], FrontScore> Function)
{
    public FrontSearch Solve(SearchOptions options = null)
    {
        var search = FrontSearch.Create(Variables, Objectives, options ?? new SearchOptions());
        while (search.Stop is null)
        {
            search.Tell([.. search.Ask().Select(Function)]);
        }

        return search;
    }

    /// <summary>A problem of the ZDT suite. Its front is where all variables but the first are 0.</summary>
    public static FrontProblem Zdt(int number) => new(Problem.Cube(number == 6 ? 10 : 30, 0, 1), 2, x =>
    {
        double rest = x.Skip(1).Average();
        double first = number == 6 ? 1 - Math.Exp(-4 * x[0]) * Math.Pow(Math.Sin(6 * Math.PI * x[0]), 6) : x[0];
        double g = 1 + 9 * (number == 6 ? Math.Pow(rest, 0.25) : rest), ratio = first / g;
        double shape = number switch
        {
            1 => 1 - Math.Sqrt(ratio),
            3 => 1 - Math.Sqrt(ratio) - ratio * Math.Sin(10 * Math.PI * first),
            _ => 1 - ratio * ratio,
        };
        return new([first, g * shape]);
    });

    /// <summary>DTLZ2, whose front is an eighth of the unit sphere.</summary>
    public static FrontProblem Dtlz2() => new(Problem.Cube(12, 0, 1), 3, x =>
    {
        double radius = 1 + x.Skip(2).Sum(v => (v - 0.5) * (v - 0.5));
        var (up, around) = (double.SinCosPi(x[0] / 2), double.SinCosPi(x[1] / 2));
        return new([radius * up.CosPi * around.CosPi, radius * up.CosPi * around.SinPi, radius * up.SinPi]);
    });
}
