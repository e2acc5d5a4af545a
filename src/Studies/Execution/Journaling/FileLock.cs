namespace Geotherm.Studies.Execution;

/// <summary>Opens files under a lock of the operating system, which ends with the process however that ends.</summary>
internal static class FileLock
{
    private const int BufferBytes = 1 << 16;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(20);

    /// <summary>For reading and writing, made if need be. Null if another still holds it when patience runs out.</summary>
    public static FileStream? Exclusive(string path, TimeSpan patience = default)
    {
        for (; ; patience -= Pause)
        {
            if (Open(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None) is var stream
                && (stream is not null || patience <= TimeSpan.Zero))
            {
                return stream;
            }

            Thread.Sleep(Pause);
        }
    }

    /// <summary>For reading, beside other readers. Null if another holds it alone.</summary>
    public static FileStream? Shared(string path) => Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    /// <summary>EWOULDBLOCK on Linux and on macOS, or a sharing violation on Windows.</summary>
    public static bool IsHeld(IOException failure) => failure.HResult == (OperatingSystem.IsWindows()
        ? unchecked((int)0x80070020) : OperatingSystem.IsLinux() ? 11 : 35);

    private static FileStream? Open(string path, FileMode mode, FileAccess access, FileShare share)
    {
        try
        {
            return new FileStream(path, mode, access, share, BufferBytes);
        }
        catch (IOException failure) when (IsHeld(failure))
        {
            return null;
        }
    }
}
