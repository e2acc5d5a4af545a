using System.Globalization;
using System.Text;
using Geotherm.Reports.Content;
using nietras.SeparatedValues;

namespace Geotherm.Reports.Output;

/// <summary>Tables as CSV in UTF-8, a row at a time, with numbers that read back to the same bits.</summary>
internal static class Csv
{
    public static void Write(Stream stream, Table table)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        Write(text, table);
    }

    public static void Write(TextWriter text, Table table)
    {
        // The header goes out as an ordinary row, because Sep would merge two columns of the same name.
        using SepWriter writer = Sep.New(',')
            .Writer(options => options with { WriteHeader = false, Escape = true }).To(text, leaveOpen: true);
        Cell[] header = [.. table.Columns.Select(column => (Cell)column.HeaderWithUnit)];
        foreach (Cell[] cells in table.Rows.Prepend(header))
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(cells.Length, header.Length);
            using SepWriter.Row row = writer.NewRow();
            for (int i = 0; i < header.Length; i++)
            {
                Cell cell = i < cells.Length ? cells[i] : default;
                switch (cell.Kind)
                {
                    case CellKind.Number:
                        row[i].Format(cell.Number);
                        break;
                    case CellKind.Integer:
                        row[i].Format(cell.Integer);
                        break;
                    default:
                        row[i].Set(Defuse(cell.Text ?? ""));
                        break;
                }
            }
        }
    }

    // A leading apostrophe makes a spreadsheet take a cell as text. A signed number such as "-25%" is no formula.
    private static string Defuse(string text)
    {
        ReadOnlySpan<char> start = text.AsSpan().TrimStart();
        bool formula = start is ['=' or '+' or '-' or '@', _, ..]
            && !decimal.TryParse(start.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        return formula ? "'" + text : text;
    }
}
