namespace Geotherm.Studies.Simulators;

/// <summary>Removes the folder of a run, whatever the program did to it.</summary>
internal static class ScratchRemoval
{
    private const int Attempts = 5, PauseMs = 20;

    /// <summary>A folder that cannot be removed is left, since that is no reason to lose a long analysis.</summary>
    public static void Remove(string folder)
    {
        for (int attempt = 0; attempt < Attempts && Directory.Exists(folder); attempt++)
        {
            try
            {
                if (attempt > 0)
                {
                    // A process that was just ended may still be writing.
                    Thread.Sleep(PauseMs);
                    Unlock(new DirectoryInfo(folder));
                }

                Directory.Delete(folder, recursive: true);
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
            }
        }
    }

    private static void Unlock(FileSystemInfo entry)
    {
        if (entry.LinkTarget is not null)
        {
            return;
        }

        if (OperatingSystem.IsWindows())
        {
            entry.Attributes &= ~FileAttributes.ReadOnly;
        }
        else if (entry is DirectoryInfo)
        {
            entry.UnixFileMode |= UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        }

        Array.ForEach((entry as DirectoryInfo)?.GetFileSystemInfos() ?? [], Unlock);
    }
}
