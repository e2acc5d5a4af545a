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

    public void Fill(int length, double value) => Reset(length).Fill(value);

    /// <summary>The least, the greatest and the mean. A NaN anywhere makes the mean NaN.</summary>
    public SeriesSummary Summarize()
    {
        Pad();
        var blocks = Blocks;
        Lanes min = blocks[0], max = min, sum = 0;
        foreach (var block in blocks)
        {
            min = Lanes.Min(min, block);
            max = Lanes.Max(max, block);
            sum += block;
        }

        double padding = ((blocks.Length * Lanes.Count) - Length) * this[Length - 1];
        return new SeriesSummary(Least(min), Greatest(max), (Lanes.Sum(sum) - padding) / Length);
    }

    public static double Least(Lanes x) => -Greatest(-x);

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
