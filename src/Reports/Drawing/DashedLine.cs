using ScottPlot;
using SkiaSharp;

namespace Geotherm.Reports.Drawing;

/// <summary>A dashed line on a plot. ScottPlot's own leaves its dashes in a paint that the next marker reuses.</summary>
internal sealed class DashedLine(Coordinates[] points, Look look) : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp) =>
        look.Stroke(
            rp.Canvas,
            [.. points.Where(point => point.AreReal).Select(Axes.GetPixel).Select(pixel => new SKPoint(pixel.X, pixel.Y))]);
}
