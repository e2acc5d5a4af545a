using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>What the analyses of one study share.</summary>
/// <param name="start">The case.</param>
/// <param name="design">What the developer may choose; empty for the model's own variables.</param>
/// <param name="uncertain">What nature and markets choose; empty if nothing is named.</param>
/// <param name="optimization">Gives the request for the best design, once an analysis needs it.</param>
internal sealed class Basis(
    Case start, IReadOnlyList<DesignVariable> design, UncertainInputs uncertain, Func<OptimizationRequest> optimization)
{
    private Optimization? _optimization;

    public Case Case => start;

    public IReadOnlyList<DesignVariable> Design => design;

    public UncertainInputs Uncertain => uncertain;

    public Effort Effort => field ??= Effort.For(start);

    /// <summary>One for all analyses, so that those that start from the optimum search for it once.</summary>
    /// <exception cref="InputException">It does not go with what another request has overridden.</exception>
    public Optimization Optimization
    {
        get
        {
            var found = new Diagnostics();
            var made = OptimizationChecked(found);
            found.ThrowIfErrors();
            return made;
        }
    }

    /// <summary>The optimization, with its faults reported if it is new.</summary>
    public Optimization OptimizationChecked(Diagnostics found) =>
        _optimization ??= (Optimization)optimization().Prepare(this, found);

    public Basis With(Case? start = null, IReadOnlyList<DesignVariable>? design = null, UncertainInputs? uncertain = null) =>
        new(start ?? Case, design ?? Design, uncertain ?? Uncertain, optimization);

    /// <summary>The same, but with another request for the best design, if there is one.</summary>
    public Basis Optimizing(OptimizationRequest? request, Diagnostics found)
    {
        if (request is null)
        {
            return this;
        }

        var other = new Basis(start, request.Variables ?? design, uncertain, () => request);
        other.OptimizationChecked(found);
        return other;
    }
}
