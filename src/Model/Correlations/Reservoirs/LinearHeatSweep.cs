using System.Numerics;
using System.Runtime.CompilerServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs;

/// <summary>
/// Linear heat sweep through rock blocks (Hunsbedt, Lam and Kruger 1984). With B = NTU/γ, θ has the Laplace transform
/// [1 − exp(−p − B·p/(p + NTU))]/p in τ, the time in residence times.
/// </summary>
internal static class LinearHeatSweep
{
    private const int TalbotNodes = 34;

    // Terms of 1e4 cancel in the sum. GEOPHIRES-X works with 25 digits, so rounding noise must not pass for a failed inversion.
    private const double RoundingNoise = 1e-9;
    private const double NegligibleExponent = -27;

    private static readonly Node[] Contour = LayOutContour();

    /// <summary>Fills the share of the initial temperature excess that remains.</summary>
    /// <param name="ntu">The residence time over the blocks' time constant.</param>
    /// <param name="gamma">The heat capacity of the water over that of the rock.</param>
    /// <param name="tauPerYear">Residence times in a year.</param>
    /// <param name="mend">Take the exact solution, not GEOPHIRES-X's Talbot rule with its reset of bad values to 1.</param>
    /// <param name="grid">The times.</param>
    /// <param name="theta">The result.</param>
    /// <returns>How many points the Talbot rule put outside [0, 1] by more than rounding; none if mended.</returns>
    public static int Fill(double ntu, double gamma, double tauPerYear, bool mend, TimeGrid grid, Series theta)
    {
        var blocks = theta.Reset(grid.Length);
        int resets = 0;
        if (mend)
        {
            LinearHeatSweepExact.Fill(ntu, gamma, tauPerYear, grid.Years.Blocks, blocks);
        }
        else
        {
            Invert(ntu, gamma, tauPerYear, grid, blocks);
            resets = ResetOutOfRange(theta.Values[1..]);
        }

        theta.Values[0] = 1;
        theta.Pad();
        return resets;
    }

    // At p = δ/τ the transform's exponent is −δ/τ − B·δ/(δ + NTU·τ). Its 1/p inverts to 1, which the sum starts from.
    [MethodImpl(Lanes.Loop)]
    private static void Invert(double ntu, double gamma, double tauPerYear, TimeGrid grid, Span<Lanes> theta)
    {
        var years = grid.Years.Blocks;
        Lanes b = ntu / gamma;
        Span<Lanes> exponents = stackalloc Lanes[TalbotNodes], turns = stackalloc Lanes[TalbotNodes];
        for (int i = 0; i < theta.Length; i++)
        {
            var tau = Lanes.Max(years[i], grid.StepYears) * tauPerYear;
            Lanes delay = -1 / tau, exchange = tau * ntu, sum = 1;
            int terms = 0;
            foreach (ref readonly var node in Contour.AsSpan())
            {
                var shifted = exchange + node.Re;
                var share = b / Lanes.MulAdd(shifted, shifted, node.ImSquared);
                var lag = share * Lanes.MulAdd(shifted, node.Re, node.ImSquared);
                var exponent = Lanes.MulAdd(delay, node.Re, node.LogSize) - lag;
                if (!Lanes.AllLess(exponent, NegligibleExponent))
                {
                    exponents[terms] = exponent;
                    turns[terms++] = Lanes.MulAdd(delay - (share * exchange), node.ImTurns, node.PhaseTurns);
                }
            }

            for (int k = 0; k < terms; k++)
            {
                sum -= Elementary.Exp(exponents[k]) * Elementary.CosTurns(turns[k]);
            }

            theta[i] = sum;
        }
    }

    private static int ResetOutOfRange(Span<double> theta)
    {
        int resets = 0;
        foreach (ref double value in theta)
        {
            bool inRange = value is >= -RoundingNoise and <= 1 + RoundingNoise;
            resets += inRange ? 0 : 1;
            value = inRange ? double.MinNative(double.MaxNative(value, 0), 1) : 1;
        }

        return resets;
    }

    // The fixed Talbot rule. The weight 0.4·G·exp(δ)/δ is kept as a logarithm, so that a term costs one exp and one cosine.
    private static Node[] LayOutContour()
    {
        const double Radius = 0.4 * TalbotNodes;
        var nodes = new Node[TalbotNodes];
        for (int k = 0; k < nodes.Length; k++)
        {
            double angle = k * Math.PI / TalbotNodes, cot = 1 / Math.Tan(angle);
            var delta = k == 0 ? Radius : Radius * angle * new Complex(cot, 1);
            var g = k == 0 ? 0.5 : new Complex(1, (angle * (1 + (cot * cot))) - cot);
            var log = Complex.Log(0.4 * g / delta);

            // Im δ is k/5 turns exactly.
            double phaseTurns = (k % 5 / 5.0) + (log.Imaginary / Math.Tau);
            nodes[k] = new Node(delta.Real, delta.Imaginary * delta.Imaginary, k / 5.0, delta.Real + log.Real, phaseTurns);
        }

        return nodes;
    }

    private readonly record struct Node(double Re, double ImSquared, double ImTurns, double LogSize, double PhaseTurns);
}
