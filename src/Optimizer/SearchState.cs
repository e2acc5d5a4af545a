namespace Geotherm.Optimizer;

/// <summary>What the methods of one search share: the box, the random numbers and the record of the starts.</summary>
internal sealed class SearchState(Variable[] variables, SearchOptions options)
{
    private const double AgreementRelative = 5e-4;
    private const double AgreementAbsolute = 1e-9;

    private readonly List<Run> starts = [];

    /// <summary>Every variable that can move, with the guess as the anchor.</summary>
    public Subspace Space { get; } = new(variables, [.. variables.Select(variable => variable.FirstValue)]);

    public SplitMix Random { get; } = new(options.Seed);

    public Run Whole { get; } = new(options.Budget);

    public IReadOnlyList<Run> Starts => starts;

    /// <summary>The reason to give if the method ends of its own accord.</summary>
    public StopReason Conclusion { get; set; } = StopReason.Converged;

    public int AgreeingStarts => starts.Count(Agrees);

    public static SearchState Create(IReadOnlyList<Variable> variables, SearchOptions options)
    {
        ArgumentNullException.ThrowIfNull(variables);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Budget, 1);
        if (variables.Count == 0)
        {
            throw new ArgumentException("A search needs at least one variable.", nameof(variables));
        }

        return new SearchState([.. variables], options);
    }

    public Run BeginStart()
    {
        starts.Add(Whole.Part());
        return starts[^1];
    }

    public bool Agrees(Run start) =>
        start.Best.Score.IsFeasible && start.Best.Score.IsNear(Whole.Best.Score, AgreementRelative, AgreementAbsolute);
}
