using System.Buffers;
using System.Globalization;
using System.Text;
using Geotherm.Reports.Content;

namespace Geotherm.Reports.Output;

/// <summary>Tables as CSV (RFC 4180) in UTF-8, a row at a time, with numbers that read back to the same bits.</summary>
internal static class Csv
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n");

    // A table may be printed on a terminal, which these characters would steer.
    private static readonly SearchValues<char> Controls = SearchValues.Create([
        .. Enumerable
            .Range(0, 160)
            .Select(code => (char)code)
            .Where(c => char.IsControl(c) && c is not ('\t' or '\r' or '\n')),
    ]);

    public static void Write(Stream stream, Table table)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        Write(text, table);
    }

    public static void Write(TextWriter text, Table table)
    {
        Span<char> digits = stackalloc char[32];
        Cell[] header = [.. table.Columns.Select(column => (Cell)column.HeaderWithUnit)];
        foreach (Cell[] cells in table.Rows.Prepend(header))
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(cells.Length, header.Length);
            for (int i = 0; i < header.Length; i++)
            {
                Cell cell = i < cells.Length ? cells[i] : default;
                text.Write(cell.Kind switch
                {
                    CellKind.Number => Spell(cell.Number, digits),
                    CellKind.Integer => Spell(cell.Integer, digits),
                    _ => Quote(Defuse(cell.Text ?? "")),
                });
                text.Write(i < header.Length - 1 ? ',' : '\n');
            }
        }
    }

    private static ReadOnlySpan<char> Spell<T>(T number, Span<char> digits)
        where T : ISpanFormattable
    {
        number.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture);
        return digits[..length];
    }

    private static string Quote(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;

    // A leading apostrophe makes a spreadsheet take a cell as text. A signed number such as "-25%" is no formula.
    private static string Defuse(string text)
    {
        text = text.AsSpan().ContainsAny(Controls) ? Readable.Line(text) : text;
        ReadOnlySpan<char> start = text.AsSpan().TrimStart();
        bool formula = start is ['=' or '+' or '-' or '@', _, ..]
            && !decimal.TryParse(start.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        return formula ? "'" + text : text;
    }
}
