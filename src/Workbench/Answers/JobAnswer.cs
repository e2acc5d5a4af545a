using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Workbench.Drafts;

namespace Geotherm.Workbench.Answers;

/// <summary>The report of a finished job, in the words and numbers of the command line, for the page to draw.</summary>
internal sealed record JobAnswer(Status Status, string Answer, IReadOnlyList<string> Notes, IReadOnlyList<Message> Warnings)
{
    private const int MaxRows = 200;

    public IReadOnlyList<Grid> Tables { get; init; } = [];

    public IReadOnlyList<Chart> Charts { get; init; } = [];

    /// <summary>The best design as the draft would hold it, if the job found one.</summary>
    public Dictionary<string, string>? Design { get; init; }

    public static JobAnswer Of(AnalysisResult result)
    {
        var report = View.Of(result, PageTerms.Of).ToReport();
        return new JobAnswer(result.Status, report.Answer, report.Notes, Message.AllOf(result.Diagnostics))
        {
            Tables = [.. report.Tables.Where(table => !table.FileOnly).Select(GridOf)],
            Charts = [.. report.Figures.SelectMany(ChartsOf)],
            Design = result is OptimizationResult { Best: { } best, Problem: { Objectives.Count: 1 } problem }
                ? problem.Variables.Select(variable => variable.Parameter)
                    .ToDictionary(parameter => parameter.Key, parameter => Draft.Spell(parameter, best.ValueOf(parameter)!.Value))
                : null,
        };
    }

    private static Grid GridOf(Table table) => new(
        table.Title, [.. table.Columns.Select(column => column.HeaderWithUnit)],
        [.. table.Rows.Take(MaxRows).Select(row => Array.ConvertAll(row, ValueOf))]);

    private static object? ValueOf(Cell cell) => cell.Kind switch
    {
        CellKind.Number => cell.Number,
        CellKind.Integer => cell.Integer,
        _ => cell.Text,
    };

    // The plots with a logarithmic axis are those of convergence, which are left to the downloaded report.
    private static IEnumerable<Chart> ChartsOf(Figure figure) => figure switch
    {
        XyChart { X.Log: false, Y.Log: false } chart => [ChartOf(chart.Title, chart.X, chart.Y, chart.Layers)],
        PanelGrid grid => grid.Panels.Select(panel => ChartOf(grid.Title, panel.X, panel.Y, panel.Layers)),
        _ => [],
    };

    private static Chart ChartOf(string title, Axis x, Axis y, IEnumerable<Layer> layers) =>
        new(title, x, y, [.. layers.Select(MarkOf).OfType<Mark>()]);

    private static Mark? MarkOf(Layer layer) => layer switch
    {
        LineLayer line => new Mark("line", layer.Label, layer.Colour, line.X, line.Y),
        PointLayer points => new Mark("points", layer.Label, layer.Colour, points.X, points.Y),
        Highlight point => new Mark("highlight", layer.Label, layer.Colour, [point.X], [point.Y]),
        HistogramLayer bars => new Mark("bars", layer.Label, layer.Colour, bars.Edges, bars.Heights),
        VerticalRule rule => new Mark("rule", layer.Label, layer.Colour, [rule.X], []),
        ShadedRange range => new Mark("range", layer.Label, layer.Colour, [range.From, range.To], []),
        _ => null,
    };
}

internal sealed record Grid(string Title, IReadOnlyList<string> Columns, IReadOnlyList<object?[]> Rows);

internal sealed record Chart(string Title, Axis X, Axis Y, IReadOnlyList<Mark> Marks);

internal sealed record Mark(string Kind, string Label, int? Colour, IReadOnlyList<double> X, IReadOnlyList<double> Y);
