using Geotherm.Optimizer;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Drives one search over a problem, and keeps what is needed to explain its end.</summary>
internal sealed class DesignSearch
{
    /// <summary>Nearer than this to a limit, in units of its scale, a design is on it.</summary>
    public const double OnLimit = 1e-3;

    private readonly WorkerPool<DesignFunction> _pool;
    private readonly double[] _bestBreaking, _bestBreakingAlone;
    private readonly Dictionary<Cause, long> _causes = [];
    private readonly List<(long Evaluations, double Value)> _history = [];
    private bool _someLackedObjective;

    /// <param name="problem">With several objectives, the search is for their front, and the method is not used.</param>
    /// <param name="method">How to search.</param>
    /// <param name="settings">The budget and the seed.</param>
    /// <param name="options">The threads.</param>
    /// <param name="spent">Evaluations already spent on an earlier attempt at the same question.</param>
    public DesignSearch(DesignProblem problem, Method method, SearchOptions settings, RunOptions options, long spent = 0)
    {
        (Problem, Evaluations) = (problem, spent);
        options.Meter?.Begin("designs");
        _pool = new WorkerPool<DesignFunction>(options, () => new DesignFunction(problem));
        _bestBreaking = [.. problem.Limits.Select(_ => double.PositiveInfinity)];
        _bestBreakingAlone = [.. _bestBreaking];
        settings = settings with { Budget = settings.Budget - spent };
        Values = problem.Objectives.Count == 1 ? FindBest(method, settings) : FindFront(settings);
        Best = _pool.Local.Try(Values);
    }

    public DesignProblem Problem { get; }

    /// <summary>The design that is best for the first objective, or nearest to feasible, as input values.</summary>
    public double[] Values { get; }

    public Trial Best { get; }

    public long Evaluations { get; private set; }

    public StopReason Stop { get; private set; }

    public IReadOnlyList<StartResult> Starts { get; private set; } = [];

    /// <summary>
    /// With several objectives, the designs that none beats on all of them, from the best for the first objective.
    /// </summary>
    public IReadOnlyList<(double[] Values, double[] Objectives)> Front { get; private set; } = [];

    /// <summary>Each improvement on the best feasible value.</summary>
    public IReadOnlyList<(long Evaluations, double Value)> History => _history;

    /// <summary>The commonest reason that a design had no result.</summary>
    public string? CommonestFailure => _causes
        .GroupBy(cause => cause.Key.Summary, (reason, same) => (Count: same.Sum(cause => cause.Value), Reason: reason))
        .OrderByDescending(failure => failure).FirstOrDefault().Reason;

    public IEnumerable<Limit> Broken => Problem.BrokenBy(Best);

    /// <summary>This search, with the evaluations counted up to the end of a later one that did no better.</summary>
    public DesignSearch After(DesignSearch later)
    {
        Evaluations = later.Evaluations;
        return this;
    }

    /// <summary>
    /// Why no design is feasible, in brief and with no further search. The nearest design keeps some constraints only by breaking
    /// others, so all are named.
    /// </summary>
    public string WhyNone()
    {
        if (Best.Cause.IsFailure)
        {
            return $"no design has a result, mostly because {CommonestFailure}";
        }

        Limit[] named = [.. Problem.Limits.OfType<Constraint>().Union(Broken)];
        string keeps = $"no design keeps {Limit.List(named)}{(named.Length > 1 ? " together" : "")}";
        return named.Length == 0 ? $"no design within the limits has {Problem.ObjectiveNames}"
            : _someLackedObjective || !Broken.Any() ? $"{keeps} and has {Problem.ObjectiveNames}"
            : keeps;
    }

    /// <summary>
    /// The limits that stand between the best design and a better one that the search saw. Across a step or a whole number, the
    /// best design need not touch such a limit.
    /// </summary>
    public IEnumerable<Limit> Binding()
    {
        var best = Problem.FunctionAt(Values);
        double objective = Best.Score.Objective, clearlyBetter = objective - (OnLimit * Math.Abs(objective));
        var touched = Problem.Limits.Where((limit, i) => _bestBreaking[i] < objective && limit.ExcessOf(best) > -OnLimit);

        // A limit at which the model cuts a variable short is never broken.
        var reached = Problem.Limits.Where(limit =>
            limit is GuardLimit { Guard: { SetBy: not null, IsHole: false } } && limit.ExcessOf(best) > -1e-9);
        return touched.Union(Problem.Limits.Where((_, i) => _bestBreakingAlone[i] < clearlyBetter)).Union(reached)
            .Where(limit => limit is not SearchLimit);
    }

    private static Trial SaveOrRestore(Trial trial, Checkpoint checkpoint)
    {
        UInt128 broken = 0;
        for (int shift = 0; shift < 128; shift += 32)
        {
            broken |= (UInt128)(uint)checkpoint.Whole((int)(trial.Broken >> shift)) << shift;
        }

        return new(new(checkpoint.Number(trial.Score.Objective), checkpoint.Number(trial.Score.Violation)), broken,
            checkpoint.Cause(trial.Cause));
    }

    private double[] FindBest(Method method, SearchOptions settings)
    {
        var search = Search.Create(method, Problem.SearchVariables, settings);
        for (var points = search.Ask(); points.Count > 0; points = search.Ask())
        {
            var trials = new Trial[points.Count];
            _pool.Step(points.Count, (function, i) => trials[i] = function.Try(Problem.ToValues(points[(int)i])),
                (_, i, checkpoint) => trials[i] = SaveOrRestore(trials[i], checkpoint));
            search.Tell(Array.ConvertAll(trials, Record));
            if (Problem.WantsAnyDesign && _history.Count > 0)
            {
                break;
            }
        }

        (Stop, Starts) = (search.Stop.GetValueOrDefault(), search.Starts);
        return Problem.ToValues(search.Best!.Point);
    }

    private double[] FindFront(SearchOptions settings)
    {
        var objectives = Problem.Objectives;
        var search = FrontSearch.Create(Problem.SearchVariables, objectives.Count, settings);
        for (var points = search.Ask(); points.Count > 0; points = search.Ask())
        {
            var trials = new (Trial Trial, double[] Objectives)[points.Count];
            _pool.Step(points.Count, (function, i) =>
                trials[i] = (function.Try(Problem.ToValues(points[(int)i])),
                    [.. objectives.Select(objective => objective.Signed(function[objective.Measure]))]),
                (_, i, checkpoint) => trials[i] =
                    (SaveOrRestore(trials[i].Trial, checkpoint), checkpoint.List(trials[i].Objectives ?? [], checkpoint.Number)));
            search.Tell(Array.ConvertAll(trials, tried => new FrontScore(tried.Objectives, Record(tried.Trial).Violation)));
        }

        Stop = search.Stop!.Value;
        Front =
        [
            .. search.Front.Select(point =>
                (
                    Problem.ToValues([.. point.Point]),
                    objectives.Select((objective, i) => objective.Signed(point.Score.Objectives[i])).ToArray())),
        ];
        return Front.Count > 0 ? Front[0].Values : Problem.ToValues([.. search.LeastViolation!.Point]);
    }

    private Score Record(Trial trial)
    {
        Evaluations++;
        double objective = trial.Score.Objective;
        _someLackedObjective |= !trial.Cause.IsFailure && double.IsNaN(objective);
        if (trial.Cause is { IsFailure: true } cause)
        {
            _causes[cause] = _causes.GetValueOrDefault(cause) + 1;
        }
        else if (trial.Score.IsFeasible && (_history.Count == 0 || objective < Problem.Objective.Signed(_history[^1].Value)))
        {
            _history.Add((Evaluations, Problem.Objective.Signed(objective)));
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
