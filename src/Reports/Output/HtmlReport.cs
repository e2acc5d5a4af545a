using System.Net;
using System.Xml.Linq;
using Geotherm.Reports.Content;

namespace Geotherm.Reports.Output;

/// <summary>Reports as one page that has no script and loads nothing: the answer, plots, tables, warnings and inputs.</summary>
internal static class HtmlReport
{
    public static void Write(TextWriter html, Report report) => Write(html, [Chapter.Of(report, HtmlTable.MaxRows)]);

    /// <summary>
    /// The first chapter heads the page. Any others are listed under it with their answers, and follow in full.
    /// </summary>
    public static void Write(TextWriter html, IReadOnlyList<Chapter> chapters)
    {
        Report lead = chapters[0].Report;
        html.Write($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Escape(lead.Title)}</title>
            <style>
            {StyleSheet()}</style>
            </head>
            <body>
            <header>
            <h1>{Escape(lead.Title)}</h1>

            """);
        WriteAnswer(html, lead, 0);
        WriteContents(html, chapters);
        html.Write("</header>\n<main>\n");
        WriteBody(html, chapters, 0, "h2");
        for (int i = 1; i < chapters.Count; i++)
        {
            html.Write($"<article id=\"part{i}\">\n<h2>{Escape(chapters[i].Report.Title)}</h2>\n");
            WriteAnswer(html, chapters[i].Report, i);
            WriteBody(html, chapters, i, "h3");
            html.Write("</article>\n");
        }

        if (chapters.Count > 1)
        {
            WriteInputs(html, lead, "h2");
        }

        string origin = string.Join(" ", chapters.Select(chapter => chapter.Report.Origin).Distinct()).Trim();
        html.Write($"</main>\n<footer>{Escape(origin)}</footer>\n</body>\n</html>\n");
    }

    public static string Escape(string text) => WebUtility.HtmlEncode(Readable.Line(text));

    private static void WriteAnswer(TextWriter html, Report report, int number)
    {
        html.Write($"<p class=\"answer\">{Escape(report.Answer)}</p>\n");
        if (report.Warnings.Count is > 0 and int count)
        {
            html.Write($"<p class=\"flag\"><a href=\"#warnings{number}\">{count} warning{(count == 1 ? "" : "s")}</a></p>\n");
        }
    }

    private static void WriteContents(TextWriter html, IReadOnlyList<Chapter> chapters)
    {
        if (chapters.Count > 1)
        {
            var entries = chapters.Index().Skip(chapters[1].Report.Answer == chapters[0].Report.Answer ? 2 : 1).Select(each =>
                $"<dt><a href=\"#part{each.Index}\">{Escape(each.Item.Report.Title)}</a></dt>"
                + $"<dd>{Escape(each.Item.Report.Answer)}</dd>\n");
            html.Write($"<nav><dl>\n{string.Concat(entries)}</dl></nav>\n");
        }
    }

    private static void WriteBody(TextWriter html, IReadOnlyList<Chapter> chapters, int number, string heading)
    {
        var (report, tables, plots) = chapters[number];
        WriteTables(leading: true);
        foreach ((int i, XElement plot) in plots.Index())
        {
            html.Write($"<figure>{Inline(plot, $"p{number}-{i}-")}</figure>\n");
        }

        WriteList("notes", "Notes", report.Notes);
        WriteTables(leading: false);
        WriteList("warnings", "Warnings", report.Warnings);
        if (number > 0 || chapters.Count == 1)
        {
            WriteInputs(html, report, heading);
        }

        void WriteTables(bool leading)
        {
            foreach (Excerpt excerpt in tables.Where(excerpt => excerpt.Table.Leads == leading))
            {
                HtmlTable.Write(html, excerpt, heading);
            }
        }

        void WriteList(string kind, string title, IReadOnlyList<string> items)
        {
            if (items.Count > 0)
            {
                html.Write($"<section class=\"{kind}\" id=\"{kind}{number}\">\n<{heading}>{title}</{heading}>\n<ul>\n"
                    + $"{string.Concat(items.Select(item => $"<li>{Escape(item)}</li>\n"))}</ul>\n</section>\n");
            }
        }
    }

    private static void WriteInputs(TextWriter html, Report report, string heading)
    {
        if (report.Inputs is { } inputs)
        {
            HtmlTable.Write(html, Excerpt.Of(inputs, int.MaxValue - 1), heading, isWhole: true);
        }
    }

    // The pictures of a page share one space of names, so each needs clip paths of its own.
    private static string Inline(XElement plot, string prefix)
    {
        var svg = new XElement(plot);
        svg.SetAttributeValue("role", "img");
        foreach (XAttribute id in svg.Descendants().Attributes("id"))
        {
            id.Value = prefix + id.Value;
        }

        foreach (XAttribute clip in svg.Descendants().Attributes("clip-path"))
        {
            clip.Value = clip.Value.Replace("#", "#" + prefix, StringComparison.Ordinal);
        }

        return svg.ToString(SaveOptions.DisableFormatting);
    }

    private static string StyleSheet()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }
}
