using Geotherm.Model;
using Geotherm.Studies.Problems;
using static Geotherm.Studies.Problems.Typography;

namespace Geotherm.Studies.Formats;

/// <summary>Finds where a single value ends and the remark begins, when people did not keep to one cell for each.</summary>
internal static class ValueCells
{
    public static string Text(Parameter parameter, InputLine line, Diagnostics diagnostics) => !parameter.IsNumeric
        ? line.Value
        : AcrossCommas(parameter, line, diagnostics) ?? WithUnitCell(parameter, line, diagnostics)
            ?? BeforeRemark(parameter, line, diagnostics) ?? line.Value;

    /// <summary>"3,500 m" and "125,000,000".</summary>
    private static string? AcrossCommas(Parameter parameter, InputLine line, Diagnostics diagnostics)
    {
        string value = line.Value;
        if (line is not { Separator: ',', Cells: [[.., >= '0' and <= '9'], [>= '0' and <= '9', ..], ..] }
            || WrittenNumber.Parse(value) is not { Unit: "" or "$" } || value.Contains('.'))
        {
            return null;
        }

        string[] pieces = [value, .. line.Cells.Skip(1).TakeWhile(cell => cell is [>= '0' and <= '9', ..])];
        string whole = InputLine.WithoutRemark(string.Join(',', pieces));

        // One comma and no unit may as well start a remark, which is how GEOPHIRES-X takes it.
        bool isOneNumber = WrittenNumber.Parse(whole) is WrittenNumber number
            && (number.Unit == "" ? pieces.Length > 2 : Conversion.Apply(1, number.Unit, parameter.Unit) is not null);
        diagnostics.Warn(AssumedMeaning, line.At, isOneNumber
            ? $"{parameter.Name} is read as {Quote(whole)}. GEOPHIRES-X stops at the comma and reads {value}."
            : $"{parameter.Name} is read as {value}, because a comma ends the value. "
                + $"If {Quote(whole)} is one number, write it with a decimal point and no commas.");
        return isOneNumber ? whole : value;
    }

    /// <summary>"140, degF", from a sheet with a column of units. A unit in brackets or after dashes is a remark.</summary>
    private static string? WithUnitCell(Parameter parameter, InputLine line, Diagnostics diagnostics)
    {
        string unit = line.Cells.Length > 1 ? InputLine.WithoutRemark(line.Cells[1]) : "";
        if (unit is [] or ['[' or '(' or '-', ..] || ValueText.BareNumber(line.Value) is not double bare
            || Conversion.Apply(bare, unit, parameter.Unit, parameter.IsDifference) is not double converted || converted == bare)
        {
            return null;
        }

        diagnostics.Warn(AssumedMeaning, line.At,
            $"{parameter.Name} is read as {line.Value} {unit}, with the unit of the next cell, which "
            + "GEOPHIRES-X takes for a remark. Put the unit beside the number.");
        return $"{line.Value} {unit}";
    }

    /// <summary>"3500 m below ground".</summary>
    private static string? BeforeRemark(Parameter parameter, InputLine line, Diagnostics diagnostics)
    {
        if (line.Value.Split(' ', 3) is not [var digits, var unit, var rest] || ValueText.BareNumber(digits) is null
            || UnitParser.Parse($"{unit} {rest}") is not null || !char.IsLetter(rest[0]) || rest.Split(' ')[0] == "per"
            || Conversion.Apply(1, unit, parameter.Unit) is null)
        {
            return null;
        }

        diagnostics.Warn(AssumedMeaning, line.At,
            $"{parameter.Name} is read as {digits} {unit}. Put a comma before the remark {Quote(rest)}.");
        return $"{digits} {unit}";
    }
}
