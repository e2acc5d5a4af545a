namespace Geotherm.Model.Numerics;

/// <summary>Polynomial interpolation at the zeros of a Chebyshev polynomial on [−1, 1].</summary>
internal sealed class ChebyshevPoints
{
    // T_k at point j is _basis[k·Count + j].
    private readonly double[] _basis;

    public ChebyshevPoints(int count)
    {
        Count = count;
        _basis = new double[count * count];
        for (int i = 0; i < _basis.Length; i++)
        {
            _basis[i] = Math.Cos(Math.PI * (i / count) * ((i % count) + 0.5) / count);
        }
    }

    public int Count { get; }

    public double this[int point] => _basis[Count + point];

    /// <summary>Replaces values at the points, which lie <paramref name="stride"/> apart, by Chebyshev coefficients.</summary>
    public void ToCoefficients(Span<double> values, int stride = 1)
    {
        var sums = new double[Count];
        for (int k = 0; k < Count; k++)
        {
            for (int j = 0; j < Count; j++)
            {
                sums[k] += _basis[(k * Count) + j] * values[j * stride];
            }
        }

        for (int k = 0; k < Count; k++)
        {
            values[k * stride] = sums[k] * (k == 0 ? 1 : 2) / Count;
        }
    }

    /// <summary>Replaces Chebyshev coefficients by those of 1, x, x², ... This is accurate if they fall off quickly.</summary>
    public static void ToPowers(Span<double> coefficients, int count, int stride = 1)
    {
        // Clenshaw's recurrence, on polynomials in place of numbers.
        double[] last = new double[count], beforeLast = new double[count];
        for (int k = count - 1; k >= 0; k--)
        {
            beforeLast[0] = coefficients[k * stride] - beforeLast[0];
            for (int power = 1; power < count; power++)
            {
                beforeLast[power] = ((k == 0 ? 1 : 2) * last[power - 1]) - beforeLast[power];
            }

            (last, beforeLast) = (beforeLast, last);
        }

        for (int power = 0; power < count; power++)
        {
            coefficients[power * stride] = last[power];
        }
    }
}
