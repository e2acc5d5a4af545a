namespace Geotherm.Model.GeophiresV1;

/// <summary>GEOPHIRES v1.0 (Beckers et al. 2013), in 2012 dollars.</summary>
internal sealed class V1Model : GeothermalModel
{
    public const string ModelName = "geophires-v1";

    private const string FreeDiameter = "the well cost ignores the diameter";
    private const string FreeFractures = "the stimulation cost ignores the fractures";

    private V1Model()
        : base(ModelName, Catalogue.Of(
            V1Parameters.Catalogue, V1Outputs.Catalogue, V1Findings.Catalogue, PlantSeries.Catalogue, V1Limits.Catalogue))
    {
    }

    public static V1Model Instance { get; } = new();

    public override bool HasPricedChanges => true;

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

    internal override IReadOnlyList<DesignRange> DesignRangesFor(InputSet inputs) =>
        inputs.Baseline is null ? DesignRanges : V1Pricing.RangesFor(inputs, DesignRanges);

    internal override string? WhyUnopposed(Parameter variable, InputSet inputs)
    {
        bool isDepth = variable == V1Parameters.Depth;
        bool isFlow = variable == V1Parameters.Flow || variable == V1Parameters.ProductionWells;
        double model = inputs[V1Parameters.ReservoirModel] ?? V1Parameters.ReservoirModel.DefaultOrNaN;
        return variable switch
        {
            _ when inputs.Baseline is not null || !(isDepth || isFlow) => null,
            _ when isDepth && inputs.IsGiven(V1Parameters.WellCost.Fixed) =>
                $"{V1Parameters.WellCost.Fixed.Name} is fixed, so longer wells cost no more",
            _ when isFlow && model >= V1Subsurface.OneFracture =>
                $"reservoir model {Figures.Exact(model)} does not cool faster with more flow",
            _ when inputs.IsGiven(V1Parameters.PlantCost.Fixed) =>
                $"{V1Parameters.PlantCost.Fixed.Name} is fixed, so a larger plant costs no more",
            _ => null,
        };
    }

    private protected override Evaluator NewEvaluator(InputSet inputs) => new V1Chain(inputs);
}
