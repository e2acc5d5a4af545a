namespace Geotherm.Reports.Content;

/// <summary>One thing drawn on a pair of axes. A value that is not finite is left out, and breaks a line or a band.</summary>
internal abstract record Layer
{
    /// <summary>Its name in the legend; with none it is left out of the legend.</summary>
    public string Label { get; init; } = "";

    /// <summary>Layers with the same number (from 0) share a colour. Without one, a layer takes the next free colour.</summary>
    public int? Colour { get; init; }
}

internal sealed record LineLayer(IReadOnlyList<double> X, IReadOnlyList<double> Y) : Layer;

/// <summary>A staircase that holds each Y from its X to the next X.</summary>
internal sealed record StepLayer(IReadOnlyList<double> X, IReadOnlyList<double> Y) : Layer;

internal sealed record PointLayer(IReadOnlyList<double> X, IReadOnlyList<double> Y) : Layer;

/// <summary>The area between two curves.</summary>
internal sealed record BandLayer(IReadOnlyList<double> X, IReadOnlyList<double> Low, IReadOnlyList<double> High) : Layer;

/// <summary>Upright bars from zero. There is one more edge than there are heights.</summary>
internal sealed record HistogramLayer(IReadOnlyList<double> Edges, IReadOnlyList<double> Heights) : Layer;

/// <summary>A reference line across the chart, such as a percentile.</summary>
internal sealed record VerticalRule(double X) : Layer;

/// <summary>A reference line across the chart, such as a price to beat.</summary>
internal sealed record HorizontalRule(double Y) : Layer;

/// <summary>A stretch of the x axis, shaded behind the data; grey unless it is given a colour.</summary>
internal sealed record ShadedRange(double From, double To) : Layer;

/// <summary>One point that stands out, such as the optimum.</summary>
internal sealed record Highlight(double X, double Y) : Layer;
