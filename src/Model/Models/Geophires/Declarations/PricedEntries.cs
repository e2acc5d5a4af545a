using Geotherm.Model.Pricing;

namespace Geotherm.Model.Geophires;

/// <summary>The limits of a priced run, and the outputs by which a user can set limits of their own.</summary>
internal static class PricedEntries
{
    /// <summary>Hotter water needs no heat pump.</summary>
    public const double HottestHeatPumpSourceC = 100;

    public static readonly Catalogue Catalogue = new() { IsAddition = true };

    public static readonly DesignLimits Limits = new(Catalogue, GeophiresParameters.Flow, GeophiresParameters.FractureGradient);

    public static readonly Parameter LeastShare = Catalogue.Add(
        DesignLimits.Group,
        NewParameter.Number("min_geothermal_share", "Minimum Geothermal Share", "%", byDefault: null, limits: new(0, 100),
            "The least of a district's heat that a search lets the wells supply. In a priced run, by default the case's own"),
        new("by district heating", GeophiresParameters.PlantType));

    public static readonly Output PumpDepth = Catalogue.Output("pump_depth", "Production pump depth", "m", Detail.AllOutputs);
    public static readonly Output SurfacePumps =
        Catalogue.StepOutput("injection_pumps", "Injection pumps", "", "one more injection pump", "one injection pump fewer");

    public static readonly Guard Unpumped = Catalogue.Add(
        DesignLimits.AtMost("the pressure that an unpumped well lacks at the flash plant", "kPa",
            "a flash plant's wells must deliver their flow without pumps, or fall no further short than the case's own") with
        { Scale = 1000 });
    public static readonly Guard HeatPumpSource = Catalogue.Add(
        DesignLimits.AtMost("the temperature of the heat pump's source", "degC",
            $"water above {HottestHeatPumpSourceC} degC needs no heat pump; a case that is hotter gets no hotter"));

    public static readonly Guard ShareOfDistrict = Catalogue.Add(
        new Guard("the wells' share of the district's heat", "%", 0, double.PositiveInfinity,
            $"{LeastShare.Key} sets it, by default that of the case as given")
        { IsRelative = true, IsHole = true, SetBy = LeastShare });

    /// <summary>No case breaks it, as the depth is cut short. It names what stops a search.</summary>
    public static readonly Guard HottestRock = Catalogue.Add(
        DesignLimits.AtMost("the temperature of the rock", "degC", "max_temperature ends the drilling") with
        { SetBy = GeophiresParameters.MaxTemperature });
}
