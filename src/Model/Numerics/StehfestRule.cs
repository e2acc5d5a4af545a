using System.Numerics;

namespace Geotherm.Model.Numerics;

/// <summary>
/// The Gaver-Stehfest inverse of g(p)/p, rearranged for doubles: f(t) = Re Σ weight·g(node·ln 2/t), for any g that is analytic
/// and bounded by 1 in the right half plane. It is within 1e-8 of the sum done exactly.
/// </summary>
/// <remarks>
/// Stehfest's sum Σ V(κ)·g(κ·ln 2/t)/κ has weights up to 1e28. Its terms are the residues of g·R(ζ)/ζ, where
/// R(ζ) = Σ V(κ)/(κ − ζ), so it is also an integral up the line Re ζ = σ, on which R is small. The trapezoid rule with unit
/// steps gets that integral but for a share 1/(1 − exp(2π(κ − σ))) of each residue, which nodes on the real axis supply.
/// </remarks>
internal static class StehfestRule
{
    // Singularities of g in the left half plane leave an error of exp(−2πσ).
    private const int TwiceSigma = 7;
    private const double NegligibleWeight = 1e-10;

    /// <summary>The nodes and weights that stand for the sum with an even number of terms, from 24 to 44.</summary>
    public static List<WeightedNode> For(int terms)
    {
        decimal[] salzer = SalzerWeights(terms / 2);
        var rule = new List<WeightedNode>();
        for (int kappa = 1; kappa <= terms; kappa++)
        {
            double weight = StehfestWeight(salzer, kappa) / kappa / (1 - Math.Exp(Math.PI * ((2 * kappa) - TwiceSigma)));
            if (Math.Abs(weight) > NegligibleWeight)
            {
                rule.Add(new WeightedNode(kappa, weight));
            }
        }

        for (int j = 0; j == 0 || rule[^1].Weight.Magnitude > NegligibleWeight; j++)
        {
            var node = new Complex(TwiceSigma / 2.0, j);
            rule.Add(new WeightedNode(node, KernelOnLine(salzer, j) / node / (j == 0 ? Math.Tau : Math.PI)));
        }

        return rule;
    }

    // Stehfest's sum is Σ w(n)·(Gaver's n-th approximation) over n = 1...M, with w(n) = (−1)^(M−n)·n^M/(n!·(M − n)!).
    private static decimal[] SalzerWeights(int half)
    {
        var w = new decimal[half + 1];
        for (int n = 1; n <= half; n++)
        {
            w[n] = 1;
            for (int i = 1; i <= half; i++)
            {
                w[n] = w[n] * n / (i <= n ? i : n - i);
            }
        }

        return w;
    }

    // V(κ) = Σ w(n)·n·C(2n, n)·(−1)^(κ−n)·C(n, κ − n). The terms share a sign, so doubles will do.
    private static double StehfestWeight(decimal[] salzer, int kappa)
    {
        double sum = 0;
        for (int n = (kappa + 1) / 2; n <= kappa && n < salzer.Length; n++)
        {
            sum += (double)salzer[n] * ((kappa - n) % 2 == 0 ? n : -n) * Binomial(2 * n, n) * Binomial(n, kappa - n);
        }

        return sum;
    }

    // R(σ + ij) = Σ w(n)·G(n), with G(n) = (2n)!/[(n − 1)!·(n − ζ)···(2n − ζ)]. In this form only about 13 digits cancel,
    // and a decimal has 28. Horner's scheme uses G(n + 1)/G(n) = (2n + 1)(2n + 2)(n − ζ)/[n·(2n + 1 − ζ)(2n + 2 − ζ)].
    private static Complex KernelOnLine(decimal[] salzer, int j)
    {
        decimal re = salzer[^1], im = 0;
        for (int n = salzer.Length - 2; n > 0; n--)
        {
            // With each factor doubled these are whole numbers, and small enough to be exact.
            long y = -2 * j, x = (2 * n) - TwiceSigma, p = (4 * n) + 2 - TwiceSigma, q = p + 2;
            long belowRe = (p * q) - (y * y), belowIm = (p + q) * y, scale = 2 * ((2 * n) + 1) * ((2 * n) + 2);
            decimal aboveRe = scale * ((x * belowRe) + (y * belowIm)), aboveIm = scale * ((y * belowRe) - (x * belowIm));
            decimal norm = n * ((belowRe * belowRe) + (belowIm * belowIm));
            (re, im) = (salzer[n] + (((re * aboveRe) - (im * aboveIm)) / norm), ((re * aboveIm) + (im * aboveRe)) / norm);
        }

        var zeta = new Complex(TwiceSigma / 2.0, j);
        return 2 * new Complex((double)re, (double)im) / ((1 - zeta) * (2 - zeta));
    }

    private static long Binomial(int n, int k)
    {
        long result = 1;
        for (int i = 1; i <= k; i++)
        {
            result = result * (n - k + i) / i;
        }

        return result;
    }

    internal sealed record WeightedNode(Complex Node, Complex Weight);
}
