namespace Geotherm.Studies.Formats;

/// <summary>Tells from a table's other numbers whether 3,650 or 3.650 is a number of thousands.</summary>
internal static class DecimalMark
{
    /// <summary>The mark of the cells that have only one reading; null if none has a mark, or they disagree.</summary>
    public static char? Of(IEnumerable<string> cells) =>
        cells.Select(PlainMarkOf).OfType<char>().Distinct().ToList() is [var sole] ? sole : null;

    /// <summary>Whether a cell's comma may part either thousands or decimals.</summary>
    public static bool IsTwofold(string cell) => WrittenNumber.Parse(cell) is { IfDecimalComma: not null };

    /// <summary>A cell without its mark of thousands, and with a decimal point.</summary>
    public static string Settle(string cell, char? mark) => mark switch
    {
        '.' when IsTwofold(cell) => cell.Replace(",", ""),
        ',' when IsTwofold(cell) => cell.Replace(',', '.'),
        ',' when IsTwofold(cell.Replace('.', ',')) => cell.Replace(".", ""),
        _ => cell,
    };

    private static char? PlainMarkOf(string cell)
    {
        string digits = cell.Split(' ')[0];
        int last = digits.AsSpan().LastIndexOfAny(',', '.');
        bool isPlain = last >= 0 && digits.IndexOf(digits[last]) == last && !IsTwofold(cell.Replace('.', ','));
        return isPlain && WrittenNumber.IsQuantity(cell) ? digits[last] : null;
    }
}
