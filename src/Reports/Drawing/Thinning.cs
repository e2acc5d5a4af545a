using ScottPlot;

namespace Geotherm.Reports.Drawing;

/// <summary>Drops the points that a reader could not see, so that a million samples still make a small, quick picture.</summary>
internal static class Thinning
{
    /// <summary>
    /// The unbroken stretches of a line. Of the points that follow each other within one column of pixels it keeps the first,
    /// the lowest, the highest and the last, which draw the same (Jugel et al. 2014, "M4").
    /// </summary>
    public static IEnumerable<Coordinates[]> Stretches(IEnumerable<Coordinates> points, double columns)
    {
        var stretch = new List<Coordinates>();
        int columnStart = 0;
        foreach (Coordinates point in points.Append(Coordinates.NaN))
        {
            if (!point.AreReal)
            {
                if (stretch.Count > 0)
                {
                    yield return [.. stretch];
                }

                stretch.Clear();
                columnStart = 0;
                continue;
            }

            if (stretch.Count > 0 && Math.Floor(point.X * columns) != Math.Floor(stretch[columnStart].X * columns))
            {
                columnStart = stretch.Count;
            }

            stretch.Add(point);
            if (stretch.Count - columnStart > 4)
            {
                stretch.RemoveAt(columnStart + Middling(stretch[^4].Y, stretch[^3].Y, stretch[^2].Y));
            }
        }
    }

    /// <summary>The points inside the frame, less those that fall in a cell of the grid that already has one.</summary>
    public static Coordinates[] Cloud(IEnumerable<Coordinates> points, double columns, double rows) =>
    [
        .. points.Where(point => point is { X: >= 0 and <= 1, Y: >= 0 and <= 1 })
            .DistinctBy(point => ((int)(point.X * columns), (int)(point.Y * rows))),
    ];

    // Which of three values, counting from 1, lies between the other two.
    private static int Middling(double a, double b, double c) => (a - b) * (a - c) <= 0 ? 1 : (b - a) * (b - c) <= 0 ? 2 : 3;
}
