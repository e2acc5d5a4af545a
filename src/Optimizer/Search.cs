using Geotherm.Optimizer.Methods;

namespace Geotherm.Optimizer;

/// <summary>
/// Minimizes a function over a box without ever calling it: <see cref="Ask"/> for points, evaluate them on any threads,
/// <see cref="Tell"/> their scores, and repeat until <see cref="Stop"/> is set. Use one search from one thread at a time.
/// </summary>
public sealed class Search
{
    private readonly SearchState state;
    private readonly IEnumerator<Batch> batches;
    private readonly double? target;
    private bool asked;

    internal Search(SearchState state, IEnumerable<Batch> method, double? target)
    {
        (this.state, this.target) = (state, target);
        batches = method.GetEnumerator();
        Advance();
    }

    /// <summary>Why the search ended, or null while it has more to ask.</summary>
    public StopReason? Stop { get; private set; }

    /// <summary>The best point so far, which is infeasible only if every point was. Null before the first scores.</summary>
    public Candidate? Best => state.Whole.Evaluations > 0 ? Copy(state.Whole.Best) : null;

    /// <summary>The number of scores told.</summary>
    public long Evaluations => state.Whole.Evaluations;

    /// <summary>What each independent start has reached, in the order that they began.</summary>
    public IReadOnlyList<StartResult> Starts =>
    [
        .. state.Starts.Where(start => start.Evaluations > 0)
            .Select(start => new StartResult(Copy(start.Best), start.Evaluations, state.Agrees(start))),
    ];

    private int PendingCount => (int)Math.Min(batches.Current.Points.Length, state.Whole.Remaining);

    /// <summary>Begins a search over the box that the variables span.</summary>
    /// <exception cref="ArgumentException">
    /// There is no variable, the budget is below 1, the method is unknown, or it is Brent with several free variables.
    /// </exception>
    public static Search Create(Method method, IReadOnlyList<Variable> variables, SearchOptions options)
    {
        SearchState state = SearchState.Create(variables, options);
        IEnumerable<Batch> batches = method switch
        {
            Method.Auto => new Auto(state).Minimize(),
            Method.Bayesian => new Bayesian(state).Minimize(),
            Method.CmaEs => Restarts.OfCmaEs(state),
            Method.DifferentialEvolution => Restarts.OfDifferentialEvolution(state),
            Method.Bfgs => Polish.ByBfgs(state),
            Method.Brent => Brent.FromGuess(state),
            Method.NelderMead => Polish.ByNelderMead(state),
            _ => throw new ArgumentOutOfRangeException(nameof(method), method, "There is no such method."),
        };
        return new Search(state, batches, options.Target);
    }

    /// <summary>
    /// The next points to evaluate: inside the box, with whole integers, and never past the budget. Empty once the search has
    /// stopped. The arrays are the caller's to keep. Asking again before telling gives the same points.
    /// </summary>
    public IReadOnlyList<double[]> Ask()
    {
        if (Stop is not null)
        {
            return [];
        }

        var points = new double[PendingCount][];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = batches.Current.Points[i].AsSpan().ToArray();
        }

        asked = true;
        return points;
    }

    /// <summary>Gives the scores of the points last asked for, in their order.</summary>
    /// <exception cref="InvalidOperationException">No points are waiting for scores.</exception>
    /// <exception cref="ArgumentException">There is not one score for each point. The search is unchanged.</exception>
    public void Tell(ReadOnlySpan<Score> scores)
    {
        _ = PointsAwaiting(scores.Length);
        asked = false;
        batches.Current.Record(scores);
        Score best = state.Whole.Best.Score;
        if (best.IsFeasible && best.Objective <= target)
        {
            Stop = StopReason.TargetReached;
            return;
        }

        Advance();
    }

    /// <summary>The batch that the scores answer. Throws unless that many are due.</summary>
    internal double[][] PointsAwaiting(int scores)
    {
        if (!asked)
        {
            throw new InvalidOperationException("No points are waiting for scores. Call Ask before each Tell.");
        }

        if (scores != PendingCount)
        {
            throw new ArgumentException($"Expected {PendingCount} scores, one a point, but got {scores}.", nameof(scores));
        }

        return batches.Current.Points;
    }

    private static Candidate Copy(Candidate candidate) => candidate with { Point = [.. candidate.Point] };

    private void Advance()
    {
        if (state.Whole.IsSpent)
        {
            Stop = StopReason.BudgetSpent;
        }
        else if (!batches.MoveNext())
        {
            Stop = state.Whole.Best.Score.IsFeasible ? state.Conclusion : StopReason.NoFeasiblePoint;
        }
    }
}
