using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Geotherm.Studies.Execution;

/// <summary>The number of some pieces of work, what computes one, and what keeps it.</summary>
internal sealed record Loop<TState>(int Count, Action<TState, long> Work, PieceKeeper<TState> Keep);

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

    /// <summary>
    /// Does a loop whose pieces may be dealt out to shards. With a journal, it replays the done ones and keeps the new.
    /// </summary>
    /// <param name="count">The number of pieces.</param>
    /// <param name="work">Computes one.</param>
    /// <param name="keep">Passes what it left behind through the checkpoint.</param>
    /// <exception cref="ShardDoneException">This is a shard, and it has done its share.</exception>
    public void Map(int count, Action<TState, long> work, PieceKeeper<TState> keep)
    {
        Run(new(count, work, keep), isDealtOut: true);
        EndIfShard();
    }

    /// <summary>
    /// Does one such loop for each stage, and gives the stage back once all its pieces are there. A shard gives none back, and
    /// does its share of every stage, even of those that a whole run may stop short of.
    /// </summary>
    /// <exception cref="ShardDoneException">This is a shard, and it has done its share.</exception>
    public IEnumerable<TStage> MapEach<TStage>(IEnumerable<TStage> stages, Func<TStage, Loop<TState>> loopOf)
    {
        foreach (var stage in stages)
        {
            Run(loopOf(stage), isDealtOut: true);
            if (options.Journal?.Shard is null)
            {
                yield return stage;
            }
        }

        EndIfShard();
    }

    /// <summary>Does a loop on which the next one depends, as in a search. Every shard needs all its pieces.</summary>
    public void Step(int count, Action<TState, long> work, PieceKeeper<TState> keep) =>
        Run(new(count, work, keep), isDealtOut: false);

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

    private void Run(Loop<TState> loop, bool isDealtOut)
    {
        if (options.Journal is { } journal)
        {
            journal.For(this, loop.Count, loop.Work, loop.Keep, isDealtOut, options);
        }
        else
        {
            For(loop.Count, loop.Work);
        }
    }

    private void EndIfShard()
    {
        if (options.Journal?.Shard is not null)
        {
            throw new ShardDoneException();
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
