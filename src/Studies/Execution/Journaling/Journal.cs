using System.Collections;
using Geotherm.Model;

namespace Geotherm.Studies.Execution;

/// <summary>Passes all that one piece of work leaves behind through a <see cref="Checkpoint"/>.</summary>
internal delegate void PieceKeeper<in TState>(TState state, int piece, Checkpoint checkpoint);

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
    private readonly ThreadLocal<FrameDraft> _drafts;
    private readonly Checkpoint _replay;
    private readonly AnswerCache? _runs;
    private readonly KeptAnswers _answers;
    private readonly Lock _writing = new();
    private long _flushedMs = Environment.TickCount64;

    /// <param name="start">
    /// The case that is run. Its simulator, if it has one, asks through the journal until that is disposed of.
    /// </param>
    /// <param name="own">The file to replay and to append to. The caller disposes of all the files.</param>
    /// <param name="others">More files to replay.</param>
    /// <param name="shard">Whose pieces to compute; null for all.</param>
    public Journal(Case start, JournalFile own, IEnumerable<JournalFile> others, Shard? shard)
    {
        var catalogue = start.Model.Catalogue;
        (_own, Shard, _runs, _replay) = (own, shard, AnswerCache.Of(start), new Checkpoint(catalogue, isReplay: true));
        _frames = others.Prepend(own).SelectMany(file => file.Frames).ToLookup(frame => frame.Loop);
        _drafts = new(() => new FrameDraft(new Checkpoint(catalogue, isReplay: false)), trackAllValues: true);
        _answers = new KeptAnswers(catalogue, _frames[KeptAnswers.Loop], SendAnswer);
        _runs?.Journal = this;
    }

    public Shard? Shard { get; }

    /// <summary>Does one loop of an analysis. Every run of a study must come to the same loops in the same order.</summary>
    public void For<TState>(
        WorkerPool<TState> pool, int count, Action<TState, long> work, PieceKeeper<TState> keep, bool isDealtOut,
            RunOptions options)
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
        foreach (var draft in _runs is null ? [] : _drafts.Values)
        {
            draft.BeginLoop();
        }

        try
        {
            pool.For(pending.Count, (state, place) =>
            {
                int piece = pending[(int)place];
                work(state, piece);
                var draft = _drafts.Value!;
                draft.Add(state, piece, keep, withAsked: _runs is not null);
                if (Environment.TickCount64 - draft.SentMs >= WriteEveryMs || draft.Length >= FrameBytes)
                {
                    Send(loop, draft);
                }

                // The pool looks only between slices, in which slow pieces may follow quick ones.
                options.Cancellation.ThrowIfCancellationRequested();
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

    /// <inheritdoc cref="KeptAnswers.Get"/>
    public SimulatorAnswer Answer(string key, Func<SimulatorAnswer> run) => _answers.Get(key, run);

    /// <summary>Notes what the piece in hand asks of the simulator, so that its replay counts the same runs.</summary>
    public void NoteAsked(string key) => _drafts.Value!.NoteAsked(key);

    public void Dispose()
    {
        _runs?.Journal = null;
        _drafts.Dispose();
    }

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
                    _runs?.CountAsked(_replay.List<string>([], key => _replay.Text(key)!));
                    done[piece] = _replay.Position == end
                        ? true : throw new InvalidDataException($"A piece of {loop.Analysis} does not fit its journal.");
                }

                _replay.Position = end;
            }
        }

        return done;
    }

    private void SendAnswer(Checkpoint answer)
    {
        lock (_writing)
        {
            _own.Append(KeptAnswers.Loop, answer.Written);
            _own.Flush();
        }
    }

    private void Send(LoopName loop, FrameDraft draft)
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
}
