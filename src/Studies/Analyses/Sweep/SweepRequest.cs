using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>Asks for the outputs over a grid. Its best point is judged as the optimization would judge it.</summary>
public sealed record SweepRequest : VariationRequest<SweepResult>
{
    /// <summary>The inputs to sweep. With none, they are the first two design variables.</summary>
    public IReadOnlyList<SweepAxis> Axes { get; init; } = [];

    /// <summary>Whether to find the best design again at every point.</summary>
    public bool Reoptimize { get; init; }

    internal override string Name => Sweep.SectionName;

    private protected override Analysis Create(Basis basis, Diagnostics found) => new Sweep(this, basis, found);
}
