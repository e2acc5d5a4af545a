using Geotherm.Model;

namespace Geotherm.Studies.Reading;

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
        ("the slender-body model of closed loops",
        [
            "Closed Loop Calculation Start Year", "Working Fluid Heat Capacity", "Working Fluid Density",
            "Working Fluid Thermal Conductivity", "Working Fluid Dynamic Viscosity",
            "Flowrate Model", "Flowrate File", "Injection Temperature Model", "Injection Temperature File",
            "SBT Accuracy Desired", "SBT Percent Implicit Euler Scheme", "SBT Initial Timestep Count",
            "SBT Final Timestep Count", "SBT Initial to Final Timestep Transition", "SBT Generate Wireframe Graphics",
            "Vertical Section Length", "Vertical Wellbore Spacing", "Lateral Spacing", "Lateral Inclination Angle",
            "Discretization Length", "Junction Depth", "Lateral Endpoint Depth",
        ]),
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

    /// <summary>The feature that a code selects in GEOPHIRES-X, or null.</summary>
    public static string? OfOption(Parameter parameter, double code) => (parameter.Name, code) switch
    {
        ("Reservoir Model", 8) => "the slender-body model of closed loops",
        _ => null,
    };

    /// <summary>Whether the value only says that the feature is not wanted.</summary>
    public static bool LeavesUnused(string name, string value) => name.ToLowerInvariant() switch
    {
        "do s-dac-gt calculations" or "sbt generate wireframe graphics" =>
            ValueText.SwitchOf(value) == 0,
        _ => false,
    };

    public static string Refusal(string name, string feature) =>
        $"{Typography.Quote(name)} is an input of {feature}, which Geotherm does not have. Remove it to run without that.";
}
