using Geotherm.Reports.Content;
using ScottPlot;

namespace Geotherm.Reports.Drawing;

/// <summary>Puts layers on a plot.</summary>
internal sealed class LayerDrawing(PlotArea area, Scale x, Scale y)
{
    private double Columns => Picture.PngScale * area.Frame.Width;

    /// <summary>The values that each axis must span to show a layer.</summary>
    public static (IEnumerable<double> X, IEnumerable<double> Y) Extent(Layer layer) => layer switch
    {
        LineLayer line => (line.X, line.Y),
        StepLayer steps => (steps.X, steps.Y),
        PointLayer points => (points.X, points.Y),
        BandLayer band => (band.X, band.Low.Concat(band.High)),
        HistogramLayer bars => (bars.Edges, bars.Heights.Append(0)),
        VerticalRule rule => ([rule.X], []),
        HorizontalRule rule => ([], [rule.Y]),
        ShadedRange range => ([range.From, range.To], []),
        Highlight point => ([point.X], [point.Y]),
        _ => throw new ArgumentOutOfRangeException(nameof(layer), layer, null),
    };

    /// <summary>Areas go behind lines, and lines behind marks, in whatever order they were listed.</summary>
    public static int Depth(Layer layer) => layer switch
    {
        ShadedRange => 0,
        BandLayer or HistogramLayer => 1,
        VerticalRule or HorizontalRule => 3,
        Highlight => 4,
        _ => 2,
    };

    public void Add(Layer layer, Look look)
    {
        switch (layer)
        {
            case LineLayer line:
                AddLine(Place(line.X, line.Y), look);
                break;
            case StepLayer steps:
                AddLine(Staircase(Place(steps.X, steps.Y)), look);
                break;
            case PointLayer points:
                double cell = points.X.Count > 5_000 ? look.MarkerSize * 0.7 : 0.1;
                Coordinates[] cloud =
                    Thinning.Cloud(Place(points.X, points.Y), area.Frame.Width / cell, area.Frame.Height / cell);
                area.Plot.Add.Markers(cloud, look.Marker, look.MarkerSize, look.Colour);
                break;
            case BandLayer band:
                AddBand(band, look);
                break;
            case HistogramLayer bars:
                AddHistogram(bars, look);
                break;
            case VerticalRule rule:
                AddLine([new(x.Fraction(rule.X), 0), new(x.Fraction(rule.X), 1)], look);
                break;
            case HorizontalRule rule:
                AddLine([new(0, y.Fraction(rule.Y)), new(1, y.Fraction(rule.Y))], look);
                break;
            case ShadedRange range when !double.IsNaN(range.From) && !double.IsNaN(range.To):
                area.AddBox(x.Edge(range.From), x.Edge(range.To), 0, 1, look.Colour);
                break;
            case Highlight point when Place([point.X], [point.Y]).Single() is { AreReal: true } at:
                area.Plot.Add.Marker(at, look.Marker, look.MarkerSize + 4, Colors.White);
                area.Plot.Add.Marker(at, look.Marker, look.MarkerSize, look.Colour);
                break;
        }
    }

    private static IEnumerable<Coordinates> Staircase(IEnumerable<Coordinates> points)
    {
        double held = double.NaN;
        foreach (Coordinates point in points)
        {
            yield return new Coordinates(point.X, held);
            yield return point;
            held = point.Y;
        }
    }

    private IEnumerable<Coordinates> Place(IEnumerable<double> xs, IEnumerable<double> ys) =>
        xs.Zip(ys, (a, b) => new Coordinates(x.Fraction(a), y.Fraction(b)));

    private void AddLine(IEnumerable<Coordinates> points, Look look)
    {
        var lone = new List<Coordinates>();
        foreach (Coordinates[] stretch in Thinning.Stretches(points, Columns))
        {
            if (stretch.Length == 1)
            {
                lone.Add(stretch[0]);
            }
            else
            {
                area.AddLine(stretch, look);
            }
        }

        // A value between two gaps has no line to show it.
        Coordinates[] dots = Thinning.Cloud(lone, area.Frame.Width, area.Frame.Height);
        area.Plot.Add.Markers(dots, MarkerShape.FilledCircle, 5, look.Colour);
    }

    private void AddBand(BandLayer band, Look look)
    {
        foreach ((Coordinates[] low, Coordinates[] high) in Edge(band.Low, band.High).Zip(Edge(band.High, band.Low)))
        {
            area.AddArea([.. low, .. Enumerable.Reverse(high)], look.Colour);
        }

        // A gap in either curve is a gap in both.
        IEnumerable<Coordinates[]> Edge(IReadOnlyList<double> curve, IReadOnlyList<double> other) => Thinning.Stretches(
            Place(band.X, curve.Zip(other, (a, b) => double.IsNaN(y.Fraction(b)) ? double.NaN : a)), Columns);
    }

    private void AddHistogram(HistogramLayer bars, Look look)
    {
        double pixel = 1 / area.Frame.Width;
        foreach ((double from, double to, double height) in bars.Edges.Zip(bars.Edges.Skip(1), bars.Heights))
        {
            (double left, double right) = (x.Edge(from), x.Edge(to));
            if (double.IsFinite(left + right + height))
            {
                // Wide bars stand apart; the one bar of a constant sample is widened until it shows.
                double inset = right - left > 5 * pixel ? pixel / 2 : from == to ? -2 * pixel : 0;
                area.AddBox(left + inset, right - inset, y.Edge(0), y.Edge(height), look.Colour);
            }
        }
    }
}
