using static Geotherm.Studies.Problems.Typography;

namespace Geotherm.Studies.Formats;

/// <summary>A line of a GEOPHIRES file, in cells. It may be an input or prose.</summary>
/// <param name="Name">The first cell, tidied.</param>
/// <param name="Cells">The other cells as they were written; at least one.</param>
/// <param name="Separator">A comma, the semicolon or tab of a spreadsheet, or the bar of a Markdown table.</param>
/// <param name="At">Its place.</param>
internal sealed record InputLine(string Name, string[] Cells, char Separator, Location At)
{
    /// <summary>Whether something stood before the name, so that GEOPHIRES-X would not see it.</summary>
    public bool IsShifted { get; init; }

    /// <summary>The second cell, tidied and without a remark.</summary>
    public string Value => WithoutRemark(Cells[0]);

    /// <summary>Whether the value is a number, with a unit or without, or a truth value.</summary>
    public bool HasValue => WrittenNumber.IsQuantity(Value) || bool.TryParse(Value, out _) || SpreadsheetError.Is(Value);

    /// <summary>The values of a list, up to the first remark.</summary>
    public string[] Items => WithoutRemark(string.Join('\n', Cells.Select(Tidy)))
        .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>Null for a blank line or a comment.</summary>
    public static InputLine? Parse(string text, Location at)
    {
        text = text.Trim();
        if (IsComment(text.TrimStart('"')))
        {
            return null;
        }

        char separator = SeparatorOf(text);
        var cells = Split(text, separator);
        if (separator == '\t')
        {
            cells.RemoveAll(string.IsNullOrWhiteSpace);
        }

        // Empty cells before the name are those of an indented sheet, or the edge of a Markdown row.
        int first = cells.FindIndex(cell => Tidy(cell) != "");
        string name = first < 0 ? "" : Tidy(cells[first]);
        if (name == "" || (first > 0 && name is not ['*', '*', ..] && IsComment(name)))
        {
            return null;
        }

        string[] rest = cells.Count > first + 1 ? [.. cells[(first + 1)..]] : [""];
        return new(name, rest, separator, at) { IsShifted = first > 0 || separator == '|' };
    }

    /// <summary>A cell, tidied and cut at <c>#</c> or <c>--</c>.</summary>
    public static string WithoutRemark(string cell)
    {
        // The quotes go first: one left before a remark would be read as inches.
        string text = Unquote(Plain(cell).Trim(' '));
        text = text[..SpreadsheetError.StartOfRemark(text)];
        int dashes = text.IndexOf("--", StringComparison.Ordinal);
        return Tidy(dashes < 0 ? text : text[..dashes]);
    }

    private static bool IsComment(string text) =>
        text is [] or ['-', '-', ..] || (text[0] == '*' && !IsBold(text)) || SpreadsheetError.StartsRemark(text);

    private static char SeparatorOf(string text) => text.AsSpan().IndexOfAny(",;\t|") switch
    {
        < 0 => ',',
        var end => text.AsSpan(end).TrimStart() is [(',' or ';') and var mark, ..] ? mark : text[end],
    };

    /// <summary>As in "**Reservoir Depth**, 3", which is no row of stars.</summary>
    private static bool IsBold(string text) =>
        text.Split("**") is ["", [not '*', ..], var rest, ..] && rest.TrimStart(' ') is [',' or ';' or '\t' or '|', ..];

    /// <summary>A cell in quotes, as spreadsheets write it, may hold the separator.</summary>
    public static List<string> Split(string text, char separator)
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
