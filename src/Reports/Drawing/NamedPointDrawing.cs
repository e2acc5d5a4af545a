using Geotherm.Reports.Content;
using ScottPlot;
using SkiaSharp;

namespace Geotherm.Reports.Drawing;

/// <summary>Lays out named points. A name goes to the nearest free place, with a line to its point if that is far.</summary>
internal static class NamedPointDrawing
{
    private const float Width = 760, FrameHeight = 420, MaxNameWidth = 220, MarkerSize = 8, Gap = 8, Step = 9, MaxGap = 200;

    // In degrees from the right, anticlockwise, the most readable first.
    private static readonly int[] Bearings = [0, 180, 30, 330, 150, 210, 60, 120, 300, 240, 90, 270, 15, 45, 75];

    public static SKSize Draw(Sheet sheet, NamedPointChart chart)
    {
        var x = Scale.Spanning(chart.Points.Select(point => 1.1 * point.XBar.High).Append(0), "", margin: 0.03, flush: false);
        var y = Scale.Spanning(chart.Points.Select(point => 1.1 * point.YBar.High).Append(0), "", margin: 0.04, flush: false);
        (string Label, Look Look)[] rays =
        [
            .. chart.Rays.Select((ray, i) => (ray.Label, new Look(Palette.Shade) { LineWidth = 1, Dash = Palette.Dash(i + 1) })),
        ];
        float top = sheet.WriteHeading(chart.Title, rays, Width);
        var yTicks = AxisTicks.Vertical(y, FrameHeight);
        float left = MathF.Ceiling(Sheet.Margin + Lettering.Label.LineHeight + 6 + PlotArea.RoomFor(yTicks));
        float right = MathF.Floor(Width - Sheet.Margin - PlotArea.Overhang(x, Width - left));
        var frame = new SKRect(left, top, right, top + FrameHeight);
        using var area = new PlotArea(frame, AxisTicks.Horizontal(x, frame.Width), yTicks);
        Coordinates At(double across, double up) => new(x.Fraction(across), y.Fraction(up));

        foreach (var (ray, (_, look)) in chart.Rays.Zip(rays))
        {
            double end = Math.Min(x.Max, y.Max / ray.Slope);
            area.AddLine([At(0, 0), At(end, end * ray.Slope)], look);
        }

        var bar = new Look(Palette.Hue(0)) { LineWidth = 1.2f };
        SKPoint[] centres =
            [.. chart.Points.Select(point => new SKPoint(area.PixelX(x.Fraction(point.X)), area.PixelY(y.Fraction(point.Y))))];
        List<SKRect> taken = [.. centres.Select(centre => SKRect.Inflate(SKRect.Create(centre, SKSize.Empty), 5, 5))];
        var names = new List<(string Text, SKRect Box)>();
        foreach (var (point, centre) in chart.Points.Zip(centres))
        {
            area.AddLine([At(point.XBar.Low, point.Y), At(point.XBar.High, point.Y)], bar);
            area.AddLine([At(point.X, point.YBar.Low), At(point.X, point.YBar.High)], bar);
            string text = Lettering.Tick.Fit(point.Label, MaxNameWidth);
            foreach (var (box, anchor) in Places(centre, Lettering.Tick.Width(text))
                .Where(place => frame.Contains(place.Box) && !taken.Exists(place.Box.IntersectsWith)).Take(1))
            {
                taken.Add(SKRect.Inflate(box, 4, 0));
                names.Add((text, box));
                if (SKPoint.Distance(anchor, centre) > Gap + 1)
                {
                    var end = new Coordinates((anchor.X - left) / frame.Width, (frame.Bottom - anchor.Y) / frame.Height);
                    area.AddLine([At(point.X, point.Y), end], new Look(Palette.Shade) { LineWidth = 0.7f });
                }
            }
        }

        Coordinates[] marks = [.. chart.Points.Select(point => At(point.X, point.Y))];
        area.Plot.Add.Markers(marks, MarkerShape.FilledCircle, MarkerSize, bar.Colour);
        float bottom = area.Draw(sheet, chart.XLabel);
        sheet.Write(Lettering.Label.Fit(chart.YLabel, FrameHeight), Lettering.Label,
            Sheet.Margin + (Lettering.Label.LineHeight / 2), frame.MidY, SKTextAlign.Center, upright: true);
        names.ForEach(name => sheet.Write(name.Text, Lettering.Tick, name.Box.Left, name.Box.MidY));
        return new SKSize(Width, bottom + Sheet.Margin - 4);
    }

    /// <summary>Boxes for a name in widening rings about a point, each with the spot on it that faces the point.</summary>
    private static IEnumerable<(SKRect Box, SKPoint Anchor)> Places(SKPoint centre, float width)
    {
        float height = Lettering.Tick.LineHeight;
        for (float gap = Gap; gap <= MaxGap; gap += Step)
        {
            foreach (int bearing in Bearings)
            {
                var (sin, cos) = float.SinCosPi(bearing / 180f);
                var anchor = new SKPoint(centre.X + (gap * cos), centre.Y - (gap * sin));
                float left = cos > 0 ? anchor.X + 2 : cos < 0 ? anchor.X - width - 2 : anchor.X - (width / 2);
                yield return (SKRect.Create(left, anchor.Y - (height * (1 + sin) / 2), width, height), anchor);
            }
        }
    }
}
