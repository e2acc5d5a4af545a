using System.ComponentModel;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Formats;

/// <summary>Says why the system refused something, without the framework's wording or the paths of scratch files.</summary>
internal static class SystemFailure
{
    private const int WindowsFacility = unchecked((int)0x80070000), LowWord = 0xFFFF;

    /// <summary>A clause with no full stop.</summary>
    public static string Cause(Exception failure) => failure switch
    {
        FileNotFoundException or DirectoryNotFoundException => "there is no such file or folder",
        UnauthorizedAccessException => "permission denied",
        PathTooLongException => "the name is too long",
        IOException held when FileLock.IsHeld(held) => "another program is using it",
        SocketException { SocketErrorCode: SocketError.AddressAlreadyInUse } => "another program is using it",
        Win32Exception system => WordsFor(system.NativeErrorCode),
        IOException { HResult: > 0 and <= LowWord } => WordsFor(failure.HResult),
        IOException when (failure.HResult & ~LowWord) == WindowsFacility && OperatingSystem.IsWindows() =>
            WordsFor(failure.HResult & LowWord),
        ArgumentException or NotSupportedException => "that is not a file name",

        // What is left was thrown by Geotherm, in its own words.
        _ => failure.Message.TrimEnd('.'),
    };

    private static string WordsFor(int code) => Marshal.GetPInvokeErrorMessage(code).TrimEnd('.', ' ', '\r', '\n');
}
