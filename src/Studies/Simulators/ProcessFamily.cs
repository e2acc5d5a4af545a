using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Geotherm.Studies.Simulators;

/// <summary>
/// Starts a program so that all that it starts in turn can be ended with it. .NET follows only living parents, and cannot open a
/// session, by which Linux finds orphans too. So there the program is started through <c>setsid</c>, which becomes the program.
/// </summary>
internal static class ProcessFamily
{
    private const int KillSignal = 9;

    private static readonly string? SessionOpener =
        OperatingSystem.IsLinux() ? Array.Find(["/usr/bin/setsid", "/bin/setsid"], File.Exists) : null;

    public static Process Start(IReadOnlyList<string> words, string folder)
    {
        var start = new ProcessStartInfo(SessionOpener ?? words[0], SessionOpener is null ? words.Skip(1) : words)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };

        // The program's own temporary files then go with the folder.
        start.Environment["TMPDIR"] = start.Environment["TMP"] = start.Environment["TEMP"] = folder;
        return Process.Start(start)!;
    }

    public static void End(Process process)
    {
        try
        {
            if (!process.HasExited)
            {
                process.Kill(entireProcessTree: true);
            }
        }
        catch (Exception failure) when (failure is AggregateException or Win32Exception or InvalidOperationException)
        {
            // Some of them ended by themselves meanwhile.
        }

        if (SessionOpener is not null)
        {
            EndSession(process.Id);
        }

        process.WaitForExit(TimeSpan.FromSeconds(5));
    }

    private static void EndSession(int leader)
    {
        // One signal ends the leader's group, however fast it forks. Launchers such as mpirun make further groups.
        _ = Kill(-leader, KillSignal);
        foreach (string entry in Directory.EnumerateDirectories("/proc"))
        {
            if (int.TryParse(Path.GetFileName(entry), CultureInfo.InvariantCulture, out int id) && SessionOf(id) == leader)
            {
                _ = Kill(id, KillSignal);
            }
        }
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);

    [DllImport("libc", EntryPoint = "getsid")]
    private static extern int SessionOf(int process);
}
