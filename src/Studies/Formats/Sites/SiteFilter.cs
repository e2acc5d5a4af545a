using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>A test of one column, such as <c>town_distance &lt;= 25</c> or <c>state != AK</c>.</summary>
internal sealed record SiteFilter(Located Written, string Column, string Sign, string Value)
{
    private static readonly string[] Signs = ["<=", ">=", "!=", "==", "<", ">", "="];

    public bool NeedsNumbers => Sign[0] is '<' or '>';

    /// <summary>Null after an error.</summary>
    public static SiteFilter? Read(Located written, Diagnostics diagnostics)
    {
        string text = written.Text.Replace("≥", ">=", StringComparison.Ordinal).Replace("≤", "<=", StringComparison.Ordinal);
        int at = text.AsSpan().IndexOfAny("<>=!");
        if (at > 0 && Array.Find(Signs, sign => text.AsSpan(at).StartsWith(sign)) is { } sign
            && text[(at + sign.Length)..].Trim() is { Length: > 0 } value && !value.AsSpan().ContainsAny("<>="))
        {
            return new SiteFilter(written, text[..at].Trim(), sign, value.Trim('"', '\''));
        }

        diagnostics.Error(BadSyntax, written.At, $"\"{written.Text}\" is not a filter. Compare one column with one value, as in "
            + "\"population >= 1000\" or \"state = ID\". For several filters, give a list.");
        return null;
    }

    /// <summary>Whether a cell passes, given how it sorts against the value.</summary>
    public bool Accepts(int order) => Sign switch
    {
        "<=" => order <= 0,
        ">=" => order >= 0,
        "<" => order < 0,
        ">" => order > 0,
        "!=" => order != 0,
        _ => order == 0,
    };
}
