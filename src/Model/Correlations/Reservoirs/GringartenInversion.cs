using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs;

/// <summary>One value of <see cref="Gringarten"/>'s θ at a time, by Stehfest's inversion of exp(−√p·tanh(a√p))/p.</summary>
internal sealed class GringartenInversion
{
    // √(node·ln 2) and the weight, a node to a lane. Spare lanes have no weight.
    private readonly Lanes[] _rootRe, _rootIm, _weightRe, _weightIm;

    public GringartenInversion(int stehfestPrecision)
    {
        // GEOPHIRES-X works with this many digits, and takes as many terms, rounded up to even.
        int digits = (int)(2.93 * stehfestPrecision);
        var rule = StehfestRule.For(digits + (digits % 2));
        int blocks = (rule.Count + Lanes.Count - 1) / Lanes.Count;
        (_rootRe, _rootIm, _weightRe, _weightIm) = (new Lanes[blocks], new Lanes[blocks], new Lanes[blocks], new Lanes[blocks]);
        for (int j = 0; j < rule.Count; j++)
        {
            var root = Complex.Sqrt(rule[j].Node * Math.Log(2));
            Numbers(_rootRe)[j] = root.Real;
            Numbers(_rootIm)[j] = root.Imaginary;
            Numbers(_weightRe)[j] = rule[j].Weight.Real;
            Numbers(_weightIm)[j] = rule[j].Weight.Imaginary;
        }
    }

    // A short run calls this thousands of times before tiered compilation would get to it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Theta(double a, double tau)
    {
        Lanes scale = 1 / Math.Sqrt(tau), sum = 0;
        for (int b = 0; b < _rootRe.Length; b++)
        {
            // √p = u + iv. The hyperbolic tangent is written in exp(−2a√p), which cannot overflow.
            Lanes u = _rootRe[b] * scale, v = _rootIm[b] * scale;
            var (re, im) = ExpOfMinus(u * (2 * a), v * (2 * a));
            var norm = 1 / Lanes.MulAdd(1 + re, 1 + re, im * im);
            Lanes tanhRe = (1 - Lanes.MulAdd(re, re, im * im)) * norm, tanhIm = -2 * im * norm;
            (re, im) = ExpOfMinus((u * tanhRe) - (v * tanhIm), (u * tanhIm) + (v * tanhRe));
            sum += (_weightRe[b] * re) - (_weightIm[b] * im);
        }

        return 1 - Lanes.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (Lanes Re, Lanes Im) ExpOfMinus(Lanes re, Lanes im)
    {
        // The cap keeps products of the result clear of subnormal numbers, which are slow.
        Lanes size = Elementary.Exp(-Lanes.Min(100, re)), turns = im * (1 / Math.Tau);
        return (size * Elementary.CosTurns(turns), size * Elementary.CosTurns(turns + 0.25));
    }

    private static Span<double> Numbers(Lanes[] blocks) => MemoryMarshal.Cast<Lanes, double>(blocks.AsSpan());
}
