using Geotherm.Model.Geophires;
using Geotherm.Model.Pricing;

namespace Geotherm.Model.GeophiresV1;

/// <summary>The limits of a priced run of GEOPHIRES v1.0, and the outputs that go with them.</summary>
internal static class V1Limits
{
    public static readonly Catalogue Catalogue = new() { IsAddition = true };

    public static readonly Parameter FractureGradient = Catalogue.Add("pumping", GeophiresParameters.FractureGradient);

    public static readonly DesignLimits Limits = new(Catalogue, V1Parameters.Flow, FractureGradient);

    public static readonly Output InjectionGradient =
        Catalogue.MinorOutput("injection_gradient", "Highest injection pressure at the bottom, over depth", "kPa/m");
    public static readonly Output Labour =
        Catalogue.StepOutput("labour_cost", "Labour cost", "M$/yr", "a larger staff", "a smaller staff");
}
