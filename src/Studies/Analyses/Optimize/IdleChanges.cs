namespace Geotherm.Studies.Analyses;

/// <summary>Takes back the changes of an optimum that together earn next to nothing.</summary>
internal sealed class IdleChanges(DesignSearch search, DesignSolver solver, RunOptions options)
{
    /// <summary>The share of the objective that they may earn.</summary>
    public const double LeastGain = 1e-4;

    /// <summary>The share by which the remaining changes may move to make up for one that is taken back.</summary>
    private const double Reach = 0.02;

    private readonly DesignProblem _problem = search.Problem;
    private readonly DesignFunction _function = search.Problem.CreateFunction();
    private readonly double[] _start = search.Problem.StartValues;
    private readonly double _worst = search.Best.Score.Objective + (LeastGain * Math.Abs(search.Best.Score.Objective));
    private readonly HashSet<int> _retuned = [];

    /// <summary>
    /// Takes back all changes at once if it can, and otherwise one after another, always that which earns least.
    /// </summary>
    public double[] Undo(double[] values)
    {
        int cliffs = CliffsAt(values);
        while (Simpler(values).FirstOrDefault(design => CliffsAt(design) <= cliffs) is { } simpler)
        {
            values = simpler;
        }

        return values;
    }

    /// <summary>Such a change can only seem to earn something, where the cost has a small step at a limit.</summary>
    private bool IsSlight(double[] values, int i) => Math.Abs(values[i] - _start[i]) <= LeastGain * Math.Abs(_start[i]);

    private int CliffsAt(double[] design) => Cliffs.At(_problem, design, solver.Effort).Count;

    private IEnumerable<double[]> Simpler(double[] values)
    {
        int[] changed = [.. _problem.ChangedIn(values).Where(i => _problem.Variables[i].Allows(_start[i]))];
        var undone =
            from places in changed.Select(i => (int[])[i]).Concat(changed.Length > 1 ? [changed] : [])
            let design = (double[])[.. values.Select((value, i) => places.Contains(i) ? _start[i] : value)]
            let score = _function.Try(design).Score
            where score.Objective <= _worst || (!score.IsFeasible && Array.TrueForAll(places, i => IsSlight(values, i)))
            orderby score.IsFeasible descending, places.Length descending, score.Objective
            select (places, design, score);
        foreach (var (places, design, score) in undone)
        {
            if (score.IsFeasible)
            {
                yield return design;
            }
            else if (places is [int place] && score.Violation < Slice.GuardSlack && solver.Effort.AllowsExtraSearches
                && _retuned.Add(place) && Retuned(design) is { } retuned)
            {
                yield return retuned;
            }
        }
    }

    /// <summary>On a limit, taking a change back may cross that by a hair, which the remaining changes can make up for.</summary>
    private double[]? Retuned(double[] design)
    {
        var variables =
            _problem.Variables.Select((variable, i) => variable.Around(design[i], design[i] == _start[i] ? 0 : Reach));
        var retuned = solver.FromOptimum().SearchOnce(_problem with { Variables = [.. variables], Guess = design }, options);
        return retuned.Best.Score.IsFeasible && retuned.Best.Score.Objective <= _worst ? retuned.Values : null;
    }
}
