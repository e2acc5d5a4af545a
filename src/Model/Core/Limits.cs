namespace Geotherm.Model;

/// <summary>A range of values, with both ends included.</summary>
/// <param name="min">The least value.</param>
/// <param name="max">The greatest value.</param>
public readonly struct Limits(double min, double max)
{
    /// <summary>The least value.</summary>
    public double Min { get; } = min;

    /// <summary>The greatest value.</summary>
    public double Max { get; } = max;
}
