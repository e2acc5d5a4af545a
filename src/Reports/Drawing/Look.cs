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

    /// <summary>For an area: 1 for rising stripes, -1 for falling ones, 0 for a plain fill.</summary>
    public int Hatch { get; init; }

    public bool IsDashed => Dash.Name != LinePattern.Solid.Name;

    /// <summary>
    /// Draws a line as the shape of its dashes, since Skia's SVG canvas takes no dashed paint but complains on stderr.
    /// </summary>
    public void Stroke(SKCanvas canvas, SKPoint[] points)
    {
        using SKPath line = new(), shape = new();
        line.AddPoly(points, close: false);
        using SKPathEffect? dashes = IsDashed ? SKPathEffect.CreateDash(Dash.Intervals, 0) : null;
        using var pen = new SKPaint
        {
            IsStroke = true,
            StrokeWidth = LineWidth,
            StrokeJoin = SKStrokeJoin.Round,
            PathEffect = dashes,
        };
        pen.GetFillPath(line, shape);
        using var ink = new SKPaint { Color = Colour.ToSKColor(), IsAntialias = true };
        canvas.DrawPath(shape, ink);
    }

    /// <summary>Stripes over a pale veil, which show on any colour beneath.</summary>
    public void DrawHatched(SKCanvas canvas, SKPath area)
    {
        const float Spacing = 8;
        SKRect box = area.Bounds;
        using var stripes = new SKPath();
        for (float x = box.Left - box.Height; x < box.Right; x += Spacing)
        {
            stripes.MoveTo(x, Hatch > 0 ? box.Bottom : box.Top);
            stripes.LineTo(x + box.Height, Hatch > 0 ? box.Top : box.Bottom);
        }

        using var veil = new SKPaint { Color = SKColors.White.WithAlpha(70) };
        using var pen = new SKPaint { Color = Colour.ToSKColor(), IsStroke = true, StrokeWidth = 0.9f, IsAntialias = true };
        canvas.DrawPath(area, veil);
        canvas.Save();
        canvas.ClipPath(area);
        canvas.DrawPath(stripes, pen);
        canvas.Restore();
    }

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
            Stroke(canvas, [new(left, middle), new(left + SwatchWidth, middle)]);
        }
        else if (Hatch != 0)
        {
            using var box = new SKPath();
            box.AddRect(SKRect.Create(left, middle - 6, SwatchWidth, 12));
            DrawHatched(canvas, box);
        }
        else
        {
            using var fill = new SKPaint { Color = Colour.ToSKColor() };
            canvas.DrawRect(left, middle - 6, SwatchWidth, 12, fill);
        }
    }
}
