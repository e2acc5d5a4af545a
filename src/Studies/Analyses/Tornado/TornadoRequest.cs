using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>Asks how far each input moves the outputs on its own.</summary>
public sealed record TornadoRequest : VariationRequest<TornadoResult>
{
    /// <summary>What to move. With none, it is every number that the case uses.</summary>
    public IReadOnlyList<TornadoInput> Inputs { get; init; } = [];

    /// <summary>Groups to move as well, whether <see cref="Inputs"/> names any or not.</summary>
    public IReadOnlyList<TornadoInput> Groups { get; init; } = [];

    /// <summary>The changes to make, in percent. With none, they are -50, -25, 25 and 50.</summary>
    public IReadOnlyList<double> StepsPercent { get; init; } = [];

    /// <summary>Whether to find the best design again at every step.</summary>
    public bool Reoptimize { get; init; }

    internal override string Name => Tornado.SectionName;

    private protected override Analysis Create(Basis basis, Diagnostics found) => new Tornado(this, basis, found);
}
