using System.Globalization;
using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>
/// Turns a sheet of an <c>.xlsx</c> file into lines of tab-separated cells, so that every reader of text takes it.
/// </summary>
internal static class Workbook
{
    /// <summary>The whole workbook is held in memory, at several times this size.</summary>
    public const int MaxUnpackedBytes = 100 << 20;

    private const string Remedy = "Save the table as .xlsx or CSV.";

    /// <summary>Whether a file starts as a zip archive does, or as the container of .xls and of encrypted workbooks.</summary>
    public static bool Starts(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The first visible sheet that holds anything, with row n on line n; or null after an error.</summary>
    public static string? Read(Stream stream, Location at, Diagnostics diagnostics)
    {
        string fault;
        try
        {
            if (Obstacle(stream) is not string obstacle)
            {
                return FirstSheet(stream, at, diagnostics);
            }

            fault = obstacle;
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // ClosedXML does not check a file, so damage surfaces as any kind of exception.
            fault = $"This workbook is damaged. Open it in a spreadsheet program. {Remedy}";
        }

        diagnostics.Error(UnreadableFile, at, fault);
        return null;
    }

    private static string? Obstacle(Stream stream)
    {
        if (stream.ReadByte() != 'P')
        {
            return $"This is an old .xls workbook, or one with a password. {Remedy}";
        }

        // No entry is ever unpacked beyond the length that it declares.
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        return archive.Entries.Sum(entry => (double)entry.Length) > MaxUnpackedBytes
            ? $"The workbook unpacks to more than the limit of {MaxUnpackedBytes >> 20} MB. Save the table as CSV."
            : archive.GetEntry("xl/workbook.xml") is null ? $"This is not a text file or an .xlsx workbook. {Remedy}"
            : null;
    }

    private static string? FirstSheet(Stream stream, Location at, Diagnostics diagnostics)
    {
        stream.Position = 0;
        using var book = new XLWorkbook(stream);
        var sheets = book.Worksheets.Where(sheet => sheet.Visibility == XLWorksheetVisibility.Visible && sheet.CellsUsed().Any())
            .OrderBy(sheet => sheet.Position).ToList();
        if (sheets.Count > 1)
        {
            diagnostics.Warn(
                IgnoredText, at, $"Only the sheet {Typography.Quote(sheets[0].Name)} is read, as the first of {sheets.Count}.");
        }

        var text = new StringBuilder();
        var (row, column) = (1, 1);
        foreach (var cell in sheets.Take(1).SelectMany(sheet => sheet.CellsUsed()))
        {
            var place = cell.Address;
            text.Append('\n', place.RowNumber - row).Append('\t', place.ColumnNumber - (place.RowNumber > row ? 1 : column));
            text.Append(TextOf(cell));
            (row, column) = (place.RowNumber, place.ColumnNumber);
            if (text.Length > MaxUnpackedBytes)
            {
                diagnostics.Error(
                    TooLarge, at,
                    $"The sheet comes to more than the limit of {MaxUnpackedBytes >> 20} MB. Save the table as CSV.");
                return null;
            }
        }

        return text.ToString();
    }

    /// <summary>
    /// An error, a date or a formula that was never calculated stays text, so that no reader takes it for a blank.
    /// </summary>
    private static string TextOf(IXLCell cell)
    {
        var value = cell.CachedValue;
        if (value.IsNumber)
        {
            return IsPercent(cell.Style.NumberFormat)
                ? (100 * value.GetNumber()).ToString("G15", CultureInfo.InvariantCulture) + "%"
                : value.GetNumber().ToString("R", CultureInfo.InvariantCulture);
        }

        string text = value.IsBlank && cell.HasFormula ? $"={cell.FormulaA1} (not calculated)"
            : value.IsDateTime ? TextOf(value.GetDateTime())
            : value.ToString(CultureInfo.InvariantCulture).ReplaceLineEndings(" ");
        return value.IsError || text.AsSpan().ContainsAny(",;\t\"") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    private static string TextOf(DateTime date) =>
        date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    // Formats 9 and 10 are the built-in percentages. A sign in quotes or after a backslash is only a label.
    private static bool IsPercent(IXLNumberFormat format) => format.NumberFormatId is 9 or 10
        || format.Format.Replace("\\%", "").Split('"').Where((_, i) => i % 2 == 0).Any(part => part.Contains('%'));
}
