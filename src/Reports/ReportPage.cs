using Geotherm.Reports.Drawing;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;

namespace Geotherm.Reports;

/// <summary>Reports for a web page of your own, whose <see cref="Terms"/> name the settings in remedies.</summary>
public static class ReportPage
{
    /// <summary>One page, with no script, that holds the reports of these results. The first heads it.</summary>
    public static string ToHtml(IReadOnlyList<AnalysisResult> results, Terms terms)
    {
        ArgumentOutOfRangeException.ThrowIfZero(results.Count);
        return ResultWriter.Written(html =>
            HtmlReport.Write(html, [.. results.Select(each => Chapter.Of(View.Of(each, terms).ToReport(), HtmlTable.MaxRows))]));
    }

    /// <summary>
    /// A report as plain data for a script to draw: <c>answer</c>, <c>notes</c>, the first 200 rows of the <c>tables</c> that
    /// the terminal shows, and the <c>charts</c> that have lines, points or a histogram on linear axes.
    /// </summary>
    public static string ToJson(AnalysisResult result, Terms terms) =>
        ResultWriter.Written(text => text.Write(ReportData.Of(View.Of(result, terms).ToReport())));

    /// <summary>The typeface of the plots, Inter, as a TrueType file.</summary>
    public static byte[] Typeface(bool bold)
    {
        using var stream = (bold ? InterFont.SemiBold : InterFont.Regular).OpenStream();
        byte[] bytes = new byte[stream.Length];
        stream.Read(bytes, bytes.Length);
        return bytes;
    }
}
