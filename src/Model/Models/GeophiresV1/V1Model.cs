namespace Geotherm.Model.GeophiresV1;

/// <summary>GEOPHIRES v1.0 (Beckers et al. 2013), in 2012 dollars.</summary>
internal sealed class V1Model : GeothermalModel
{
    public const string ModelName = "geophires-v1";

    private const string FreeDiameter = "the well cost ignores the diameter";
    private const string FreeFractures = "the stimulation cost ignores the fractures";

    private V1Model()
        : base(ModelName, Catalogue.Of(
            V1Parameters.Catalogue, V1Outputs.Catalogue, V1Findings.Catalogue, PlantSeries.Catalogue))
    {
    }

    public static V1Model Instance { get; } = new();

    public override IReadOnlyList<DesignRange> DesignRanges { get; } =
    [
        new(V1Parameters.Depth, 1.6, 7),
        new(V1Parameters.Flow, 20, 120),
        new(V1Parameters.InjectionTemperature, 30, 80),
        new(V1Parameters.MaxDrawdown, 0.05, 0.5),
        new(V1Parameters.WellSeparation, 200, 1000, FreeFractures) { Needs = V1Parameters.FractureCount },
        new(V1Parameters.FractureCount, 1, 20, FreeFractures),
        new(V1Parameters.FractureSeparation, 20, 200, FreeFractures),
        new(V1Parameters.ProductionDiameter, 5.9, 12.2, FreeDiameter),
        new(V1Parameters.InjectionDiameter, 5.9, 12.2, FreeDiameter),
    ];

    public override Output LevelizedCostOf(InputSet inputs) =>
        (inputs[V1Parameters.EndUse], inputs[V1Parameters.ChpCosting]) is (2, _) or ( > 2, 2) ? V1Outputs.Lcoh : V1Outputs.Lcoe;

    private protected override Evaluator NewEvaluator(InputSet inputs) => new V1Chain(inputs);
}
