namespace Geotherm.Optimizer.Tests;

/// <summary>A function whose least value is known in closed form.</summary>
internal sealed record Problem(Variable[] Variables, Func<double[], Score> Function, double Least = 0)
{
    public Search Solve(Method method, SearchOptions options = null)
    {
        var search = Search.Create(method, Variables, options ?? new SearchOptions());
        while (search.Stop is null)
        {
            search.Tell([.. search.Ask().Select(Function)]);
        }

        return search;
    }

    public static Variable[] Cube(int count, double low, double high) =>
        [.. Enumerable.Repeat(Variable.Continuous(low, high), count)];
}
