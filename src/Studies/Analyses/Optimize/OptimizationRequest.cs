using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>Asks for the best design.</summary>
public sealed record OptimizationRequest : AnalysisRequest<OptimizationResult>
{
    internal static readonly WholeLimits BudgetLimits =
        new("budget", 1, 1_000_000_000), SampleLimits = new("samples", 2, 1_000_000);

    /// <summary>What may change. With none, the variables are the model's own that act in the case.</summary>
    public IReadOnlyList<DesignVariable>? Variables { get; init; }

    /// <summary>One, or two or three to trade off. With none, the aim is the lowest levelized cost.</summary>
    public IReadOnlyList<Objective> Objectives { get; init; } = [];

    /// <summary>What a design must keep to.</summary>
    public IReadOnlyList<Constraint> Constraints { get; init; } = [];

    /// <summary>How to search.</summary>
    public SearchMethod Method { get; init; }

    /// <summary>The most designs to try.</summary>
    public long? Budget { get; init; }

    /// <summary>The samples that each design meets, for a mean or a percentile.</summary>
    public int? Samples { get; init; }

    /// <summary>Whether the search may leave the ranges in which the model can be trusted.</summary>
    public bool AllowExtrapolation { get; init; }

    internal override string Name => Optimization.SectionName;

    private protected override Analysis Create(Basis basis, Diagnostics found) => new Optimization(this, basis, found);

    private protected override Basis Overriding(Basis basis, Diagnostics found)
    {
        basis.Case.CheckVaried(Variables?.Select(variable => variable.Input) ?? [], found);
        return base.Overriding(Variables is null ? basis : basis.With(design: Variables), found);
    }
}
