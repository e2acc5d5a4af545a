namespace Geotherm.Model.Numerics;

/// <summary>Evenly spaced times from zero, with the functions of time that every run on this grid shares.</summary>
internal sealed class TimeGrid
{
    public const double SecondsPerYear = 31_536_000;

    public int Length => Years.Length;

    public double StepYears { get; private set; } = double.NaN;

    public Series Years { get; } = new();

    /// <summary>ln(t / 1 yr). Point 0, where t = 0, repeats point 1.</summary>
    public Series LogYears { get; } = new();

    /// <summary>Lays out the grid, unless it already has this shape.</summary>
    public void Reset(int length, double stepYears)
    {
        if (length == Length && stepYears == StepYears)
        {
            return;
        }

        StepYears = stepYears;
        Years.Reset(length);
        LogYears.Reset(length);
        Span<double> years = Years.Values, logYears = LogYears.Values;
        for (int i = 0; i < length; i++)
        {
            years[i] = i * stepYears;
            logYears[i] = Math.Log(Math.Max(i, 1) * stepYears);
        }

        Years.Pad();
        LogYears.Pad();
    }
}
