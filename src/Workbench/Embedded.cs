namespace Geotherm.Workbench;

/// <summary>The files that are built into the assembly.</summary>
internal static class Embedded
{
    /// <summary>The text of each file in a folder, by its path within that folder.</summary>
    public static Dictionary<string, string> TextsIn(string folder)
    {
        var assembly = typeof(Embedded).Assembly;
        return assembly.GetManifestResourceNames().Where(name => name.StartsWith($"{folder}/", StringComparison.Ordinal))
            .ToDictionary(name => name[(folder.Length + 1)..].Replace('\\', '/'), name =>
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
                return reader.ReadToEnd();
            });
    }
}
