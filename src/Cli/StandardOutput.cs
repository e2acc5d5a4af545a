using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Geotherm.Cli;

/// <summary>
/// The console hides that a pipe's reader has gone, and a batch would then compute for nobody, perhaps for ever.
/// </summary>
internal static class StandardOutput
{
    private const int Descriptor = 1, BrokenPipe = 32;

    /// <summary>Standard output. On Unix, writing to a closed pipe throws.</summary>
    public static TextWriter Open()
    {
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
        {
            return Console.Out;
        }

        // A file stays with the console, which shares its position with standard error.
        var stream = new FileStream(new SafeFileHandle(Descriptor, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return stream.CanSeek ? Console.Out : new StreamWriter(stream, new UTF8Encoding(), 1 << 14) { AutoFlush = true };
    }

    public static bool IsClosedPipe(Exception failure) => failure is IOException { HResult: BrokenPipe };
}
