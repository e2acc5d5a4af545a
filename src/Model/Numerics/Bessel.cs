namespace Geotherm.Model.Numerics;

/// <summary>The Bessel functions of heat conduction around a well. Unlike MathNet's, they allocate nothing.</summary>
internal static class Bessel
{
    private const double EulerGamma = 0.577_215_664_901_532_9;

    /// <summary>K₀(x) for x &gt; 0, to a few units of the last place.</summary>
    public static double K0(double x)
    {
        if (x > 2)
        {
            // The trapezoid rule converges geometrically on ∫ exp(−x·cosh t) dt.
            double step = 0.3 / Math.Sqrt(x), integral = 0.5;
            for (int k = 1; k <= 32; k++)
            {
                double half = Math.Sinh(k * step / 2);
                integral += Math.Exp(-2 * x * half * half);
            }

            return step * integral * Math.Exp(-x);
        }

        double factor = -Math.Log(x / 2) - EulerGamma, sum = factor, term = 1;
        for (int k = 1; term > 1e-18; k++)
        {
            term *= x * x / (4 * k * k);
            factor += 1.0 / k;
            sum += term * factor;
        }

        return sum;
    }

    /// <summary>J₁(x)² + Y₁(x)² for x &gt; 0, within 1e-10 of its value.</summary>
    public static double SquaredModulus1(double x)
    {
        if (x > 12)
        {
            double series = 1, last = 1;
            for (int odd = 1; odd < 24; odd += 2)
            {
                last *= odd / (odd + 1.0) * (4 - (odd * odd)) / (4 * x * x);
                series += last;
            }

            return 2 / (Math.PI * x) * series;
        }

        double term = x / 2, digammas = 1 - (2 * EulerGamma), j1 = term, rest = term * digammas;
        for (int k = 1; k <= 40; k++)
        {
            term *= -x * x / (4 * k * (k + 1));
            digammas += (1.0 / k) + (1.0 / (k + 1));
            j1 += term;
            rest += term * digammas;
        }

        double y1 = ((2 * Math.Log(x / 2) * j1) - (2 / x) - rest) / Math.PI;
        return (j1 * j1) + (y1 * y1);
    }
}
