using Geotherm.Model;
using Geotherm.Optimizer;
using Geotherm.Studies.Reading;
using Geotherm.Studies.Simulating;

namespace Geotherm.Studies.Optimizing;

/// <summary>The search for the best design of a case.</summary>
internal sealed class Optimization : Analysis
{
    public const string SectionName = "optimize";

    private const long MaxBudget = 1_000_000_000;

    private static readonly (string Word, Method Method)[] Methods =
        [("auto", Method.Auto), ("cma-es", Method.CmaEs), ("nelder-mead", Method.NelderMead)];

    private readonly IReadOnlyList<Goal> _goals;
    private readonly Constraint[] _constraints;
    private readonly Method _method;
    private readonly SearchOptions _searchOptions;
    private readonly bool _allowExtrapolation;
    private OptimizationResult? _result;

    public Optimization(Study study)
        : base(study, SectionName)
    {
        _goals = Goal.ReadAll(study.Model, Settings);
        _constraints = [.. Settings.List("subject_to").Select(text => Constraint.Read(study.Model, text, Settings.Diagnostics)).OfType<Constraint>()];
        string method = Settings.OneOf("method", [.. MethodNames]);
        _method = Array.Find(Methods, known => known.Word == method).Method;
        _searchOptions = new SearchOptions { Seed = (ulong)study.Seed };
        _searchOptions = _searchOptions with { Budget = Settings.Whole("budget", 1, MaxBudget) ?? _searchOptions.Budget };
        _allowExtrapolation = Settings.IsOn("allow_extrapolation");
        if (_goals.Count > 1)
        {
            Settings.Diagnostics.Error(_goals[1].At, "name one output to minimize or maximize.");
        }

        if (_constraints.Length > DesignProblem.MaxConstraints)
        {
            Settings.Diagnostics.Error(_constraints[0].At, $"there are more than {DesignProblem.MaxConstraints} constraints.");
        }
    }

    public static IEnumerable<string> MethodNames => Methods.Select(method => method.Word);

    /// <summary>The result is kept, since other analyses of the study may start from it.</summary>
    public override AnalysisResult Run(RunOptions options) => _result ??= Explain(SearchFrom(Study.Simulate().UnlessInputError(), options));

    /// <summary>The problem that this study's settings pose for a case.</summary>
    public DesignProblem ProblemFor(CaseResult start)
    {
        var goal = _goals.Count > 0 ? _goals[0] : new Goal(Study.Model.LevelizedCostOf(start.Inputs), Maximize: false);
        start.Require(goal.Output, goal.At);
        Array.ForEach(_constraints, constraint => start.Require(constraint.Output, constraint.At));
        var variables = Study.Design.Count > 0 ? Study.Design : DesignVariable.DefaultsFor(start);
        if (variables.Count == 0)
        {
            throw start.Fault(Settings.At, "this case has no design variable of its own. Name one with --vary NAME=LOW:HIGH, or under [design].");
        }

        var guards = _allowExtrapolation ? [] : GuardLimit.For(start, [.. variables.Select(variable => variable.Parameter)]);
        return new DesignProblem(start, variables, goal, [.. _constraints, .. guards]);
    }

    public DesignSearch SearchFrom(CaseResult start, RunOptions options)
    {
        var problem = ProblemFor(start);
        var search = new DesignSearch(problem, _method, _searchOptions, options);

        // Guards that the start already breaks are a precaution, and must not be the reason that there is no answer.
        Limit[] firm = [.. problem.Limits.Where(limit => limit is not GuardLimit { StartIsPast: true })];
        long left = _searchOptions.Budget - search.Evaluations;
        return search.Best.Score.IsFeasible || firm.Length == problem.Limits.Length || left < 1
            ? search
            : new DesignSearch(problem with { Limits = firm }, _method, _searchOptions with { Budget = left }, options) { Earlier = search.Evaluations };
    }

    private static string WhyNone(DesignSearch search)
    {
        if (search.Best.Cause is not null)
        {
            return $"none of the {search.Evaluations} designs tried works; most often, {search.Failures.First().Reason}";
        }

        var nearest = search.Problem.CaseAt(search.Values);
        var broken = search.Broken.Select(limit => limit is Constraint constraint && nearest[constraint.Output] is double value
            ? $"{limit.Text} (the nearest design gives {Figures.Round(value)})"
            : limit.Text).ToList();
        string remedy = search.Broken.Any(limit => limit is GuardLimit) || search.Problem.Limits.Any(limit => limit is GuardLimit && limit.ExcessOf(nearest.Outcome) > -1e-3)
            ? ". Widen the limits of the variables, or lift the model's guards with --allow-extrapolation"
            : "";
        return broken.Count == 0
            ? $"no design within the limits has a {search.Problem.Goal.Label}"
            : $"no design within the limits keeps {string.Join(" and ", broken)}{remedy}";
    }

    /// <summary>Where the model overrides a variable, as it does a depth beyond the temperature cap, reports the value used.</summary>
    private static (double[] Values, CaseResult Best) AsUsed(DesignProblem problem, double[] values)
    {
        var best = problem.CaseAt(values);
        double[] used = [.. problem.Variables.Select((variable, i) =>
            best.UsedValue(variable.Parameter) is double value && variable.IsRange && value >= variable.Low && value <= variable.High ? value : values[i])];
        return used.SequenceEqual(values) || !problem.Try(problem.NewWorker(), used).Score.IsFeasible ? (values, best) : (used, problem.CaseAt(used));
    }

    private OptimizationResult Explain(DesignSearch search)
    {
        var problem = search.Problem;
        if (!search.Best.Score.IsFeasible)
        {
            return new OptimizationResult(search, []) { Status = Status.Infeasible, Reason = WhyNone(search), Warnings = Study.Diagnostics.Warnings };
        }

        var (values, best) = AsUsed(problem, search.Values);
        var found = new Diagnostics();
        foreach (var variable in problem.Variables.Where(variable => !best.Uses(variable.Parameter) && variable.Input.At is not null))
        {
            found.Warn(variable.Input.At, $"it is varied, but {CaseWarnings.Unused(best, variable.Parameter)}");
        }

        if (search.Stop is StopReason.BudgetSpent or StopReason.StartsDisagree)
        {
            found.Warn(null, search.Stop == StopReason.BudgetSpent
                ? "the budget ran out before the search was done, so a better design may exist."
                : "the independent starts ended at different optima, so a better design may exist. Try another --seed, or narrower limits.");
        }

        return new OptimizationResult(search, [.. problem.Variables.Select((variable, i) => new ChosenValue(variable, problem.Start.ValueOf(variable.Parameter), values[i]))])
        {
            Best = best,
            Binding = [.. search.Binding(best)],
            Warnings = [.. best.Warnings, .. found.Warnings],
        };
    }
}
