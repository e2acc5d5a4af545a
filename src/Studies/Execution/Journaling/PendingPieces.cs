using System.Collections;

namespace Geotherm.Studies.Execution;

/// <summary>The pieces of a loop that are still to do: every <c>stride</c>-th from the first, less those that are done.</summary>
internal sealed class PendingPieces
{
    // Work is done in slices, so what is left is a few long runs. Each has its first piece, and the count of the runs before it.
    private readonly List<int> _firsts = [], _before = [];
    private readonly int _stride;

    public PendingPieces(int count, int first, int stride, BitArray? done)
    {
        _stride = stride;
        if (done is null)
        {
            BeginRun(first);
            Count = first < count ? ((count - first - 1) / stride) + 1 : 0;
            return;
        }

        for (long piece = first, last = -1 - stride; piece < count; piece += stride)
        {
            if (!done[(int)piece])
            {
                if (piece != last + stride)
                {
                    BeginRun((int)piece);
                }

                (last, Count) = (piece, Count + 1);
            }
        }
    }

    public int Count { get; }

    public int this[int place]
    {
        get
        {
            int run = _before.Count == 1 ? 0 : _before.BinarySearch(place);
            run = run < 0 ? ~run - 1 : run;
            return _firsts[run] + ((place - _before[run]) * _stride);
        }
    }

    private void BeginRun(int piece)
    {
        _firsts.Add(piece);
        _before.Add(Count);
    }
}
