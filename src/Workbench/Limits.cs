namespace Geotherm.Workbench;

/// <summary>The most that a page may ask for. Larger work belongs on the command line.</summary>
internal sealed record Limits
{
    public int RequestBytes { get; init; } = 1 << 20;

    public int Samples { get; init; } = 1_000_000;

    public int Budget { get; init; } = 1_000_000;

    /// <summary>The samples that each design meets, in a search for the best mean or percentile.</summary>
    public int SamplesPerDesign { get; init; } = 4096;

    public int RunningJobs { get; init; } = 2;

    /// <summary>A finished job keeps its samples for its report, so only the latest are kept.</summary>
    public int KeptJobs { get; init; } = 8;

    public TimeSpan JobTime { get; init; } = TimeSpan.FromMinutes(2);

    public int RequestsAtOnce { get; init; } = 16;

    public TimeSpan RequestTime { get; init; } = TimeSpan.FromSeconds(30);
}
