namespace Geotherm.Studies.Formats;

/// <summary>Sees through symbolic links, because a file's relative paths were written from where it really is.</summary>
internal static class LinkedPath
{
    private const int MaxLinks = 40;

    /// <summary>The full path with every link followed.</summary>
    public static string Real(string path)
    {
        int links = 0;
        return Follow(Path.GetFullPath(path), ref links);
    }

    /// <summary>The folder that a file's relative paths start from: as it was typed, unless a link leads elsewhere.</summary>
    public static string FolderOf(string file) => Real(file) is var real && real != Path.GetFullPath(file) && File.Exists(real)
        ? Path.GetDirectoryName(real) ?? ""
        : Path.GetDirectoryName(file) ?? "";

    private static string Follow(string path, ref int links)
    {
        if (Path.GetDirectoryName(path) is not string parent)
        {
            return path;
        }

        string folder = Follow(parent, ref links);
        string here = Path.Combine(folder, Path.GetFileName(path));
        return Path.Exists(here) && new FileInfo(here).LinkTarget is string target && links++ < MaxLinks
            ? Follow(Path.GetFullPath(target, folder), ref links)
            : here;
    }
}
