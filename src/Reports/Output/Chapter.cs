using System.Xml.Linq;
using Geotherm.Reports.Content;
using Geotherm.Reports.Drawing;

namespace Geotherm.Reports.Output;

/// <summary>A report with its figures drawn and its tables read, as the page and the workbook take it.</summary>
/// <param name="Report">Its text.</param>
/// <param name="Tables">The start of each table.</param>
/// <param name="Plots">Each figure as SVG.</param>
internal sealed record Chapter(Report Report, IReadOnlyList<Excerpt> Tables, IReadOnlyList<XElement> Plots)
{
    /// <summary>The subfolder of its files; empty for the run folder itself.</summary>
    public string Folder { get; init; } = "";

    /// <summary>A report that has no files beside it.</summary>
    public static Chapter Of(Report report, int maxRows) =>
        new(report, [.. report.Tables.Select(table => Excerpt.Of(table, maxRows))], [.. report.Figures.Select(Draw)]);

    private static XElement Draw(Figure figure)
    {
        using var picture = new Picture(figure);
        return picture.Svg;
    }
}

/// <summary>The first rows of a table.</summary>
/// <param name="Table">The table, whose own rows may be spent.</param>
/// <param name="Rows">The rows that were kept.</param>
/// <param name="Count">How many rows there are in all; null if there are more, but nobody counted them.</param>
/// <param name="File">The CSV that holds them all, from the run folder.</param>
internal sealed record Excerpt(Table Table, IReadOnlyList<Cell[]> Rows, long? Count, string? File = null)
{
    public static Excerpt Of(Table table, int maxRows)
    {
        var rows = table.Rows.Take(maxRows + 1).Select(row => row.ToArray()).ToList();
        return new(table, rows, rows.Count > maxRows ? null : rows.Count);
    }
}
