namespace Geotherm.Studies.Execution;

/// <summary>The frame that one thread is filling with pieces.</summary>
internal sealed class FrameDraft(Checkpoint checkpoint)
{
    private readonly HashSet<string> _askedInLoop = [];
    private readonly List<string> _askedInPiece = [];
    private int _last;

    /// <summary>Long ago at first, since a thread's first piece may have taken any time.</summary>
    public long SentMs { get; private set; } = long.MinValue / 2;

    /// <summary>Up to the end of the last whole piece.</summary>
    public int Length { get; private set; }

    public ReadOnlySpan<byte> Pieces => checkpoint.Written[..Length];

    public void BeginLoop()
    {
        _askedInLoop.Clear();
        _askedInPiece.Clear();
    }

    /// <summary>
    /// Notes an input that a simulator was asked for. Once in a loop is enough, since a loop is replayed whole.
    /// </summary>
    public void NoteAsked(string key)
    {
        if (_askedInLoop.Add(key))
        {
            _askedInPiece.Add(key);
        }
    }

    public void Add<TState>(TState state, int piece, PieceKeeper<TState> keep, bool withAsked)
    {
        checkpoint.Whole(piece - _last);
        int start = checkpoint.Position;
        keep(state, piece, checkpoint);
        if (withAsked)
        {
            checkpoint.List<string?>([.. _askedInPiece], checkpoint.Text);
            _askedInPiece.Clear();
        }

        checkpoint.InsertLength(start);
        (_last, Length) = (piece, checkpoint.Position);
    }

    public void Clear(long nowMs) => (checkpoint.Position, Length, _last, SentMs) = (0, 0, 0, nowMs);
}
