using System.Numerics;

namespace Geotherm.Optimizer.Methods;

/// <summary>The lower Cholesky factor L of a matrix that gains a row and a column at a time, which MathNet's cannot.</summary>
internal sealed class GrowingCholesky
{
    private readonly List<double[]> rows = [];

    /// <summary>The dot product over the length of the first span.</summary>
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        Vector<double> lanes = Vector<double>.Zero;
        int i = 0;
        for (; i <= left.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            lanes += new Vector<double>(left[i..]) * new Vector<double>(right[i..]);
        }

        double sum = Vector.Sum(lanes);
        for (; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    /// <summary>Adds a row of L, given the new column after <see cref="Solve"/>.</summary>
    public void Append(ReadOnlySpan<double> solved, double diagonal) => rows.Add([.. solved, diagonal]);

    /// <summary>Replaces b by L⁻¹ b. The entries before <paramref name="first"/> must be zero.</summary>
    public void Solve(Span<double> b, int first = 0)
    {
        for (int i = first; i < b.Length; i++)
        {
            double[] row = rows[i];
            b[i] = (b[i] - Dot(b[first..i], row.AsSpan(first))) / row[i];
        }
    }

    /// <summary>The columns of L⁻¹. Their dot products are the entries of the whole matrix's inverse.</summary>
    public double[][] InverseColumns()
    {
        var columns = new double[rows.Count][];
        for (int i = 0; i < columns.Length; i++)
        {
            columns[i] = new double[columns.Length];
            columns[i][i] = 1;
            Solve(columns[i], i);
        }

        return columns;
    }
}
