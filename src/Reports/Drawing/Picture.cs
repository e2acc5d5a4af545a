using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Geotherm.Reports.Content;
using SkiaSharp;

namespace Geotherm.Reports.Drawing;

/// <summary>A figure, drawn once and ready to be saved in either format.</summary>
internal sealed class Picture : IDisposable
{
    /// <summary>Pixels of a PNG per pixel of the layout: about 240 dots per inch across a printed page.</summary>
    public const float PngScale = 2;

    private const float MaxPngPixels = 16e6f;

    private readonly SKPicture recording;
    private readonly string title;

    public Picture(Figure figure)
    {
        using var recorder = new SKPictureRecorder();
        var sheet = new Sheet(recorder.BeginRecording(SKRect.Create(1e4f, 1e7f)));
        Size = figure switch
        {
            XyChart chart => XyDrawing.Draw(sheet, chart.Title, [new Panel(chart.X, chart.Y, chart.Layers)]),
            PanelGrid grid => XyDrawing.Draw(sheet, grid.Title, grid.Panels),
            NamedPointChart points => NamedPointDrawing.Draw(sheet, points),
            BarChart bars => BarDrawing.Draw(sheet, BarRows.Of(bars)),
            TornadoChart tornado => BarDrawing.Draw(sheet, BarRows.Of(tornado)),
            HeatMap map => HeatMapDrawing.Draw(sheet, map),
            _ => throw new ArgumentOutOfRangeException(nameof(figure), figure, null),
        };
        (recording, title, Labels) = (recorder.EndRecording(), figure.Title, sheet.Labels);
    }

    public SKSize Size { get; }

    public XElement Svg => field ??= DrawSvg();

    /// <inheritdoc cref="Sheet.Labels"/>
    public IReadOnlyList<(string Text, SKRect Bounds)> Labels { get; }

    public void WritePng(Stream stream)
    {
        float scale = Math.Min(PngScale, MathF.Sqrt(MaxPngPixels / (Size.Width * Size.Height)));
        using var bitmap = new SKBitmap(
            (int)(scale * Size.Width), (int)(scale * Size.Height), SKColorType.Rgba8888, SKAlphaType.Opaque);
        using (var canvas = new SKCanvas(bitmap))
        {
            canvas.Clear(SKColors.White);
            canvas.Scale(scale);
            recording.Playback(canvas);
        }

        // Flat colours compress well without the default's slow search over filters.
        using SKPixmap pixels = bitmap.PeekPixels();
        using SKData png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, zLibLevel: 3))!;
        stream.Write(png.AsSpan());
    }

    public void WriteSvg(Stream stream)
    {
        using var writer = XmlWriter.Create(stream, new XmlWriterSettings { Encoding = new UTF8Encoding(false) });
        Svg.Save(writer);
    }

    public void Dispose() => recording.Dispose();

    private XElement DrawSvg()
    {
        using var drawn = new MemoryStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(Size), drawn))
        {
            using var white = new SKPaint { Color = SKColors.White };
            canvas.DrawRect(SKRect.Create(Size), white);
            recording.Playback(canvas);
        }

        drawn.Position = 0;
        XElement svg = XElement.Load(drawn);
        svg.SetAttributeValue("viewBox", string.Create(CultureInfo.InvariantCulture, $"0 0 {Size.Width} {Size.Height}"));
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", Readable.Line(title)));
        NumberClipsFromZero(svg);
        RoundPaths(svg);
        return svg;
    }

    // Outlines of letters are most of a file, and nobody sees less than a hundredth of a pixel.
    private static void RoundPaths(XElement svg)
    {
        var spareDigits = new Regex(@"(?<=\.\d\d)\d+");
        foreach (XAttribute path in svg.Descendants().Attributes("d"))
        {
            path.Value = spareDigits.Replace(path.Value, "");
        }
    }

    // Skia numbers clip paths from a counter of the whole process, which would make equal figures differ.
    private static void NumberClipsFromZero(XElement svg)
    {
        var references = new Dictionary<string, string>();
        foreach ((int i, XAttribute id) in svg.Descendants().Attributes("id").Index())
        {
            references[$"url(#{id.Value})"] = $"url(#clip{i})";
            id.Value = $"clip{i}";
        }

        foreach (XAttribute reference in svg.Descendants().Attributes("clip-path"))
        {
            reference.Value = references[reference.Value];
        }
    }
}
