using System.Collections;
using Geotherm.Model;
using Geotherm.Studies.Running;

namespace Geotherm.Studies.Journaling;

/// <summary>Passes all that one piece of work leaves behind through a <see cref="Tape"/>.</summary>
internal delegate void PieceKeeper<in TState>(TState state, int piece, Tape tape);

/// <summary>
/// The finished pieces of a run's loops. A loop replays those that are there, computes the rest, and appends them. So resuming,
/// running a shard and merging are one thing: they differ in the files that are read, and in whose pieces are computed.
/// </summary>
internal sealed class Journal : IDisposable
{
    /// <summary>About the most work that a kill loses. A piece that takes longer is written as soon as it is done.</summary>
    private const long WriteEveryMs = 250;
    private const int FrameBytes = 1 << 16;

    private readonly JournalFile _own;
    private readonly ILookup<LoopName, Frame> _frames;
    private readonly Dictionary<string, (int Loops, long Pieces)> _begun = [];
    private readonly ThreadLocal<Draft> _drafts;
    private readonly Tape _replay;
    private readonly Lock _writing = new();
    private long _flushedMs = Environment.TickCount64;

    /// <param name="model">The study's.</param>
    /// <param name="own">The file to replay and to append to. The caller disposes of all the files.</param>
    /// <param name="others">More files to replay.</param>
    /// <param name="shard">Whose pieces to compute; null for all.</param>
    public Journal(GeothermalModel model, JournalFile own, IEnumerable<JournalFile> others, Shard? shard)
    {
        (_own, Shard, _replay) = (own, shard, new Tape(model.Catalogue, isReplay: true));
        _frames = others.Prepend(own).SelectMany(file => file.Frames).ToLookup(frame => frame.Loop);
        _drafts = new(() => new Draft(new Tape(model.Catalogue, isReplay: false)), trackAllValues: true);
    }

    public Shard? Shard { get; }

    /// <summary>Does one loop of an analysis. Every run of a study must come to the same loops in the same order.</summary>
    public void For<TState>(
        WorkerPool<TState> pool, int count, Action<TState, long> work, PieceKeeper<TState> keep, bool isDealtOut, RunOptions options)
        where TState : class
    {
        var (loops, before) = _begun.GetValueOrDefault(options.Analysis);
        _begun[options.Analysis] = (loops + 1, before + (isDealtOut ? count : 0));
        var loop = new LoopName(options.Analysis, loops);

        // The deal goes on from one loop to the next, or short loops would leave the last shards idle.
        var (number, stride) = isDealtOut && Shard is { } shard ? shard : new(1, 1);
        int first = (int)((number - 1 + stride - (before % stride)) % stride);
        var pending = new PendingPieces(count, first, stride, Replay(loop, pool, count, keep, options.Cancellation));
        options.Meter?.Advance(count - pending.Count);
        try
        {
            pool.For(pending.Count, (state, place) =>
            {
                int piece = pending[(int)place];
                work(state, piece);

                // The signal that stops this process may have ended an outside simulator too, whose failure is then no result.
                options.Cancellation.ThrowIfCancellationRequested();
                var draft = _drafts.Value!;
                draft.Add(state, piece, keep);
                if (Environment.TickCount64 - draft.SentMs >= WriteEveryMs || draft.Length >= FrameBytes)
                {
                    Send(loop, draft);
                }
            });
        }
        finally
        {
            foreach (var draft in _drafts.Values.Where(draft => draft.Length > 0))
            {
                Send(loop, draft);
            }
        }
    }

    public void Dispose() => _drafts.Dispose();

    /// <summary>Returns the pieces that were there; null for none.</summary>
    private BitArray? Replay<TState>(
        LoopName loop, WorkerPool<TState> pool, int count, PieceKeeper<TState> keep, CancellationToken cancellation)
        where TState : class
    {
        BitArray? done = null;
        foreach (var frame in _frames[loop])
        {
            cancellation.ThrowIfCancellationRequested();
            done ??= new BitArray(count);
            frame.File.Read(frame, _replay.Load(frame.Length));
            for (int piece = 0; _replay.Position < frame.Length;)
            {
                piece += _replay.Whole(0);
                int length = _replay.Whole(0), end = _replay.Position + length;

                // Shards that start from an optimum have each searched for it.
                if (!done[piece])
                {
                    keep(pool.Local, piece, _replay);
                    done[piece] = _replay.Position == end
                        ? true : throw new InvalidDataException($"A piece of {loop.Analysis} does not fit its journal.");
                }

                _replay.Position = end;
            }
        }

        return done;
    }

    private void Send(LoopName loop, Draft draft)
    {
        lock (_writing)
        {
            long now = Environment.TickCount64;
            _own.Append(loop, draft.Pieces);
            if (now - Math.Min(_flushedMs, draft.SentMs) >= WriteEveryMs)
            {
                _own.Flush();
                _flushedMs = now;
            }

            draft.Clear(now);
        }
    }

    /// <summary>The frame that one thread is filling.</summary>
    private sealed class Draft(Tape tape)
    {
        private int _last;

        /// <summary>Long ago at first, since a thread's first piece may have taken any time.</summary>
        public long SentMs { get; private set; } = Environment.TickCount64 - WriteEveryMs;

        /// <summary>Up to the end of the last whole piece.</summary>
        public int Length { get; private set; }

        public ReadOnlySpan<byte> Pieces => tape.Written[..Length];

        public void Add<TState>(TState state, int piece, PieceKeeper<TState> keep)
        {
            tape.Whole(piece - _last);
            int start = tape.Position;
            keep(state, piece, tape);
            tape.InsertLength(start);
            (_last, Length) = (piece, tape.Position);
        }

        public void Clear(long nowMs) => (tape.Position, Length, _last, SentMs) = (0, 0, 0, nowMs);
    }
}
