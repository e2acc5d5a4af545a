using System.Globalization;
using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads the parts of a design problem: variables, objectives and constraints.</summary>
internal static class DesignText
{
    public const string SectionName = "design";

    /// <summary>
    /// Reads entries of the forms <c>[low, high]</c>, <c>[low, high, guess]</c> and <c>[option, option, ...]</c>. An empty list
    /// stands for the usual range, or for every option.
    /// </summary>
    public static IReadOnlyList<DesignVariable> ReadVariables(InputSet inputs, Section design) =>
        design.ByInput(inputs.Model, (input, setting) => ReadVariable(inputs, input, setting, design.Diagnostics));

    /// <summary>Reads text such as "net_power >= 5 MW". Null after an error.</summary>
    public static Constraint? ReadConstraint(GeothermalModel model, Located written, Diagnostics diagnostics)
    {
        string text = written.Text.Replace("≥", ">=", StringComparison.Ordinal).Replace("≤", "<=", StringComparison.Ordinal);
        int sign = text.AsSpan().IndexOfAny('<', '>');
        if (sign <= 0)
        {
            diagnostics.Error(
                BadSyntax, written.At,
                $"\"{written.Text}\" is not a constraint. Write it like \"net_power >= 5 MW\", in quotes; for an equality "
                    + $"give both sides.");
            return null;
        }

        return
            ReadMeasure(model, written with { Text = text[..sign] }, highIsBad: text[sign] == '<', diagnostics)
                is { Output: var output } measure
            && ValueText.ReadQuantity(
                text[(sign + 1)..].TrimStart('=').Trim(),
                output.Unit,
                isDifference: false,
                output.Key,
                written.At,
                diagnostics)
                is double value
            ? new Constraint(measure, value)
            : null;
    }

    /// <summary>Reads <c>lcoe</c>, <c>mean(lcoe)</c>, <c>median(lcoe)</c> or <c>p90(lcoe)</c>. Null after an error.</summary>
    public static Measure? ReadMeasure(GeothermalModel model, Located written, bool highIsBad, Diagnostics diagnostics)
    {
        var (text, at) = (written.Text.Trim(), written.At);
        int open = text.IndexOf('(', StringComparison.Ordinal);
        if (open <= 0 || !text.EndsWith(')') || model.FindOutput(text) is not null)
        {
            return Names.FindOutput(model, text, at, diagnostics) is { } plain
                ? new Measure(plain) { HighIsBad = highIsBad, At = at }
                : null;
        }

        string statistic = text[..open].Trim().ToLowerInvariant();
        double percent =
            statistic == "median" ? 50
            : statistic is ['p', .. var digits]
            && double.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double number)
                ? number
            : double.NaN;
        if (statistic != "mean" && percent is not (> 0 and < 100))
        {
            diagnostics.Error(
                UnknownName, at,
                $"\"{statistic}\" is not a statistic. Use mean, median or a percentile between p0 and p100, as in p90(lcoe).");
            return null;
        }

        return Names.FindOutput(model, text[(open + 1)..^1].Trim(), at, diagnostics) is { } output
            ? new Measure(output, statistic, statistic == "mean" ? null : percent / 100) { HighIsBad = highIsBad, At = at }
            : null;
    }

    private static DesignVariable? ReadVariable(InputSet inputs, StudyInput input, Setting setting, Diagnostics diagnostics)
    {
        var parameter = input.Parameter;
        var read = setting.Values.Select(text => ValueText.Read(parameter, text, setting.At, diagnostics)).ToList();
        if (read.Contains(null))
        {
            return null;
        }

        var values = read.ConvertAll(value => value!.Value);
        if (!parameter.IsNumeric)
        {
            return DesignVariable.Among(input, [.. values]);
        }

        if (values.Count == 0 && inputs.Model.UsualRange(parameter, inputs) is { } range)
        {
            return new DesignVariable(input, range.Low, range.High);
        }

        string? fault = values switch
        {
            { Count: not (2 or 3) } =>
                $"needs a low and a high limit, as in {input.Label}=LOW:HIGH or {parameter.Key} = [LOW, HIGH]",
            [var low, var high, ..] when low > high =>
                $"has its low limit, {setting.Values[0]}, above its high limit, {setting.Values[1]}. Swap them",
            [var low, var high, var guess] when guess < low || guess > high =>
                $"has its guess, {setting.Values[2]}, outside its limits. The order is low, high, guess",
            _ => null,
        };
        if (fault is not null)
        {
            diagnostics.Error(BadValue, setting.At, $"{parameter.Name} {fault}.");
            return null;
        }

        return new DesignVariable(input, values[0], values[1]) { Guess = values.Count == 3 ? values[2] : null };
    }
}
