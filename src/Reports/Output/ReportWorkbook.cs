using System.Globalization;
using ClosedXML.Excel;
using Geotherm.Reports.Content;
using Geotherm.Reports.Views;

namespace Geotherm.Reports.Output;

/// <summary>
/// Reports as one Excel workbook: a summary, and a sheet for each table. It holds values only, never a formula.
/// </summary>
internal static class ReportWorkbook
{
    // ClosedXML holds every cell in memory. These bounds also keep a sheet far within Excel's million rows.
    public const int MaxCellsInSheet = 200_000, MaxCellsInBook = 1_000_000;

    private const int MaxSheetName = 31, MaxText = 32_000, MaxColumns = 16_384, RowsMeasured = 200;
    private const long MaxExactInteger = 999_999_999_999_999;

    public static int MaxRowsOf(Table table) =>
        table.Columns.Count > MaxColumns ? 0 : MaxCellsInSheet / Math.Max(1, table.Columns.Count);

    public static void Write(Stream stream, IReadOnlyList<Chapter> chapters)
    {
        using var book = new XLWorkbook();
        book.Properties.Author = "Geotherm";
        IXLWorksheet summary = book.AddWorksheet("summary");
        summary.Column(1).Width = 24;
        summary.Column(2).Width = 120;
        var (line, room) = (0, (long)MaxCellsInBook);
        foreach (Chapter chapter in chapters)
        {
            Report report = chapter.Report;
            Say("Analysis", report.Title).Style.Font.Bold = true;
            Say("Answer", report.Answer);
            var remarks = report
                .Notes.Select(note => ("Note", note))
                .Concat(report.Warnings.Select(warning => ("Warning", warning)));
            foreach (var (kind, text) in remarks)
            {
                Say(kind, text);
            }

            foreach (Excerpt table in chapter.Tables.Concat(
                    report.Inputs is { } inputs ? [Excerpt.Of(inputs, MaxRowsOf(inputs))] : []))
            {
                long cells = (long)table.Rows.Count * table.Table.Columns.Count;
                if (table.Count != table.Rows.Count || table.Rows.Count > MaxRowsOf(table.Table) || cells > room)
                {
                    string rows = table.Count is long count ? $"its {Wording.Count(count)} rows are" : "it is";
                    Say("Left out", $"{table.Table.Title}: {rows} too much for this workbook. See {table.File ?? "its CSV"}.");
                    continue;
                }

                room -= cells;
                IXLWorksheet sheet = book.AddWorksheet(FreeName(book, $"{chapter.Folder} {table.Table.Name}"));
                Fill(sheet, table);
                Say("Sheet", $"{sheet.Name}: {table.Table.Title}").SetHyperlink(new XLHyperlink(sheet.Cell(1, 1)));
            }

            if (report.Origin.Length > 0)
            {
                Say("Made by", report.Origin);
            }

            line++;
        }

        using var package = new MemoryStream();
        book.SaveAs(package);
        TimelessPackage.Rewrite(package);
        package.WriteTo(stream);

        IXLCell Say(string kind, string text)
        {
            summary.Cell(++line, 1).SetValue(kind).Style.Alignment.Vertical = XLAlignmentVerticalValues.Top;
            IXLCell cell = summary.Cell(line, 2).SetValue(TextValue(text));
            cell.Style.Alignment.WrapText = true;
            return cell;
        }
    }

    private static void Fill(IXLWorksheet sheet, Excerpt table)
    {
        // ClosedXML's own fitting of widths needs fonts, which a machine may lack.
        var shown = new TextTable(table.Table with { Rows = table.Rows.Take(RowsMeasured) });
        foreach ((int i, string header) in shown.Headers.Index())
        {
            IXLCell head = sheet.Cell(1, i + 1).SetValue(TextValue(header));
            head.Style.Font.SetBold().Border.SetBottomBorder(XLBorderStyleValues.Thin)
                .Alignment.SetHorizontal(shown.Numeric[i] ? XLAlignmentHorizontalValues.Right : XLAlignmentHorizontalValues.Left);
            sheet.Column(i + 1).Width = Math.Clamp(shown.Rows.Append(shown.Headers).Max(row => row[i].Length) + 2, 12, 70);
        }

        sheet.SheetView.FreezeRows(1);
        foreach ((int row, Cell[] cells) in table.Rows.Index())
        {
            for (int i = 0; i < cells.Length; i++)
            {
                if (cells[i].Kind != CellKind.Blank)
                {
                    sheet.Cell(row + 2, i + 1).Value = ValueOf(cells[i]);
                }
            }
        }
    }

    // Excel has no infinity, and keeps 15 digits.
    private static XLCellValue ValueOf(Cell cell) => cell.Kind switch
    {
        CellKind.Number when double.IsFinite(cell.Number) => cell.Number,
        CellKind.Number => Readable.Number(cell.Number),
        CellKind.Integer when cell.Integer is >= -MaxExactInteger and <= MaxExactInteger => cell.Integer,
        CellKind.Integer => cell.Integer.ToString(CultureInfo.InvariantCulture),
        _ when cell.IsNumeral => cell.Number,
        _ => TextValue(cell.Text!),
    };

    // ClosedXML takes a leading apostrophe as Excel's mark for text, which also keeps "=1+1" text when its cell is edited.
    private static XLCellValue TextValue(string text)
    {
        string line = Readable.Line(text);
        line = line.Length > MaxText ? Readable.Line(line[..MaxText]) + "…" : line;
        return line is ['\'' or '=' or '+' or '-' or '@', ..] ? "'" + line : line;
    }

    private static string FreeName(XLWorkbook book, string wanted)
    {
        string name = string.Join(
            ' ',
            wanted.Split(' ', StringSplitOptions.RemoveEmptyEntries).Distinct().Select(SafeFile.SafeName));
        return Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? "" : $" {number}")
            .Select(suffix => string.Concat(name.Take(MaxSheetName - suffix.Length)).TrimEnd() + suffix)

            // Excel reserves this one name.
            .First(free => !book.Worksheets.Contains(free) && !free.Equals("history", StringComparison.OrdinalIgnoreCase));
    }
}
