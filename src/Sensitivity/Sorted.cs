namespace Geotherm.Sensitivity;

/// <summary>Binary searches in rising values that may repeat, where the library's search lands on any one of the ties.</summary>
internal static class Sorted
{
    public static int CountBelow(ReadOnlySpan<double> values, double limit)
    {
        var (low, high) = (0, values.Length);
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = values[middle] < limit ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    public static int CountUpTo(ReadOnlySpan<double> values, double limit) => CountBelow(values, Math.BitIncrement(limit));
}
