using System.Text;
using System.Xml.Linq;
using Geotherm.Reports.Content;
using Geotherm.Reports.Drawing;
using Geotherm.Studies;

namespace Geotherm.Reports.Output;

/// <summary>Fills a run folder: each report's files as it comes, and at the end one page and one workbook for them all.</summary>
internal sealed class RunWriter(RunFolder folder, CancellationToken cancellation = default) : IDisposable
{
    /// <summary>About the room that the plots, the page and the workbook of a small run take.</summary>
    public const long PlotBytes = 1 << 20;

    private const int RowsBetweenChecks = 4096;

    private readonly List<Chapter> chapters = [];

    public RunFolder Folder => folder;

    public IReadOnlyList<Chapter> Chapters => chapters;

    public static string PageIn(string runFolder) => Path.Combine(runFolder, "report.html");

    /// <summary>Writes the extra files, each table as CSV and each figure as PNG and SVG. The meter counts rows.</summary>
    public void Write(Report report, string? subfolder = null, WorkMeter? meter = null) =>
        chapters.Add(Save(report, subfolder, meter));

    /// <summary>Adds a report whose one table had to be written before anything could be said of it.</summary>
    public void Write(Report report, Excerpt written) => chapters.Add(Save(report, null, null) with { Tables = [written] });

    public Excerpt Write(Table table, string? subfolder = null, WorkMeter? meter = null)
    {
        var kept = new List<Cell[]>();
        int maxKept = Math.Max(HtmlTable.MaxRows, ReportWorkbook.MaxRowsOf(table));
        long count = 0;
        meter?.Begin($"rows of {table.Name}.csv", table.RowCount);
        string file = folder.Write(subfolder, table.Name, ".csv", stream =>
            Csv.Write(stream, table with { Rows = table.Rows.Select(Note) }));
        return new(table, count > maxKept ? kept[..HtmlTable.MaxRows] : kept, count, file);

        Cell[] Note(Cell[] row)
        {
            if (++count <= maxKept)
            {
                kept.Add([.. row]);
            }

            if (count % RowsBetweenChecks == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                meter?.Advance(RowsBetweenChecks);
            }

            return row;
        }
    }

    /// <summary>Writes the page and the workbook, and returns the path of the page.</summary>
    /// <param name="overview">What heads them, if there are several reports.</param>
    public string Finish(Report? overview = null)
    {
        // Inputs that the reports have in common are shown once.
        List<Chapter> all = overview is null
            ? chapters
            :
            [
                Save(overview, null, null),
                .. chapters.Select(each =>
                    overview.Inputs is null ? each : each with { Report = each.Report with { Inputs = null } }),
            ];
        string page = folder.Write(null, "report", ".html", stream =>
        {
            using var html = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
            HtmlReport.Write(html, all);
        });
        folder.Write(null, "report", ".xlsx", stream => ReportWorkbook.Write(stream, all));
        return Path.Combine(folder.Path, page);
    }

    public void Dispose() => folder.Dispose();

    private Chapter Save(Report report, string? subfolder, WorkMeter? meter)
    {
        foreach (Attachment file in report.Files)
        {
            string extension = Path.GetExtension(file.Name);
            folder.Write(subfolder, file.Name[..^extension.Length], extension, file.Write);
        }

        Excerpt[] tables = [.. report.Tables.Select(table => Write(table, subfolder, meter))];
        if (report.Inputs is { } inputs)
        {
            Write(inputs, subfolder);
        }

        meter?.Begin("plots", report.Figures.Count);
        var plots = new List<XElement>();
        foreach (Figure figure in report.Figures)
        {
            cancellation.ThrowIfCancellationRequested();
            plots.Add(Write(figure, subfolder));
            meter?.Advance(1);
        }

        return new(report, tables, plots) { Folder = subfolder ?? "" };
    }

    // A method of its own, so that Skia is loaded only by a report that has figures.
    private XElement Write(Figure figure, string? subfolder)
    {
        using var picture = new Picture(figure);
        folder.Write(subfolder, figure.Name, ".png", picture.WritePng);
        folder.Write(subfolder, figure.Name, ".svg", picture.WriteSvg);
        return picture.Svg;
    }
}
