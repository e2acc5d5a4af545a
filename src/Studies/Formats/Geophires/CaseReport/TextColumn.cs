namespace Geotherm.Studies.Formats;

/// <summary>A column of a table in the case report: three lines of heading, and then its numbers.</summary>
internal sealed class TextColumn
{
    /// <summary>In <paramref name="heading"/>, a slash parts the first line from the second. The unit is the third.</summary>
    public TextColumn(string heading, string unit, IEnumerable<double> values, int decimals)
    {
        string[] lines = heading.Split('/');
        Cells =
        [
            lines[0], lines.ElementAtOrDefault(1) ?? "", unit == "" ? "" : $"({unit})",
            .. values.Select(value => CaseSheet.Fixed(value, decimals)),
        ];
    }

    /// <summary>Whether a bar parts it from the column before.</summary>
    public bool StartsGroup { get; init; }

    private string[] Cells { get; }

    public static TextColumn Years(string heading, int first, int count) =>
        new(heading, "", Enumerable.Range(first, count).Select(year => (double)year), 0);

    /// <summary>Writes the columns that are not null, with as many rows as the first has.</summary>
    public static void Write(CaseSheet sheet, string title, IEnumerable<TextColumn?> all, bool isRuled = false)
    {
        const int HeadingLines = 3, Gap = 3;
        var columns = all.OfType<TextColumn>()
            .Select(column => (column, Width: Gap + column.Cells.Max(cell => cell.Length))).ToList();
        sheet.TableTitle(title);
        for (int row = 0; row < columns[0].column.Cells.Length; row++)
        {
            string line = string.Concat(
                columns.Select(each => (each.column.StartsGroup ? "  |" : "") + each.column.Cells[row].PadLeft(each.Width)));
            if (isRuled && row == HeadingLines)
            {
                sheet.Line(new string('_', line.Length));
            }

            sheet.Line(line.TrimEnd());
        }
    }
}
