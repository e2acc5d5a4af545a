using Geotherm.Reports.Content;
using Spectre.Console;
using Table = Spectre.Console.Table;

namespace Geotherm.Reports.Output;

/// <summary>A report in a terminal window. Everything is printed as <see cref="Text"/>, which reads no markup.</summary>
internal static class StyledReport
{
    // Not a field: a field of this type would load Spectre for piped output too.
    private static Style Bold => new(decoration: Decoration.Bold);

    public static void Write(TextWriter writer, Report report) =>
        Write(AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(writer) }), report);

    public static void Write(IAnsiConsole console, Report report)
    {
        WriteLine(console, report.Title, Style.Plain);
        WriteLine(console, report.Answer, Bold);
        foreach (TextTable table in TerminalReport.TablesOf(report))
        {
            console.WriteLine();
            if (table.Title.Length > 0)
            {
                WriteLine(console, table.Title, Bold);
            }

            WriteTable(console, table);
        }

        if (report.Notes.Count > 0)
        {
            console.WriteLine();
        }

        foreach (string note in report.Notes)
        {
            WriteLine(console, note, Style.Plain);
        }
    }

    private static void WriteLine(IAnsiConsole console, string text, Style style)
    {
        console.Write(new Text(Readable.Line(text), style));
        console.WriteLine();
    }

    private static void WriteTable(IAnsiConsole console, TextTable table)
    {
        if (FitColumns(table, console.Profile.Width) is not int[] widths)
        {
            table.WritePlain(console.Profile.Out.Writer);
            return;
        }

        var styled = new Table { Border = TableBorder.Rounded, BorderStyle = new Style(Color.Grey) };
        foreach ((int i, string header) in table.Headers.Index())
        {
            styled.AddColumn(new TableColumn(new Text(header, Bold))
            {
                Alignment = table.Numeric[i] ? Justify.Right : Justify.Left,
                Width = widths[i],
            });
        }

        foreach (string[] row in table.Rows)
        {
            styled.AddRow(row.Select(cell => new Text(cell)));
        }

        console.Write(styled);
    }

    // Wraps between words only, since a number split over two lines reads as two numbers. Null if that is not enough.
    private static int[]? FitColumns(TextTable table, int windowWidth)
    {
        string[][] columns = [.. table.Headers.Select((header, i) => table.Rows.Select(row => row[i]).Append(header).ToArray())];
        int[] widths = [.. columns.Select(cells => Math.Max(1, cells.Max(cell => cell.GetCellWidth())))];
        int[] least =
            [.. columns.Select(cells => Math.Max(1, cells.SelectMany(cell => cell.Split(' ')).Max(word => word.GetCellWidth())))];
        int room = windowWidth - ((3 * columns.Length) + 1);
        if (columns.Length == 0 || least.Sum() > room)
        {
            return null;
        }

        for (int excess = widths.Sum() - room; excess > 0; excess--)
        {
            // A wrapped header costs one line, but wrapped cells cost a line in every row.
            int narrowed = Enumerable.Range(0, widths.Length).Where(i => widths[i] > least[i])
                .MaxBy(i => (table.Rows.All(row => row[i].Length < widths[i]), widths[i] - least[i]));
            widths[narrowed]--;
        }

        return widths;
    }
}
