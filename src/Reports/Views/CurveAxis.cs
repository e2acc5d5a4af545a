using Geotherm.Reports.Content;

namespace Geotherm.Reports.Views;

/// <summary>The axis of an output that may run to infinity at the edge of the feasible region.</summary>
internal static class CurveAxis
{
    /// <summary>It stops at Tukey's far-out fence, so that the ordinary values keep their shape.</summary>
    public static Axis For(Model.Output output, IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        var axis = new Axis(Wording.AxisOf(output));
        if (sorted.Length < 4)
        {
            return axis;
        }

        double low = sorted[(sorted.Length - 1) / 4], high = sorted[3 * (sorted.Length - 1) / 4];

        // A flat middle must not make every other value an outlier. Only the top is cut: a cost has a floor.
        double fence = high + Math.Max(3 * (high - low), Math.Abs(high));
        return output.IsLevelizedCost && sorted[^1] > 1.5 * fence ? axis with { Max = fence } : axis;
    }
}
