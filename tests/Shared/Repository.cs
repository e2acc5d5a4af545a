namespace Geotherm.Testing;

/// <summary>Finds the files that tests read.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>Whether the folder of other people's files stands beside the checkout.</summary>
    public static bool HasShared => Directory.Exists(Shared("reference"));

    public static string Data(string relativePath) => Path.Combine(Root, "tests", "data", relativePath);

    public static string Shared(string relativePath) => Path.GetFullPath(Path.Combine(Root, "..", "shared", relativePath));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "Optimize.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new DirectoryNotFoundException("Optimize.sln is not above the test binaries.");
    }
}
