using System.Text.RegularExpressions;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Mends the lines that people mean as TOML, although its grammar says otherwise.</summary>
internal static class TomlHabits
{
    /// <summary>In <c>"data\new.csv"</c> the backslash parts folders; it does not start an escape.</summary>
    public static string WithLiteralPath(string line) =>
        line.Contains('\\') && line.Split('"') is [var key, var text, var rest] && key.TrimEnd().EndsWith('=')
        && !key.TrimStart().StartsWith("title", StringComparison.OrdinalIgnoreCase)
        && Path.GetExtension(text) is ['.', _, ..] and { Length: <= 5 } extension && extension.Skip(1).All(char.IsAsciiLetter)
            ? $"{key}\"{Escaped(text)}\"{rest}"
            : line;

    /// <summary>Curly quotes and dashes may belong to a title or a path, so those within plain quotes stay.</summary>
    public static string Straightened(string line) => line.Split('"') is { Length: var count } parts && count % 2 == 1
        ? string.Join('"', parts.Select((part, i) => i % 2 == 0 ? Typography.Plain(part) : part))
        : Typography.Plain(line);

    /// <summary>
    /// Empties a faulty line. A faulty heading takes its settings along, or they would fall into the section above.
    /// </summary>
    public static void Strike(string[] lines, int index)
    {
        bool isHeading = IsHeading(lines[index]);
        do
        {
            lines[index++] = "";
        }
        while (isHeading && index < lines.Length && !IsHeading(lines[index]));
    }

    // In "\\server\share\a.csv" the first two are no escape either, as the single ones after them show.
    private static string Escaped(string path) =>
        (Regex.IsMatch(path, @"^\\\\[^\\]+\\[^\\]") ? @"\\" : "") + Regex.Replace(path, @"\\\\|\\(?!u[0-9A-Fa-f]{4})", @"\\");

    private static bool IsHeading(string line) => line.AsSpan().TrimStart().StartsWith('[');
}
