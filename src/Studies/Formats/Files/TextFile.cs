using System.Text;
using System.Text.Unicode;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads a text file in whichever encoding it was saved.</summary>
internal static class TextFile
{
    public const int MaxBytes = 16 << 20;
    public const int MaxLineLength = 1_000_000;

    /// <summary>The lines, the first being line 1; or null after an error.</summary>
    /// <param name="path">The file.</param>
    /// <param name="diagnostics">Takes the error.</param>
    /// <param name="namedAt">Where the file was named, which is where the fault lies if it cannot be opened.</param>
    public static string[]? ReadLines(string path, Diagnostics diagnostics, Location? namedAt = null)
    {
        if (ReadBytes(path, out string obstacle) is not byte[] bytes)
        {
            diagnostics.Error(UnreadableFile, namedAt ?? new(path), $"Cannot read \"{path}\": {obstacle}");
            return null;
        }

        string? text = Workbook.Starts(bytes) ? Workbook.Read(new MemoryStream(bytes), new(path), diagnostics) : Decode(bytes);
        return text is null ? null : LinesOf(text, path, diagnostics);
    }

    /// <summary>As <see cref="ReadLines"/>, for a text that is at hand. The path only names it in messages.</summary>
    public static string[]? LinesOf(string text, string path, Diagnostics diagnostics)
    {
        if (text.Contains('\0'))
        {
            diagnostics.Error(UnreadableFile, new(path), "This is not a text file. Save it as plain text or CSV.");
            return null;
        }

        string[] lines = text.TrimStart('\uFEFF').Replace("\r\n", "\n").Replace('\r', '\n').Split('\n');
        int tooLong = Array.FindIndex(lines, line => line.Length > MaxLineLength);
        if (tooLong >= 0)
        {
            diagnostics.Error(
                TooLarge, new(path, tooLong + 1), $"The line is longer than the limit of {MaxLineLength} characters.");
            return null;
        }

        return lines;
    }

    /// <summary>
    /// A reader for a file of any length; or null after an error. A pipe is UTF-8 unless it has a byte-order mark.
    /// </summary>
    public static TextReader? Open(string path, Diagnostics diagnostics, Location? namedAt = null)
    {
        Stream? stream = null;
        try
        {
            stream = FileSource.Current.Open(path);
            if (stream.CanSeek && IsWorkbook(stream))
            {
                using var workbook = stream;
                return Workbook.Read(workbook, new(path), diagnostics) is string text ? new StringReader(text) : null;
            }

            return new StreamReader(stream, stream.CanSeek ? EncodingOf(stream) : Encoding.UTF8, true, 1 << 16);
        }
        catch (Exception e) when (ObstacleOf(e, path) is string obstacle)
        {
            stream?.Dispose();
            diagnostics.Error(UnreadableFile, namedAt ?? new(path), $"Cannot read \"{path}\": {obstacle}");
            return null;
        }
    }

    private static bool IsWorkbook(Stream stream)
    {
        Span<byte> start = stackalloc byte[4];
        int count = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return Workbook.Starts(start[..count]);
    }

    private static byte[]? ReadBytes(string path, out string obstacle)
    {
        obstacle = $"it is larger than the limit of {MaxBytes >> 20} MB. Check that it is the right file.";
        try
        {
            // A pipe has no length, so count as it comes.
            using var stream = FileSource.Current.Open(path);
            if (stream.CanSeek && stream.Length > MaxBytes)
            {
                return null;
            }

            using var bytes = new MemoryStream();
            byte[] block = new byte[16_384];
            for (int count; bytes.Length <= MaxBytes && (count = stream.Read(block)) > 0;)
            {
                bytes.Write(block, 0, count);
            }

            return bytes.Length <= MaxBytes ? bytes.ToArray() : null;
        }
        catch (Exception e) when (ObstacleOf(e, path) is string cause)
        {
            obstacle = cause;
            return null;
        }
    }

    private static string? ObstacleOf(Exception failure, string path) => failure switch
    {
        not (IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException) => null,
        _ when Directory.Exists(path) => "it is a folder. Name a file in it.",
        FileNotFoundException or DirectoryNotFoundException => "there is no such file. Check the name and the folder.",
        UnauthorizedAccessException => "you have no permission to read it.",
        _ => $"{SystemFailure.Cause(failure)}.",
    };

    private static string Decode(byte[] bytes) => EncodingOf(bytes).GetString(bytes);

    // Without a byte-order mark, UTF-16 shows in the zero byte of its first character.
    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : WindowsWestern(),
    };

    /// <summary>Judges a file by its start, and rewinds it.</summary>
    private static Encoding EncodingOf(Stream stream)
    {
        byte[] start = new byte[Math.Min(stream.Length, MaxBytes)];
        int count = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;

        // A cut inside a character would make good UTF-8 look bad.
        return EncodingOf(
            start.AsSpan(0, count < stream.Length ? start.AsSpan().LastIndexOfAnyInRange<byte>(0, 127) + 1 : count));
    }

    private static Encoding WindowsWestern() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
}
