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

    /// <summary>How many designs the search evaluated.</summary>
    public long Evaluations => Search.Evaluations;

    internal DesignSearch Search { get; }

    internal DesignSolver Solver { get; }

    /// <summary>One for each variable; none if no design is feasible.</summary>
    internal IReadOnlyList<Slice> Slices { get; init; } = [];

    /// <summary>One for each statistic among the objectives and constraints.</summary>
    internal IReadOnlyList<FreshCheck> Checks { get; init; } = [];

    /// <summary>The constraints and guards that keep the search from a better design.</summary>
    internal IReadOnlyList<Limit> Binding { get; init; } = [];

    /// <summary>Why no design is feasible, where that was worked out.</summary>
    internal Conflict? Conflict { get; init; }

    /// <summary>A measure at the start and at the best design. A statistic is that of the fresh samples.</summary>
    internal (double? Start, double? Best) ValuesOf(Measure measure) =>
        Checks.FirstOrDefault(check => check.Measure == measure) is { } fresh
            ? (double.IsNaN(fresh.Start) ? null : fresh.Start, double.IsNaN(fresh.Best) ? null : fresh.Best)
            : (Start[measure.Output], Best?[measure.Output]);

    private OrderedDictionary<string, double> Labelled(double[] values) =>
        new(values.Select((value, i) => KeyValuePair.Create(Problem.Variables[i].Input.Label, value)), new SameInput(Model));
}
