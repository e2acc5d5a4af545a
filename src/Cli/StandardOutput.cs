using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Geotherm.Cli;

/// <summary>
/// The process' two output streams. On a terminal they are the console's. Redirected, they are UTF-8 whatever the locale or the
/// code page.
/// </summary>
internal static class StandardOutput
{
    private const int Descriptor = 1, BrokenPipe = 32, BufferChars = 1 << 14;

    /// <summary>Standard output. On Unix, writing to a closed pipe throws.</summary>
    public static TextWriter Open(out bool isPipe)
    {
        isPipe = false;
        if (!Console.IsOutputRedirected)
        {
            return Console.Out;
        }

        // The console hides that a pipe's reader has gone, and a batch would then compute for nobody, perhaps for ever.
        var pipe = OperatingSystem.IsWindows() ? null
            : new FileStream(new SafeFileHandle(Descriptor, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        isPipe = pipe is { CanSeek: false };

        // A file stays with the console's stream, which shares its position with standard error.
        return InUtf8(isPipe ? pipe! : Console.OpenStandardOutput());
    }

    public static TextWriter OpenError() =>
        Console.IsErrorRedirected ? TextWriter.Synchronized(InUtf8(Console.OpenStandardError())) : Console.Error;

    public static bool IsClosedPipe(Exception failure) => failure is IOException { HResult: BrokenPipe };

    private static StreamWriter InUtf8(Stream stream) => new(stream, new UTF8Encoding(), BufferChars) { AutoFlush = true };
}
