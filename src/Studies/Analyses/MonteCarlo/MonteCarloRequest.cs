using Geotherm.Sensitivity;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>Asks how the outputs spread when the uncertain inputs are drawn at random.</summary>
public sealed record MonteCarloRequest : VariationRequest<MonteCarloResult>
{
    /// <summary>The most output values to keep, at 16 bytes each with their sorted copy.</summary>
    private const int MaxValues = 100_000_000;

    /// <summary>How many samples to draw; with a <see cref="Precision"/>, the most.</summary>
    public int? Samples { get; init; }

    /// <summary>How the samples are spread.</summary>
    public Sampling Sampling { get; init; }

    /// <summary>The targets whose chances are wanted.</summary>
    public IReadOnlyList<Target> Targets { get; init; } = [];

    /// <summary>Stops the run once the standard errors are this small a share, such as 0.005.</summary>
    public double? Precision { get; init; }

    /// <summary>
    /// Whether to value learning each input before the decision whether to build. It needs an output <c>npv</c>.
    /// </summary>
    public bool ValueOfInformation { get; init; }

    /// <summary>In that value, the NPV of a plant that cannot work. By default its capital is lost.</summary>
    public double? InfeasibleNpv { get; init; }

    /// <summary>Whether a report folder also gets the result files of GEOPHIRES-X.</summary>
    public bool GeophiresResult { get; init; }

    internal override string Name => MonteCarlo.SectionName;

    internal static WholeLimits SampleLimits(Case start, int targets) =>
        new("samples", 1, MaxValues / (Math.Max(1, start.Context.NamedOutputs.Count()) + targets));

    private protected override Analysis Create(Basis basis, Diagnostics found) => new MonteCarlo(this, basis, found);
}
