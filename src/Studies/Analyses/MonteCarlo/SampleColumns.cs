namespace Geotherm.Studies.Analyses;

/// <summary>Some samples of a run, with their inputs drawn again and laid out by column.</summary>
internal sealed record SampleColumns(double[][] Inputs, double[] Output)
{
    /// <summary>The first samples, up to a limit, that pass a test of their inputs and output.</summary>
    public static SampleColumns Take(SampleSet set, int output, int limit, Func<double[], double, bool> keep)
    {
        int room = Math.Min(limit, set.Count), count = 0;
        double[] values = new double[set.Draws.Inputs.Count], results = new double[room];
        double[][] inputs = Array.ConvertAll(values, _ => new double[room]);
        var column = set.Column(output);
        for (int sample = 0; sample < set.Count && count < room; sample++)
        {
            set.Draws.Fill(sample, values);
            if (keep(values, column[sample]))
            {
                for (int i = 0; i < values.Length; i++)
                {
                    inputs[i][count] = values[i];
                }

                results[count++] = column[sample];
            }
        }

        return count == room ? new(inputs, results) : new(Array.ConvertAll(inputs, input => input[..count]), results[..count]);
    }
}
