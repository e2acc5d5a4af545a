using System.Text.Json;
using Geotherm.Reports.Content;

namespace Geotherm.Reports.Output;

/// <summary>A report as JSON, for a page that draws it with a script of its own.</summary>
internal static class ReportData
{
    private const int MaxRows = 200;

    public static string Of(Report report) => JsonSerializer.Serialize(
        new
        {
            report.Answer,
            report.Notes,
            Tables = report.Tables.Where(table => !table.FileOnly).Select(table => new
            {
                table.Title,
                Columns = table.Columns.Select(column => column.HeaderWithUnit),
                Rows = table.Rows.Take(MaxRows).Select(row => Array.ConvertAll(row, ValueOf)),
            }),
            Charts = report.Figures.SelectMany(ChartsOf),
        },
        JsonSerializerOptions.Web);

    private static object? ValueOf(Cell cell) => cell.Kind switch
    {
        CellKind.Number => Finite(cell.Number),
        CellKind.Integer => cell.Integer,
        _ => cell.Text,
    };

    // JSON has no NaN, which results use for a value that is absent.
    private static double? Finite(double? value) => value is double number && double.IsFinite(number) ? number : null;

    private static IEnumerable<Chart> ChartsOf(Figure figure) => figure switch
    {
        XyChart { X.Log: false, Y.Log: false } chart => [ChartOf(chart.Title, chart.X, chart.Y, chart.Layers)],
        PanelGrid grid => grid.Panels.Select(panel => ChartOf(grid.Title, panel.X, panel.Y, panel.Layers)),
        _ => [],
    };

    private static Chart ChartOf(string title, Axis x, Axis y, IEnumerable<Layer> layers) =>
        new(title, Bounded(x), Bounded(y), layers.Select(MarkOf).OfType<Mark>());

    private static Axis Bounded(Axis axis) => axis with { Min = Finite(axis.Min), Max = Finite(axis.Max) };

    private static Mark? MarkOf(Layer layer)
    {
        return layer switch
        {
            LineLayer line => Drawn("line", line.X, line.Y),
            PointLayer points => Drawn("points", points.X, points.Y),
            Highlight point => Drawn("highlight", [point.X], [point.Y]),
            HistogramLayer bars => Drawn("bars", bars.Edges, bars.Heights),
            VerticalRule rule => Drawn("rule", [rule.X], []),
            ShadedRange range => Drawn("range", [range.From, range.To], []),
            _ => null,
        };

        Mark Drawn(string kind, IEnumerable<double> x, IEnumerable<double> y) =>
            new(kind, layer.Label, layer.Colour, x.Select(value => Finite(value)), y.Select(value => Finite(value)));
    }

    private sealed record Chart(string Title, Axis X, Axis Y, IEnumerable<Mark> Marks);

    private sealed record Mark(string Kind, string Label, int? Colour, IEnumerable<double?> X, IEnumerable<double?> Y);
}
