using System.Numerics;

namespace Geotherm.Model.Numerics;

/// <summary>
/// The Gaver-Stehfest inverse of g(p)/p, rearranged for doubles: f(t) = Re Σ weight·g(node·ln 2/t), for any g that is analytic
/// and bounded by 1 in the right half plane. It is within 1e-8 of the sum done exactly.
/// </summary>
/// <remarks>
/// Stehfest's sum Σ V(κ)·g(κ·ln 2/t)/κ has weights up to 1e28. Its terms are the residues of g·R(ζ)/ζ, where
/// R(ζ) = Σ V(κ)/(κ − ζ), so it is also an integral up the line Re ζ = σ, on which R is small. The trapezoid rule with unit
/// steps gets that integral but for a share 1/(1 − exp(2π(κ − σ))) of each residue, and these are added as nodes on the real axis.
/// </remarks>
internal static class StehfestRule
{
    // Singularities of g in the left half plane leave an error of exp(−2πσ).
    private const int TwiceSigma = 7;
    private const int FractionBits = 64;
    private const double NegligibleWeight = 1e-10;

    /// <summary>The nodes and weights that stand for the sum with an even number of terms, 24 or more.</summary>
    public static List<(Complex Node, Complex Weight)> For(int terms)
    {
        var v = FixedPointWeights(terms);
        var rule = new List<(Complex Node, Complex Weight)>();
        for (int kappa = 1; kappa <= terms; kappa++)
        {
            double weight = ToDouble(v[kappa]) / kappa / (1 - Math.Exp(Math.PI * ((2 * kappa) - TwiceSigma)));
            if (Math.Abs(weight) > NegligibleWeight)
            {
                rule.Add((kappa, weight));
            }
        }

        for (int j = 0; j == 0 || rule[^1].Weight.Magnitude > NegligibleWeight; j++)
        {
            BigInteger real = 0, imaginary = 0;
            for (int kappa = 1; kappa <= terms; kappa++)
            {
                int twiceDistance = (2 * kappa) - TwiceSigma;
                var share = v[kappa] / ((twiceDistance * twiceDistance) + (4 * j * j));
                real += share * twiceDistance;
                imaginary += share;
            }

            var node = new Complex(TwiceSigma / 2.0, j);
            var r = new Complex(2 * ToDouble(real), 4 * j * ToDouble(imaginary));
            rule.Add((node, r / node / (j == 0 ? Math.Tau : Math.PI)));
        }

        return rule;
    }

    // V(κ) = ±Σ j^(M+1)·C(M, j)·C(2j, j)·C(j, κ − j)/M!, with M = terms/2.
    private static BigInteger[] FixedPointWeights(int terms)
    {
        int half = terms / 2;
        var v = new BigInteger[terms + 1];
        BigInteger factorial = 1;
        for (int j = 1; j <= half; j++)
        {
            factorial *= j;
            var common = BigInteger.Pow(j, half + 1) * Binomial(half, j) * Binomial(2 * j, j);
            for (int kappa = j; kappa <= 2 * j; kappa++)
            {
                v[kappa] += common * Binomial(j, kappa - j);
            }
        }

        for (int kappa = 1; kappa <= terms; kappa++)
        {
            v[kappa] = (v[kappa] << FractionBits) / ((kappa + half) % 2 == 0 ? factorial : -factorial);
        }

        return v;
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

    private static double ToDouble(BigInteger fixedPoint) => Math.ScaleB((double)fixedPoint, -FractionBits);
}
