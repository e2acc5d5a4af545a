using static Geotherm.Studies.Problems.Typography;

namespace Geotherm.Studies.Formats;

/// <summary>
/// A short table of numbers as programs print it. Unlike a <see cref="TableFile"/>, it may be parted by blanks, and its header
/// may be absent or stand in a remark.
/// </summary>
internal sealed class LooseTable
{
    private readonly string[] _lines;
    private readonly Func<string, bool> _isHeading;

    /// <param name="lines">The file.</param>
    /// <param name="isHeading">Whether a text names a column, by which a header is told from a title.</param>
    public LooseTable(string[] lines, Func<string, bool> isHeading)
    {
        // MATLAB and COMSOL start a remark with %.
        (_lines, _isHeading) = (Array.ConvertAll(lines, line => line is ['%', .. var remark] ? $"# {remark}" : line), isHeading);
        var all = _lines.Select((line, i) => new TableRow(i + 1, Split(line))).Where(row => !row.Cells.All(IsRule)).ToList();
        if (all.TrueForAll(row => row.Cells.Count(IsValue) <= 2))
        {
            all = all.ConvertAll(WithoutAligningTabs);
        }

        int first = all.FindIndex(IsData) is >= 0 and int found ? found : all.Count;
        Above = [.. all[..first].Where(row => !row.IsRemark)];
        Rows = [.. all[first..].Where(row => !row.IsRemark)];
        var values = Rows.SelectMany(row => row.Cells.Index()).Where(cell => IsValue(cell.Item));
        Filled = [.. values.Select(cell => cell.Index).Distinct().Order()];
        Header = Rows.Count == 0 ? null : HeaderAmong(all[..first], width: Filled[^1] + 1);
    }

    /// <summary>Null if there is none.</summary>
    public TableRow? Header { get; }

    /// <summary>The lines before the first row, apart from remarks.</summary>
    public IReadOnlyList<TableRow> Above { get; }

    /// <summary>From the first line with a value on. Any of them may be short, or hold text.</summary>
    public IReadOnlyList<TableRow> Rows { get; }

    /// <summary>The columns, from 0, that hold any value.</summary>
    public int[] Filled { get; }

    public static bool IsValue(string cell) =>
        WrittenNumber.IsQuantity(cell) || SpreadsheetError.Is(cell) || DateColumn.IsDate(cell);

    private static bool IsData(TableRow row) =>
        !row.IsRemark && row.Cells.Length > 1 && (IsValue(row.Cells[0]) || row.Cells.Count(IsValue) > 1);

    private static bool IsRule(string cell) => cell.Trim('-', ':', '=', '`') == "";

    private static string[] Split(string line)
    {
        line = line.Trim(' ');
        char separator = SeparatorOf(line);
        var cells = InputLine.Split(separator == '|' ? line.Trim('|') : line, separator).ConvertAll(Tidy);
        if (separator != ' ')
        {
            return [.. cells];
        }

        // A blank also stands between a heading and its unit.
        var joined = new List<string>();
        foreach (string cell in cells.Where(cell => cell != ""))
        {
            if (cell is ['(' or '[', ..] && joined.Count > 0)
            {
                joined[^1] += $" {cell}";
            }
            else
            {
                joined.Add(cell);
            }
        }

        return [.. joined];
    }

    /// <summary>Semicolons or tabs part the cells where commas are decimal marks.</summary>
    private static char SeparatorOf(string line) => line.Split(',', StringSplitOptions.TrimEntries) switch
    {
        _ when line.StartsWith('|') => '|',
        _ when line.Contains(';') => ';',
        [var first, var second, ..] when !first.Contains('\t') && !second.Contains('\t') => ',',
        _ when line.Contains('\t') => '\t',
        _ => ' ',
    };

    /// <summary>Tabs may be doubled to line two columns up. Among more columns, that is an empty cell.</summary>
    private TableRow WithoutAligningTabs(TableRow row) =>
        _lines[row.Line - 1].Contains('\t') && Array.FindAll(row.Cells, cell => cell != "") is [_, _] pair
            ? row with { Cells = pair }
            : row;

    /// <summary>Whether a text ends in a span of time, as "after 360 months" does. That is no unit of a column.</summary>
    private static bool EndsInSpan(string cell) =>
        cell.Split(' ') is [.., var count, [.., not (')' or ']')] last] && ColumnQuantity.Time.UnitIn(last) is [_, ..]
        && ValueText.BareNumber(count) is not null;

    /// <summary>Whether a cell is as brief as a heading, or gives a unit as headings do.</summary>
    private static bool IsLabel(string cell) =>
        cell.Split(' ') is { Length: <= 2 } or [.., "in", _] || cell is [.., ')' or ']'];

    /// <summary>A line above the table, as it would read as a header.</summary>
    private TableRow Unmarked(TableRow row)
    {
        string line = _lines[row.Line - 1].TrimStart().TrimStart('#', ' ');
        string[] cells = row.IsRemark ? Split(line) : row.Cells;

        // Headings of several words may be parted by wider gaps.
        string[] byGaps = line.Split("  ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return row with { Cells = SeparatorOf(line) == ' ' && byGaps.Length == Rows[0].Cells.Length ? byGaps : cells };
    }

    private TableRow? HeaderAmong(List<TableRow> above, int width)
    {
        int mostCells = Rows.Max(row => row.Cells.Length);
        bool IsPartedByBlanks(TableRow row) => SeparatorOf(_lines[row.Line - 1].Trim(' ')) == ' ';
        bool MayBeHeader(TableRow row)
        {
            // Any title can be split at its blanks, and a remark is seldom a header.
            string[] cells = Unmarked(row).Cells;
            int named = cells.Count(_isHeading);
            bool isLikely = IsPartedByBlanks(row) && !IsPartedByBlanks(Rows[0]) ? named > 1 && cells.Length <= mostCells
                : row.IsRemark ? named > (IsPartedByBlanks(row) ? 1 : 0) && cells.Length <= mostCells && cells.All(IsLabel)
                : named > 0 || row == Above[^1];
            return isLikely && cells.Length >= Math.Max(2, width - 1) && !cells.Any(cell => IsValue(cell) || EndsInSpan(cell));
        }

        var candidates = above.FindAll(MayBeHeader).ConvertAll(Unmarked);
        if (above.ConvertAll(Unmarked) is [.., var names, var units] && names.Cells.Length == units.Cells.Length
            && names.Cells.Any(_isHeading) && units.Cells.Any(unit => TableFile.AreUnits(["", unit])))
        {
            candidates.Add(names with { Cells = TableFile.WithUnits(names.Cells, units.Cells) });
        }

        // A title or a remark may hold a comma too, but it names fewer columns.
        candidates.Reverse();
        var header = candidates.MaxBy(row => row.Cells.Count(_isHeading));

        // R leaves out the heading over its row names.
        return header?.Cells.Length == width - 1 ? header with { Cells = ["", .. header.Cells] } : header;
    }
}
