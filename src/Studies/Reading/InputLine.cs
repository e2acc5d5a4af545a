using Geotherm.Studies.Units;
using static Geotherm.Studies.Reading.Typography;

namespace Geotherm.Studies.Reading;

/// <summary>A line of a GEOPHIRES file, in cells. It may be an input or prose.</summary>
/// <param name="Name">The first cell, tidied.</param>
/// <param name="Cells">The other cells as they were written; at least one.</param>
/// <param name="Separator">A comma, or the semicolon or tab of a spreadsheet.</param>
/// <param name="At">Its place.</param>
internal sealed record InputLine(string Name, string[] Cells, char Separator, Location At)
{
    /// <summary>The second cell, tidied and without a remark.</summary>
    public string Value => WithoutRemark(Cells[0]);

    /// <summary>Whether the value is a number, with a unit or without, or a truth value.</summary>
    public bool HasValue => WrittenNumber.Parse(Value) is WrittenNumber number
        ? UnitParser.Parse(number.Unit) is not null
        : bool.TryParse(Value, out _);

    /// <summary>The values of a list, up to the first remark.</summary>
    public string[] Items => WithoutRemark(string.Join('\n', Cells.Select(Tidy)))
        .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>Null for a blank line or a comment.</summary>
    public static InputLine? Parse(string text, Location at)
    {
        text = text.Trim();
        if (text.TrimStart('"') is [] or ['#' or '*', ..] or ['-', '-', ..])
        {
            return null;
        }

        int end = text.AsSpan().IndexOfAny(",;\t");
        char separator = end < 0 ? ',' : text.AsSpan(end).TrimStart() is [(',' or ';') and var mark, ..] ? mark : text[end];
        var cells = Split(text, separator);
        if (separator == '\t')
        {
            cells.RemoveAll(string.IsNullOrWhiteSpace);
        }

        string name = Tidy(cells[0]);
        return name == "" ? null : new(name, cells.Count > 1 ? [.. cells[1..]] : [""], separator, at);
    }

    /// <summary>A cell, tidied and cut at <c>#</c> or <c>--</c>.</summary>
    public static string WithoutRemark(string cell)
    {
        // The quotes go first: one left before a remark would be read as inches.
        string text = Unquote(Plain(cell).Trim(' ')).Split('#')[0];
        int dashes = text.IndexOf("--", StringComparison.Ordinal);
        return Tidy(dashes < 0 ? text : text[..dashes]);
    }

    /// <summary>A cell in quotes, as spreadsheets write it, may hold the separator.</summary>
    private static List<string> Split(string text, char separator)
    {
        var cells = new List<string>();
        for (int start = 0; start <= text.Length;)
        {
            int first = text.Length - text.AsSpan(start).TrimStart(' ').Length;
            int closing = first < text.Length && text[first] == '"' ? text.IndexOf('"', first + 1) : -1;
            int end = text.IndexOf(separator, Math.Max(start, closing)) is >= 0 and int found ? found : text.Length;
            cells.Add(text[start..end]);
            start = end + 1;
        }

        return cells;
    }
}
