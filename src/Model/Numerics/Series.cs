using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Geotherm.Model.Numerics;

/// <summary>
/// Reusable storage for one quantity over time, seen as numbers or as <see cref="Lanes"/>. The last block is padded, so that
/// loops over <see cref="Blocks"/> need no tail; padding never enters a sum or an extreme.
/// </summary>
internal sealed class Series
{
    private Lanes[] _blocks = [];
    private int _blockCount;

    public int Length { get; private set; }

    public Span<Lanes> Blocks => _blocks.AsSpan(0, _blockCount);

    /// <summary>The numbers, without padding. After writing through this, call <see cref="Pad"/>.</summary>
    public Span<double> Values => Padded[..Length];

    private Span<double> Padded => MemoryMarshal.Cast<Lanes, double>(Blocks);

    public double this[int index] => Values[index];

    /// <summary>Sets the length and returns the blocks to fill. It allocates only to grow past any earlier length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Lanes> Reset(int length)
    {
        Length = length;
        _blockCount = (length + Lanes.Count - 1) / Lanes.Count;
        if (_blocks.Length < _blockCount)
        {
            _blocks = new Lanes[_blockCount];
        }

        return Blocks;
    }

    /// <summary>Repeats the last number through the padding, so that every lane holds a sensible value.</summary>
    public void Pad()
    {
        var all = Padded;
        for (int i = Length; i < all.Length; i++)
        {
            all[i] = all[Length - 1];
        }
    }

    // Not Span.Fill, which over Lanes would be compiled at every start.
    public void Fill(int length, double value)
    {
        foreach (ref var block in Reset(length))
        {
            block = value;
        }
    }

    /// <summary>Becomes scale·x + y.</summary>
    [MethodImpl(Lanes.Loop)]
    public void SetToSum(double scale, Series x, Series y)
    {
        Span<Lanes> xs = x.Blocks, ys = y.Blocks, sum = Reset(x.Length);
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = Lanes.MulAdd(xs[i], scale, ys[i]);
        }
    }

    /// <summary>Becomes scale·x + shift. It may be x itself.</summary>
    [MethodImpl(Lanes.Loop)]
    public void SetToLine(double scale, Series x, double shift)
    {
        Span<Lanes> xs = x.Blocks, line = Reset(x.Length);
        for (int i = 0; i < line.Length; i++)
        {
            line[i] = Lanes.MulAdd(xs[i], scale, shift);
        }
    }

    /// <summary>The least, the greatest and the mean. A NaN anywhere makes the mean NaN.</summary>
    [MethodImpl(Lanes.Loop)]
    public SeriesSummary Summarize()
    {
        // Two sets of running values halve the chain of dependent operations. The second starts with the last block.
        var blocks = Blocks;
        Lanes used = Length - ((blocks.Length - 1) * Lanes.Count);
        Lanes min2 = Lanes.IfLess(Lanes.Indices, used, blocks[^1], blocks[0].First), max2 = min2, min = min2, max = min2;
        Lanes sum2 = Lanes.IfLess(Lanes.Indices, used, blocks[^1], 0), sum = 0;
        if (blocks.Length % 2 == 0)
        {
            min = max = sum = blocks[^2];
        }

        for (int i = 0; i < blocks.Length - 2; i += 2)
        {
            Lanes first = blocks[i], second = blocks[i + 1];
            (min, max, sum) = (Lanes.Min(min, first), Lanes.Max(max, first), sum + first);
            (min2, max2, sum2) = (Lanes.Min(min2, second), Lanes.Max(max2, second), sum2 + second);
        }

        return new SeriesSummary(Least(Lanes.Min(min, min2)), Greatest(Lanes.Max(max, max2)), Lanes.Sum(sum + sum2) / Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Least(Lanes x) => -Greatest(-x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Greatest(Lanes x)
    {
        double greatest = x.First;
        for (int lane = 1; lane < Lanes.Count; lane++)
        {
            greatest = double.MaxNative(greatest, x[lane]);
        }

        return greatest;
    }
}

internal readonly record struct SeriesSummary(double Min, double Max, double Mean);
