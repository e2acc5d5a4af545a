namespace Geotherm.Sensitivity;

/// <summary>A figure estimated from a sample, with its 95% confidence interval.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="Low">The lower end of the interval.</param>
/// <param name="High">The upper end of the interval.</param>
public readonly record struct Estimate(double Value, double Low, double High)
{
    /// <summary>Whether the sample cannot tell it from zero. An exact zero, with no interval, is not noise.</summary>
    public bool IsNoise => Low <= 0 && Low < High;

    /// <summary>Half the width of the interval.</summary>
    public double Margin => (High - Low) / 2;
}
