namespace Geotherm.Studies.Analyses;

/// <summary>How closely a <see cref="Scan"/> looks.</summary>
/// <param name="EvenSteps">Steps across the whole range.</param>
/// <param name="Decades">Powers of ten towards the low end.</param>
/// <param name="StepsPerDecade">Steps in each of them.</param>
/// <param name="MaxDips">The most places to search where the curve turns back short of the target.</param>
/// <param name="MaxSamples">The most evaluations.</param>
/// <param name="Resolution">The share of their size within which two arguments are neighbours.</param>
/// <param name="StepShare">A change of the output between neighbours below this share is noise, and above it a step.</param>
internal sealed record ScanEffort(
    int EvenSteps, int Decades, int StepsPerDecade, int MaxDips, int MaxSamples, double Resolution, double StepShare)
{
    public static ScanEffort Full { get; } = new(1000, 9, 30, 50, 200_000, Resolution: 0, StepShare: 1e-6);

    /// <summary>For a slow simulator, whose answers are often rounded too.</summary>
    public static ScanEffort Thrifty { get; } = new(8, 2, 1, 1, 100, Resolution: 1e-4, StepShare: 2e-3);
}
