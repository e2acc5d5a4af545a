namespace Geotherm.Sensitivity.GivenData;

/// <summary>The ranks of one variable in a sample. Equal values share the mean of their ranks.</summary>
internal sealed class RankedColumn
{
    private readonly int[] _distinctBelow;
    private readonly int _distinct;

    public RankedColumn(double[] values)
    {
        double[] sorted = [.. values];
        int[] order = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(sorted, order);
        Shares = new double[values.Length];
        _distinctBelow = new int[values.Length];
        for (int first = 0, end = 0; first < sorted.Length; first = end, _distinct++)
        {
            while (end < sorted.Length && sorted[end] == sorted[first])
            {
                end++;
            }

            foreach (int sample in order.AsSpan(first..end))
            {
                Shares[sample] = 0.5 * (first + end) / sorted.Length;
                _distinctBelow[sample] = _distinct;
            }
        }
    }

    /// <summary>The rank of each sample, between 0 and 1.</summary>
    public double[] Shares { get; }

    /// <summary>Each sample's place among slices of equal probability. Ties stay together, so a slice may be empty.</summary>
    public int[] Slices(int count) => Array.ConvertAll(Shares, share => (int)(share * count));

    /// <summary>As <see cref="Slices"/>, but where the values are few enough each has a class of its own, however rare.</summary>
    public int[] Classes(int count) => _distinct <= count ? _distinctBelow : Slices(count);
}
