using Geotherm.Model;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies.Formats;

/// <summary>What a table of cases and JSON Lines read in the same way.</summary>
internal static class RowText
{
    /// <summary>The key under which a column or field passes through; null if it does not.</summary>
    public static string? LabelKey(string name) =>
        name.Trim().ToLowerInvariant() is ("id" or "name" or "case") and var key ? key : null;

    public static void Set(this BatchRow row, Parameter parameter, string text)
    {
        if (ValueText.Read(parameter, text, row.At, row.Diagnostics) is double value)
        {
            row.Values.Add((parameter, value));
        }
    }
}
