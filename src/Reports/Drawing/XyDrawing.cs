using Geotherm.Reports.Content;
using SkiaSharp;

namespace Geotherm.Reports.Drawing;

/// <summary>Lays out XY charts, alone or in a grid.</summary>
internal static class XyDrawing
{
    private const float PanelGap = 14;

    public static SKSize Draw(Sheet sheet, string title, IReadOnlyList<Panel> panels)
    {
        panels = panels.Count > 0 ? panels : [new Panel("", "", [])];
        int columns = panels.Count switch { 1 => 1, 2 or 4 => 2, _ => 3 };
        (float width, float frameHeight) = columns switch { 1 => (760, 360), 2 => (860, 250), _ => (1020, 200) };
        float cellWidth = (width - (2 * Sheet.Margin) - ((columns - 1) * PanelGap)) / columns;
        PanelLayout[] layouts =
            [.. panels.Zip(LayerLooks.Of(panels), (panel, layers) => new PanelLayout(panel, layers, frameHeight))];

        // Equal insets keep the frames in line.
        float left = MathF.Ceiling(layouts.Max(layout => layout.LeftRoom));
        float overhang = MathF.Ceiling(layouts.Max(layout => PlotArea.Overhang(layout.X, cellWidth - left)));
        left = Math.Max(left, overhang);
        float frameWidth = MathF.Floor(cellWidth - left - overhang);

        var ruleLabels = layouts is [PanelLayout only] ? RuleLabels(only, frameWidth) : [];
        var legend = layouts.SelectMany(layout => layout.Layers)
            .Where(item => item.Layer.Label.Length > 0 && !(item.Layer is VerticalRule && ruleLabels.Length > 0))
            .Select(item => (item.Layer.Label, item.Look)).Distinct();
        bool oneSeries = panels.All(panel => panel.Layers.Count <= 1) && legend.Count() == 1;
        float top = sheet.WriteHeading(title, oneSeries ? [] : legend, width);
        foreach ((string label, float offset) in ruleLabels)
        {
            sheet.Write(label, Lettering.Tick, Sheet.Margin + left + offset, top + 6, SKTextAlign.Center);
        }

        top += ruleLabels.Length > 0 ? Lettering.Tick.LineHeight : 0;
        foreach (PanelLayout[] row in layouts.Chunk(columns))
        {
            var titles = row.Select(layout => Lettering.PanelTitle.Wrap(layout.Panel.Title, frameWidth, maxLines: 3)).ToArray();
            int titleLines = titles.Max(lines => lines.Count);
            float frameTop = top + (titleLines > 0 ? (titleLines * Lettering.PanelTitle.LineHeight) + 6 : 0), bottom = top;
            for (int i = 0; i < row.Length; i++)
            {
                float cellLeft = MathF.Round(Sheet.Margin + (i * (cellWidth + PanelGap)));
                sheet.Write(titles[i], Lettering.PanelTitle, cellLeft + left, top);
                bottom = Math.Max(bottom, row[i].Draw(sheet, SKRect.Create(cellLeft + left, frameTop, frameWidth, frameHeight)));
            }

            top = bottom + PanelGap;
        }

        return new SKSize(width, top);
    }

    // Vertical rules are named above the frame, unless their names would collide; then they go in the legend.
    private static (string Label, float Offset)[] RuleLabels(PanelLayout layout, float frameWidth)
    {
        (string Label, float Offset)[] labels =
        [
            .. layout.Panel.Layers.OfType<VerticalRule>().Where(rule => rule.Label.Length > 0).OrderBy(rule => rule.X)
                .Select(rule => (Readable.Line(rule.Label), (float)layout.X.Fraction(rule.X) * frameWidth)),
        ];
        float free = 0;
        foreach ((string label, float offset) in labels)
        {
            float half = Lettering.Tick.Width(label) / 2;
            if (!(offset - half >= free && offset + half <= frameWidth + Sheet.Margin))
            {
                return [];
            }

            free = offset + half + 10;
        }

        return layout.Panel.Title.Length == 0 ? labels : [];
    }

    private sealed class PanelLayout
    {
        private readonly bool empty;
        private readonly Scale y;
        private readonly AxisTick[] yTicks;
        private readonly IReadOnlyList<string> yLabel;

        public PanelLayout(Panel panel, (Layer Layer, Look Look)[] layers, float frameHeight)
        {
            (Panel, Layers) = (panel, layers);
            var extents = panel.Layers.Select(LayerDrawing.Extent).ToArray();
            (var xs, var ys) = (extents.SelectMany(extent => extent.X), extents.SelectMany(extent => extent.Y));
            empty = !xs.Any(double.IsFinite) || !ys.Any(double.IsFinite);

            // The frame would cut a marker at zero in half, but bars must stand on it.
            bool markers = panel.Layers.Any(layer => layer is PointLayer or Highlight);
            bool bars = panel.Layers.Any(layer => layer is HistogramLayer);
            X = Scale.Spanning(xs, panel.X, margin: 0.035, flush: !markers && xs.Any(value => value > 0));
            y = Scale.Spanning(ys, panel.Y, margin: 0.06, flush: bars);
            yTicks = AxisTicks.Vertical(y, frameHeight);
            yLabel = Lettering.Label.Wrap(panel.Y.Label, frameHeight, maxLines: 3);
        }

        public Panel Panel { get; }

        public (Layer Layer, Look Look)[] Layers { get; }

        public Scale X { get; }

        public float LeftRoom => (yLabel.Count * Lettering.Label.LineHeight) + 6 + PlotArea.RoomFor(yTicks);

        public float Draw(Sheet sheet, SKRect frame)
        {
            using var area = new PlotArea(frame, AxisTicks.Horizontal(X, frame.Width), yTicks);
            var drawing = new LayerDrawing(area, X, y);
            foreach ((Layer layer, Look look) in Layers.OrderBy(item => LayerDrawing.Depth(item.Layer)))
            {
                drawing.Add(layer, look);
            }

            for (int i = 0; i < yLabel.Count; i++)
            {
                float middle = frame.Left - LeftRoom + ((i + 0.5f) * Lettering.Label.LineHeight);
                sheet.Write(yLabel[i], Lettering.Label, middle, frame.MidY, SKTextAlign.Center, upright: true);
            }

            float bottom = area.Draw(sheet, Panel.X.Label);
            if (empty)
            {
                sheet.Write("No data", Lettering.Label, frame.MidX, frame.MidY, SKTextAlign.Center);
            }

            return bottom;
        }
    }
}
