using Geotherm.Reports.Views;
using static Geotherm.Reports.Output.HtmlReport;

namespace Geotherm.Reports.Output;

/// <summary>A table on the page. A long one is cut, and says where the rest is.</summary>
internal static class HtmlTable
{
    public const int MaxRows = 60;

    /// <summary>Of a table that is meant for programs, enough to show what it holds.</summary>
    private const int PreviewRows = 10;

    private const int WideColumns = 9, LongText = 28;

    public static void Write(TextWriter html, Excerpt excerpt, string heading, bool isWhole = false)
    {
        int shown = isWhole || excerpt.Count <= (excerpt.Table.FileOnly ? 2 * PreviewRows : MaxRows) ? excerpt.Rows.Count
            : Math.Min(excerpt.Rows.Count, excerpt.Table.FileOnly ? PreviewRows : MaxRows);
        var table = new TextTable(excerpt.Table with { Rows = excerpt.Rows.Take(shown) });
        html.Write($"<section>\n<{heading}>{Escape(table.Title)}</{heading}>\n");
        html.Write($"<div class=\"scroll\"><table{(table.Headers.Length >= WideColumns ? " class=\"wide\"" : "")}>\n<thead>");
        WriteRow(table.Headers, "th");
        html.Write("</thead>\n<tbody>\n");
        foreach (string[] row in table.Rows)
        {
            WriteRow(row, "td");
        }

        html.Write("</tbody></table></div>\n");
        string? link = excerpt.File is { } file
            ? $"<a href=\"{string.Join('/', file.Split('/').Select(Uri.EscapeDataString))}\">{Escape(file)}</a>"
            : null;
        if (shown != excerpt.Count)
        {
            string all = excerpt.Count is long count ? $" of {Wording.Count(count)}" : "";
            html.Write($"<p class=\"source\">The first {shown}{all} rows.{(link is null ? "" : $" All are in {link}.")}</p>\n");
        }
        else if (link is not null)
        {
            html.Write($"<p class=\"source\">{link}</p>\n");
        }

        html.Write("</section>\n");

        void WriteRow(string[] cells, string tag)
        {
            html.Write("<tr>");
            foreach ((int i, string text) in cells.Index())
            {
                // A key in a header may break between its words, and a sentence is not squeezed to a word a line.
                string kind = table.Numeric[i] ? " class=\"n\"" : text.Length > LongText && tag == "td" ? " class=\"long\"" : "";
                html.Write($"<{tag}{kind}>{(tag == "th" ? Escape(text).Replace("_", "_<wbr>") : Escape(text))}</{tag}>");
            }

            html.Write("</tr>\n");
        }
    }
}
