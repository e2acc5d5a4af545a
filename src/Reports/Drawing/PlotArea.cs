using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace Geotherm.Reports.Drawing;

/// <summary>A ScottPlot plot in the house style, at a fixed place on a sheet. Both of its axes run from 0 to 1.</summary>
internal sealed class PlotArea(SKRect frame, AxisTick[] xTicks, AxisTick[] yTicks) : IDisposable
{
    private const float TickLength = 4, TickRoom = 8;

    public Plot Plot { get; } = new();

    public SKRect Frame => frame;

    /// <summary>The width that the labels of a vertical axis take, left of the frame.</summary>
    public static float RoomFor(AxisTick[] yTicks) =>
        TickRoom + yTicks.Select(tick => Lettering.Tick.Width(tick.Label)).DefaultIfEmpty().Max();

    /// <summary>How far the last label of a horizontal axis may stand out beyond the frame.</summary>
    public static float Overhang(Scale x, float length) =>
        AxisTicks.Horizontal(x, length).Select(tick => Lettering.Tick.Width(tick.Label) / 2).DefaultIfEmpty().Max();

    public float PixelX(double fraction) => frame.Left + ((float)fraction * frame.Width);

    public float PixelY(double fraction) => frame.Bottom - ((float)fraction * frame.Height);

    public void AddLine(Coordinates[] points, Look look)
    {
        if (look.IsDashed)
        {
            Plot.Add.Plottable(new DashedLine(points, look));
        }
        else
        {
            Plot.Add.ScatterLine(points, look.Colour).LineWidth = look.LineWidth;
        }
    }

    public void AddArea(Coordinates[] corners, Color colour)
    {
        var area = Plot.Add.Polygon(corners);
        (area.FillColor, area.LineWidth) = (colour, 0);
    }

    public void AddBox(double left, double right, double bottom, double top, Color colour) =>
        AddArea([new(left, bottom), new(left, top), new(right, top), new(right, bottom)], colour);

    /// <summary>Draws the plot with its tick labels, and the label of the x axis. Returns where that ends.</summary>
    public float Draw(Sheet sheet, string xLabel)
    {
        Style(Plot.Axes.Bottom, xTicks);
        Style(Plot.Axes.Left, yTicks);
        Plot.Axes.Top.FrameLineStyle.IsVisible = Plot.Axes.Right.FrameLineStyle.IsVisible = false;
        Plot.Axes.Left.FrameLineStyle.IsVisible = yTicks.Length > 0;
        Plot.Axes.SetLimits(0, 1, 0, 1);
        Plot.Grid.MajorLineColor = Palette.Grid;
        Plot.FigureBackground.Color = Colors.Transparent;
        Plot.RenderManager.ClearCanvasBeforeEachRender = false;
        Plot.Layout.Fixed(new PixelPadding(TickRoom));

        // ScottPlot renders a new plot twice, which with no clearing between would darken all that is translucent.
        Plot.RenderManager.RenderFinished += (_, _) => Plot.RenderManager.RenderActions.Clear();

        int saved = sheet.Canvas.Save();
        sheet.Canvas.Translate(frame.Left - TickRoom, frame.Top - TickRoom);
        Plot.Render(sheet.Canvas, new PixelRect(0, frame.Width + (2 * TickRoom), frame.Height + (2 * TickRoom), 0));
        sheet.Canvas.RestoreToCount(saved);

        foreach (AxisTick tick in xTicks)
        {
            sheet.Write(tick.Label, Lettering.Tick, PixelX(tick.Fraction), frame.Bottom + 15, SKTextAlign.Center);
        }

        foreach (AxisTick tick in yTicks)
        {
            sheet.Write(tick.Label, Lettering.Tick, frame.Left - TickRoom, PixelY(tick.Fraction), SKTextAlign.Right);
        }

        var lines = Lettering.Label.Wrap(xLabel, frame.Width, maxLines: 3);
        return sheet.Write(lines, Lettering.Label, frame.MidX, frame.Bottom + 27, SKTextAlign.Center);
    }

    public void Dispose() => Plot.Dispose();

    private static void Style(IAxis axis, AxisTick[] ticks)
    {
        axis.TickGenerator = new NumericManual([.. ticks.Select(tick => Tick.Major(Math.Clamp(tick.Fraction, 0, 1), ""))]);
        axis.FrameLineStyle.Color = axis.MajorTickStyle.Color = Palette.Frame;
        axis.MajorTickStyle.Length = TickLength;
    }
}
