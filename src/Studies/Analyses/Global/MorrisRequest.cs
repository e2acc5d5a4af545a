using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>Asks which uncertain inputs move the outputs, which way, and how evenly.</summary>
public sealed record MorrisRequest : VariationRequest<MorrisResult>
{
    /// <summary>The number of samples. Each takes 1 run, and 1 more for each input or group.</summary>
    public int? Samples { get; init; }

    /// <summary>Uncertain inputs to rank as one.</summary>
    public IReadOnlyList<InputGroup> Groups { get; init; } = [];

    internal override string Name => Morris.SectionName;

    private protected override Analysis Create(Basis basis, Diagnostics found) => new Morris(this, basis, found);
}
