using System.Diagnostics;

namespace Geotherm.Studies;

/// <summary>Counts the work of the stage that is under way. Any thread may read it while an analysis runs.</summary>
public sealed class WorkMeter
{
    private volatile Stage _stage = new("", null);

    /// <summary>What is counted, how much is done, how much there is if that is known, and how long it has taken.</summary>
    public (string Unit, long Done, long? Total, TimeSpan Elapsed) Reading =>
        _stage is var stage
            ? (
                stage.Unit,
                Volatile.Read(ref stage.Done),
                stage.Total > 0 ? stage.Total : null,
                Stopwatch.GetElapsedTime(stage.Started))
            : default;

    internal void Begin(string unit, long? total = null) => _stage = new(unit, total);

    /// <summary>For a stage whose size shows only as it goes.</summary>
    internal void Estimate(long total) => _stage.Total = total;

    internal void Advance(long count) => Interlocked.Add(ref _stage.Done, count);

    private sealed class Stage(string unit, long? total)
    {
        public readonly string Unit = unit;
        public readonly long Started = Stopwatch.GetTimestamp();
        public long Total = total ?? 0, Done;
    }
}
