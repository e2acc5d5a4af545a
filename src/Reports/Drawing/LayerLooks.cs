using Geotherm.Reports.Content;
using ScottPlot;
using Panel = Geotherm.Reports.Content.Panel;

namespace Geotherm.Reports.Drawing;

/// <summary>Gives each layer of a figure its look, such that a label means the same in every panel.</summary>
internal static class LayerLooks
{
    private static readonly MarkerShape[] Shapes =
        [MarkerShape.FilledCircle, MarkerShape.FilledDiamond, MarkerShape.FilledSquare, MarkerShape.FilledTriangleUp];

    /// <summary>For each panel, its layers with their looks.</summary>
    public static (Layer Layer, Look Look)[][] Of(IReadOnlyList<Panel> panels)
    {
        HashSet<int> taken = [.. panels.SelectMany(panel => panel.Layers).Select(layer => layer.Colour).OfType<int>()];
        Dictionary<(string Label, int Place), int> colours = [];
        Dictionary<string, int> rules = [], highlights = [];
        return [.. panels.Select(panel => panel.Layers.Select((layer, i) => (layer, LookOf(layer, panel, i))).ToArray())];

        Look LookOf(Layer layer, Panel panel, int index)
        {
            if (layer is ShadedRange)
            {
                return new Look((layer.Colour is int given ? Palette.Hue(given) : Palette.Shade).WithAlpha(0.22));
            }

            if (layer is VerticalRule or HorizontalRule)
            {
                int rule = Ordinal(rules, layer.Label);
                int? hue = layer.Colour ?? (rule < Palette.DashCount ? null : rule / Palette.DashCount);
                Color ink = hue is null ? Palette.Ink : Palette.Hue(hue.Value);
                return new Look(ink) { LineWidth = 1.3f, Dash = Palette.Dash(rule + 1) };
            }

            // Across panels, a layer with no label is known by its place among the others that have none.
            int place = layer.Label.Length > 0 ? 0 : panel.Layers.Take(index).Count(IsUnlabelledData);
            int number = layer.Colour ?? FreeColour((layer.Label, place));
            Color colour = Palette.Hue(number);
            return layer switch
            {
                BandLayer => new Look(colour.WithAlpha(0.22)),
                HistogramLayer => new Look(colour.WithAlpha(0.65)),
                PointLayer points => new Look(colour.WithAlpha(points.X.Count > 200 ? 0.5 : 1))
                {
                    Marker = Shapes[Palette.Round(number) % Shapes.Length],
                    MarkerSize = points.X.Count > 200 ? 4 : 7,
                },
                Highlight => new Look(colour)
                {
                    Marker = Shapes[(Ordinal(highlights, layer.Label) + 1) % Shapes.Length],
                    MarkerSize = 12,
                },
                _ => new Look(colour) { LineWidth = 2, Dash = Palette.Dash(Palette.Round(number)) },
            };
        }

        int FreeColour((string, int) series)
        {
            if (!colours.TryGetValue(series, out int number))
            {
                while (!taken.Add(number))
                {
                    number++;
                }

                colours[series] = number;
            }

            return number;
        }
    }

    private static bool IsUnlabelledData(Layer layer) =>
        layer.Label.Length == 0 && layer is not (ShadedRange or VerticalRule or HorizontalRule);

    private static int Ordinal(Dictionary<string, int> seen, string label)
    {
        seen.TryAdd(label, seen.Count);
        return seen[label];
    }
}
