using Geotherm.Reports.Content;
using ScottPlot;
using SkiaSharp;

namespace Geotherm.Reports.Drawing;

/// <summary>
/// Lays out named points. A name goes to the nearest free place, with a line to its point if that is far. Many names or long
/// ones would bury the points, so these are then numbered, and the names go in a key below.
/// </summary>
internal static class NamedPointDrawing
{
    private const float Width = 760, FrameHeight = 420, MaxNameWidth = 220, MarkerSize = 8, Gap = 8, Step = 9, MaxGap = 200;
    private const int MaxNames = 8;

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
        bool isKeyed =
            chart.Points.Count > MaxNames || chart.Points.Any(point => Lettering.Tick.Width(point.Label) > MaxNameWidth);
        foreach (var (i, (point, centre)) in chart.Points.Zip(centres).Index())
        {
            area.AddLine([At(point.XBar.Low, point.Y), At(point.XBar.High, point.Y)], bar);
            area.AddLine([At(point.X, point.YBar.Low), At(point.X, point.YBar.High)], bar);
            string text = isKeyed ? $"{i + 1}" : Lettering.Tick.Fit(point.Label, MaxNameWidth);
            foreach (var (box, anchor) in Places(centre, Lettering.Tick.Width(text))
                    .Where(place => frame.Contains(place.Box) && !taken.Exists(place.Box.IntersectsWith))
                    .Where(place =>
                        !Along(centre, place.Anchor).Any(spot => names.Exists(name => name.Box.IntersectsWith(spot))))
                    .Take(1))
            {
                taken.AddRange(Along(centre, anchor));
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
        return new SKSize(Width, (isKeyed ? WriteKey(sheet, chart.Points, bottom + 10) : bottom) + Sheet.Margin - 4);
    }

    /// <summary>Lists the names by number in two columns, and returns where they end.</summary>
    private static float WriteKey(Sheet sheet, IReadOnlyList<NamedPoint> points, float top)
    {
        const float NumberWidth = 24, ColumnWidth = (Width - (2 * Sheet.Margin)) / 2;
        Lettering style = Lettering.Tick;
        float[] bottoms = [top, top];
        foreach ((int i, NamedPoint point) in points.Index())
        {
            int column = 2 * i / points.Count;
            float left = Sheet.Margin + (column * ColumnWidth) + NumberWidth;
            sheet.Write([$"{i + 1}"], style, left - Gap, bottoms[column], SKTextAlign.Right);
            var lines = style.Wrap(point.Label, ColumnWidth - NumberWidth - Gap, maxLines: 3);
            bottoms[column] = sheet.Write([.. lines.DefaultIfEmpty("")], style, left, bottoms[column]);
        }

        return bottoms.Max();
    }

    /// <summary>Small boxes that cover the line from a point to its name.</summary>
    private static IEnumerable<SKRect> Along(SKPoint from, SKPoint to)
    {
        int count = (int)(SKPoint.Distance(from, to) / 3);
        return Enumerable.Range(0, count).Select(i =>
            SKRect.Create(float.Lerp(from.X, to.X, (float)i / count) - 1, float.Lerp(from.Y, to.Y, (float)i / count) - 1, 2, 2));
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
