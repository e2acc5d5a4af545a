using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs;

/// <summary>
/// The exact inverse for <see cref="LinearHeatSweep"/>. θ is 1 until τ = 1. Then, with y = NTU·(τ − 1), it is the non-central χ²
/// distribution function with 2 degrees of freedom and non-centrality 2y, at 2B.
/// </summary>
internal static class LinearHeatSweepExact
{
    // Above this B the series grows long, and the quadrature is good to 1e-11.
    private const double SharpFront = 50;

    // θ is below 1e-15 once √y is this far past √B.
    private const double FrontWidth = 6;

    public static void Fill(double ntu, double gamma, double tauPerYear, ReadOnlySpan<Lanes> years, Span<Lanes> theta)
    {
        double b = ntu / gamma, spent = (Math.Sqrt(b) + FrontWidth) * (Math.Sqrt(b) + FrontWidth);
        for (int i = 0; i < theta.Length; i++)
        {
            theta[i] = Lanes.Min(spent, Lanes.Max(0, Lanes.MulAdd(years[i], tauPerYear, -1) * ntu));
        }

        if (b <= SharpFront)
        {
            SumPoissonSeries(b, theta);
        }
        else
        {
            IntegrateOverDisc(b, theta);
        }

        for (int i = 0; i < theta.Length; i++)
        {
            theta[i] = Lanes.IfLess(years[i] * tauPerYear, 1, 1, Lanes.Min(1, Lanes.Max(0, theta[i])));
        }
    }

    // θ is the chance that a Poisson count of mean B exceeds one of mean y: exp(−y)·Σ P(count > n)·yⁿ/n!.
    private static void SumPoissonSeries(double b, Span<Lanes> yThenTheta)
    {
        int pairs = (int)(0.5 * (b + (8 * Math.Sqrt(b)))) + 6;
        Span<double> c = stackalloc double[2 * pairs];
        double chance = Math.Exp(-b), beyond = 1, inverseFactorial = 1;
        for (int n = 0; n < c.Length; n++)
        {
            double inverse = 1.0 / (n + 1);
            beyond -= chance;
            c[n] = beyond * inverseFactorial;
            chance *= b * inverse;
            inverseFactorial *= inverse;
        }

        foreach (ref var y in yThenTheta)
        {
            Lanes square = y * y, odd = 0, even = 0;
            for (int n = c.Length - 1; n > 0; n -= 2)
            {
                odd = Lanes.MulAdd(odd, square, c[n]);
                even = Lanes.MulAdd(even, square, c[n - 1]);
            }

            y = Lanes.MulAdd(odd, y, even) * Elementary.Exp(-y);
        }
    }

    // θ is also the chance that (√y + U)² + V² < B, for normal U and V of variance ½. The integral over U is an error function,
    // and the one over V is done by the trapezoid rule.
    private static void IntegrateOverDisc(double b, Span<Lanes> yThenTheta)
    {
        const double Step = 0.55;
        const int Nodes = 10;
        Span<double> halfChord = stackalloc double[Nodes], weight = stackalloc double[Nodes];
        for (int j = 0; j < Nodes; j++)
        {
            double vSquared = j * j * Step * Step;
            halfChord[j] = Math.Sqrt(b - vSquared);
            weight[j] = (j == 0 ? 0.5 : 1) * Step * Math.Exp(-vSquared) / Math.Sqrt(Math.PI);
        }

        foreach (ref var y in yThenTheta)
        {
            Lanes root = Lanes.Sqrt(y), sum = 0.5;
            for (int j = 0; j < Nodes; j++)
            {
                sum = Lanes.MulAdd(ErrorFunction.Of(halfChord[j] - root), weight[j], sum);
            }

            y = sum;
        }
    }
}
