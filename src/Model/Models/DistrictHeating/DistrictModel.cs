namespace Geotherm.Model.DistrictHeating;

/// <summary>
/// Geothermal heating and cooling for one town: from a spring after He and Anderson, or from an EGS below it after Case Study 2
/// of Beckers et al. (2013).
/// </summary>
internal sealed class DistrictModel : GeothermalModel
{
    public const string ModelName = "district-heating";

    private DistrictModel()
        : base(ModelName, Catalogue.Of(DistrictParameters.Catalogue, DistrictOutputs.Catalogue, DistrictFindings.Catalogue))
    {
    }

    public static DistrictModel Instance { get; } = new();

    public override IReadOnlyList<DesignRange> DesignRanges { get; } =
    [
        new(DistrictParameters.Temperature, 75, 125) { Needs = DistrictParameters.Drawdown },
        new(DistrictParameters.Flow, 20, 80, "a doublet costs the same whatever it gives") { Needs = DistrictParameters.Depth },
        new(DistrictParameters.InjectionTemperature, 30, 60) { Needs = DistrictParameters.Depth },
    ];

    public override Output LevelizedCostOf(InputSet inputs) => DistrictOutputs.Lcoh;

    private protected override Evaluator NewEvaluator(InputSet inputs) => new DistrictChain(inputs);
}
