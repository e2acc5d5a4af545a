using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Runs;

/// <summary>One file of a recorded run.</summary>
/// <param name="Named">Its path as the run spelt it.</param>
/// <param name="Full">Its full path then.</param>
/// <param name="Folder">Where its own relative paths started from.</param>
/// <param name="Copy">The full path of its copy.</param>
internal sealed record StoredFile(string Named, string Full, string Folder, string Copy);

/// <summary>The copies in a record, under the names that the originals had. No other file exists for a repeated run.</summary>
internal sealed class StoredFiles(IReadOnlyList<StoredFile> files) : FileSource
{
    public override bool Exists(string path) => Find(path) is not null;

    public override Stream Open(string path) => base.Open(Find(path)?.Copy ?? throw new FileNotFoundException(null, path));

    public override string FolderOf(string file) => Find(file)?.Folder ?? Path.GetDirectoryName(file) ?? "";

    public override string FullName(string path) => Find(path)?.Full ?? path;

    public override string PlaceOf(string path) => Find(path)?.Copy ?? path;

    // The record may come from a system with the other separator.
    private StoredFile? Find(string path) =>
        files.FirstOrDefault(file => file.Named.Replace('\\', '/') == path.Replace('\\', '/'));
}
