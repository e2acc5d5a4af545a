using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads what a cell or a scenario says of one input.</summary>
internal static class SiteText
{
    /// <summary>Whether a text has the form <c>word(...)</c>. A unit with brackets comes after a number.</summary>
    public static bool IsDistribution(string text) => text.EndsWith(')') && char.IsLetter(text[0]);

    /// <summary>Reads a value or a distribution. Blank after an error.</summary>
    public static SiteValue Read(StudyInput input, string text, Location at, Diagnostics diagnostics)
    {
        var parameter = input.Parameter;
        if (!IsDistribution(text))
        {
            return new(ValueText.Read(parameter, text, at, diagnostics) ?? double.NaN);
        }

        if (DistributionText.Read(parameter, text, at, diagnostics, truncates: false) is not Distribution distribution)
        {
            return SiteValue.Blank;
        }

        var spread = new UncertainInput(input, distribution) { Text = text };
        double median = spread.Quantile(0.5);
        if (!parameter.Allows(median))
        {
            diagnostics.Error(BadValue, at,
                $"{Cause.OutsideLimitsOf(parameter).Summary}: {Typography.Quote(text)} lies around {Figures.Round(median)}.");
            return SiteValue.Blank;
        }

        return new(median, spread);
    }
}
