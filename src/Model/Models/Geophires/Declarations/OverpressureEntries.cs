using static Geotherm.Model.FindingKind;
using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires;

/// <summary>The inputs and findings of an overpressured reservoir, whose water is injected into another.</summary>
internal static class OverpressureEntries
{
    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter Percentage = Catalogue.Add(
        "overpressure",
        Number("overpressure", "Overpressure Percentage", "%", byDefault: null, limits: new(0, 1000),
            "Initial reservoir pressure against the natural one; if given, even as 100, injection goes to a separate reservoir"),
        new("when Reservoir Impedance is not given"));
    public static readonly Parameter Depletion = With(
        Number("overpressure_depletion", "Overpressure Depletion Rate", "%/yr", byDefault: 0, limits: new(0, 1000),
            "Share of the initial excess pressure that is lost in each year"),
        "with an Overpressure Percentage other than 100, and without Reservoir Impedance");

    // The lower limit is above any depth written in km, the unit of Reservoir Depth.
    public static readonly Parameter InjectionDepth = With(
        Number("injection_reservoir_depth", "Injection Reservoir Depth", "m", byDefault: null, limits: new(20, 15_000),
            "By default that of the production reservoir"));
    public static readonly Parameter InjectionTemperature = With(
        Number("injection_reservoir_temperature", "Injection Reservoir Temperature", "degC", byDefault: null, limits: new(0, 600),
            "By default that of the rock at its depth"));
    public static readonly Parameter Inflation = With(
        Number("injection_pressure_rise", "Injection Reservoir Inflation Rate", "kPa/yr", byDefault: 1000,
            limits: new(-10_000, 100_000), "Yearly rise of the pressure in the injection reservoir"));

    public static readonly Finding DefaultInflation = Catalogue.Finding(
        Override, "Overpressure Percentage starts the pressure of the injection reservoir rising",
        " by {0} kPa a year; give Injection Reservoir Inflation Rate to choose the rate", Percentage);
    public static readonly Finding BriefUnderpressure = Catalogue.Finding(
        Mistake, "GEOPHIRES-X applies an Overpressure Percentage below 100 to the first time step only", "", Percentage);

    public static readonly Guard Overburden = Catalogue.Add(new(
        "the pressure of a reservoir over the weight of the rock above it", "", 0, 1,
        "rock holds neither a pressure that would lift it nor one below zero"));

    private static Parameter With(
        Parameter parameter, string when = "with Overpressure Percentage and without Reservoir Impedance") =>
        Catalogue.Add("overpressure", parameter, new(when));
}
