using System.Globalization;

namespace Geotherm.Studies.Formats;

/// <summary>A number as it was written, and the unit after it.</summary>
/// <param name="Value">The number, which overflows to infinity.</param>
/// <param name="Unit">What follows it; empty for a bare number.</param>
/// <param name="IfDecimalComma">The other reading of a number such as 2,500, whose comma may be a decimal mark.</param>
internal sealed record WrittenNumber(double Value, string Unit, double? IfDecimalComma = null)
{
    /// <summary>Splits a tidy text, or gives null if it does not start with a number.</summary>
    public static WrittenNumber? Parse(string text)
    {
        if (Number(text) is double plain)
        {
            return new(plain, "");
        }

        string sign = text is ['-' or '+', ..] ? text[..1] : "";
        text = text[sign.Length..];
        string currency = text is ['$' or '€' or '£' or '¥', ..] ? text[..1]
            : text.StartsWith("US$", StringComparison.Ordinal) || text.StartsWith("USD", StringComparison.Ordinal) ? text[..3]
            : "";
        text = text[currency.Length..].TrimStart();

        int end = EndOfDigits(text);
        int exponentEnd = EndOfExponent(text, end);
        string digits = text[..end].Replace("_", "").Replace(" ", "").Replace("'", "");
        string exponent = text[end..exponentEnd];
        string unit = text[exponentEnd..].Trim();
        if (currency != "" && !(currency is "$" && (unit.Contains('$') || unit.Contains("USD", StringComparison.Ordinal))))
        {
            unit = currency + (unit.StartsWith("per ", StringComparison.Ordinal) ? " " : "") + unit;
        }

        double? english = Number(sign + Ungrouped(digits, ',', '.') + exponent);
        double? continental = digits.Contains(',') || english is null
            ? Number(sign + Ungrouped(digits, '.', ',') + exponent)
            : null;
        return (english ?? continental) is double value ? new(value, unit, english is null ? null : continental) : null;
    }

    /// <summary>Whether a tidy text is a number, alone or with a known unit.</summary>
    public static bool IsQuantity(string text) => Parse(text) is { } number && UnitParser.Parse(number.Unit) is not null;

    /// <summary>A cell in the wanted unit, or null. A comma within it comes from a sheet with decimal commas.</summary>
    public static double? InColumn(string cell, string unitOfColumn, string wanted)
    {
        double? value = Parse(cell) is var (plain, unit, ifDecimalComma)
            ? Conversion.Apply(ifDecimalComma ?? plain, unit == "" ? unitOfColumn : unit, wanted)
            : null;
        return value is double number && double.IsFinite(number) ? number : null;
    }

    private static double? Number(string text) =>
        text is [.., >= '0' and <= '9' or '.']
        && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : null;

    private static int EndOfDigits(string text)
    {
        int end = 0;
        while (end < text.Length && (char.IsAsciiDigit(text[end]) || text[end] == '.' || (end > 0 && JoinsDigits(text, end))))
        {
            end++;
        }

        return end;
    }

    private static bool JoinsDigits(string text, int at) => text[at] switch
    {
        ',' or '_' => DigitsFrom(text, at + 1) > 0,
        ' ' or '\'' => DigitsFrom(text, at + 1) == 3 && !text.AsSpan(0, at).Contains('.'),
        _ => false,
    };

    private static int EndOfExponent(string text, int start)
    {
        if (text.AsSpan(start) is not ['e' or 'E', var next, ..])
        {
            return start;
        }

        int first = start + (next is '+' or '-' ? 2 : 1);
        return DigitsFrom(text, first) is > 0 and int count ? first + count : start;
    }

    private static int DigitsFrom(string text, int start) =>
        text.AsSpan(start).IndexOfAnyExceptInRange('0', '9') is >= 0 and int count ? count : text.Length - start;

    /// <summary>The digits in invariant form, or "?" unless the thousands marks part them in threes.</summary>
    private static string Ungrouped(string digits, char thousands, char point)
    {
        string[] parts = digits.Split(point);
        string[] groups = parts[0].Split(thousands);
        bool inThrees = groups.Length == 1
            || (groups[0] is [not '0', ..] and { Length: <= 3 } && groups.Skip(1).All(group => group.Length == 3));
        return !inThrees || parts.Length > 2 || (parts.Length == 2 && parts[1].Contains(thousands))
            ? "?"
            : string.Concat(groups) + (parts.Length == 2 ? "." + parts[1] : "");
    }
}
