using Geotherm.Optimizer;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>The best design found, and what holds it there. With several objectives, "best" is for the first.</summary>
public sealed class OptimizationResult : AnalysisResult
{
    internal OptimizationResult(DesignSearch search, DesignSolver solver, CaseResult? best)
        : base(search.Problem.Start.Case) => (Search, Solver, Best) = (search, solver, best);

    /// <summary>The problem that was solved.</summary>
    public DesignProblem Problem => Search.Problem;

    /// <summary>The case as it was given.</summary>
    public CaseResult Start => Problem.Start;

    /// <summary>The case at the best design; null if no design is feasible.</summary>
    public CaseResult? Best { get; }

    /// <summary>
    /// The best value of each variable. It lists the names that the user gave, and finds an input by its key or any other name.
    /// </summary>
    public IReadOnlyDictionary<string, double> Design => Labelled([.. Slices.Select(slice => slice.Best)]);

    /// <summary>With several objectives, the designs that no other beats on all of them, in the order of the first.</summary>
    public IReadOnlyList<(IReadOnlyDictionary<string, double> Design, CaseResult Case)> Front =>
        field ??= [.. Search.Front.Select(point => (Labelled(point.Values), Problem.CaseAt(point.Values)))];

    /// <summary>For each design of <see cref="Front"/>, the value of each objective of the problem.</summary>
    public IReadOnlyList<IReadOnlyList<double>> FrontObjectives =>
        field ??= [.. Search.Front.Select(point => Array.AsReadOnly(point.Objectives))];

    /// <summary>The variables whose best value is at one end of their range.</summary>
    public IReadOnlyList<StudyInput> AtBound =>
        [.. Slices.Where(slice => slice.IsAtLow || slice.IsAtHigh).Select(slice => slice.Variable.Input)];

    /// <summary>
    /// By the names of <see cref="Design"/>, the values that are within 1% of the best with the other variables held: the two
    /// ends of a range, or the options.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<double>> WithinOnePercent =>
        Labelled([.. Slices.Select(slice => slice.AboutAsGood)]);

    /// <summary>The constraints and guards that keep the search from a better design.</summary>
    public IReadOnlyList<Limit> Binding { get; internal init; } = [];

    /// <summary>Those and the ends of ranges that bind, each with its source and what relaxing it is worth.</summary>
    public IReadOnlyList<BindingLimit> Limits { get; internal init; } = [];

    /// <summary>
    /// By the names of <see cref="Design"/>, what each changed variable contributes to the improvement on the start, in the unit
    /// of the objective and the largest first. They are Shapley values, so they add up and do not hang on an order. It is empty
    /// for a front, and where the start has no value.
    /// </summary>
    public IReadOnlyDictionary<string, double> SavingByInput
    {
        get
        {
            // The shares of a statistic are found on the draws of the search, but must add up to the figure that is reported.
            var (start, best) = ValuesOf(Problem.Objective.Measure);
            double sum = Savings.Sum(saving => saving.Amount);
            double scale =
                Statistics.Count > 0 && sum != 0 && start - best is double gain ? Problem.Objective.Signed(gain) / sum : 1;
            return ByInput([.. Savings.Select(saving => (saving.Input, scale * saving.Amount))]);
        }
    }

    /// <summary>The default variables that a priced search leaves at the case's value, each with the reason.</summary>
    public IReadOnlyDictionary<string, string> Held => ByInput(Problem.Held);

    /// <summary>The jumps in the levelized cost within a few percent of the best value of a continuous variable.</summary>
    public IReadOnlyList<CostStep> Steps { get; internal init; } = [];

    /// <summary>
    /// The answer to the same request in a priced run, if this run is not priced and its best design makes a change that has no
    /// price. It leaves out the further searches behind <see cref="BindingLimit.Worth"/> and <see cref="OtherOption"/>.
    /// </summary>
    public OptimizationResult? Priced { get; internal init; }

    /// <summary>
    /// Where the fitted range of one option of a choice binds, as that of a plant type may: the choice, and the best design with
    /// the options that work beyond that range.
    /// </summary>
    public (StudyInput Choice, CaseResult Best)? OtherOption { get; internal init; }

    /// <summary>The fewest constraints that no design keeps together, if that is why there is no best design.</summary>
    public IReadOnlyList<Concession> Conflict { get; internal init; } = [];

    /// <summary>One for each mean or percentile among the objectives and constraints.</summary>
    public IReadOnlyList<FreshCheck> Statistics { get; internal init; } = [];

    /// <summary>The method that was asked for, or the special one that <see cref="SearchMethod.Auto"/> stood for.</summary>
    public SearchMethod Method => Solver.MethodFor(Problem);

    /// <summary>The number of independent searches.</summary>
    public int Starts => Search.Starts.Count;

    /// <summary>How many of them reached this optimum.</summary>
    public int StartsAgreeing => Search.Starts.Count(start => start.Agrees);

    /// <summary>Why the search ended.</summary>
    public StopReason StopReason => Search.Stop;

    /// <summary>How many designs the search evaluated.</summary>
    public long Evaluations => Search.Evaluations;

    internal DesignSearch Search { get; }

    internal DesignSolver Solver { get; }

    /// <summary>One for each variable; none if no design is feasible.</summary>
    internal IReadOnlyList<Slice> Slices { get; init; } = [];

    internal IReadOnlyList<(StudyInput Input, double Amount)> Savings { get; init; } = [];

    /// <summary>Whether all that bars the starting design is that it stands on a cliff.</summary>
    internal bool StartIsOnCliff =>
        Problem.BrokenBy(Problem.CreateFunction().Try(Problem.StartValues)).ToList() is var broken
        && broken.Exists(limit => limit is Clearance) && broken.TrueForAll(limit => limit is SearchLimit);

    /// <summary>The variables, and then the inputs that are held.</summary>
    internal IEnumerable<StudyInput> DesignInputs =>
        Problem.Variables.Select(variable => variable.Input).Concat(Problem.Held.Select(held => held.Input));

    /// <summary>A measure at the start and at the best design. A statistic is that of the fresh samples.</summary>
    internal (double? Start, double? Best) ValuesOf(Measure measure) =>
        Statistics.FirstOrDefault(check => check.Measure == measure) is { } fresh
            ? (double.IsNaN(fresh.Start) ? null : fresh.Start, double.IsNaN(fresh.Best) ? null : fresh.Best)
            : (Start[measure.Output], Best?[measure.Output]);

    private OrderedDictionary<string, T> Labelled<T>(T[] values) =>
        ByInput([.. values.Select((value, i) => (Problem.Variables[i].Input, value))]);

    private OrderedDictionary<string, T> ByInput<T>(IReadOnlyList<(StudyInput Input, T Value)> entries) => new(
        entries.Select(entry => KeyValuePair.Create(entry.Input.Label, entry.Value)), new SameInput(Model, DesignInputs));
}
