using SkiaSharp;

namespace Geotherm.Reports.Drawing;

/// <summary>
/// The page of a figure, in pixels from its top left. ScottPlot draws the data; the text is set here, as outlines, because
/// ScottPlot neither wraps labels nor keeps them apart, and its SVG text needs the font on the reader's machine.
/// </summary>
internal sealed class Sheet(SKCanvas canvas)
{
    public const float Margin = 18;

    private readonly List<(string Text, SKRect Bounds)> labels = [];

    public SKCanvas Canvas => canvas;

    /// <summary>Every line of text so far, and the box that its ink covers.</summary>
    public IReadOnlyList<(string Text, SKRect Bounds)> Labels => labels;

    /// <summary>Writes a line whose middle is at height <paramref name="y"/>; upright text reads from the bottom up.</summary>
    public void Write(string line, Lettering style, float x, float y, SKTextAlign align = SKTextAlign.Left, bool upright = false)
    {
        if (line.Length == 0)
        {
            return;
        }

        float shift = align switch { SKTextAlign.Left => 0, SKTextAlign.Center => 0.5f, _ => 1 } * style.Width(line);
        using SKPath outline = style.Outline(line);
        outline.Offset(-shift, 0);
        outline.Transform(SKMatrix.CreateRotationDegrees(upright ? -90 : 0).PostConcat(SKMatrix.CreateTranslation(x, y)));
        using var paint = new SKPaint { Color = Palette.Ink.ToSKColor(), IsAntialias = true };
        canvas.DrawPath(outline, paint);
        labels.Add((line, outline.TightBounds));
    }

    /// <summary>Writes lines downwards from <paramref name="top"/>, and returns where they end.</summary>
    public float Write(IReadOnlyList<string> lines, Lettering style, float x, float top, SKTextAlign align = SKTextAlign.Left)
    {
        for (int i = 0; i < lines.Count; i++)
        {
            Write(lines[i], style, x, top + ((i + 0.5f) * style.LineHeight), align);
        }

        return top + (lines.Count * style.LineHeight);
    }

    /// <summary>Writes the title with the legend under it, clear of any data, and returns where the chart may start.</summary>
    public float WriteHeading(string title, IEnumerable<(string Label, Look Look)> legend, float width)
    {
        const float SwatchRoom = Look.SwatchWidth + 6, Gap = 18;
        Lettering style = Lettering.Tick;
        float room = width - (2 * Margin), x = Margin;
        float bottom = Write(Lettering.Title.Wrap(title, room, maxLines: 3), Lettering.Title, Margin, Margin - 4);
        foreach ((string label, Look look) in legend)
        {
            string text = style.Fit(label, room - SwatchRoom);
            float needed = SwatchRoom + style.Width(text);
            if (x == Margin || x + needed > width - Margin)
            {
                (x, bottom) = (Margin, bottom + style.LineHeight + 5);
            }

            float middle = bottom - (style.LineHeight / 2);
            look.DrawSwatch(canvas, x, middle);
            Write(text, style, x + SwatchRoom, middle);
            x += needed + Gap;
        }

        return bottom + 14;
    }
}
