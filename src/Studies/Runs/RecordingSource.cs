using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Runs;

/// <summary>Notes each file that is opened, so that a record can hold a copy.</summary>
internal sealed class RecordingSource(FileSource inner) : FileSource
{
    private const int MaxPipeBytes = 256 << 20;

    // A pipe can be read only once, so its bytes are kept.
    private readonly OrderedDictionary<string, byte[]?> _opened = [];

    /// <summary>Each as it was named, in the order of first use.</summary>
    public IReadOnlyList<string> Opened => [.. _opened.Keys];

    public override bool Exists(string path) => inner.Exists(path);

    public override string FolderOf(string file) => inner.FolderOf(file);

    public override string FullName(string path) => inner.FullName(path);

    public override string PlaceOf(string path) => inner.PlaceOf(path);

    public override Stream Open(string path)
    {
        if (_opened.GetValueOrDefault(path) is { } piped)
        {
            return new MemoryStream(piped, writable: false);
        }

        var stream = inner.Open(path);
        if (stream.CanSeek)
        {
            _opened[path] = null;
            return stream;
        }

        using (stream)
        {
            return new MemoryStream(_opened[path] = Drain(stream), writable: false);
        }
    }

    /// <summary>Notes a file that is yet to be read. If it cannot be, its reader will say why.</summary>
    public void Expect(string path)
    {
        try
        {
            Open(path).Dispose();
        }
        catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException
            or UnauthorizedAccessException or ArgumentException)
        {
        }
        catch (IOException failure)
        {
            throw new InputException(
                UnreadableFile, new Location(path), $"Cannot read \"{path}\": {SystemFailure.Cause(failure)}.");
        }
    }

    /// <summary>A device has no length and may never end, so it is copied as empty.</summary>
    public void Copy(string path, Stream target)
    {
        using var stream = Open(path);
        if (stream.Length > 0)
        {
            stream.CopyTo(target);
        }
    }

    private static byte[] Drain(Stream pipe)
    {
        using var bytes = new MemoryStream();
        byte[] block = new byte[1 << 16];
        for (int count; (count = pipe.Read(block)) > 0;)
        {
            if (bytes.Length + count > MaxPipeBytes)
            {
                throw new IOException(
                    $"a pipe of more than {MaxPipeBytes >> 20} MB is past the limit of a run's record. Save it as a file.");
            }

            bytes.Write(block, 0, count);
        }

        return bytes.ToArray();
    }
}
