using System.Text;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>One row of a table.</summary>
/// <param name="Line">The line on which it starts, from 1.</param>
/// <param name="Cells">Its trimmed text. Below the header, there is one cell for each column.</param>
/// <param name="Fault">Why the cells cannot be trusted, as a sentence; null if they can.</param>
internal sealed record TableRow(int Line, string[] Cells, string? Fault = null)
{
    /// <summary>A cell, or nothing beyond the end of a short row.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>In a table of numbers. In one of cases or sites, a name may start with #.</summary>
    public bool IsRemark => Cells is [var first, ..] && SpreadsheetError.StartsRemark(first);
}

/// <summary>
/// A table as spreadsheets save it: parted by commas, semicolons or tabs, quoted as in RFC 4180, and perhaps under a title.
/// The rows are read as they are asked for, so the file may be of any length.
/// </summary>
internal sealed class TableFile : IDisposable
{
    private const int MaxTitleLines = 30, MaxLinesInRow = 100, MaxColumns = 16_384;

    private readonly TextReader _reader;
    private readonly LineReader _lines;
    private readonly string _path;
    private readonly List<string> _ahead = [];
    private int _linesTaken;
    private char _separator;
    private bool _hasDecimalCommas;

    private TableFile(TextReader reader, string path) => (_reader, _lines, _path) = (reader, new(reader, path), path);

    public TableRow Header { get; private set; } = new(0, []);

    /// <summary>Roughly how much of the file has been read; null for a pipe or a workbook.</summary>
    public double? ShareRead =>
        _reader is StreamReader { BaseStream: { CanSeek: true, Length: > 0 } file } ? (double)file.Position / file.Length : null;

    /// <summary>Reads up to the header; null after an error.</summary>
    /// <param name="path">The file.</param>
    /// <param name="isColumn">Whether a text names a column. The line that has most of these is the header.</param>
    /// <param name="diagnostics">Takes the error.</param>
    /// <param name="namedAt">Where the file was named.</param>
    public static TableFile? Open(string path, Func<string, bool> isColumn, Diagnostics diagnostics, Location? namedAt = null)
    {
        if (TextFile.Open(path, diagnostics, namedAt) is not { } reader)
        {
            return null;
        }

        var table = new TableFile(reader, path);
        if (table.FindHeader(isColumn) is not string fault)
        {
            return table;
        }

        diagnostics.Error(BadTable, new(path), fault);
        table.Dispose();
        return null;
    }

    /// <summary>Whether a row under a header holds its units.</summary>
    public static bool AreUnits(string[] cells)
    {
        string[] units = Array.ConvertAll(cells, Unbracketed), filled = Array.FindAll(units, unit => unit is not ("" or "-"));

        // A lone cell in the first column is more likely a name, such as "a" or "m".
        return units is [var first, ..] && (first is "" or "-" ? Array.Exists(units, unit => unit != "") : filled.Length > 1)
            && Array.TrueForAll(filled, unit => WrittenNumber.Parse(unit) is null && UnitParser.Parse(unit) is not null);
    }

    /// <summary>Headings with the units of the row below, as in "depth [ft]".</summary>
    public static string[] WithUnits(string[] headings, string[] units) =>
    [
        .. headings.Select((name, i) => Unbracketed(units.ElementAtOrDefault(i) ?? "") is var unit && unit is "" or "-"
            || name.EndsWith($"({unit})", StringComparison.Ordinal) || name.EndsWith($"[{unit}]", StringComparison.Ordinal)
            ? name
            : $"{name} [{unit}]"),
    ];

    /// <summary>The cells of a column in the first rows, which are still to be read. Empty ones are left out.</summary>
    public IEnumerable<string> FirstCellsOf(int column) =>
        Enumerable.Range(0, MaxLinesInRow).TakeWhile(line => Peek(line) is not null)
        .Select(line => Split(line, _separator, out _)[column]).Where(cell => cell != "");

    /// <summary>The rows under the header, without the empty ones. They can be enumerated once.</summary>
    public IEnumerable<TableRow> Rows()
    {
        int width = Header.Cells.Length;
        while (Peek(0) is not null)
        {
            var row = Split(0, _separator, out int lines);
            Take(lines);
            if (row.Cells is ["```"] || (row.Fault is null && Array.TrueForAll(row.Cells, cell => cell == "")))
            {
                continue;
            }

            if (Array.Find(row.Cells, cell => cell != "")?.TrimEnd(':').ToLowerInvariant()
                is "total"
                    or "totals"
                    or "grand total"
                    or "sum")
            {
                row = row with { Fault = "The row holds totals. Remove it, or give it another name." };
            }

            yield return row.Cells.Length == width ? row : row with
            {
                Cells = [.. row.Cells.Concat(Enumerable.Repeat("", width)).Take(width)],
                Fault = row.Fault ?? (row.Cells.Skip(width).All(cell => cell == "") ? null
                    : $"The row has {row.Cells.Length} cells, but the header has {width}. Quote a cell that holds a separator."),
            };
        }
    }

    /// <summary>
    /// A cell that holds a number, with a decimal point. Between semicolons, even the comma of 2,500 is decimal.
    /// Among decimal commas 2.500 has two readings, so it takes the form that is settled by an input's limits or refused.
    /// </summary>
    public string WithDecimalPoint(string cell) => _separator != ';' ? cell
        : _hasDecimalCommas && cell.Split('.') is [_, { Length: 3 }] && cell.Replace('.', ',') is var twofold
            && WrittenNumber.Parse(twofold) is { IfDecimalComma: not null } ? twofold
        : cell.AsSpan().Count(',') == 1 && !cell.Contains('.') ? cell.Replace(',', '.')
        : cell;

    public Location At(TableRow row) => new(_path, row.Line);

    public void Dispose() => _reader.Dispose();

    private string? FindHeader(Func<string, bool> isColumn)
    {
        var (best, taken) = ((Known: 0, Filled: 0), 0);
        for (int start = 0; start <= MaxTitleLines && Peek(start) is string line; start++)
        {
            if (line.Contains('\0'))
            {
                return "This is not a text file. Save it as CSV.";
            }

            bool holdsNumbers = false;
            foreach (char separator in ",;\t")
            {
                var row = Split(start, separator, out int lines);
                var score = (row.Cells.Select(Unmarked).Count(isColumn), row.Cells.Count(cell => cell != ""));
                bool isData = Array.Exists(row.Cells, cell => ValueText.BareNumber(cell) is not null);
                holdsNumbers |= isData && best.Known > 0;
                if (score.CompareTo(best) > 0 && !holdsNumbers && !(isData && score.Item1 == 0 && taken > 0))
                {
                    (best, Header, _separator, taken) = (score, row, separator, start + lines);
                }
            }

            if (holdsNumbers)
            {
                break;
            }
        }

        Take(taken);
        string[] headings = Array.ConvertAll(Header.Cells, cell => cell.Replace('\uFF08', '(').Replace('\uFF09', ')'));
        Header = Header with { Cells = headings is [var first, _, ..] ? [Unmarked(first), .. headings[1..]] : headings };
        TakeUnitsRow();
        _hasDecimalCommas = _separator == ';' && Enumerable.Range(0, MaxLinesInRow).SelectMany(i => Peek(i)?.Split(';') ?? [])
            .Any(cell => cell.Contains(',') && WrittenNumber.Parse(Typography.Tidy(cell)) is { Unit: "" });
        return taken == 0 ? "The table is empty. It needs a header that names its columns."
            : Header.Cells.Length > MaxColumns ? $"The table has more than the limit of {MaxColumns} columns."
            : Header.Fault;
    }

    /// <summary>Moves a row of units under the header into the headings, as in "depth (ft)".</summary>
    private void TakeUnitsRow()
    {
        if (Header.Cells.Length == 0 || Peek(0) is null)
        {
            return;
        }

        string[] units = Split(0, _separator, out int lines).Cells;
        if (AreUnits(units))
        {
            Header = Header with { Cells = WithUnits(Header.Cells, units) };
            Take(lines);
        }
    }

    private TableRow Split(int start, char separator, out int lines)
    {
        string text = _ahead[start];
        int number = _linesTaken + start + 1;
        lines = 1;
        if (!text.Contains('"'))
        {
            return new(number, text.Split(separator, StringSplitOptions.TrimEntries));
        }

        var cells = new List<string>();
        for (int at = 0; at <= text.Length; at++)
        {
            int end = EndOfCell(text, at, separator);
            string cell = text[at..end].Trim();
            if (cell.StartsWith('"'))
            {
                at = text.IndexOf('"', at) + 1;
                string? quoted = ReadQuoted(start, ref text, ref at, ref lines);
                end = EndOfCell(text, at, separator);
                if (quoted is null || !text.AsSpan(at..end).IsWhiteSpace())
                {
                    // Only this line is given up, so that a stray quote does not swallow the rows after it.
                    lines = 1;
                    return new(number, [.. cells], $"The quotes of cell {cells.Count + 1} do not close at its end.");
                }

                cell = quoted.Trim();
            }

            cells.Add(cell);
            at = end;
        }

        return new(number, [.. cells]);
    }

    /// <summary>NumPy writes its header behind "# ".</summary>
    private static string Unmarked(string cell) => cell is ['#', ' ', ..] ? cell[2..].TrimStart() : cell;

    private static string Unbracketed(string cell) => cell is ['(', .., ')'] or ['[', .., ']'] ? cell[1..^1] : cell;

    private static int EndOfCell(string text, int from, char separator) =>
        text.IndexOf(separator, from) is >= 0 and int end ? end : text.Length;

    /// <summary>Reads past the closing quote, on whichever line it is; null if there is none.</summary>
    private string? ReadQuoted(int start, ref string text, ref int at, ref int lines)
    {
        var cell = new StringBuilder();
        while (true)
        {
            int quote = text.IndexOf('"', at);
            if (quote >= 0)
            {
                cell.Append(text.AsSpan(at..quote));
                at = quote + 1;
                if (!text.AsSpan(at).StartsWith('"'))
                {
                    return cell.ToString();
                }

                cell.Append(text[at++]);
            }
            else if (lines < MaxLinesInRow && Peek(start + lines) is string next)
            {
                cell.Append(text.AsSpan(at)).Append('\n');
                (text, at, lines) = (next, 0, lines + 1);
            }
            else
            {
                return null;
            }
        }
    }

    private string? Peek(int index)
    {
        while (_ahead.Count <= index && _lines.Next() is string line)
        {
            _ahead.Add(line.TrimStart('\uFEFF'));
        }

        return index < _ahead.Count ? _ahead[index] : null;
    }

    private void Take(int lines)
    {
        _ahead.RemoveRange(0, lines);
        _linesTaken += lines;
    }
}
