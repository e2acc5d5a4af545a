using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace Geotherm.Studies.Execution;

/// <summary>One loop of a run: the analysis that it belongs to, and how many of its loops came before.</summary>
internal readonly record struct LoopName(string Analysis, int Number);

/// <summary>Where some pieces of one loop lie in a journal file.</summary>
internal readonly record struct Frame(JournalFile File, LoopName Loop, long Offset, int Length);

/// <summary>
/// A file of checksummed frames: a header, then pieces of work and, for a shard, a mark that it is done. Only the frames before
/// the first bad one count. Another release that goes on with the file appends a header of its own. The file is locked while it
/// is open. docs/long-runs.md gives the layout.
/// </summary>
internal sealed class JournalFile : IDisposable
{
    private const int FrameHead = 12, PiecesHead = 6, MaxFrameBytes = 1 << 28;
    private const byte HeaderKind = (byte)'H', PiecesKind = (byte)'P', DoneKind = (byte)'D';

    private readonly FileStream _stream;
    private readonly List<Frame> _frames = [];
    private long _soundBytes;

    /// <summary>Takes over the stream, and checks every frame in it.</summary>
    public JournalFile(FileStream stream)
    {
        _stream = stream;
        Scan();
    }

    /// <summary>The last one; null if none is sound.</summary>
    public JournalHeader? Header { get; private set; }

    /// <summary>
    /// The frames to trust, of those that it had when it was opened: this release's, and a simulator's answers.
    /// </summary>
    public IReadOnlyList<Frame> Frames => _frames;

    public bool IsDone { get; private set; }

    /// <summary>The offset of a frame that fails its checksum. A last frame that is merely cut short is no damage.</summary>
    public long? DamagedAt { get; private set; }

    /// <summary>Drops what is torn or damaged, so that frames can follow.</summary>
    public void BeginAppending(JournalHeader header)
    {
        _stream.SetLength(_soundBytes);
        _stream.Position = _soundBytes;
        if (Header is not { IsOfThisRelease: true })
        {
            (Header, IsDone) = (header, false);
            Append([HeaderKind], header.ToBytes());
            Flush();
        }
    }

    public void Append(LoopName loop, ReadOnlySpan<byte> pieces)
    {
        Span<byte> start = stackalloc byte[PiecesHead + loop.Analysis.Length];
        (start[0], start[5]) = (PiecesKind, (byte)loop.Analysis.Length);
        BinaryPrimitives.WriteInt32LittleEndian(start[1..], loop.Number);
        Encoding.ASCII.GetBytes(loop.Analysis, start[PiecesHead..]);
        Append(start, pieces);
    }

    public void MarkDone()
    {
        Append([DoneKind], []);
        _stream.Flush(flushToDisk: true);
        IsDone = true;
    }

    /// <summary>Hands the frames to the system, where they outlive the process.</summary>
    public void Flush() => _stream.Flush();

    public void Read(Frame frame, Span<byte> pieces)
    {
        if (RandomAccess.Read(_stream.SafeFileHandle, pieces, frame.Offset) != pieces.Length)
        {
            throw new IOException($"{_stream.Name} was cut short while it was in use.");
        }
    }

    public void Dispose()
    {
        try
        {
            _stream.Dispose();
        }
        catch (IOException)
        {
            // A full disk tears the last frame, which is dropped as after a kill. It must not hide why the run ends.
        }
    }

    /// <summary>CRC-32C, which processors compute in hardware.</summary>
    private static uint Checksum(ReadOnlySpan<byte> bytes, uint before = 0)
    {
        uint sum = ~before;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            sum = BitOperations.Crc32C(sum, word);
        }

        foreach (byte last in bytes[(bytes.Length & ~7)..])
        {
            sum = BitOperations.Crc32C(sum, last);
        }

        return ~sum;
    }

    private void Append(ReadOnlySpan<byte> start, ReadOnlySpan<byte> rest)
    {
        Span<byte> head = stackalloc byte[FrameHead];
        BinaryPrimitives.WriteInt32LittleEndian(head, start.Length + rest.Length);
        BinaryPrimitives.WriteUInt32LittleEndian(head[4..], Checksum(rest, Checksum(start)));
        BinaryPrimitives.WriteUInt32LittleEndian(head[8..], Checksum(head[..8]));
        _stream.Write(head);
        _stream.Write(start);
        _stream.Write(rest);
    }

    private void Scan()
    {
        Span<byte> head = stackalloc byte[FrameHead];
        byte[] room = [];
        while (_stream.ReadAtLeast(head, FrameHead, throwOnEndOfStream: false) == FrameHead)
        {
            int length = BinaryPrimitives.ReadInt32LittleEndian(head);
            if (Checksum(head[..8]) != BinaryPrimitives.ReadUInt32LittleEndian(head[8..]) || length is < 1 or > MaxFrameBytes)
            {
                DamagedAt = _soundBytes;
                return;
            }

            var body = (room = room.Length >= length ? room : new byte[2 * length]).AsSpan(0, length);
            if (_stream.ReadAtLeast(body, length, throwOnEndOfStream: false) < length)
            {
                return;
            }

            if (Checksum(body) != BinaryPrimitives.ReadUInt32LittleEndian(head[4..])
                || (Header is null && body[0] != HeaderKind))
            {
                DamagedAt = _soundBytes;
                return;
            }

            Take(body, _soundBytes + FrameHead);
            _soundBytes += FrameHead + length;
        }
    }

    private void Take(ReadOnlySpan<byte> body, long offset)
    {
        IsDone = body[0] == DoneKind;
        if (body[0] == HeaderKind)
        {
            Header = JournalHeader.Read(body[1..]);
            _frames.RemoveAll(frame => frame.Loop != KeptAnswers.Loop);
        }
        else if (body[0] == PiecesKind && body.Length >= PiecesHead && PiecesHead + body[5] is var start && body.Length >= start)
        {
            string analysis = string.Intern(Encoding.ASCII.GetString(body[PiecesHead..start]));
            var loop = new LoopName(analysis, BinaryPrimitives.ReadInt32LittleEndian(body[1..]));
            if (Header!.IsOfThisRelease || loop == KeptAnswers.Loop)
            {
                _frames.Add(new(this, loop, offset + start, body.Length - start));
            }
        }
    }
}
