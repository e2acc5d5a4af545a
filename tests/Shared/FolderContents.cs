using System.Security.Cryptography;

namespace Geotherm.Testing;

/// <summary>What tests compare two folders by.</summary>
internal static class FolderContents
{
    /// <summary>Every file and folder, with the hash of each file.</summary>
    public static string[] Of(string folder) =>
    [
        .. Directory.EnumerateFileSystemEntries(folder, "*", SearchOption.AllDirectories).Order().Select(path =>
            Path.GetRelativePath(folder, path)
            + (File.Exists(path) ? $" {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)))}" : "")),
    ];
}
