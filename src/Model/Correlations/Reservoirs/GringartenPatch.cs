using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Reservoirs;

/// <summary>
/// <see cref="Gringarten"/>'s θ on one unit square of (ln a, ln τ/a), as a polynomial in two coordinates that run from −1 to 1.
/// </summary>
internal sealed class GringartenPatch
{
    /// <summary>The most powers of time in any patch: a whole number of blocks at every width of <see cref="Lanes"/>.</summary>
    public const int MaxTimeTerms = 32;

    private const double NegligibleCoefficient = 5e-9;

    private static readonly ChebyshevPoints SpacingPoints = new(8);
    private static readonly ChebyshevPoints SmoothTimePoints = new(16), SharpTimePoints = new(MaxTimeTerms);

    // A row for each power of the spacing coordinate, holding the powers of the time coordinate.
    private readonly Lanes[] _powers = new Lanes[SpacingPoints.Count * MaxTimeTerms / Lanes.Count];
    private readonly int _spacingTerms = 1, _timeTerms = 1;

    /// <summary>Fits the square whose lower corner is given.</summary>
    public GringartenPatch(GringartenInversion inversion, int logA, int logTauOverA)
    {
        // Only closely spaced fractures have a sharp front, and it lies near τ = a.
        var timePoints = logA < -1 && logTauOverA is >= -2 and < 2 ? SharpTimePoints : SmoothTimePoints;
        var c = MemoryMarshal.Cast<Lanes, double>(_powers.AsSpan());
        for (int row = 0; row < SpacingPoints.Count; row++)
        {
            double a = Math.Exp(logA + (0.5 * (1 + SpacingPoints[row])));
            for (int column = 0; column < timePoints.Count; column++)
            {
                double tau = a * Math.Exp(logTauOverA + (0.5 * (1 + timePoints[column])));
                c[(row * MaxTimeTerms) + column] = inversion.Theta(a, tau);
            }

            timePoints.ToCoefficients(c[(row * MaxTimeTerms)..]);
        }

        for (int column = 0; column < timePoints.Count; column++)
        {
            SpacingPoints.ToCoefficients(c[column..], MaxTimeTerms);
            for (int row = 0; row < SpacingPoints.Count; row++)
            {
                if (Math.Abs(c[(row * MaxTimeTerms) + column]) > NegligibleCoefficient)
                {
                    _spacingTerms = Math.Max(_spacingTerms, row + 1);
                    _timeTerms = column + 1;
                }
            }
        }

        // Collapse hands out the terms in pairs.
        _timeTerms += _timeTerms % 2;
        for (int row = 0; row < _spacingTerms; row++)
        {
            ChebyshevPoints.ToPowers(c[(row * MaxTimeTerms)..], _timeTerms);
        }

        for (int column = 0; column < _timeTerms; column++)
        {
            ChebyshevPoints.ToPowers(c[column..], _spacingTerms, MaxTimeTerms);
        }
    }

    /// <summary>Fixes the spacing coordinate, and returns an even number of coefficients of powers of time.</summary>
    [MethodImpl(Lanes.Loop)]
    public ReadOnlySpan<double> Collapse(double spacing, Span<Lanes> scratch)
    {
        int rowBlocks = MaxTimeTerms / Lanes.Count;
        Lanes[] powers = _powers;
        for (int b = 0; b * Lanes.Count < _timeTerms; b++)
        {
            Lanes sum = 0;
            for (int i = ((_spacingTerms - 1) * rowBlocks) + b; i >= 0; i -= rowBlocks)
            {
                sum = Lanes.MulAdd(sum, spacing, powers[i]);
            }

            scratch[b] = sum;
        }

        return MemoryMarshal.Cast<Lanes, double>(scratch)[.._timeTerms];
    }
}
