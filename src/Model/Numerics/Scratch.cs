namespace Geotherm.Model.Numerics;

/// <summary>Working arrays that are kept from one evaluation to the next.</summary>
internal static class Scratch
{
    /// <summary>The first items of the array, which is replaced if it is too short. What they hold is undefined.</summary>
    public static Span<T> Take<T>(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            array = new T[length + (length / 4)];
        }

        return array.AsSpan(0, length);
    }

    /// <summary>The least whole number of <see cref="Lanes"/> that holds so many numbers, counted in numbers.</summary>
    public static int Padded(int length) => (length + Lanes.Count - 1) / Lanes.Count * Lanes.Count;
}
