using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads <c>[montecarlo]</c>.</summary>
internal static class MonteCarloSection
{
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
