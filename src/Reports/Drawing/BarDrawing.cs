using Geotherm.Reports.Content;
using ScottPlot;
using SkiaSharp;

namespace Geotherm.Reports.Drawing;

/// <summary>Lays out rows of horizontal bars. The picture grows with its rows and their names.</summary>
internal static class BarDrawing
{
    private const float FrameWidth = 560, MaxNameWidth = 440, MaxTextWidth = 210, TextGap = 5, RowGap = 10;

    public static SKSize Draw(Sheet sheet, BarRows chart)
    {
        var names = chart.Rows.Select(row => Lettering.Label.Wrap(row.Label, MaxNameWidth, maxLines: 3)).ToArray();
        int barsPerRow = chart.Overlaid ? 1 : Math.Max(1, chart.Series.Count);
        (float barHeight, Lettering style) = chart.Overlaid ? (17, Lettering.Value)
            : barsPerRow <= 2 ? (18, Lettering.Tick) : (12, Lettering.Value);
        float nameHeight = names.Select(lines => lines.Count).DefaultIfEmpty().Max() * Lettering.Label.LineHeight;
        float rowHeight = Math.Max(barsPerRow * barHeight, nameHeight) + (chart.Overlaid ? RowGap / 2 : RowGap);

        Scale scale = ScaleWithRoomForText(chart, style);
        float overhang = PlotArea.Overhang(scale, FrameWidth);
        float nameWidth = names.SelectMany(lines => lines).Select(Lettering.Label.Width).DefaultIfEmpty().Max();
        float left = MathF.Ceiling(Sheet.Margin + Math.Max(nameWidth + 10, overhang));
        float width = MathF.Ceiling(left + FrameWidth + overhang + Sheet.Margin);
        float top = sheet.WriteHeading(chart.Title, chart.Series.Count > 1 ? chart.Series : [], width);
        top += chart.OriginLabel.Length > 0 ? Lettering.Tick.LineHeight : 0;

        var frame = SKRect.Create(left, top, FrameWidth, Math.Max(1, chart.Rows.Count) * rowHeight);
        using var area = new PlotArea(frame, AxisTicks.Horizontal(scale, FrameWidth), []);
        double origin = double.IsFinite(chart.Origin) ? scale.Edge(chart.Origin) : 0;
        var texts = new List<(string Text, float X, float Y, SKTextAlign Align)>();
        for (int row = 0; row < chart.Rows.Count; row++)
        {
            float middle = top + ((row + 0.5f) * rowHeight);
            float nameTop = middle - (names[row].Count * Lettering.Label.LineHeight / 2);
            sheet.Write(names[row], Lettering.Label, left - 10, nameTop, SKTextAlign.Right);
            if (chart.Series.Count > 1 && row % 2 == 0)
            {
                area.AddBox(0, 1, Height(middle + (rowHeight / 2)), Height(middle - (rowHeight / 2)), Palette.Stripe);
            }

            foreach ((int i, RowBar bar) in chart.Rows[row].Bars.Index())
            {
                float offset = chart.Overlaid ? 0 : (i - ((barsPerRow - 1) / 2f)) * barHeight;
                AddBar(bar, middle + offset, chart.Series[bar.Series ?? i].Look.Colour);
            }
        }

        area.AddLine([new(origin, 0), new(origin, 1)], new Look(Palette.Ink) { LineWidth = 1 });
        float bottom = area.Draw(sheet, chart.ValueLabel);
        texts.ForEach(text => sheet.Write(text.Text, style, text.X, text.Y, text.Align));
        float half = Lettering.Tick.Width(chart.OriginLabel) / 2;
        float originX = Math.Clamp(area.PixelX(origin), frame.Left + half, frame.Right - half);
        sheet.Write(chart.OriginLabel, Lettering.Tick, originX, top - 10, SKTextAlign.Center);
        return new SKSize(width, bottom + Sheet.Margin - 4);

        double Height(float pixelY) => (frame.Bottom - pixelY) / frame.Height;

        void AddBar(RowBar bar, float y, Color colour)
        {
            (double below, double above) = (Height(y + (barHeight / 2) - 0.5f), Height(y - (barHeight / 2) + 0.5f));
            if (double.IsFinite(bar.End))
            {
                area.AddBox(origin, scale.Edge(bar.End), below, above, colour);
            }

            if (chart.Overlaid && bar.Text.Length == 0 && double.IsFinite(bar.End))
            {
                double end = scale.Edge(bar.End);
                area.AddLine([new(end, below), new(end, above)], new Look(Colors.White) { LineWidth = 0.7f });
            }

            if (bar.Cut)
            {
                double at = origin + (0.85 * (scale.Edge(bar.End) - origin)), slant = 4 / FrameWidth;
                area.AddArea([new(at - slant, below), new(at, above), new(at + slant, above), new(at, below)], Colors.White);
            }

            if (bar.Interval is (double low, double high) && double.IsFinite(low + high))
            {
                var whisker = new Look(Palette.Ink) { LineWidth = 1.2f };
                area.AddLine([new(scale.Edge(low), Height(y)), new(scale.Edge(high), Height(y))], whisker);
                area.AddLine([new(scale.Edge(low), Height(y - 3)), new(scale.Edge(low), Height(y + 3))], whisker);
                area.AddLine([new(scale.Edge(high), Height(y - 3)), new(scale.Edge(high), Height(y + 3))], whisker);
            }

            (double least, double most) = Reach(bar, chart.Origin);
            string text = style.Fit(bar.Text, MaxTextWidth);
            texts.Add(bar.End < chart.Origin
                ? (text, area.PixelX(scale.Edge(least)) - TextGap, y, SKTextAlign.Right)
                : (text, area.PixelX(scale.Edge(most)) + TextGap, y, SKTextAlign.Left));
        }
    }

    // The lowest and highest value that a bar and its error bar cover.
    private static (double Least, double Most) Reach(RowBar bar, double origin)
    {
        double[] values = [origin, bar.End, bar.Interval?.Low ?? origin, bar.Interval?.High ?? origin];
        values = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        return (values.Min(), values.Max());
    }

    private static Scale ScaleWithRoomForText(BarRows chart, Lettering style)
    {
        var bars = chart.Rows.SelectMany(row => row.Bars).Select(bar => (
            Reach: Reach(bar, chart.Origin),
            Leftwards: bar.End < chart.Origin,
            Share: (Math.Min(style.Width(bar.Text), MaxTextWidth) + (2 * TextGap)) / FrameWidth)).ToArray();
        var values = bars.SelectMany(bar => new[] { bar.Reach.Least, bar.Reach.Most }).Append(chart.Origin);
        Scale data = Scale.Spanning(values, new Axis(""), margin: 0);

        // Text takes a fixed share of the frame, so widening the axis for it asks for a little more. The series converges.
        (double min, double max) = (data.Min, data.Max);
        for (int pass = 0; pass < 12; pass++)
        {
            double span = max - min;
            foreach (((double least, double most), bool leftwards, float share) in bars)
            {
                min = leftwards ? Math.Min(min, Math.Max(least, data.Min) - (share * span)) : min;
                max = leftwards ? max : Math.Max(max, Math.Min(most, data.Max) + (share * span));
            }
        }

        return new Scale(min, max);
    }
}
