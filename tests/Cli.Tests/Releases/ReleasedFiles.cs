namespace Geotherm.Cli.Tests.Releases;

/// <summary>A scratch copy of what a release wrote.</summary>
internal sealed class ReleasedFiles : CommandFolder
{
    public ReleasedFiles(string version)
    {
        string source = Repository.Data($"releases/{version}");
        foreach (string file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
        {
            string copy = PathOf(Path.GetRelativePath(source, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }
    }

    public string Read(string name) => File.ReadAllText(PathOf(name));
}
