using Geotherm.Model;
using Geotherm.Optimizer;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>The values that a search chose, or the nearest to feasible with the reason that no design will do.</summary>
/// <param name="Values">One for each variable of the problem.</param>
/// <param name="Trial">How that design fares.</param>
/// <param name="Broken">The limits that it breaks.</param>
/// <param name="Failure">A clause; null if the design is feasible.</param>
internal sealed record ChosenDesign(double[] Values, Trial Trial, IReadOnlyList<Limit> Broken, string? Failure);

/// <summary>
/// The one way in which a design problem is searched, whether for an optimum, at a step of a tornado or a sweep, or at a site
/// of a supply curve. Any thread may call it.
/// </summary>
/// <param name="asked">The user's method.</param>
/// <param name="budget">The user's budget, if there is one.</param>
/// <param name="seed">The seed of every search.</param>
/// <param name="effort">What stands in for the method and the budget.</param>
internal sealed class DesignSolver(SearchMethod asked, long? budget, long seed, Effort effort)
{
    private readonly SearchOptions _settings = new() { Seed = (ulong)seed, Budget = budget ?? effort.Budget };

    /// <summary>The word for each <see cref="SearchMethod"/>, in its order.</summary>
    public static IReadOnlyList<string> MethodNames { get; } =
        ["auto", "cma-es", "differential-evolution", "bayesian", "nelder-mead", "bfgs", "brent", "nsga-ii"];

    public Effort Effort => effort;

    /// <summary>Whether the method was left open, and is Bayesian optimization because evaluations are dear.</summary>
    public bool IsBayesianByDefault(DesignProblem problem) =>
        asked == SearchMethod.Auto && MethodFor(problem) == SearchMethod.Bayesian;

    public SearchMethod MethodFor(DesignProblem problem) =>
        asked == SearchMethod.Nsga2 || problem.Objectives.Count > 1 ? SearchMethod.Nsga2
        : asked == SearchMethod.Auto ? effort.Method
        : asked;

    /// <summary>Finds the optimum of a case.</summary>
    public DesignSearch Solve(DesignProblem problem, RunOptions options) =>
        KeepingClear(AmongCounts(WithinGuards(problem, options), options), options);

    /// <summary>
    /// The solver for a slightly changed problem whose guess is the optimum, which needs far fewer evaluations.
    /// </summary>
    public DesignSolver FromOptimum() => new(asked, Math.Min(_settings.Budget, effort.BudgetFromOptimum), seed, effort);

    /// <summary>One search that keeps every limit, with what is left of the budget.</summary>
    public DesignSearch SearchOnce(DesignProblem problem, RunOptions options, long spent = 0) =>
        new(problem, MethodFor(problem) switch
        {
            SearchMethod.CmaEs => Method.CmaEs,
            SearchMethod.DifferentialEvolution => Method.DifferentialEvolution,
            SearchMethod.Bayesian => Method.Bayesian,
            SearchMethod.NelderMead => Method.NelderMead,
            SearchMethod.Bfgs => Method.Bfgs,
            SearchMethod.Brent => Method.Brent,
            _ => Method.Auto,
        }, _settings, options, spent);

    /// <summary>Solves one of many problems, within a piece of a loop and so on the calling thread.</summary>
    /// <param name="problem">It has one objective, and may have no variable left.</param>
    /// <param name="options">Those of the loop.</param>
    /// <param name="mayScan">
    /// Whether a lone range may be scanned by <see cref="LineSearch"/>, unless the user has chosen a method or a budget.
    /// </param>
    public ChosenDesign Choose(DesignProblem problem, RunOptions options, bool mayScan)
    {
        if (problem.Variables.Count == 0)
        {
            // With nothing to choose, a fitted range is no reason to refuse the case: its own warning tells of that.
            var trial = problem.CreateFunction().Try([]);
            Limit[] unmet =
                [.. problem.BrokenBy(trial).Where(limit => limit is Constraint or GuardLimit { Guard.IsOfSite: true })];
            return new([], trial, unmet, unmet.Length > 0 ? $"no design keeps {Limit.List(unmet)}" : null);
        }

        if (mayScan && budget is null && MethodFor(problem) == SearchMethod.Auto
            && problem.Variables is [{ Parameter.Kind: ParameterKind.Number }] && LineSearch.Minimize(problem) is var (value,
                score)
            && Cliffs.At(problem, [value], effort).Count == 0)
        {
            return new([value], new(score, 0, default), [], null);
        }

        var search = KeepingClear(WithinGuards(problem, options.WithinPiece), options.WithinPiece);
        return new(search.Values, search.Best, [.. search.Broken], search.Best.Score.IsFeasible ? null : search.WhyNone());
    }

    private static bool IsBelow(DesignSearch found, DesignSearch held, double share) => found.Best.Score.IsFeasible
        && found.Best.Score.Objective < held.Best.Score.Objective + (share * Math.Abs(held.Best.Score.Objective));

    private bool CanGoOn(DesignSearch search) =>
        search.Best.Score.IsFeasible && search.Problem.Objectives.Count == 1 && search.Evaluations < _settings.Budget;

    private DesignSearch WithinGuards(DesignProblem problem, RunOptions options)
    {
        var search = SearchOnce(problem, options);

        // Guards that the start already breaks are a precaution, and must not be the reason that there is no answer.
        Limit[] firm =
        [
            .. problem.Limits.Select(limit => limit is GuardLimit guard ? guard.AsLastResort(problem.Start) : limit)
                .OfType<Limit>(),
        ];
        return search.Best.Score.IsFeasible || firm.SequenceEqual(problem.Limits) || search.Evaluations == _settings.Budget
            ? search
            : SearchOnce(problem with { Limits = firm }, options, spent: search.Evaluations);
    }

    /// <summary>
    /// Each count of redrillings has its own valley, and the best of them may be narrow. So a global search is repeated among the
    /// designs with fewer than it found, and among those with more.
    /// </summary>
    private DesignSearch AmongCounts(DesignSearch search, RunOptions options)
    {
        var (problem, best) = (search.Problem, search);
        var count = problem.Parameters.Select(input => problem.Start.Model.UsualRange(input, problem.Start.Inputs)?.Decides)
            .FirstOrDefault(output => output is not null);
        if (count is null || MethodFor(problem) != SearchMethod.Auto || !CanGoOn(search))
        {
            return search;
        }

        double found = problem.FunctionAt(search.Values).Outcome.Values[count.Slot];
        CountLimit[] others = [new(count, IsUpper: true, found - 1), new(count, IsUpper: false, found + 1)];
        foreach (var other in others.Where(limit => limit.Value >= 0 && search.Evaluations < _settings.Budget))
        {
            search = SearchOnce(problem.Keeping([other]), options, search.Evaluations);
            best = IsBelow(search, best, -IdleChanges.LeastGain) ? search : best;
        }

        return best.After(search);
    }

    /// <summary>
    /// Each clearance costs an evaluation more for every design, so only those that an optimum breaks are kept.
    /// </summary>
    private DesignSearch KeepingClear(DesignSearch search, RunOptions options)
    {
        var tried = new HashSet<(StudyInput, int)>();
        while (CanGoOn(search) && Cliffs.At(search.Problem, search.Values, effort).Next(tried) is var (clearances, mostLoss))
        {
            var problem = search.Problem.Keeping(clearances);
            problem = problem with { Guess = Cliffs.BackedOff(problem, search.Values) };
            var clear = SearchOnce(problem, options, search.Evaluations);
            search = IsBelow(clear, search, mostLoss) ? clear : search.After(clear);
        }

        return search;
    }
}
