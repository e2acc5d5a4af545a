using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>The Geothermal Electricity Technology Evaluation Model, from its user manual (Mines 2016).</summary>
internal sealed class GetemModel : GeothermalModel
{
    private GetemModel()
        : base("getem", P.Catalogue.After(typeof(GetemOutputs), typeof(GetemFindings)))
    {
    }

    public static GetemModel Instance { get; } = new();

    /// <summary>Brine effectiveness is not among them, as every evaluation tunes it.</summary>
    internal override IReadOnlyList<DesignRange> DesignRanges { get; } = [new(P.Flow, 20, 200), new(P.FlowRatio, 0.3, 1.5)];

    public override Output LevelizedCostOf(InputSet inputs) => GetemOutputs.Lcoe;

    private protected override Evaluator NewEvaluator(InputSet inputs) => new GetemChain(inputs);
}
