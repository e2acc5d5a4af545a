namespace Geotherm.Sensitivity.GivenData;

/// <summary>The samples in which the output and every input are finite.</summary>
internal sealed record UsableSample(double[][] Inputs, double[] Output)
{
    public static UsableSample Of(IReadOnlyList<double[]> inputs, ReadOnlySpan<double> output)
    {
        bool[] usable = new bool[output.Length];
        double[][] columns = [.. inputs, output.ToArray()];
        Array.Fill(usable, true);
        foreach (double[] column in columns)
        {
            if (column.Length != output.Length)
            {
                throw new ArgumentException(
                    $"An input has {column.Length} values, but the output has {output.Length}.", nameof(inputs));
            }

            for (int i = 0; i < column.Length; i++)
            {
                usable[i] &= double.IsFinite(column[i]);
            }
        }

        if (usable.Contains(false))
        {
            columns = Array.ConvertAll(columns, column => column.Where((_, i) => usable[i]).ToArray());
        }

        return new(columns[..^1], columns[^1]);
    }
}
