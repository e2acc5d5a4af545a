using Geotherm.Reports.Content;

namespace Geotherm.Reports.Drawing;

/// <summary>The span of an axis. Data is drawn at fractions of it, so that drawing never meets a tiny or a huge number.</summary>
internal sealed record Scale(double Min, double Max, bool Log = false)
{
    // Room for differences and margins without overflow or underflow.
    private const double Largest = 1e300, Smallest = 1e-300;

    /// <summary>A span that holds the values with a margin. A flush axis has none below values that start at zero.</summary>
    public static Scale Spanning(IEnumerable<double> values, Axis axis, double margin, bool flush = true)
    {
        double low = double.PositiveInfinity, high = double.NegativeInfinity;
        foreach (double value in values)
        {
            if (Shows(value, axis.Log))
            {
                (low, high) = (Math.Min(low, value), Math.Max(high, value));
            }
        }

        if (low > high)
        {
            (low, high) = axis.Log ? (1, 10) : (0, 1);
        }

        double? min = Limit(axis.Min), max = Limit(axis.Max);
        low = min ?? Math.Min(Stretch(low), max ?? double.PositiveInfinity);
        high = Math.Max(low, max ?? Stretch(high));
        bool constant = high - low <= Math.Max(1e-11 * Math.Abs(high), Smallest);
        double pad = !constant ? margin * (high - low) : axis.Log || Math.Abs(high) <= Smallest ? 1 : 0.1 * Math.Abs(high);
        bool fromZero = flush && !axis.Log && low == 0 && !(constant && max is not null);
        low -= (min is not null && !(constant && max is not null)) || fromZero ? 0 : pad;
        high += max is not null && !(constant && min is not null) ? 0 : pad;
        return axis.Log
            ? new Scale(Math.Pow(10, Math.Max(low, -305)), Math.Pow(10, Math.Min(high, 305)), Log: true)
            : new Scale(low, high);

        double? Limit(double? limit) => limit is double value && Shows(value, axis.Log) ? Stretch(value) : null;

        double Stretch(double value) =>
            axis.Log ? Math.Log10(Math.Clamp(value, Smallest, Largest)) : Math.Clamp(value, -Largest, Largest);
    }

    /// <summary>0 at <see cref="Min"/> and 1 at <see cref="Max"/>; NaN for a value that has no place on this axis.</summary>
    public double Fraction(double value)
    {
        if (!Shows(value, Log))
        {
            return double.NaN;
        }

        double fraction = Log ? (Math.Log(value) - Math.Log(Min)) / (Math.Log(Max) - Math.Log(Min)) : (value - Min) / (Max - Min);
        return Math.Clamp(fraction, -1e3, 1e3);
    }

    /// <summary>The fraction for the edge of an area, which stops at the frame if the value is off the axis.</summary>
    public double Edge(double value) =>
        double.IsNaN(value) ? value : Shows(value, Log) ? Math.Clamp(Fraction(value), 0, 1) : value > 0 ? 1 : 0;

    private static bool Shows(double value, bool log) => double.IsFinite(value) && (!log || value > 0);
}
