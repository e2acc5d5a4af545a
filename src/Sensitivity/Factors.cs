namespace Geotherm.Sensitivity;

/// <summary>The inputs of a design, sorted into factors: the inputs of a factor move together and share one result.</summary>
internal static class Factors
{
    /// <summary>The groups, checked and copied; or, without any, a factor for each input.</summary>
    public static int[][] Of(int inputs, IEnumerable<IEnumerable<int>>? groups)
    {
        if (inputs == 0)
        {
            throw new ArgumentException("A design needs at least one input.");
        }

        int[][] factors = [.. groups?.Select(group => group.ToArray()) ?? Enumerable.Range(0, inputs).Select(i => new[] { i })];
        return factors.All(factor => factor.Length > 0)
            && factors.SelectMany(factor => factor).Order().SequenceEqual(Enumerable.Range(0, inputs))
            ? factors
            : throw new ArgumentException("Each input must be in exactly one group, and no group may be empty.", nameof(groups));
    }

    /// <summary>Writes a run that is <paramref name="start"/> but for one factor, which comes from another point.</summary>
    public static void Cross(ReadOnlySpan<double> start, ReadOnlySpan<double> other, int[] factor, Span<double> run)
    {
        start.CopyTo(run);
        foreach (int input in factor)
        {
            run[input] = other[input];
        }
    }
}
