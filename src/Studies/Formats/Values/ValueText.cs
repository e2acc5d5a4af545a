using Geotherm.Model;
using Geotherm.Studies.Problems;
using static Geotherm.Studies.Problems.Typography;

namespace Geotherm.Studies.Formats;

/// <summary>Reads one value, wherever it was typed. A bare number is in the catalogue's unit.</summary>
internal static class ValueText
{
    /// <summary>How far a converted value may miss a limit or a whole number, relatively: 49212.6 ft is 15 km.</summary>
    private const double Slack = 1e-6;

    /// <summary>
    /// A number with an optional unit, an option's code or word, or a switch; null after an error. Without
    /// <paramref name="checkLimits"/> a number may be out of range, and a count need not be whole.
    /// </summary>
    public static double? Read(Parameter parameter, string text, Location at, Diagnostics diagnostics, bool checkLimits = true)
    {
        text = Tidy(text);
        if (parameter.Kind is ParameterKind.Choice or ParameterKind.Switch)
        {
            double? code = parameter.Kind == ParameterKind.Choice ? ChoiceOf(parameter, text) : SwitchOf(text);
            return code ?? Refuse(at, diagnostics, NotAnOption(parameter, text));
        }

        if (NumberOf(text, parameter.Name, at, diagnostics) is not WrittenNumber number)
        {
            return null;
        }

        string unit = parameter.OtherUnit is string other && number.Unit != ""
            && Conversion.Apply(1, number.Unit, parameter.Unit) is null && Conversion.Apply(1, number.Unit, other) is not null
            ? other
            : parameter.Unit;
        if (number.IfDecimalComma is double small)
        {
            bool Fits(double reading) =>
                InUnit(reading, number.Unit, unit, parameter.IsDifference, parameter.Name) is not double converted
                || InRange(parameter, converted);
            if (Fits(small) == Fits(number.Value))
            {
                return Refuse(at, diagnostics, Ambiguous(parameter.Name, text, number));
            }

            number = new(Fits(small) ? small : number.Value, number.Unit);
        }

        if (Converted(number, text, unit, parameter.IsDifference, parameter.Name, at, diagnostics) is not double value)
        {
            return null;
        }

        if (number.Unit == "")
        {
            UnitSlips.Warn(parameter, value, at, diagnostics);
        }
        else if (value != number.Value)
        {
            value = Snapped(parameter, value);
        }

        return checkLimits ? Checked(parameter, value, number.Unit == "" ? null : text, at, diagnostics) : value;
    }

    /// <summary>Whether <see cref="Read"/> would give a value.</summary>
    public static bool CanRead(Parameter parameter, string text, bool checkLimits = true) =>
        Read(parameter, text, default, new Diagnostics(), checkLimits) is not null;

    /// <summary>A quantity in a unit, which messages call <paramref name="what"/>; null after an error.</summary>
    public static double? ReadQuantity(
        string text, string unit, bool isDifference, string what, Location at, Diagnostics diagnostics)
    {
        text = Tidy(text);
        return NumberOf(text, what, at, diagnostics) switch
        {
            null => null,
            { IfDecimalComma: not null } number => Refuse(at, diagnostics, Ambiguous(what, text, number)),
            var number => Converted(number, text, unit, isDifference, what, at, diagnostics),
        };
    }

    /// <summary>The value if it is allowed, else null. <paramref name="written"/> is its text, if it had a unit.</summary>
    public static double? Checked(Parameter parameter, double value, string? written, Location at, Diagnostics diagnostics)
    {
        string shown = written ?? Figures.Exact(value);
        if (!InRange(parameter, value) && !parameter.IsNone(value))
        {
            string min = Figures.Exact(parameter.Min);
            string max = Figures.WithUnit(Figures.Exact(parameter.Max), parameter.Unit);
            string remedy = written is null ? OtherUnitHint(parameter, value)
                : $" It comes to {Figures.WithUnit(Figures.Exact(value), parameter.Unit)}.";
            return Refuse(at, diagnostics, $"{parameter.Name} is {shown}, but must be between {min} and {max}.{remedy}");
        }

        return parameter.Kind == ParameterKind.Count && !double.IsInteger(value)
            ? Refuse(at, diagnostics, $"{parameter.Name} is {shown}, but must be a whole number.")
            : value;
    }

    /// <summary>1 or 0 for a tidy text that means on or off, else null.</summary>
    public static double? SwitchOf(string text) => text.ToLowerInvariant() switch
    {
        "true" or "t" or "yes" or "y" or "on" => 1,
        "false" or "f" or "no" or "n" or "off" => 0,
        _ => BareNumber(text) is double number and (0 or 1) ? Math.Abs(number) : null,
    };

    /// <summary>The number, if a tidy text holds nothing else and has one reading.</summary>
    public static double? BareNumber(string text) =>
        WrittenNumber.Parse(text) is { Unit: "", IfDecimalComma: null } number && double.IsFinite(number.Value)
            ? number.Value
            : null;

    private static double? ChoiceOf(Parameter parameter, string text)
    {
        if (BareNumber(text) is double code)
        {
            return parameter.ChoiceOf(code)?.Code;
        }

        string word = text.Replace(' ', '_').Replace('-', '_');
        return parameter.Choices.FirstOrDefault(choice =>
            choice.Aliases.Append(choice.Key).Contains(word, StringComparer.OrdinalIgnoreCase))?.Code;
    }

    private static string NotAnOption(Parameter parameter, string text)
    {
        if (parameter.Kind == ParameterKind.Switch)
        {
            return $"{parameter.Name} is {Quote(text)}, but must be true or false (1 or 0).";
        }

        string options = string.Join(", ", parameter.Choices.Select(choice => $"{choice.Code} ({choice.Key})"));
        return $"{parameter.Name} is {Quote(text)}, but must be one of {options}."
            + Names.Suggest(text, parameter.Choices.Select(choice => choice.Key));
    }

    private static WrittenNumber? NumberOf(string text, string what, Location at, Diagnostics diagnostics)
    {
        var number = WrittenNumber.Parse(text);
        if (number is null)
        {
            diagnostics.Error(BadValue, at, text == ""
                ? $"{what} has no value. Give one, or leave it out."
                : $"{what} is {Quote(text)}, but must be a finite number.");
        }

        return number;
    }

    private static double? Converted(
        WrittenNumber number, string text, string unit, bool isDifference, string what, Location at, Diagnostics diagnostics) =>
        InUnit(number.Value, number.Unit, unit, isDifference, what) switch
        {
            null => Refuse(at, diagnostics, $"{what} is {Quote(text)}, but {Conversion.Obstacle(number.Unit, unit)}"),
            double value when double.IsFinite(value) => value,
            _ => Refuse(at, diagnostics, $"{what} is {Quote(text)}, but must be a finite number."),
        };

    // Where the name says "per year", the unit may say so again.
    private static double? InUnit(double value, string written, string unit, bool isDifference, string what) =>
        written == "" ? value : Conversion.Apply(value, written, unit, isDifference)
            ?? (what.EndsWith("per year", StringComparison.OrdinalIgnoreCase)
                ? Conversion.Apply(value, written, unit + "/yr")
                : null);

    private static string Ambiguous(string what, string text, WrittenNumber number) =>
        $"{what} is {Quote(text)}, which may mean {Figures.Exact(number.Value)} "
        + $"or {Figures.Exact(number.IfDecimalComma!.Value)}. Write it without the comma.";

    private static bool InRange(Parameter parameter, double value) => value >= parameter.Min && value <= parameter.Max;

    private static double Snapped(Parameter parameter, double value)
    {
        double nearest = parameter.Kind == ParameterKind.Count ? Math.Round(value) : value;
        double allowed = Math.Clamp(nearest, parameter.Min, parameter.Max);
        return Math.Abs(value - allowed) <= Slack * Math.Abs(allowed) ? allowed : value;
    }

    private static string OtherUnitHint(Parameter parameter, double value)
    {
        foreach (string unit in parameter.Kind == ParameterKind.Count ? [] : Conversion.MistakenFor(parameter.Unit))
        {
            if (Conversion.Apply(value, unit, parameter.Unit, parameter.IsDifference) is double meant
                && InRange(parameter, meant))
            {
                return unit == "%"
                    ? $" For {Figures.Exact(value)}%, write {Figures.Exact(meant)}."
                    : $" If it is in {unit}, write \"{Figures.Exact(value)} {unit}\" or {Figures.Round(meant)}.";
            }
        }

        return "";
    }

    private static double? Refuse(Location at, Diagnostics diagnostics, string text)
    {
        diagnostics.Error(BadValue, at, text);
        return null;
    }
}
