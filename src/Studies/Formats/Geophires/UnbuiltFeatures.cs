using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>What GEOPHIRES-X has and Geotherm lacks. Ignoring such an input would give a plausible, wrong cost.</summary>
internal static class UnbuiltFeatures
{
    private static readonly (string Feature, string[] Inputs)[] Features =
    [
        ("direct air capture",
        [
            "Do S-DAC-GT Calculations", "WACC", "S-DAC-GT CAPEX", "S-DAC-GT OPEX", "S-DAC-GT Electrical Energy",
            "S-DAC-GT Thermal Energy", "S-DAC-GT Natural Gas Price", "S-DAC-GT CO2 Intensity of Electricity",
            "S-DAC-GT CO2 Intensity of Natural Gas", "S-DAC-GT Natural Gas Energy Density", "S-DAC-GT CAPEX Multiplier",
            "S-DAC-GT OPEX Multiplier", "S-DAC-GT Thermal Energy Multiplier", "S-DAC-GT CO2 Transportation Cost",
            "S-DAC-GT CO2 Storage Cost", "S-DAC-GT CO2 Percent Energy Devoted To Process",
        ]),
        ("a closed loop whose flow or injection temperature varies in time",
            ["Flowrate Model", "Flowrate File", "Injection Temperature Model", "Injection Temperature File"]),
    ];

    public static IEnumerable<string> Inputs => Features.SelectMany(feature => feature.Inputs);

    /// <summary>The feature that an input belongs to, or null.</summary>
    public static string? OfInput(string name)
    {
        foreach (var (feature, inputs) in Features)
        {
            if (inputs.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                return feature;
            }
        }

        return null;
    }

    /// <summary>Whether the value only says that the feature is not wanted.</summary>
    public static bool LeavesUnused(string name, string value) => name.ToLowerInvariant() switch
    {
        "do s-dac-gt calculations" => ValueText.SwitchOf(value) == 0,
        "flowrate model" or "injection temperature model" => ValueText.BareNumber(value) == 1,
        _ => false,
    };

    public static string Refusal(string name, string feature) =>
        $"{Typography.Quote(name)} is an input of {feature}, which Geotherm does not have. Remove it to run without that.";
}
