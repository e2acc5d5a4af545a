namespace Geotherm.Studies;

/// <summary>How an analysis runs. None of this changes its result.</summary>
public sealed record RunOptions
{
    /// <summary>The most threads to use. By default, one for each core.</summary>
    public int Threads
    {
        get;
        init => field = value >= 1 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "At least one thread is needed.");
    } = Environment.ProcessorCount;

    /// <summary>Stops the analysis with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Counts the work, if anyone watches. Work within a counted piece runs without it.</summary>
    internal Running.WorkMeter? Meter { get; init; }
}
