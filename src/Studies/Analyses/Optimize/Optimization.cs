using Geotherm.Optimizer;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>The search for the best design of a case.</summary>
internal sealed class Optimization : Analysis
{
    public const string SectionName = "optimize";

    private const long MaxBudget = 1_000_000_000, MaxSampledRuns = 10_000_000_000;
    private const int DefaultSamples = 256, MaxSamples = 1_000_000, MaxGoals = 3;
    private const int SlowBudget = 300, SlowSamples = 16;

    private static readonly (string Word, Method Method)[] Methods =
    [
        ("auto", Method.Auto), ("cma-es", Method.CmaEs), ("differential-evolution", Method.DifferentialEvolution),
        ("bayesian", Method.Bayesian), ("nelder-mead", Method.NelderMead), ("bfgs", Method.Bfgs), ("brent", Method.Brent),
        ("nsga-ii", Method.Auto),
    ];

    // Spellings that people bring from other tools, with case and punctuation dropped.
    private static readonly Dictionary<string, string> MethodAliases = new()
    {
        ["cma"] = "cma-es",
        ["de"] = "differential-evolution",
        ["bayes"] = "bayesian",
        ["bo"] = "bayesian",
        ["nm"] = "nelder-mead",
        ["bfgsb"] = "bfgs",
        ["lbfgsb"] = "bfgs",
        ["nsga2"] = "nsga-ii",
    };

    private readonly IReadOnlyList<Goal> _goals;
    private readonly Constraint[] _constraints;
    private readonly Method _method;
    private readonly SearchOptions _searchOptions;
    private readonly bool _allowExtrapolation;
    private readonly int _samples;
    private OptimizationResult? _result;

    public Optimization(Study study)
        : base(study, SectionName)
    {
        _goals = Goal.ReadAll(study.Model, Settings);
        _constraints =
        [
            .. Settings
                .List("subject_to")
                .Select(text => Constraint.Read(study.Model, text, Settings.Diagnostics))
                .OfType<Constraint>(),
        ];
        _method = ReadMethod();
        if (study.IsSlow && _method == Method.Auto && _goals.Count < 2)
        {
            (_method, IsBayesianByDefault) = (Method.Bayesian, true);
        }

        _searchOptions = new SearchOptions { Seed = (ulong)study.Seed };
        long usualBudget = study.IsSlow ? SlowBudget : study.Model.SearchBudgetFor(study.Case.Inputs) ?? _searchOptions.Budget;
        _searchOptions = _searchOptions with { Budget = Settings.Whole("budget", 1, MaxBudget) ?? usualBudget };
        _allowExtrapolation = Settings.IsOn("allow_extrapolation");
        _samples = (int)(Settings.Whole("samples", 2, MaxSamples) ?? (study.IsSlow ? SlowSamples : DefaultSamples));
        CheckMeasures();
    }

    public static IEnumerable<string> MethodNames => Methods.Select(method => method.Word);

    /// <summary>Whether <c>auto</c> chose Bayesian optimization, as it does for a slow simulator.</summary>
    public bool IsBayesianByDefault { get; }

    /// <summary>The method in use.</summary>
    public string MethodName => _goals.Count > 1 ? "nsga-ii" : Array.Find(Methods, known => known.Method == _method).Word;

    private IEnumerable<Measure> Measures =>
        _goals.Select(goal => goal.Measure).Concat(_constraints.Select(constraint => constraint.Measure));

    /// <summary>The result is kept, since other analyses of the study may start from it.</summary>
    public override AnalysisResult Run(RunOptions options) => _result ??= Solve(options);

    /// <summary>The problem that this study's settings pose for a case.</summary>
    public DesignProblem ProblemFor(CaseResult start, bool needsVariables = true)
    {
        var goals =
            _goals.Count > 0 ? _goals : [new Goal(new Measure(Study.Model.LevelizedCostOf(start.Inputs), HighIsBad: true))];
        foreach (var measure in Measures)
        {
            start.Require(measure.Output, measure.At);
        }

        var scenarios = Measures.Any(measure => measure.Statistic is not null)
            ? new CommonDraws(Study.Uncertain, Study.Seed, _samples)
            : null;
        var variables =
            Study.Design.Count > 0
                ? Study.Design
                :
                [
                    .. DesignVariable
                        .DefaultsFor(start)
                        .Where(variable => scenarios?.Parameters.Contains(variable.Parameter) != true),
                ];
        string? fault =
            variables.Count == 0 && needsVariables
                ? "this case has no design variable of its own. Name one with --vary NAME=LOW:HIGH, or under [design]."
            : _method == Method.Brent && variables is not [{ IsRange: true }]
                ? "brent searches the range of one variable. Name one with --vary, or use another method."
            : scenarios?.Draws.Count == 0
                ? "every draw is outside the limits of an uncertain input. Truncate the distributions."
            : null;
        if (fault is not null)
        {
            throw start.Fault(Settings.At, fault);
        }

        var guards = GuardLimit.For(start, [.. variables.Select(variable => variable.Parameter)])
            .Where(limit => !_allowExtrapolation || limit.Guard.IsOfSite);
        return new DesignProblem(start, variables, goals, [.. _constraints, .. guards], scenarios);
    }

    public DesignSearch Search(DesignProblem problem, RunOptions options)
    {
        var search = new DesignSearch(problem, _method, _searchOptions, options);

        // Guards that the start already breaks are a precaution, and must not be the reason that there is no answer.
        Limit[] firm = [.. problem.Limits.Where(limit => limit is not GuardLimit { StartIsPast: true })];
        return search.Best.Score.IsFeasible || firm.Length == problem.Limits.Length || search.Evaluations == _searchOptions.Budget
            ? search
            : new DesignSearch(problem with { Limits = firm }, _method, _searchOptions, options, spent: search.Evaluations);
    }

    private static string Bare(string word) => string.Concat(word.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private OptimizationResult Solve(RunOptions options)
    {
        var search = Search(ProblemFor(Study.Simulate().UnlessInputError()), options);

        // Finding the conflict takes several more searches, which a slow simulator or a spent budget does not allow.
        if (search.Best.Score.IsFeasible || search.Best.Cause is not null || Study.IsSlow
            || search.Stop == StopReason.BudgetSpent)
        {
            return Explanation.Of(search, conflict: null, options);
        }

        var finder = new ConflictSearch(search, problem => new DesignSearch(problem, _method, _searchOptions, options));
        var conflict = finder.Find();
        return finder.Overlooked is { } design
            ? Explanation.Of(
                new DesignSearch(search.Problem with { Guess = design }, _method, _searchOptions, options, search.Evaluations),
                conflict: null, options)
            : Explanation.Of(search, conflict, options);
    }

    private Method ReadMethod()
    {
        var (text, at) = Settings.Text("method") ?? new("auto", default);
        var (word, method) = Array.Find(Methods, known =>
            Bare(known.Word) == Bare(MethodAliases.GetValueOrDefault(Bare(text), text)));
        string? fault = word switch
        {
            null => $"method is \"{text}\", but must be one of {string.Join(", ", MethodNames)}.",
            "nsga-ii" when _goals.Count < 2 =>
                "nsga-ii finds the front between two or three outputs. Repeat --minimize or --maximize.",
            not ("auto" or "nsga-ii") when _goals.Count > 1 =>
                $"{word} takes one objective. For the front between several, leave the method out.",
            _ => null,
        };
        if (fault is not null)
        {
            Settings.Diagnostics.Error(at, fault);
        }

        return method;
    }

    private void CheckMeasures()
    {
        var diagnostics = Settings.Diagnostics;
        if (_goals.Count > MaxGoals || _goals.DistinctBy(goal => goal.Label).Count() < _goals.Count)
        {
            diagnostics.Error(_goals[^1].Measure.At, $"name at most {MaxGoals} objectives, and each once.");
        }

        // The default budget is only a backstop, which a search seldom nears.
        if (Settings.Find("budget") is { } budget && _searchOptions.Budget * _samples > MaxSampledRuns
            && Measures.Any(measure => measure.Statistic is not null))
        {
            diagnostics.Error(budget.At, $"a budget of {_searchOptions.Budget} times "
                + $"{_samples} samples passes the limit of {MaxSampledRuns} runs. Lower one of them.");
        }

        if (_constraints.Length > DesignProblem.MaxConstraints)
        {
            diagnostics.Error(_constraints[0].Measure.At, $"there are more than {DesignProblem.MaxConstraints} constraints.");
        }

        if (Measures.FirstOrDefault(measure => measure.Statistic is not null) is not { } statistic)
        {
            return;
        }

        if (!Study.Sections["uncertain"].TakeAll().Any())
        {
            diagnostics.Error(
                statistic.At,
                $"{statistic.Label} needs uncertain inputs. Name them under [uncertain], or with --uncertain.");
        }

        foreach (var variable in Study.Design.Where(variable => Study.Uncertain.Parameters.Contains(variable.Parameter)))
        {
            diagnostics.Error(
                variable.Input.At,
                $"{variable.Parameter.Name} is both a design variable and uncertain. For {statistic.Label} it can be only one.");
        }
    }
}
