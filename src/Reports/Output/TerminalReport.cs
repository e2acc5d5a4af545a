using Geotherm.Reports.Content;

namespace Geotherm.Reports.Output;

/// <summary>Prints a report's title, answer, tables and notes. Its warnings are left to the caller.</summary>
internal static class TerminalReport
{
    /// <summary>Styled and fitted to the window on a terminal's standard output; else plain and unwrapped.</summary>
    public static void Write(TextWriter writer, Report report)
    {
        if (ReferenceEquals(writer, Console.Out) && !Console.IsOutputRedirected)
        {
            StyledReport.Write(writer, report);
            return;
        }

        writer.WriteLine(Readable.Line(report.Title));
        writer.WriteLine(Readable.Line(report.Answer));
        foreach (TextTable table in TablesOf(report))
        {
            writer.WriteLine();
            if (table.Title.Length > 0)
            {
                writer.WriteLine(table.Title);
            }

            table.WritePlain(writer);
        }

        if (report.Notes.Count > 0)
        {
            writer.WriteLine();
        }

        foreach (string note in report.Notes)
        {
            writer.WriteLine(Readable.Line(note));
        }
    }

    public static IEnumerable<TextTable> TablesOf(Report report) =>
        report.Tables.Where(table => !table.FileOnly).Select(table => new TextTable(table));
}
