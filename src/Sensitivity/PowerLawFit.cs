using MathNet.Numerics.Statistics;

namespace Geotherm.Sensitivity;

/// <summary>The curve y = scale · x^exponent + offset with the least absolute error, which outliers do not pull.</summary>
/// <param name="Scale">The factor of the power.</param>
/// <param name="Exponent">The exponent.</param>
/// <param name="Offset">What is added, in the unit of y.</param>
/// <param name="MeanAbsoluteError">The mean distance of the points from the curve, in the unit of y.</param>
public sealed record PowerLawFit(double Scale, double Exponent, double Offset, double MeanAbsoluteError)
{
    /// <summary>Any three points lie on such a curve, which would then say nothing.</summary>
    public const int MinDistinctPoints = 4;

    /// <summary>The exponent is sought between this and its negative.</summary>
    public const double MaxExponent = 3;

    private const int ScanSteps = 60, GoldenSteps = 48;

    /// <summary>The curve at an x.</summary>
    public double At(double x) => (Scale * Math.Pow(x, Exponent)) + Offset;

    /// <summary>Fits finite points whose x is positive; null if x takes too few values.</summary>
    public static PowerLawFit? Of(IReadOnlyList<double> x, IReadOnlyList<double> y)
    {
        if (x.Distinct().Take(MinDistinctPoints).Count() < MinDistinctPoints)
        {
            return null;
        }

        // Powers of x over its geometric mean stay near 1 whatever the unit.
        double typical = x.GeometricMean();
        var line = new Line([.. x.Select(value => value / typical)], [.. y]);

        // The error is convex in the scale and the offset but not in the exponent, which is therefore scanned first.
        const double Step = 2 * MaxExponent / ScanSteps;
        double Error(double power) => line.Fit(power).MeanAbsoluteError;
        double scanned = Enumerable.Range(0, ScanSteps).Select(i => ((i + 0.5) * Step) - MaxExponent).MinBy(Error);
        double refined = Minimize(Error, Math.Max(scanned - Step, -MaxExponent), Math.Min(scanned + Step, MaxExponent));
        var fit = line.Fit(Error(refined) <= Error(scanned) ? refined : scanned);
        return fit with { Scale = fit.Scale / Math.Pow(typical, fit.Exponent) };
    }

    /// <summary>Golden-section search, which the kinks of an absolute error do not disturb.</summary>
    private static double Minimize(Func<double, double> function, double low, double high)
    {
        double ratio = (Math.Sqrt(5) - 1) / 2, left = high - (ratio * (high - low)), right = low + (ratio * (high - low));
        double atLeft = function(left), atRight = function(right);
        for (int step = 0; step < GoldenSteps; step++)
        {
            if (atLeft <= atRight)
            {
                (high, right, atRight) = (right, left, atLeft);
                atLeft = function(left = high - (ratio * (high - low)));
            }
            else
            {
                (low, left, atLeft) = (left, right, atRight);
                atRight = function(right = low + (ratio * (high - low)));
            }
        }

        return (low + high) / 2;
    }

    /// <summary>With the exponent fixed, the curve is a straight line in the powers of x.</summary>
    private sealed class Line(double[] x, double[] y)
    {
        private readonly double[] _powers = new double[x.Length], _residuals = new double[x.Length];
        private readonly double _spread = y.Max() - y.Min();

        public PowerLawFit Fit(double exponent)
        {
            for (int i = 0; i < x.Length; i++)
            {
                _powers[i] = Math.Pow(x[i], exponent);
            }

            double width = _powers.Max() - _powers.Min(), reach = width > 0 ? _spread / width : 0;
            double Error(double slope) => WithSlope(slope).Error;
            while (Error(2 * reach) < Error(reach) || Error(-2 * reach) < Error(-reach))
            {
                reach *= 2;
            }

            double best = Minimize(Error, -2 * reach, 2 * reach);
            var (offset, error) = WithSlope(best);
            return new(best, exponent, offset, error);
        }

        /// <summary>The best offset is the median residual.</summary>
        private (double Offset, double Error) WithSlope(double slope)
        {
            for (int i = 0; i < x.Length; i++)
            {
                _residuals[i] = y[i] - (slope * _powers[i]);
            }

            double median = ArrayStatistics.MedianInplace(_residuals), sum = 0;
            foreach (double residual in _residuals)
            {
                sum += Math.Abs(residual - median);
            }

            return (median, sum / x.Length);
        }
    }
}
