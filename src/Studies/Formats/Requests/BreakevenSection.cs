using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads <c>[breakeven]</c>.</summary>
internal static class BreakevenSection
{
    private const string Name = BreakevenAnalysis.SectionName;

    public static Usage Describe() => new(
        "Find the value of one input at which an output meets a target.",
        "studies/egs.txt --target lcoe=10 --vary gradient=30:90",
        [
            Flag.Value(Name, "target", "OUT=VALUE", "The output and the value that it should have, with a unit if you like"),
            Flag.Value(Name, "vary", "NAME=LOW:HIGH", "The input to solve for; a bare NAME searches between its own limits"),
        ]);

    /// <summary>Null after an error.</summary>
    public static BreakevenRequest? Read(Section section, Basis basis)
    {
        var (model, diagnostics) = (basis.Case.Model, section.Diagnostics);
        if (section.Find("target") is null || section.Find("vary") is null)
        {
            diagnostics.Error(MissingSetting, section.At, "breakeven needs a target and an input to vary.",
                new("Give {breakeven.target=lcoe=10} and {breakeven.vary=gradient=30:90}."));
        }

        var target = section.Text("target") is { } goal ? ReadTarget(model, goal, diagnostics) : null;
        var range = section.Text("vary") is { } varied ? ReadRange(model, varied, diagnostics) : null;
        bool atOptimum = section.IsAtOptimum();
        return target is var (output, value) && range is var (input, low, high)
            ? new(output, value, input, low, high) { AtOptimum = atOptimum }
            : null;
    }

    private static (Output, double)? ReadTarget(GeothermalModel model, Located written, Diagnostics diagnostics)
    {
        if (written.Text.Split('=', StringSplitOptions.TrimEntries) is not [[.., not ('<' or '>')] name, var text])
        {
            diagnostics.Error(
                BadSyntax, written.At,
                $"{Typography.Quote(written.Text)} is not a target. Write OUT=VALUE, as in lcoe=10 or npv=0.");
            return null;
        }

        return Names.FindOutput(model, name, written.At, diagnostics) is { } output
            && ValueText.ReadQuantity(text, output.Unit, isDifference: false, output.Key, written.At, diagnostics) is double value
            ? (output, value)
            : null;
    }

    private static (StudyInput, double, double)? ReadRange(GeothermalModel model, Located written, Diagnostics diagnostics)
    {
        string[] parts = written.Text.Split('=', 2);
        if (Names.FindInput(model, parts[0], written.At, diagnostics) is not { Parameter: var parameter } input)
        {
            return null;
        }

        double?[] limits = parts.Length == 1 || !parameter.IsNumeric
            ? [parameter.Min, parameter.Max]
            : [.. parts[1].Split(':').Select(text => ValueText.Read(parameter, text, written.At, diagnostics))];
        if (limits.Length != 2 && !limits.Contains(null))
        {
            diagnostics.Error(
                BadSyntax, written.At, $"{parameter.Name} needs a low and a high limit, as in {input.Label}=LOW:HIGH.");
        }

        return limits is [double low, double high] ? (input, low, high) : null;
    }
}
