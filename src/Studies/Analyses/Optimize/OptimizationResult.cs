using Geotherm.Optimizer;
using Geotherm.Studies.Analyses;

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

    /// <summary>A measure at the start and at the best design. A statistic is that of the fresh samples.</summary>
    internal (double? Start, double? Best) ValuesOf(Measure measure) =>
        Statistics.FirstOrDefault(check => check.Measure == measure) is { } fresh
            ? (double.IsNaN(fresh.Start) ? null : fresh.Start, double.IsNaN(fresh.Best) ? null : fresh.Best)
            : (Start[measure.Output], Best?[measure.Output]);

    private OrderedDictionary<string, T> Labelled<T>(T[] values) => new(
        values.Select((value, i) => KeyValuePair.Create(Problem.Variables[i].Input.Label, value)),
        new SameInput(Model, Problem.Variables.Select(variable => variable.Input)));
}
