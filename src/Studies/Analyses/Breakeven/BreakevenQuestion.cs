using Geotherm.Model;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>At which value of an input, between two limits, does an output meet a target?</summary>
internal sealed record BreakevenQuestion(
    Output Output,
    double Target,
    Location TargetAt,
    StudyInput Input,
    double Low,
    double High)
{
    public const string Usage = "breakeven needs a target and an input to vary, as in --target lcoe=10 --vary gradient=30:90, "
        + "or target = \"lcoe = 10\" and vary = \"gradient = 30:90\" under [breakeven].";

    public Parameter Parameter => Input.Parameter;

    /// <summary>Null after an error, or if the study has no such section.</summary>
    public static BreakevenQuestion? Read(Study study, Section settings)
    {
        var diagnostics = settings.Diagnostics;
        if (settings.IsPresent && (settings.Find("target") is null || settings.Find("vary") is null))
        {
            diagnostics.Error(settings.At, Usage);
        }

        var target = settings.Text("target") is { } goal ? ReadTarget(study.Model, goal, diagnostics) : null;
        var range = settings.Text("vary") is { } varied ? ReadRange(study, varied, diagnostics) : null;
        return target is var (output, value, at) && range is var (input, low, high)
            ? new(output, value, at, input, low, high)
            : null;
    }

    public string InputText(double value) => Figures.Round(value, Parameter.Unit);

    public string OutputText(double value) => Figures.Round(value, Output.Unit);

    private static (Output, double, Location)? ReadTarget(GeothermalModel model, Located written, Diagnostics diagnostics)
    {
        if (written.Text.Split('=', StringSplitOptions.TrimEntries) is not [[.., not ('<' or '>')] name, var text])
        {
            diagnostics.Error(
                written.At,
                $"{Typography.Quote(written.Text)} is not a target. Write OUT=VALUE, as in lcoe=10 or npv=0.");
            return null;
        }

        return Names.FindOutput(model, name, written.At, diagnostics) is { } output
            && ValueText.ReadQuantity(text, output.Unit, isDifference: false, output.Key, written.At, diagnostics) is double value
            ? (output, value, written.At)
            : null;
    }

    private static (StudyInput, double, double)? ReadRange(Study study, Located written, Diagnostics diagnostics)
    {
        string[] parts = written.Text.Split('=', 2);
        if (StudyInput.Find(study.Model, parts[0], written.At, diagnostics) is not { Parameter: var parameter } input)
        {
            return null;
        }

        study.RejectTied([input]);
        double?[] limits = parts.Length == 1 || !parameter.IsNumeric
            ? [parameter.Min, parameter.Max]
            : [.. parts[1].Split(':').Select(text => ValueText.Read(parameter, text, written.At, diagnostics))];
        string? fault = limits switch
        {
            _ when !parameter.IsNumeric => "is a choice, so it has no break-even value",
            _ when limits.Contains(null) => null,
            [var low, var high] when low >= high => "needs its low limit below its high limit",
            [double low, double high] when double.IsFinite(high - low) => null,
            _ => $"needs a low and a high limit, as in {input.Label}=LOW:HIGH",
        };
        if (fault is not null)
        {
            diagnostics.Error(written.At, $"{parameter.Name} {fault}.");
        }

        return fault is null && limits is [double from, double to] ? (input, from, to) : null;
    }
}
