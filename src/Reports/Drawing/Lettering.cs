using SkiaSharp;

namespace Geotherm.Reports.Drawing;

/// <summary>A size and weight of text, and how much room text takes in it.</summary>
internal sealed record Lettering(float Size, bool Bold = false)
{
    public static readonly Lettering Title = new(17, Bold: true);
    public static readonly Lettering PanelTitle = new(13, Bold: true);
    public static readonly Lettering Label = new(13);
    public static readonly Lettering Tick = new(12);
    public static readonly Lettering Value = new(10.5f);

    public float LineHeight => MathF.Round(1.3f * Size);

    public float Width(string text)
    {
        using SKFont font = Font();
        return font.MeasureText(text);
    }

    /// <summary>The letters as shapes, from an origin at the left of the line and half-way up its capitals.</summary>
    public SKPath Outline(string text)
    {
        using SKFont font = Font();
        return font.GetTextPath(text, new SKPoint(0, 0.364f * Size));
    }

    /// <summary>Breaks text into lines, at spaces where it can. What does not fit in them ends in an ellipsis.</summary>
    public IReadOnlyList<string> Wrap(string text, float width, int maxLines)
    {
        using SKFont font = Font();
        var lines = new List<string>();
        for (string rest = Readable.Line(text).Trim(); rest.Length > 0;)
        {
            if (font.MeasureText(rest) <= width)
            {
                lines.Add(rest);
                break;
            }

            bool last = lines.Count == maxLines - 1;
            int fits = Math.Clamp(font.BreakText(rest, last ? width - font.MeasureText("…") : width), 1, rest.Length);
            fits += char.IsHighSurrogate(rest[fits - 1]) ? 1 : 0;
            if (last)
            {
                lines.Add(rest[..fits].TrimEnd() + "…");
                break;
            }

            int space = rest.LastIndexOf(' ', Math.Min(fits, rest.Length - 1));
            int end = space > fits / 2 ? space : fits;
            lines.Add(rest[..end].TrimEnd());
            rest = rest[end..].TrimStart();
        }

        return lines;
    }

    /// <summary>The text on one line no wider than <paramref name="width"/>.</summary>
    public string Fit(string text, float width) => Wrap(text, width, maxLines: 1) is [string line] ? line : "";

    // Hinting is left off because each operating system does it differently.
    private SKFont Font() => new(Bold ? InterFont.SemiBold : InterFont.Regular, Size)
    {
        Hinting = SKFontHinting.None,
        LinearMetrics = true,
        Subpixel = true,
    };
}
