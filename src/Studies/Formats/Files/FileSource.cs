namespace Geotherm.Studies.Formats;

/// <summary>
/// The one way from a name that a user wrote to a file. It is the disk, unless a run is being recorded or repeated. Files name
/// other files at any depth, so the source is ambient: no reader can forget to pass it on.
/// </summary>
internal class FileSource
{
    private static readonly FileSource Disk = new();
    private static readonly AsyncLocal<FileSource?> Chosen = new();

    public static FileSource Current => Chosen.Value ?? Disk;

    /// <summary>Makes this the source of the caller and of the threads that it starts, until the scope ends.</summary>
    public IDisposable Use()
    {
        var scope = new Scope(Chosen.Value);
        Chosen.Value = this;
        return scope;
    }

    public virtual bool Exists(string path) => File.Exists(path);

    // A spreadsheet program may still have the file open.
    public virtual Stream Open(string path) =>
        new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);

    /// <inheritdoc cref="LinkedPath.FolderOf"/>
    public virtual string FolderOf(string file) => LinkedPath.FolderOf(file);

    /// <summary>The full path that messages give.</summary>
    public virtual string FullName(string path) => Path.GetFullPath(path);

    /// <summary>The full path at which the file can be read today.</summary>
    public virtual string PlaceOf(string path) => Path.GetFullPath(path);

    private sealed class Scope(FileSource? outer) : IDisposable
    {
        public void Dispose() => Chosen.Value = outer;
    }
}
