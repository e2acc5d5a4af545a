using Geotherm.Studies.Optimizing;

namespace Geotherm.Studies;

/// <summary>The best design found, and what holds it there.</summary>
public sealed class OptimizationResult : AnalysisResult
{
    internal OptimizationResult(DesignSearch search, IReadOnlyList<ChosenValue> chosen)
        : base(search.Problem.Start.Study)
    {
        Search = search;
        Chosen = chosen;
        Design = new OrderedDictionary<string, double>(chosen.Select(value => KeyValuePair.Create(value.Variable.Input.Label, value.Best)));
    }

    /// <summary>The case as it was given.</summary>
    public CaseResult Start => Search.Problem.Start;

    /// <summary>The case at the best design; null if no design is feasible.</summary>
    public CaseResult? Best { get; internal init; }

    /// <summary>The best value of each variable, under the name that the user gave it.</summary>
    public IReadOnlyDictionary<string, double> Design { get; }

    /// <summary>How many designs the search evaluated.</summary>
    public long Evaluations => Search.Evaluations;

    internal DesignSearch Search { get; }

    internal IReadOnlyList<ChosenValue> Chosen { get; }

    /// <summary>The constraints and guards that keep the search from a better design.</summary>
    internal IReadOnlyList<Limit> Binding { get; init; } = [];
}

/// <summary>One variable's value at the start and in the best design.</summary>
internal sealed record ChosenValue(DesignVariable Variable, double? Start, double Best)
{
    public bool IsAtLow => Variable.IsRange && Best - Variable.Low <= Tolerance;

    public bool IsAtHigh => Variable.IsRange && Variable.High - Best <= Tolerance;

    private double Tolerance => 1e-4 * (Variable.High - Variable.Low);
}
