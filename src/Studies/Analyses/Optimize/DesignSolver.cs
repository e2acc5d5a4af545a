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

    public DesignSearch Solve(DesignProblem problem, RunOptions options)
    {
        var search = SearchOnce(problem, options);

        // Guards that the start already breaks are a precaution, and must not be the reason that there is no answer.
        Limit[] firm = [.. problem.Limits.Where(limit => limit is not GuardLimit { StartIsPast: true })];
        return search.Best.Score.IsFeasible || firm.Length == problem.Limits.Count || search.Evaluations == _settings.Budget
            ? search
            : SearchOnce(problem with { Limits = firm }, options, spent: search.Evaluations);
    }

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
                score))
        {
            return new([value], new(score, 0, default), [], null);
        }

        var search = Solve(problem, options.WithinPiece);
        return new(search.Values, search.Best, [.. search.Broken], search.Best.Score.IsFeasible ? null : search.WhyNone());
    }
}
