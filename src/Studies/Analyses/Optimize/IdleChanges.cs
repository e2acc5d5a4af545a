using Geotherm.Model;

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

    private int CliffsAt(double[] design) => Cliffs.At(_problem, design, solver.Effort).Count;

    private IEnumerable<double[]> Simpler(double[] values)
    {
        int[] changed = [.. _problem.ChangedIn(values).Where(i => _problem.Variables[i].Allows(_start[i]))];
        var undone =
            from places in changed.Select(i => (int[])[i]).Concat(changed.Length > 1 ? [changed] : [])
            let design = (double[])[.. values.Select((value, i) => places.Contains(i) ? _start[i] : value)]
            let score = _function.Try(design).Score
            where score.Objective <= _worst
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
            from each in _problem.Variables.Zip(design, _start)
            let variable = each.First
            let value = each.Second
            let reach = value == each.Third || variable.Parameter.Kind != ParameterKind.Number ? 0 : Reach * Math.Abs(value)
            select variable.IsRange
                ? variable.Reaching(Math.Max(variable.Low, value - reach), Math.Min(variable.High, value + reach))
                : DesignVariable.Among(variable.Input, value);
        var retuned = solver.FromOptimum().SearchOnce(_problem with { Variables = [.. variables], Guess = design }, options);
        return retuned.Best.Score.IsFeasible && retuned.Best.Score.Objective <= _worst ? retuned.Values : null;
    }
}
