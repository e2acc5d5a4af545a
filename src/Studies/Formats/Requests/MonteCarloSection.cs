using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads <c>[montecarlo]</c>.</summary>
internal static class MonteCarloSection
{
    private const string Name = MonteCarlo.SectionName;

    public static Usage Describe() => new(
        "Draw the uncertain inputs at random, and show how sure the cost is.",
        "studies/egs.txt --vary \"gradient=normal(50, 5)\" --samples 100000",
        [
            .. UncertainText.SamplingFlags(
                Name, "How many samples to draw (default 10000); with --precision, the most", showsCorrelate: true),
            Flag.List(Name, "targets", "OUT<=VALUE", "Report the chance of meeting this, as in \"lcoe<=8\"")
                with { Name = "--target" },
            Flag.Value(Name, "sampling", "METHOD", "random (default), lhs or sobol"),
            Flag.Value(Name, "precision", "SHARE", "Stop once the standard errors are this small, as in 0.5%"),
            Flag.Switch(Name, "geophires_result", "Also write GEOPHIRES-X's result files"),
            Flag.Switch(Name, InformationQuestion.Key, "Value learning each input before the decision whether to build"),
            Flag.Value(Name, InformationQuestion.InfeasibleKey, "M$",
                "In that value, the NPV of a plant that cannot work (default: its capital lost)"),
        ])
    {
        TakesSettingsFile = true,
    };

    public static MonteCarloRequest Read(Section section, Basis basis)
    {
        var model = basis.Case.Model;
        var targets = section.Each("targets", text => ReadTarget(model, text, section.Diagnostics));
        return new()
        {
            Targets = targets,
            Precision = section.Number("precision", "fraction"),
            Samples = (int?)section.Whole(MonteCarloRequest.SampleLimits(basis.Case, targets.Length)),
            Sampling = (Sampling)Array.IndexOf(MonteCarlo.SamplingKeys, section.OneOf("sampling", MonteCarlo.SamplingKeys)),
            AtOptimum = section.IsAtOptimum(),
            GeophiresResult = section.IsOn("geophires_result"),
            InfeasibleNpv = section.Number(InformationQuestion.InfeasibleKey, model.FindOutput("npv")?.Unit ?? "M$"),
            ValueOfInformation = section.IsOn(InformationQuestion.Key),
        };
    }

    /// <summary>Null after an error.</summary>
    private static Target? ReadTarget(GeothermalModel model, Located written, Diagnostics diagnostics)
    {
        var (text, at) = (written.Text.Replace("≥", ">=").Replace("≤", "<="), written.At);
        int sign = text.AsSpan().IndexOfAny('<', '>');
        if (sign <= 0)
        {
            diagnostics.Error(
                BadSyntax, at,
                $"{Typography.Quote(text)} is not a target. Write it like \"lcoe <= 8\" or \"npv > 0\", in quotes.");
            return null;
        }

        int end = text.AsSpan(sign + 1).StartsWith('=') ? sign + 2 : sign + 1;
        return Names.FindOutput(model, text[..sign], at, diagnostics) is { } output
            && ValueText.ReadQuantity(text[end..].Trim(), output.Unit, isDifference: false, output.Key, at, diagnostics)
                is { } value
            ? new Target(output, text[sign..end], value, at)
            : null;
    }
}
