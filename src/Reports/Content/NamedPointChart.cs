namespace Geotherm.Reports.Content;

/// <summary>Named points with error bars, on axes from zero. They come in order of importance: the last may go unnamed.</summary>
internal sealed record NamedPointChart(string Name, string Title, string XLabel, string YLabel, IReadOnlyList<NamedPoint> Points)
    : Figure(Name, Title)
{
    /// <summary>Reference lines through the origin.</summary>
    public IReadOnlyList<(string Label, double Slope)> Rays { get; init; } = [];
}

/// <summary>A point, with the two ends of its error bar in each direction.</summary>
internal sealed record NamedPoint(
    string Label, double X, double Y, (double Low, double High) XBar, (double Low, double High) YBar);
