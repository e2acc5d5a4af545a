using System.Numerics;

namespace Geotherm.Sensitivity;

/// <summary>The direction numbers of the Sobol sequence (Bratley and Fox 1988).</summary>
internal static class SobolDirections
{
    public const int Bits = 32;

    /// <summary>
    /// The initial numbers of dimensions 2 to 53, from Joe and Kuo (2008, SIAM J. Sci. Comput. 30, 2635, criterion D6), who
    /// chose them for even two-dimensional projections. Later dimensions take fixed pseudo-random ones (Jäckel 2002, 8.3.4).
    /// </summary>
    private static ReadOnlySpan<byte> JoeKuo =>
    [
        1,
        1, 3,
        1, 3, 1, 1, 1, 1,
        1, 1, 3, 3, 1, 3, 5, 13,
        1, 1, 5, 5, 17, 1, 1, 5, 5, 5, 1, 1, 7, 11, 19, 1, 1, 5, 1, 1, 1, 1, 1, 3, 11, 1, 3, 5, 5, 31,
        1, 3, 3, 9, 7, 49, 1, 1, 1, 15, 21, 21, 1, 3, 1, 13, 27, 49,
        1, 1, 1, 15, 7, 5, 1, 3, 1, 15, 13, 25, 1, 1, 5, 5, 19, 61,
        1, 3, 7, 11, 23, 15, 103, 1, 3, 7, 13, 13, 15, 69, 1, 1, 3, 13, 7, 35, 63,
        1, 3, 5, 9, 1, 25, 53, 1, 3, 1, 13, 9, 35, 107, 1, 3, 1, 5, 27, 61, 31,
        1, 1, 5, 11, 19, 41, 61, 1, 3, 5, 3, 3, 13, 69, 1, 1, 7, 13, 1, 19, 1,
        1, 3, 7, 5, 13, 19, 59, 1, 1, 3, 9, 25, 29, 41, 1, 3, 5, 13, 23, 1, 55,
        1, 3, 7, 3, 13, 59, 17, 1, 3, 1, 3, 5, 53, 69, 1, 1, 5, 5, 23, 33, 13,
        1, 1, 7, 7, 1, 61, 123, 1, 1, 7, 9, 13, 61, 49, 1, 3, 3, 5, 3, 55, 33,
        1, 3, 1, 15, 31, 13, 49, 245, 1, 3, 5, 15, 31, 59, 63, 97, 1, 3, 1, 11, 11, 11, 77, 249, 1, 3, 1, 11, 27, 43, 71, 9,
        1, 1, 7, 15, 21, 11, 81, 45, 1, 3, 7, 3, 25, 31, 65, 79, 1, 3, 1, 1, 19, 11, 3, 205, 1, 1, 5, 9, 19, 21, 29, 157,
        1, 3, 7, 11, 1, 33, 89, 185, 1, 3, 3, 3, 15, 9, 79, 71, 1, 3, 7, 11, 15, 39, 119, 27, 1, 1, 3, 1, 11, 31, 97, 225,
        1, 1, 1, 3, 23, 43, 57, 177, 1, 3, 7, 7, 17, 17, 37, 71, 1, 3, 1, 5, 27, 63, 123, 213, 1, 1, 3, 5, 11, 43, 53, 133,
    ];

    /// <summary>For each dimension in turn, its <see cref="Bits"/> direction numbers as binary fractions.</summary>
    public static uint[] For(int dimensions)
    {
        var all = new uint[dimensions * Bits];
        uint polynomial = 1;
        int taken = 0;
        for (int dimension = 0; dimension < dimensions; dimension++)
        {
            var numbers = all.AsSpan(dimension * Bits, Bits);
            polynomial = dimension == 0 ? 1 : NextPrimitive(polynomial);
            int degree = BitOperations.Log2(polynomial);
            for (int bit = 0; bit < Bits; bit++)
            {
                numbers[bit] = dimension == 0 ? 1u << (Bits - 1 - bit)
                    : bit < degree ? Initial(taken++) << (Bits - 1 - bit)
                    : Recur(numbers[..bit], polynomial, degree);
            }
        }

        return all;
    }

    /// <summary>An odd number. Shifting it into place drops the bits that it has too many.</summary>
    private static uint Initial(int place) => place < JoeKuo.Length ? JoeKuo[place] : (uint)SplitMix.At(0, place) | 1;

    private static uint Recur(ReadOnlySpan<uint> earlier, uint polynomial, int degree)
    {
        uint next = earlier[^degree] >> degree;
        for (int back = 1; back <= degree; back++)
        {
            next ^= ((polynomial >> (degree - back)) & 1) * earlier[^back];
        }

        return next;
    }

    /// <summary>The next polynomial over GF(2) in which the powers of x run through every remainder but 0.</summary>
    private static uint NextPrimitive(uint polynomial)
    {
        while (true)
        {
            polynomial += 2;
            int degree = BitOperations.Log2(polynomial);
            var (power, order) = (1u, 0);
            do
            {
                power <<= 1;
                power ^= (power >> degree) * polynomial;
                order++;
            }
            while (power != 1);

            if (order == (1 << degree) - 1)
            {
                return polynomial;
            }
        }
    }
}
