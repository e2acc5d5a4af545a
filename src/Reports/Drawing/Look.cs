using ScottPlot;
using SkiaSharp;

namespace Geotherm.Reports.Drawing;

/// <summary>How a series is drawn, in the chart and in the legend: as a line, as markers, or else as a filled area.</summary>
internal sealed record Look(Color Colour)
{
    public const float SwatchWidth = 24;

    public float LineWidth { get; init; }

    public LinePattern Dash { get; init; } = LinePattern.Solid;

    public MarkerShape Marker { get; init; } = MarkerShape.None;

    public float MarkerSize { get; init; }

    public void DrawSwatch(SKCanvas canvas, float left, float middle)
    {
        using Paint paint = Paint.NewDisposablePaint();
        if (Marker != MarkerShape.None)
        {
            var style = new MarkerStyle(Marker, Math.Max(MarkerSize, 7), Colour);
            ScottPlot.Drawing.DrawMarker(canvas, paint, new Pixel(left + (0.7f * SwatchWidth), middle), style);
        }
        else if (LineWidth > 0)
        {
            var style = new LineStyle { Color = Colour, Width = LineWidth, Pattern = Dash };
            style.Render(canvas, new PixelLine(left, middle, left + SwatchWidth, middle), paint);
        }
        else
        {
            using var fill = new SKPaint { Color = Colour.ToSKColor() };
            canvas.DrawRect(left, middle - 6, SwatchWidth, 12, fill);
        }
    }
}
