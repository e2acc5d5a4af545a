namespace Geotherm.Reports.Content;

/// <summary>What a picture shows. Its size, colours and layout are left to whatever draws it.</summary>
/// <param name="Name">The name of its files, without an extension.</param>
/// <param name="Title">The heading drawn above it.</param>
internal abstract record Figure(string Name, string Title);

/// <summary>Layers over one pair of axes. Layers that have a label make up the legend.</summary>
internal sealed record XyChart(string Name, string Title, Axis X, Axis Y, IReadOnlyList<Layer> Layers) : Figure(Name, Title);

/// <summary>Small charts in rows, under one legend. Layers with the same label look the same in every panel.</summary>
internal sealed record PanelGrid(string Name, string Title, IReadOnlyList<Panel> Panels) : Figure(Name, Title);

/// <summary>One chart of a <see cref="PanelGrid"/>.</summary>
internal sealed record Panel(Axis X, Axis Y, IReadOnlyList<Layer> Layers)
{
    public string Title { get; init; } = "";
}

/// <summary>An axis, whose label includes the unit. It spans the data unless a limit is given.</summary>
internal sealed record Axis(string Label)
{
    /// <summary>Values that are not positive are left out of a logarithmic axis.</summary>
    public bool Log { get; init; }

    public double? Min { get; init; }

    public double? Max { get; init; }

    public static implicit operator Axis(string label) => new(label);
}

/// <summary>Horizontal bars from zero, with their values: a row per category from the top, and a bar per series in it.</summary>
internal sealed record BarChart(
    string Name, string Title, string ValueLabel, IReadOnlyList<string> Categories, IReadOnlyList<BarSeries> Series)
    : Figure(Name, Title);

/// <summary>A value per category; NaN draws no bar. A lone series needs no label.</summary>
internal sealed record BarSeries(string Label, IReadOnlyList<double> Values)
{
    /// <summary>The two ends of each value's error bar.</summary>
    public IReadOnlyList<(double Low, double High)>? Intervals { get; init; }
}

/// <summary>How far an output moves from its base value: a row per input from the top, and a bar per step in it.</summary>
/// <param name="Name">The name of its files, without an extension.</param>
/// <param name="Title">The heading drawn above it.</param>
/// <param name="ValueLabel">The output and its unit.</param>
/// <param name="BaseValue">The output with no input changed.</param>
/// <param name="Steps">The steps, from the largest decrease of an input to the largest increase.</param>
/// <param name="Rows">In the order to draw them.</param>
internal sealed record TornadoChart(
    string Name, string Title, string ValueLabel, double BaseValue, IReadOnlyList<TornadoStep> Steps,
    IReadOnlyList<TornadoChartRow> Rows)
    : Figure(Name, Title);

/// <summary>A step's name in the legend ("-25%", "low"), and whether it raises the input, which sets its hue.</summary>
internal sealed record TornadoStep(string Label, bool Raises)
{
    /// <summary>A colour of its own, as in <see cref="Layer.Colour"/>, for a step that is not one of a graded series.</summary>
    public int? Colour { get; init; }
}

/// <summary>An input and its bars.</summary>
internal sealed record TornadoChartRow(string Label, IReadOnlyList<TornadoBar> Bars);

/// <summary>The output itself (not its change) at one step, or null, and a note such as "clipped" or "infeasible".</summary>
internal sealed record TornadoBar(double? Value, string Note = "")
{
    /// <summary>Its place among the chart's steps, if that is not its place in the row.</summary>
    public int? Step { get; init; }
}
