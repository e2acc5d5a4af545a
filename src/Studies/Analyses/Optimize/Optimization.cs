using Geotherm.Optimizer;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>The search for the best design of a case.</summary>
internal sealed class Optimization : Analysis
{
    public const string SectionName = "optimize";

    private const long MaxSampledRuns = 10_000_000_000;

    private readonly OptimizationRequest _request;
    private readonly int _samples;
    private Optimum? _optimum;
    private OptimizationResult? _result;

    public Optimization(OptimizationRequest request, Basis basis, Diagnostics found)
        : base(request, basis)
    {
        _request = request;
        CheckMethod(found);
        long? budget = Checked(request.Budget, OptimizationRequest.BudgetLimits, found);
        _samples = (int)(Checked(request.Samples, OptimizationRequest.SampleLimits, found) ?? basis.Effort.SamplesPerDesign);
        Solver = new DesignSolver(request.Method, budget, Context.Seed, basis.Effort);
        DesignProblem.Check(request.Objectives, request.Constraints, basis.Uncertain.Count > 0 || found.HasErrors, found);
        if (FirstStatistic is { } statistic)
        {
            CheckSampling(statistic, budget, found);
        }
    }

    public override string WhyIndivisible => "it is one search, whose every step depends on the one before";

    /// <summary>Searches as the request says.</summary>
    public DesignSolver Solver { get; }

    public bool AllowsExtrapolation => _request.AllowExtrapolation;

    private Measure? FirstStatistic => DesignProblem.MeasuresOf(_request.Objectives, _request.Constraints)
        .FirstOrDefault(measure => measure.Statistic is not null);

    /// <summary>The problem that the request poses for a case.</summary>
    public DesignProblem ProblemFor(CaseResult start, bool needsVariables = true)
    {
        var draws = FirstStatistic is null ? null : new CommonDraws(Basis.Uncertain, Context.Seed, _samples);
        var variables = Basis.Design.Count > 0
            ? Basis.Design
            : [.. DesignVariable.DefaultsFor(start).Where(variable => draws?.Parameters.Contains(variable.Parameter) != true)];
        var problem = new DesignProblem(start, variables, _request.Objectives, _request.Constraints, draws, AllowsExtrapolation)
        {
            Held = Basis.Design.Count > 0 ? [] : [.. DesignVariable.HeldFor(start)],
        };
        if (variables.Count == 0 && needsVariables)
        {
            throw start.Fault(
                MissingSetting, At, "this case has no design variable of its own.", new("Name one with {design.}."));
        }

        if (_request.Method == SearchMethod.Brent && variables is not [{ IsRange: true }])
        {
            throw start.Fault(ConflictingSettings, At, "brent searches the range of one variable.",
                new("Name one with {design.}, or use another method."));
        }

        return draws?.Draws.Count != 0 ? problem : throw start.Fault(
            DrawsOutsideLimits, At, "every draw is outside the limits of an uncertain input. Truncate the distributions.");
    }

    /// <summary>The best design for another analysis to start from, which needs no explanation; null if there is none.</summary>
    public CaseResult? BestCase(RunOptions options) => Run(options, Find).Best;

    protected override AnalysisResult Compute(RunOptions options) =>
        _result ??= Explanation.Of(Find(options), options, Basis.Effort.AllowsExtraSearches, SolvePriced(Find(options), options));

    /// <summary>The optimum is kept, since other analyses of the study may start from it.</summary>
    private Optimum Find(RunOptions options) => _optimum ??= Solve(options);

    /// <summary>The answer to the same request in a priced run, where an unpriced optimum gains something for nothing.</summary>
    private OptimizationResult? SolvePriced(Optimum optimum, RunOptions options)
    {
        var priced = Case.Priced();
        if (priced == Case || optimum.Best is null || optimum.Problem.Objectives.Count > 1 || !Basis.Effort.AllowsExtraSearches
            || !FreeChanges.AreMadeBy(optimum, priced))
        {
            return null;
        }

        var same = new Optimization(_request, Basis.With(start: priced), new Diagnostics());
        try
        {
            return Explanation.Of(same.Find(options), options, maySearch: false);
        }
        catch (InputException)
        {
            // The priced default variables may not suit the request, as with a method for one variable. The answer stands.
            return null;
        }
    }

    private Optimum Solve(RunOptions options)
    {
        var search = Solver.Solve(ProblemFor(Case.Evaluate().UnlessInputError()), options);
        Conflict? conflict = null;
        if (!search.Best.Score.IsFeasible && !search.Best.Cause.IsFailure && search.Stop != StopReason.BudgetSpent
            && Basis.Effort.AllowsExtraSearches)
        {
            var finder = new ConflictSearch(search, problem => Solver.SearchOnce(problem, options));
            conflict = finder.Find();
            if (finder.Overlooked is { } design)
            {
                (search, conflict) =
                    (Solver.SearchOnce(search.Problem with { Guess = design }, options, search.Evaluations), null);
            }
        }

        return new(search, conflict, Solver, options);
    }

    private void CheckMethod(Diagnostics found)
    {
        var (method, at) = (_request.Method, _request.PlaceOf("method"));
        if (!Enum.IsDefined(method))
        {
            found.Error(BadValue, at, $"method is {method}, but must be one of {string.Join(", ", DesignSolver.MethodNames)}.");
        }
        else if (method == SearchMethod.Nsga2 && _request.Objectives.Count < 2)
        {
            found.Error(ConflictingSettings, at, "nsga-ii finds the front between two or three outputs.",
                new("Name several with {optimize.minimize}."));
        }
        else if (method is not (SearchMethod.Auto or SearchMethod.Nsga2) && _request.Objectives.Count > 1)
        {
            found.Error(ConflictingSettings, at,
                $"{DesignSolver.MethodNames[(int)method]} takes one objective. "
                    + "For the front between several, leave the method out.");
        }
    }

    private void CheckSampling(Measure statistic, long? budget, Diagnostics found)
    {
        // The default budget is only a backstop, which a search seldom nears.
        if (budget * _samples > MaxSampledRuns)
        {
            found.Error(TooLarge, _request.PlaceOf("budget"),
                $"a budget of {budget} times {_samples} samples passes the limit of {MaxSampledRuns} runs. Lower one of them.");
        }

        foreach (var variable in Basis.Design.Where(variable => Basis.Uncertain.Parameters.Contains(variable.Parameter)))
        {
            found.Error(ConflictingSettings, variable.Input.At,
                $"{variable.Parameter.Name} is both a design variable and uncertain. For {statistic.Label} it can be only one.");
        }
    }
}
