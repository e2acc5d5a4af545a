using System.Text;

namespace Geotherm.Studies.Simulators;

/// <summary>What a program prints: its start, up to a limit, and its end. One thread drains it while another looks.</summary>
internal sealed class CapturedStream(int keptBytes)
{
    private const int TailBytes = 2048, Lines = 3, MaxCharacters = 300;

    private readonly Lock _lock = new();
    private readonly List<byte> _start = [];
    private byte[] _tail = [];
    private long _length;

    public long Length => Volatile.Read(ref _length);

    public void Drain(Stream stream)
    {
        byte[] block = new byte[1 << 14];
        for (int count; (count = stream.Read(block)) > 0;)
        {
            lock (_lock)
            {
                _start.AddRange(block.AsSpan(0, Math.Min(count, keptBytes - _start.Count)));
                byte[] joined = [.. _tail, .. block.AsSpan(0, count)];
                _tail = joined[Math.Max(0, joined.Length - TailBytes)..];
                _length += count;
            }
        }
    }

    public byte[] Kept()
    {
        lock (_lock)
        {
            return [.. _start];
        }
    }

    /// <summary>The last few lines, as one.</summary>
    public string LastLines()
    {
        lock (_lock)
        {
            var lines = Encoding.UTF8.GetString(_tail)
                .Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            string text = string.Join(" | ", lines.Where(line => line.Any(char.IsLetterOrDigit)).TakeLast(Lines));
            return text.Length > MaxCharacters ? $"...{text[^MaxCharacters..]}" : text;
        }
    }
}
