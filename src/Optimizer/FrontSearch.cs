using Geotherm.Optimizer.Methods;

namespace Geotherm.Optimizer;

/// <summary>
/// Finds the trade-off between two or three objectives over a box, by NSGA-II. It is driven as a <see cref="Search"/> is:
/// <see cref="Ask"/>, evaluate, <see cref="Tell"/>, and repeat until <see cref="Stop"/> is set.
/// </summary>
public sealed class FrontSearch
{
    private readonly int objectives;
    private readonly Nsga2 method;
    private readonly Search search;

    private FrontSearch(SearchState state, int objectives)
    {
        (this.objectives, method) = (objectives, new Nsga2(state, objectives));
        search = new Search(state, method.Minimize(), target: null);
    }

    /// <summary>Why the search ended, or null while it has more to ask. Converged means that it made its full effort.</summary>
    public StopReason? Stop => search.Stop;

    /// <summary>The number of scores told.</summary>
    public long Evaluations => search.Evaluations;

    /// <summary>
    /// The front so far: up to 100 feasible points with distinct scores, none dominating another, sorted by the first objective.
    /// Empty if no point was feasible.
    /// </summary>
    public IReadOnlyList<FrontPoint> Front =>
        [.. method.Front().OrderBy(member => member.Score.Objectives[0]).Select(Copy)];

    /// <summary>The point nearest to feasible. Null before the first scores, and once any point has been feasible.</summary>
    public FrontPoint? LeastViolation => method.Leader is { Score.IsFeasible: false } nearest ? Copy(nearest) : null;

    /// <summary>Begins a search over the box that the variables span.</summary>
    /// <exception cref="ArgumentException">
    /// There is no variable, there are not two or three objectives, the budget is below 1, or the options have a target.
    /// </exception>
    public static FrontSearch Create(IReadOnlyList<Variable> variables, int objectives, SearchOptions options)
    {
        SearchState state = SearchState.Create(variables, options);
        if (objectives is not (2 or 3))
        {
            throw new ArgumentOutOfRangeException(nameof(objectives), objectives, "A front needs two or three objectives.");
        }

        if (options.Target is not null)
        {
            throw new ArgumentException("A front has no single objective to reach a target. Leave Target out.", nameof(options));
        }

        return new FrontSearch(state, objectives);
    }

    /// <inheritdoc cref="Search.Ask"/>
    public IReadOnlyList<double[]> Ask() => search.Ask();

    /// <summary>Gives the scores of the points last asked for, in their order. The arrays stay the caller's.</summary>
    /// <exception cref="InvalidOperationException">No points are waiting for scores.</exception>
    /// <exception cref="ArgumentException">
    /// There is not one score for each point, with one value for each objective. The search is unchanged.
    /// </exception>
    public void Tell(ReadOnlySpan<FrontScore> scores)
    {
        double[][] points = search.PointsAwaiting(scores.Length);
        var told = new FrontPoint[scores.Length];
        for (int i = 0; i < told.Length; i++)
        {
            int count = scores[i].Objectives?.Length ?? 0;
            told[i] = count == objectives
                ? new FrontPoint(points[i], scores[i].Copy())
                : throw new ArgumentException($"Expected {objectives} objectives, but score {i} has {count}.", nameof(scores));
        }

        search.Tell(method.Record(told));
    }

    private static FrontPoint Copy(FrontPoint member) => new([.. member.Point], member.Score.Copy());
}
