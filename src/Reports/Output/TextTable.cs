using System.Globalization;
using Geotherm.Reports.Content;

namespace Geotherm.Reports.Output;

/// <summary>A table as the strings that a terminal shows.</summary>
internal sealed class TextTable
{
    public const int ColumnGap = 2;

    public TextTable(Table table)
    {
        Cell[][] cells = [.. table.Rows.Select(row => table.Columns.Select((_, i) => row.ElementAtOrDefault(i)).ToArray())];
        Title = Readable.Line(table.Title);
        Headers = [.. table.Columns.Select(column => Readable.Line(column.HeaderWithUnit))];
        Rows = [.. cells.Select(row => row.Select(Text).ToArray())];
        Numeric = [.. Headers.Select((_, i) => cells.Any(row => row[i].Kind is CellKind.Number or CellKind.Integer))];
    }

    public string Title { get; }

    public string[] Headers { get; }

    public string[][] Rows { get; }

    /// <summary>Which columns hold numbers, and so are aligned to the right.</summary>
    public bool[] Numeric { get; }

    /// <summary>Writes one line for each row, however long.</summary>
    public void WritePlain(TextWriter writer)
    {
        int[] widths = [.. Headers.Select((_, i) => Rows.Append(Headers).Max(row => row[i].Length))];
        string[] rule = [.. widths.Select(width => new string('-', width))];
        foreach (string[] row in Rows.Prepend(rule).Prepend(Headers))
        {
            var padded = row.Select((text, i) => Numeric[i] ? text.PadLeft(widths[i]) : text.PadRight(widths[i]));
            writer.WriteLine(string.Join(new string(' ', ColumnGap), padded).TrimEnd());
        }
    }

    private static string Text(Cell cell) => cell.Kind switch
    {
        CellKind.Number => Readable.Number(cell.Number),
        CellKind.Integer => cell.Integer.ToString(CultureInfo.InvariantCulture),
        _ => Readable.Line(cell.Text ?? ""),
    };
}
