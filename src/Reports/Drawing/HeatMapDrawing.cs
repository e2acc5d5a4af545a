using System.Globalization;
using Geotherm.Reports.Content;
using ScottPlot;
using SkiaSharp;

namespace Geotherm.Reports.Drawing;

/// <summary>Lays out a heat map in bands of colour, with their key beside it.</summary>
internal static class HeatMapDrawing
{
    private const float FrameWidth = 560, FrameHeight = 420, KeyGap = 26, KeyWidth = 16, MaxNameWidth = 220;
    private const int MaxBands = 12;

    private static readonly Look Missing = new(Color.FromHex("#CCCCCC"));
    private static readonly Look Mark = new(Palette.Hue(1)) { Marker = MarkerShape.FilledDiamond, MarkerSize = 13 };

    public static SKSize Draw(Sheet sheet, HeatMap map)
    {
        (Scale x, double[] xEdges) = CellsOf(map.X);
        (Scale y, double[] yEdges) = CellsOf(map.Y);
        AxisTick[] xTicks = NamedTicks(map.X, x, FrameWidth, (FrameWidth / map.X.Values.Count) - 6)
            ?? AxisTicks.Horizontal(x, FrameWidth);
        AxisTick[] yTicks = NamedTicks(map.Y, y, FrameHeight, MaxNameWidth) ?? AxisTicks.Vertical(y, FrameHeight);
        double[] levels = Levels(map.Values);
        string[] levelTexts = [.. levels.Select(level => Readable.Number(level).Replace('-', '−'))];
        float line = Lettering.Label.LineHeight, left = MathF.Ceiling(Sheet.Margin + line + 6 + PlotArea.RoomFor(yTicks));
        float keyLeft = left + FrameWidth + KeyGap;
        float keyRight = keyLeft + KeyWidth + 6 + levelTexts.Select(Lettering.Tick.Width).DefaultIfEmpty().Max();
        float width = MathF.Ceiling(keyRight + 6 + line + Sheet.Margin);

        var regions = map
            .Regions.Select(
                (region, i) => (region.Label, region.Cells, Look: new Look(Palette.Ink) { Hatch = i == 0 ? 1 : -1 }))
            .Where(region => region.Cells.Contains(true))
            .ToList();
        List<(string, Look)> legend = map.Marked is { } named ? [(named.Label, Mark)] : [];
        legend.AddRange(map.Values.All(double.IsFinite) ? [] : [(map.MissingLabel, Missing)]);
        legend.AddRange(regions.Select(region => (region.Label, region.Look)));
        var frame = SKRect.Create(left, MathF.Ceiling(sheet.WriteHeading(map.Title, legend, width)), FrameWidth, FrameHeight);
        using var area = new PlotArea(frame, xTicks, yTicks);
        float bottom = area.Draw(sheet, map.X.Label);

        int bands = Math.Max(levels.Length - 1, levels.Length > 0 ? 1 : 0);
        int[] bandOf =
        [
            .. map.Values.Select(value =>
                double.IsFinite(value) ? levels.Skip(1).Take(bands - 1).Count(level => level <= value) : -1),
        ];
        for (int band = -1; band < bands; band++)
        {
            using SKPath cells = PathOf(cell => bandOf[cell] == band);
            Color colour = band < 0 ? Missing.Colour : new ScottPlot.Colormaps.Viridis().GetColor((band + 0.5) / bands);
            using var fill = new SKPaint { Color = colour.ToSKColor() };
            sheet.Canvas.DrawPath(cells, fill);
            if (band >= 0)
            {
                sheet.Canvas.DrawRect(keyLeft, area.PixelY((band + 1.0) / bands), KeyWidth, FrameHeight / bands, fill);
            }
        }

        foreach (var region in regions)
        {
            using SKPath cells = PathOf(cell => region.Cells[cell]);
            region.Look.DrawHatched(sheet.Canvas, cells);
        }

        if (map.Marked is var (_, column, row))
        {
            var at = new Pixel(area.PixelX(x.Fraction(map.X.Values[column])), area.PixelY(y.Fraction(map.Y.Values[row])));
            using Paint paint = Paint.NewDisposablePaint();
            ScottPlot.Drawing.DrawMarker(
                sheet.Canvas,
                paint,
                at,
                new MarkerStyle(Mark.Marker, Mark.MarkerSize + 5, Colors.White));
            ScottPlot.Drawing.DrawMarker(sheet.Canvas, paint, at, new MarkerStyle(Mark.Marker, Mark.MarkerSize, Mark.Colour));
        }

        foreach ((int i, string text) in levelTexts.Index())
        {
            sheet.Write(text, Lettering.Tick, keyLeft + KeyWidth + 6, area.PixelY((double)i / bands));
        }

        WriteUpright(map.Y.Label, Sheet.Margin + (line / 2));
        WriteUpright(map.ValueLabel, keyRight + 6 + (line / 2));
        return new SKSize(width, bottom + Sheet.Margin - 4);

        void WriteUpright(string label, float middle) =>
            sheet.Write(
                Lettering.Label.Fit(label, FrameHeight),
                Lettering.Label,
                middle,
                frame.MidY,
                SKTextAlign.Center,
                upright: true);

        // Neighbours in a row join into one box, which keeps the SVG of a fine grid small.
        SKPath PathOf(Func<int, bool> holds)
        {
            var path = new SKPath();
            int columns = map.X.Values.Count;
            for (int j = 0; j < map.Y.Values.Count; j++)
            {
                for (int from = 0, to = 0; from < columns; from = ++to)
                {
                    while (to < columns && holds((j * columns) + to))
                    {
                        to++;
                    }

                    if (to > from)
                    {
                        path.AddRect(
                            new SKRect(
                                area.PixelX(xEdges[from]),
                                area.PixelY(yEdges[j + 1]),
                                area.PixelX(xEdges[to]),
                                area.PixelY(yEdges[j])));
                    }
                }
            }

            return path;
        }
    }

    /// <summary>
    /// The edges of the bands, from the least value to the greatest. They are rounded quantiles, so each colour covers about the
    /// same area, and a cost that runs to infinity takes one band and not the whole scale.
    /// </summary>
    public static double[] Levels(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        if (sorted.Length == 0)
        {
            return [];
        }

        double[] quantiles =
        [
            .. Enumerable
                .Range(0, MaxBands + 1)
                .Select(i => sorted[(int)((long)i * (sorted.Length - 1) / MaxBands)])
                .Distinct(),
        ];
        var inner = Enumerable.Range(1, Math.Max(0, quantiles.Length - 2)).Select(i =>
        {
            double slack = Math.Min(quantiles[i] - quantiles[i - 1], quantiles[i + 1] - quantiles[i]) / 3;
            return Enumerable
                .Range(0, 17)
                .Select(digits =>
                    double.Parse(
                        quantiles[i].ToString($"E{digits}", CultureInfo.InvariantCulture),
                        CultureInfo.InvariantCulture))
                .First(rounded => Math.Abs(rounded - quantiles[i]) <= slack);
        });
        return quantiles.Length == 2
            ? [sorted[0], (sorted[0] + sorted[^1]) / 2, sorted[^1]]
            : [.. inner.Prepend(sorted[0]).Append(sorted[^1]).Distinct()];
    }

    // Cells meet half-way between their middles. The edges are fractions of the axis.
    private static (Scale Scale, double[] Edges) CellsOf(GridAxis axis)
    {
        var at = axis.Values;
        (double first, double last) = at.Count > 1 ? (at[1] - at[0], at[^1] - at[^2]) : (1, 1);
        double[] edges = [at[0] - (first / 2), .. at.Zip(at.Skip(1), (a, b) => (a + b) / 2), at[^1] + (last / 2)];
        var scale = Scale.Spanning(edges, "", margin: 0);
        return (scale, [.. edges.Select(scale.Edge)]);
    }

    // A few values are labelled one by one too, so that no tick says 2.5 wells.
    private static AxisTick[]? NamedTicks(GridAxis axis, Scale scale, float length, float room)
    {
        var names = axis.Names ?? (axis.Values.Count <= length / 50 ? [.. axis.Values.Select(Readable.Number)] : null);
        return names?.Select((name, i) => new AxisTick(scale.Fraction(axis.Values[i]), Lettering.Tick.Fit(name, room))).ToArray();
    }
}
