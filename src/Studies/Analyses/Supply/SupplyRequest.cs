using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>Asks for the cost at each of many sites, ranked into a supply curve.</summary>
/// <param name="Sites">The sites.</param>
public sealed record SupplyRequest(SiteTable Sites) : AnalysisRequest<SupplyResult>
{
    internal const int UsualBandPercent = 80;

    internal static readonly WholeLimits SampleLimits = new("samples", 0, 100_000), BandLimits = new("band", 1, 99);

    /// <summary>Each gives a curve. Its changes hold at every site, whatever the table says.</summary>
    public IReadOnlyList<Scenario> Scenarios { get; init; } = [];

    /// <summary>What the sites are ranked by. By default it is the levelized cost.</summary>
    public Output? Cost { get; init; }

    /// <summary>What is accumulated. By default it is the net power, the heat or the cooling that goes with the cost.</summary>
    public Output? Capacity { get; init; }

    /// <summary>A price to compare with, in the unit of the cost.</summary>
    public double? Price { get; init; }

    /// <summary>Dearer sites are listed, but left off the curve.</summary>
    public double? MaxCost { get; init; }

    /// <summary>Inputs whose blanks the model may fill with its default.</summary>
    public IReadOnlyList<Parameter> Optional { get; init; } = [];

    /// <summary>Whether to find the best design at each site.</summary>
    public bool Optimize { get; init; }

    /// <summary>What "best" means, and how to search for it.</summary>
    public OptimizationRequest? Optimization { get; init; }

    /// <summary>How many samples to draw at each site; 0 for none.</summary>
    public int Samples { get; init; }

    /// <summary>The share of a site's samples that its band holds, in percent.</summary>
    public int BandPercent { get; init; } = UsualBandPercent;

    /// <summary>The input or column to which a power law of the cost is fitted.</summary>
    public string? FitTo { get; init; }

    /// <summary>Null if each site offers its own output, or what a column says.</summary>
    internal Assessment? Assessment { get; init; }

    internal (double Low, double High) Percentiles => (50 - (BandPercent / 2.0), 50 + (BandPercent / 2.0));

    internal override string Name => SupplyAnalysis.SectionName;

    /// <summary>The cost of the request, or else the levelized cost of the first scenario.</summary>
    internal Output CostIn(Case start) => Cost ?? start.Model.LevelizedCostOf(start.With(
        from change in Scenarios is [var first, ..] ? first.Changes : []
        where change.Input.Refusal(change.Value) is null
        select (change.Input.Parameter, change.Value)).Inputs);

    private protected override Analysis Create(Basis basis, Diagnostics found) => new SupplyAnalysis(this, basis, found);

    private protected override Basis Overriding(Basis basis, Diagnostics found) =>
        base.Overriding(basis, found).Optimizing(Optimization, found);
}
