using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Geotherm.Studies.Execution;

/// <summary>
/// Runs numbered pieces of work on all cores, each thread with scratch state of its own. Which thread takes a piece is left to
/// chance, so a piece must write only to its own place in the results.
/// </summary>
internal sealed class WorkerPool<TState>(RunOptions options, Func<TState> createState)
    where TState : class
{
    // Waking another thread costs about this long, so less work is done where it is. It also paces cancellation.
    private static readonly long SliceTicks = Stopwatch.Frequency / 4000;

    private readonly TState?[] _states = new TState?[options.Threads];
    private double _ticksPerPiece = double.NaN;
    private long _next;

    /// <summary>The state of the calling thread, for work between batches.</summary>
    public TState Local => _states[0] ??= createState();

    /// <summary>Every state made so far, for totals that do not depend on order.</summary>
    public IEnumerable<TState> States => _states.OfType<TState>();

    /// <summary>The same loop, but with a journal it replays the pieces that are done, and keeps each new one.</summary>
    /// <param name="count">The number of pieces.</param>
    /// <param name="work">Computes one.</param>
    /// <param name="keep">Passes what it left behind through the tape.</param>
    /// <param name="isDealtOut">Whether a shard does only its own pieces, as it does unless it needs them all to go on.</param>
    public void For(int count, Action<TState, long> work, PieceKeeper<TState> keep, bool isDealtOut = true)
    {
        if (options.Journal is { } journal)
        {
            journal.For(this, count, work, keep, isDealtOut, options);
        }
        else
        {
            For(count, work);
        }
    }

    /// <summary>
    /// Calls <paramref name="work"/> once for each index below <paramref name="count"/>, and waits for them all.
    /// </summary>
    public void For(long count, Action<TState, long> work)
    {
        _next = 0;

        // Until the pace is known, or while all that is left fits in a slice or two, this thread works alone.
        while (_next < count && (_states.Length == 1 || !((count - _next) * _ticksPerPiece > 2 * SliceTicks)))
        {
            _ticksPerPiece = RunSlice(Local, count, _ticksPerPiece, work);
        }

        if (_next >= count)
        {
            return;
        }

        try
        {
            int threads = (int)Math.Min(_states.Length, count - _next);
            double pace = _ticksPerPiece;
            Parallel.For(0, threads, new ParallelOptions { MaxDegreeOfParallelism = threads }, (thread, loop) =>
            {
                // Each state is made on its own thread, which keeps the threads' scratch space apart in memory.
                var state = _states[thread] ??= createState();
                double ownPace = pace;
                while (Volatile.Read(ref _next) < count && !loop.IsExceptional)
                {
                    ownPace = RunSlice(state, count, ownPace, work);
                }

                _ticksPerPiece = ownPace;
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    /// <summary>Takes about a slice of work, and returns the ticks that one piece took.</summary>
    private double RunSlice(TState state, long count, double ticksPerPiece, Action<TState, long> work)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        long size = double.IsNaN(ticksPerPiece) ? 1 : (long)Math.Clamp(SliceTicks / ticksPerPiece, 1, 1024);
        long first = Interlocked.Add(ref _next, size) - size,
            end = Math.Min(first + size, count),
            started = Stopwatch.GetTimestamp();
        for (long index = first; index < end; index++)
        {
            work(state, index);
        }

        options.Meter?.Advance(Math.Max(0, end - first));
        return end > first ? Math.Max(1, Stopwatch.GetTimestamp() - started) / (double)(end - first) : ticksPerPiece;
    }
}
