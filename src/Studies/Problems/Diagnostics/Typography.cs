using System.Text;

namespace Geotherm.Studies.Problems;

/// <summary>Undoes what word processors and spreadsheets do to text.</summary>
internal static class Typography
{
    /// <summary>The text with plain minus signs, quotes and spaces, and no invisible marks. Line breaks stay.</summary>
    public static string Plain(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            _ = c switch
            {
                '\u2212' or (>= '\u2010' and <= '\u2013') => plain.Append('-'),
                '\u2014' => plain.Append("--"),
                '\u2018' or '\u2019' or '\u2032' => plain.Append('\''),
                '\u201C' or '\u201D' or '\u201E' or '\u2033' => plain.Append('"'),
                '\uFEFF' or '\u00AD' or '\u2060' or (>= '\u200B' and <= '\u200F') => plain,
                _ => plain.Append(c != '\n' && char.IsWhiteSpace(c) ? ' ' : c),
            };
        }

        return plain.ToString();
    }

    /// <summary>A name or a value in plain characters, with single spaces and no quotes around it.</summary>
    public static string Tidy(string text) =>
        Unquote(string.Join(' ', Plain(text).Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    public static string Unquote(string text) =>
        text is ['"', .., '"'] or ['\'', .., '\''] or ['\u201C', .., '\u201D'] ? text[1..^1].Trim() : text;

    /// <summary>A user's text as a message repeats it: quoted, short and on one line.</summary>
    public static string Quote(string text) =>
        $"\"{string.Concat(text.Take(100).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > 100 ? "..." : "")}\"";
}
