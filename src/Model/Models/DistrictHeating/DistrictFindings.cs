using Geotherm.Model.Costs;
using static Geotherm.Model.FindingKind;

namespace Geotherm.Model.DistrictHeating;

/// <summary>What the district heating model can find about a case.</summary>
internal static class DistrictFindings
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Finding InjectionHotter = Catalogue.Finding(
        Infeasible,
        "the injected water is hotter than the produced",
        " ({0} against {1} degC)");
    public static readonly Finding DepthNotPriced = Catalogue.Finding(
        Infeasible,
        "the wells for this temperature are outside the depths that the well cost covers",
        $" ({{0}} m, against {Beckers2013Costs.MeasuredDepthM.Describe("m")})");
    public static readonly Finding Calibration = Catalogue.Finding(
        Caution,
        "the preset paper_fit is a calibration to published results, not a cost estimate",
        "",
        DistrictParameters.Preset);
}
