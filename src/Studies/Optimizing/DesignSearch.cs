using Geotherm.Optimizer;
using Geotherm.Studies.Running;

namespace Geotherm.Studies.Optimizing;

/// <summary>Drives one search over a problem, and keeps what is needed to explain its end.</summary>
internal sealed class DesignSearch
{
    // Nearer than this to a limit, in units of its scale, a design is on it.
    private const double OnLimit = 1e-3;

    private readonly Search _search;
    private readonly double[] _bestBreaking, _bestBreakingAlone;
    private readonly Dictionary<object, long> _causes = [];
    private readonly List<(long Evaluations, double Value)> _history = [];
    private long _evaluations;

    public DesignSearch(DesignProblem problem, Method method, SearchOptions settings, RunOptions options)
    {
        Problem = problem;
        _search = Search.Create(method, [.. problem.Variables.Select(variable => variable.ToSearchVariable(problem.Start))], settings);
        _bestBreaking = [.. problem.Limits.Select(_ => double.PositiveInfinity)];
        _bestBreakingAlone = [.. _bestBreaking];
        var pool = new WorkerPool<Worker>(options, problem.NewWorker);
        for (var points = _search.Ask(); points.Count > 0; points = _search.Ask())
        {
            _search.Tell(Evaluate(pool, points));
        }

        Values = problem.ValuesAt(_search.Best!.Point);
        Best = problem.Try(pool.Local, Values);
    }

    public DesignProblem Problem { get; }

    /// <summary>The best design found, feasible or not, as input values.</summary>
    public double[] Values { get; }

    public Trial Best { get; }

    /// <summary>Evaluations spent on an earlier attempt at the same question.</summary>
    public long Earlier { get; init; }

    public long Evaluations => Earlier + _search.Evaluations;

    public StopReason Stop => _search.Stop!.Value;

    public IReadOnlyList<StartResult> Starts => _search.Starts;

    /// <summary>Each improvement on the best feasible value.</summary>
    public IReadOnlyList<(long Evaluations, double Value)> History => _history;

    /// <summary>Why designs had no result, the commonest cause first.</summary>
    public IEnumerable<(string Reason, long Count)> Failures =>
        _causes.Select(cause => (Worker.Describe(cause.Key), cause.Value)).OrderByDescending(failure => failure.Value).ThenBy(failure => failure.Item1, StringComparer.Ordinal);

    public IEnumerable<Limit> Broken => Problem.Limits.Where((_, i) => IsSet(Best.Broken, i));

    /// <summary>
    /// The limits that stand between the best design and a better one that the search saw. Across a step or a whole number, the
    /// best design need not touch such a limit.
    /// </summary>
    public IEnumerable<Limit> Binding(CaseResult best)
    {
        double objective = Best.Score.Objective, clearlyBetter = objective - (OnLimit * Math.Abs(objective));
        return Problem.Limits.Where((limit, i) =>
            (_bestBreaking[i] < objective && limit.ExcessOf(best.Outcome) > -OnLimit) || _bestBreakingAlone[i] < clearlyBetter);
    }

    private static bool IsSet(UInt128 bits, int index) => ((bits >> index) & 1) != 0;

    private Score[] Evaluate(WorkerPool<Worker> pool, IReadOnlyList<double[]> points)
    {
        var trials = new Trial[points.Count];
        pool.For(points.Count, (worker, index) =>
        {
            // The arrays are ours, so coordinates can become input values in place.
            double[] point = points[(int)index];
            for (int i = 0; i < point.Length; i++)
            {
                point[i] = Problem.Variables[i].ValueAt(point[i]);
            }

            trials[index] = Problem.Try(worker, point);
        });
        return Array.ConvertAll(trials, Record);
    }

    private Score Record(Trial trial)
    {
        _evaluations++;
        double objective = trial.Score.Objective;
        if (trial.Cause is { } cause)
        {
            _causes[cause] = _causes.GetValueOrDefault(cause) + 1;
        }
        else if (trial.Score.IsFeasible && (_history.Count == 0 || objective < Problem.Goal.Signed(_history[^1].Value)))
        {
            _history.Add((_evaluations, Problem.Goal.Signed(objective)));
        }

        for (var bits = trial.Broken; bits != 0; bits &= bits - 1)
        {
            int i = (int)UInt128.TrailingZeroCount(bits);
            _bestBreaking[i] = double.MinNumber(_bestBreaking[i], objective);
            if (UInt128.IsPow2(trial.Broken))
            {
                _bestBreakingAlone[i] = double.MinNumber(_bestBreakingAlone[i], objective);
            }
        }

        return trial.Score;
    }
}
