using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads the sections <c>[uncertain]</c> and <c>[correlations]</c>.</summary>
internal static class UncertainText
{
    public const string SectionName = "uncertain", CorrelationsSection = "correlations";

    /// <summary>The flag that names the uncertain inputs, in place of those of the file.</summary>
    public static Flag FlagOf(string name, string help) =>
        Flag.Pairs(name, SectionName, "NAME=DISTRIBUTION", help) with { ReplacesSection = true };

    /// <summary>The flags with which every analysis that draws samples begins.</summary>
    public static Flag[] SamplingFlags(string section, string samplesHelp, bool showsCorrelate) =>
    [
        FlagOf("--vary", "An uncertain input: uniform, normal, lognormal, triangular, pert, beta, binomial or discrete"),
        Flag.Pairs("--correlate", CorrelationsSection, "NAME,NAME=R", "The rank correlation of two uncertain inputs")
            with { IsHidden = !showsCorrelate },
        Flag.Value(section, "samples", "N", samplesHelp),
    ];

    public static UncertainInputs Read(GeothermalModel model, Sections sections)
    {
        var section = sections[SectionName];
        var diagnostics = section.Diagnostics;
        var inputs = section.ByInput(model, (input, setting) => ReadInput(input, setting, diagnostics));
        var correlations = new List<Correlation>();
        foreach (var setting in sections[CorrelationsSection].TakeAll())
        {
            if (ReadCorrelation(model, setting, diagnostics) is { } correlation)
            {
                correlations.Add(correlation);
            }
        }

        return UncertainInputs.Of(model, inputs, correlations, diagnostics);
    }

    private static UncertainInput? ReadInput(StudyInput input, Setting setting, Diagnostics diagnostics)
    {
        var parameter = input.Parameter;
        if (setting.Values is not [var text])
        {
            string limits = setting.Values.Count == 2 ? string.Join(", ", setting.Values) : "LOW, HIGH";
            diagnostics.Error(BadValue, setting.At, $"{parameter.Name} needs one distribution, such as \"uniform({limits})\".");
            return null;
        }

        text = text.Trim();
        bool truncates = parameter.Kind == ParameterKind.Count
            && text.StartsWith(UncertainInput.Truncation, StringComparison.OrdinalIgnoreCase) && text.EndsWith(')');
        string call = truncates ? text[UncertainInput.Truncation.Length..^1] : text;
        return DistributionText.Read(parameter, call, setting.At, diagnostics, truncates) is { } distribution
            ? new UncertainInput(input, distribution) { Text = text, Truncates = truncates }
            : null;
    }

    private static Correlation? ReadCorrelation(GeothermalModel model, Setting setting, Diagnostics diagnostics)
    {
        var at = setting.At;
        if (setting.Key.Split(',') is not [var one, var other] || setting.Values is not [var text])
        {
            diagnostics.Error(BadSyntax, at, "a correlation takes two inputs and one number, as in \"gradient, flow\" = 0.6.");
            return null;
        }

        var (first, second) = (Names.FindInput(model, one, at, diagnostics), Names.FindInput(model, other, at, diagnostics));
        string what = $"the correlation of {one.Trim()} and {other.Trim()}";
        return ValueText.ReadQuantity(text, "fraction", isDifference: false, what, at, diagnostics) is double spearman
            && first is not null && second is not null
            ? new(first, second, spearman)
            : null;
    }
}
