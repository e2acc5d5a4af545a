using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>Asks what share of each output's variance is due to each uncertain input.</summary>
public sealed record SobolRequest : VariationRequest<SobolResult>
{
    /// <summary>The number of samples. Each takes 2 runs, and 1 more for each input or group.</summary>
    public int? Samples { get; init; }

    /// <summary>Uncertain inputs to rank as one.</summary>
    public IReadOnlyList<InputGroup> Groups { get; init; } = [];

    /// <summary>Whether to give an index for each pair too, at nearly twice the runs.</summary>
    public bool SecondOrder { get; init; }

    internal override string Name => Sobol.SectionName;

    private protected override Analysis Create(Basis basis, Diagnostics found) => new Sobol(this, basis, found);
}
