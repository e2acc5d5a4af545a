using Geotherm.Optimizer;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>
/// How many evaluations each analysis spends unless it is told otherwise. This is the one place that knows whether an evaluation
/// is dear. The study or the model says so, and no clock does, so a result never hangs on the machine's load.
/// </summary>
internal sealed record Effort
{
    /// <summary>For a model that takes microseconds.</summary>
    public static Effort Full { get; } = new();

    /// <summary>For a slow outside simulator.</summary>
    public static Effort Thrifty { get; } = new()
    {
        Method = SearchMethod.Bayesian,
        Budget = 300,
        AllowsExtraSearches = false,
        StepReachPercent = 0,
        MostChangesToShare = 4,
        ToSearchFurther = new("Go on from this design (best.toml) with {optimize.method=nelder-mead}."),
        SamplesPerDesign = 16,
        FreshSamples = 32,
        Slice = (4, 3),
        PointsPerAxis = 7,
        PointsPerUsualAxis = 7,
        Scan = ScanEffort.Thrifty,
        MonteCarloSamples = 100,
        MonteCarloSamplesForPrecision = 100,
        SobolSamples = 128,
        MorrisSamples = 32,
        IdleTrials = (0, 2),
    };

    /// <summary>What the method "auto" stands for, with one objective.</summary>
    public SearchMethod Method { get; init; } = SearchMethod.Auto;

    public long Budget { get; init; } = new SearchOptions().Budget;

    /// <summary>Whether a search may be followed by others, to find a conflict, a limit's worth or the priced design.</summary>
    public bool AllowsExtraSearches { get; init; } = true;

    /// <summary>For a search that starts from the optimum, as with one limit relaxed.</summary>
    public long BudgetFromOptimum { get; init; } = 8000;

    /// <summary>How far each variable of an optimum is moved in search of a step in the cost.</summary>
    public int StepReachPercent { get; init; } = 5;

    /// <summary>The most changed variables among which a saving is shared out.</summary>
    public int MostChangesToShare { get; init; } = int.MaxValue;

    public Remedy ToSearchFurther { get; init; } = new("Use {optimize.method=auto}, with no {optimize.budget}.");

    /// <summary>Behind a mean or a percentile, in the search.</summary>
    public int SamplesPerDesign { get; init; } = 256;

    /// <summary>The fewest on which such a statistic is checked afterwards.</summary>
    public int FreshSamples { get; init; } = 20_000;

    public (int Intervals, int Halvings) Slice { get; init; } = (80, 20);

    public int PointsPerAxis { get; init; } = 21;

    /// <summary>Where a sweep of a fixed design chooses its own axes.</summary>
    public int PointsPerUsualAxis { get; init; } = 41;

    public ScanEffort Scan { get; init; } = ScanEffort.Full;

    public int MonteCarloSamples { get; init; } = 10_000;

    public int MonteCarloSamplesForPrecision { get; init; } = 1_000_000;

    public int SobolSamples { get; init; } = 16_384;

    public int MorrisSamples { get; init; } = 2048;

    /// <summary>The samples in which to try whether an uncertain input moves anything, if the case reads it and if not.</summary>
    public (int IfRead, int IfUnread) IdleTrials { get; init; } = (200, 200);

    public static Effort For(Case start) =>
        start.Inputs.Simulator is CachedSimulator { IsSlow: true } ? Thrifty
        : start.Model.SearchBudgetFor(start.Inputs) is long budget
            ? Full with { Budget = budget, BudgetFromOptimum = budget / 8, StepReachPercent = 1, Slice = (20, 8) }
        : start.Model.IsCostly(start.Inputs) ? Full with { BudgetFromOptimum = 400 }
        : Full;
}
