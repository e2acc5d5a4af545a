namespace Geotherm.Optimizer.Methods;

/// <summary>
/// A covariance matrix and its Cholesky factor, as lower triangles updated in place. The factor serves CMA-ES as well as an
/// eigendecomposition does (Krause, Arbonès and Igel 2016), and is cheap enough to renew every generation.
/// </summary>
internal sealed class Covariance
{
    private readonly int n;
    private readonly double[] matrix;
    private readonly double[] factor;

    public Covariance(int n)
    {
        (this.n, matrix, factor) = (n, new double[n * n], new double[n * n]);
        for (int i = 0; i < n; i++)
        {
            matrix[i * n + i] = factor[i * n + i] = 1;
        }
    }

    public double Deviation(int axis) => Math.Sqrt(matrix[axis * n + axis]);

    /// <summary>Turns a standard normal vector into one with this covariance.</summary>
    public void Correlate(ReadOnlySpan<double> normal, Span<double> result)
    {
        for (int i = 0; i < n; i++)
        {
            result[i] = Dot(factor.AsSpan(i * n, i + 1), normal);
        }
    }

    public void Scale(double multiple)
    {
        for (int i = 0; i < matrix.Length; i++)
        {
            matrix[i] *= multiple;
        }
    }

    public void AddOuterProduct(double weight, ReadOnlySpan<double> vector)
    {
        for (int i = 0; i < n; i++)
        {
            Span<double> row = matrix.AsSpan(i * n, i + 1);
            double weighted = weight * vector[i];
            for (int j = 0; j < row.Length; j++)
            {
                row[j] += weighted * vector[j];
            }
        }
    }

    /// <summary>Renews the factor. False if rounding has made the matrix singular.</summary>
    public bool TryFactor()
    {
        for (int i = 0; i < n; i++)
        {
            Span<double> row = factor.AsSpan(i * n, i + 1);
            for (int j = 0; j < i; j++)
            {
                row[j] = (matrix[i * n + j] - Dot(factor.AsSpan(j * n, j), row)) / factor[j * n + j];
            }

            double pivot = matrix[i * n + i] - Dot(row[..i], row);
            if (!(pivot > 1e-15 * matrix[i * n + i]))
            {
                return false;
            }

            row[i] = Math.Sqrt(pivot);
        }

        return true;
    }

    /// <summary>The dot product over the length of the first vector.</summary>
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }
}
