using Geotherm.Studies.Execution;

namespace Geotherm.Studies;

/// <summary>How an analysis runs. None of this changes its result.</summary>
public sealed record RunOptions
{
    /// <summary>The most threads to use. By default, one for each core.</summary>
    public int Threads
    {
        get;
        init =>
            field =
                value >= 1
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(value), value, "At least one thread is needed.");
    } = Environment.ProcessorCount;

    /// <summary>Stops the analysis with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Counts the work, for another thread to show progress.</summary>
    public WorkMeter? Meter { get; init; }

    /// <summary>Keeps the finished work, if there is a run folder. Work within a kept piece runs without it.</summary>
    internal Journal? Journal { get; init; }

    /// <summary>The name under which the journal keeps the loops.</summary>
    internal string Analysis { get; init; } = "";

    /// <summary>For work within one piece of a loop.</summary>
    internal RunOptions WithinPiece => this with { Threads = 1, Meter = null, Journal = null };
}
