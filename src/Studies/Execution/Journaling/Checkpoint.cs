using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Execution;

/// <summary>
/// The bytes of some pieces of work. Each method writes its argument and returns it or, in a replay, returns what was written. So
/// one function both keeps a piece and restores it, and the two cannot disagree.
/// </summary>
internal sealed class Checkpoint(Catalogue catalogue, bool isReplay)
{
    private readonly Dictionary<string, string> _texts = [];
    private readonly Dictionary<string, Finding> _strays = [];
    private byte[] _bytes = new byte[1 << 10];

    private enum Kind
    {
        None,
        Parameter,
        Finding,
        Guard,
        Clause,
        StrayFinding,
    }

    public bool IsReplay => isReplay;

    public int Position { get; set; }

    public ReadOnlySpan<byte> Written => _bytes.AsSpan(0, Position);

    /// <summary>Rewinds, and gives the room to read a frame into.</summary>
    public Span<byte> Load(int length)
    {
        Position = 0;
        var room = Next(length);
        Position = 0;
        return room;
    }

    public double Number(double value)
    {
        if (isReplay)
        {
            return BinaryPrimitives.ReadDoubleLittleEndian(Next(sizeof(double)));
        }

        BinaryPrimitives.WriteDoubleLittleEndian(Next(sizeof(double)), value);
        return value;
    }

    /// <summary>Seven bits to a byte, so a small number takes one.</summary>
    public int Whole(int value)
    {
        if (isReplay)
        {
            value = 0;
            for (int shift = 0, part = 0x80; part >= 0x80; shift += 7)
            {
                part = _bytes[Position++];
                value |= (part & 0x7F) << shift;
            }

            return value;
        }

        uint rest = (uint)value;
        for (; rest >= 0x80; rest >>= 7)
        {
            Next(1)[0] = (byte)(rest | 0x80);
        }

        Next(1)[0] = (byte)rest;
        return value;
    }

    /// <summary>Equal texts come back as one string.</summary>
    public string? Text(string? value)
    {
        int length = Whole(value is null ? 0 : Encoding.UTF8.GetByteCount(value) + 1) - 1;
        if (length < 0)
        {
            return null;
        }

        if (!isReplay)
        {
            Encoding.UTF8.GetBytes(value, Next(length));
            return value;
        }

        const int MaxShared = 10_000;
        string text = Encoding.UTF8.GetString(Next(length));
        return _texts.Count < MaxShared
            ? CollectionsMarshal.GetValueRefOrAddDefault(_texts, text, out _) ??= text
            : _texts.GetValueOrDefault(text, text);
    }

    /// <summary>As many numbers as the span holds, in place.</summary>
    public void Numbers(Span<double> values)
    {
        foreach (ref double value in values)
        {
            value = Number(value);
        }
    }

    public T[] List<T>(T[] items, Func<T, T> keep)
    {
        int count = Whole(items.Length);
        items = isReplay && count != items.Length ? new T[count] : items;
        foreach (ref var item in items.AsSpan())
        {
            item = keep(item);
        }

        return items;
    }

    /// <summary>
    /// A parameter, a finding, a guard or a clause. A finding that is in no catalogue, such as a
    /// simulator's failure, comes back as another with the same summary.
    /// </summary>
    public object? Declaration(object? value) => (Kind)Whole((int)KindOf(value)) switch
    {
        Kind.None => null,
        Kind.Parameter => catalogue.Parameters[Whole((value as Parameter)?.Slot ?? 0)],
        Kind.Finding => catalogue.Findings[Whole((value as Finding)?.Slot ?? 0)],
        Kind.Guard => catalogue.Guards[Whole((value as Guard)?.Slot ?? 0)],
        Kind.Clause => Text(value as string),
        _ => Text((value as Finding)?.Summary) is { } summary && isReplay
            ? CollectionsMarshal.GetValueRefOrAddDefault(_strays, summary, out _) ??= new(FindingKind.Infeasible, summary, "", -1)
            : value,
    };

    public Cause Cause(Cause value) => new(Declaration(value.Declaration));

    public Diagnostic Diagnostic(Diagnostic? value) => new(
        (DiagnosticKind)Whole((int)(value?.Kind ?? 0)),
        (DiagnosticCode)Whole((int)(value?.Code ?? 0)),
        Text(value?.Place?.Source) is { } source ? new Location(source, Whole(value?.Place?.Line ?? 0)) : null,
        Text(value?.Text)!,
        Text(value?.Remedy?.Template) is { } template ? new Remedy(template) : null)
    {
        Postscript = Text(value?.Postscript)!,
    };

    public Output Output(Output? value) => catalogue.Outputs[Whole(value?.Slot ?? 0)];

    /// <summary>Puts before the bytes written since a position how many they are.</summary>
    public void InsertLength(int start)
    {
        int length = Position - start, size = (BitOperations.Log2((uint)length) / 7) + 1;
        Next(size);
        _bytes.AsSpan(start, length).CopyTo(_bytes.AsSpan(start + size));
        Position = start;
        Whole(length);
        Position += length;
    }

    private static Kind KindOf(object? value) => value switch
    {
        null => Kind.None,
        Parameter => Kind.Parameter,
        Finding finding => finding.Slot >= 0 ? Kind.Finding : Kind.StrayFinding,
        Guard => Kind.Guard,
        string => Kind.Clause,
        _ => throw new ArgumentException($"A journal cannot keep a {value.GetType().Name}.", nameof(value)),
    };

    private Span<byte> Next(int length)
    {
        if (Position + length > _bytes.Length)
        {
            Array.Resize(ref _bytes, 2 * (Position + length));
        }

        Position += length;
        return _bytes.AsSpan(Position - length, length);
    }
}
