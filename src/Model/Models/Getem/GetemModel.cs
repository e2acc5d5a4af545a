namespace Geotherm.Model.Getem;

/// <summary>The Geothermal Electricity Technology Evaluation Model, from its user manual (Mines 2016).</summary>
internal sealed class GetemModel : GeothermalModel
{
    public const string ModelName = "getem";

    private GetemModel()
        : base(ModelName, Catalogue.Of(
            GetemParameters.Catalogue, GetemOutputs.Catalogue, GetemLedger.Catalogue, GetemFindings.Catalogue))
    {
    }

    public static GetemModel Instance { get; } = new();

    /// <summary>Brine effectiveness is not among them, as every evaluation tunes it.</summary>
    public override IReadOnlyList<DesignRange> DesignRanges { get; } =
        [new(GetemParameters.Flow, 20, 200), new(GetemParameters.FlowRatio, 0.3, 1.5)];

    public override Output LevelizedCostOf(InputSet inputs) => GetemOutputs.Lcoe;

    private protected override Evaluator NewEvaluator(InputSet inputs) => new GetemChain(inputs);
}
