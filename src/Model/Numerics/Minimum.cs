namespace Geotherm.Model.Numerics;

/// <summary>A value of a function, and where it is taken.</summary>
internal readonly record struct Sample(double X, double Y);

/// <summary>A point, and one on either side that is no lower.</summary>
internal readonly record struct Bracket(Sample Left, Sample Best, Sample Right);

/// <summary>The least value of a function of one variable, for models that tune a variable of their own.</summary>
internal static class Minimum
{
    private const double GoldenShare = 0.381_966_011_250_105;

    /// <summary>The best of some even steps, with its neighbours. The function may be infinite where it has no value.</summary>
    public static Bracket Scan(Func<double, double> function, double low, double high, int steps)
    {
        Span<Sample> scan = stackalloc Sample[steps + 1];
        int best = steps;
        for (int step = steps; step >= 0; step--)
        {
            double x = step == steps ? high : double.Lerp(low, high, (double)step / steps);
            scan[step] = new Sample(x, function(x));
            best = scan[step].Y < scan[best].Y ? step : best;
        }

        return new Bracket(scan[Math.Max(best - 1, 0)], scan[best], scan[Math.Min(best + 1, steps)]);
    }

    /// <summary>Closes in on the minimum by parabolas and golden sections (Brent 1973).</summary>
    public static Sample Refine(Func<double, double> function, Bracket bracket, double tolerance)
    {
        var (left, best, right) = bracket;
        double inward = best.X == right.X ? -tolerance : best.X == left.X ? tolerance : 0;
        if (right.X - left.X < tolerance || (inward != 0 && !(function(best.X + inward) < best.Y)))
        {
            return best;
        }

        double low = left.X, high = right.X, step = high - low, stepBefore = step;
        var (second, third) = left.Y < right.Y ? (left, right) : (right, left);
        for (int trial = 0; trial < 60 && Math.Max(best.X - low, high - best.X) > 2 * tolerance; trial++)
        {
            double toSecond = (best.X - second.X) * (best.Y - third.Y), toThird = (best.X - third.X) * (best.Y - second.Y);
            double toVertex = (((best.X - second.X) * toSecond) - ((best.X - third.X) * toThird)) / (2 * (toThird - toSecond));
            double toFarEnd = (best.X < (low + high) / 2 ? high : low) - best.X;
            bool trustsParabola = Math.Abs(toVertex) < Math.Abs(stepBefore) / 2 && best.X + toVertex > low
                && best.X + toVertex < high;
            (stepBefore, step) = trustsParabola ? (step, toVertex) : (toFarEnd, GoldenShare * toFarEnd);
            double x = best.X + (Math.Abs(step) < tolerance ? Math.CopySign(tolerance, toFarEnd) : step);
            var next = new Sample(x, function(x));
            if (next.Y <= best.Y)
            {
                (low, high) = x < best.X ? (low, best.X) : (best.X, high);
                (third, second, best) = (second, best, next);
            }
            else
            {
                (low, high) = x < best.X ? (x, high) : (low, x);
                (third, second) = next.Y <= second.Y || second.X == best.X ? (second, next)
                    : (next.Y <= third.Y || third.X == best.X ? next : third, second);
            }
        }

        return best;
    }
}
