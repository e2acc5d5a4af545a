using System.Globalization;
using System.Text;
using Geotherm.Model;

namespace Geotherm.Reports;

/// <summary>Numbers, units and users' text as reports show them to people.</summary>
public static class Readable
{
    /// <summary>Four significant digits, or all the whole ones. An exact value has no trailing zeros.</summary>
    public static string Number(double value)
    {
        var invariant = CultureInfo.InvariantCulture;
        if (value == 0 || !double.IsFinite(value))
        {
            return value == 0 ? "0" : value.ToString(invariant);
        }

        double rounded = double.Parse(value.ToString("E3", invariant), invariant);
        if (Math.Abs(rounded) is < 1e-4 or >= 1e9)
        {
            return value.ToString("0.###e0", invariant);
        }

        if (Math.Abs(rounded) >= 1e4)
        {
            return value.ToString("N0", invariant);
        }

        int decimals = 3 - (int)Math.Floor(Math.Log10(Math.Abs(rounded)));
        bool exact = Math.Abs(rounded - value) <= 1e-12 * Math.Abs(value);
        return rounded.ToString("0." + new string(exact ? '#' : '0', decimals), invariant);
    }

    /// <summary>A unit for a sentence or an axis, where a share of one needs none.</summary>
    public static string Unit(string unit) =>
        unit == Catalogue.Fraction ? "" : unit.Replace("degC", "°C", StringComparison.Ordinal);

    /// <summary>One line, with nothing left in it that could steer a terminal or reorder the text around it.</summary>
    public static string Line(string text)
    {
        var line = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool reorders = rune.Value is (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069);
            if (rune.Value is '\t' or '\n' or '\r' or 0x2028 or 0x2029)
            {
                line.Append(' ');
            }
            else if (Rune.IsControl(rune) || reorders || rune.Value is 0xFFFE or 0xFFFF)
            {
                line.Append(CultureInfo.InvariantCulture, $"\\u{rune.Value:x4}");
            }
            else
            {
                line.Append(rune.ToString());
            }
        }

        return line.ToString();
    }
}
