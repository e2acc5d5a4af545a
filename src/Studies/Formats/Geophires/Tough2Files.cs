using Geotherm.Model;
using Geotherm.Model.Geophires.Simulated;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Reads the two inputs of reservoir model 6 that name files.</summary>
internal static class Tough2Files
{
    private const int MaxDeckBytes = 256 << 20;

    /// <summary>The path of the program, which is not opened, or the deck. Null after an error.</summary>
    public static InputTable? Read(Parameter parameter, string name, string folder, Location at, Diagnostics diagnostics)
    {
        string bare = Typography.Unquote(name.Trim());
        if (bare != "" && parameter.FileFormat == FileFormat.Program)
        {
            return new([], ProgramPath.Beside(ProgramPath.FolderOf(at), bare));
        }

        if (bare == Tough2Entries.BuiltInDeck)
        {
            return new([], bare);
        }

        if (NamedFile.Locate(parameter, name, folder, at, diagnostics) is not string path)
        {
            return null;
        }

        try
        {
            using var stream = FileSource.Current.Open(path);
            if (!stream.CanSeek || stream.Length is 0 or > MaxDeckBytes)
            {
                throw new IOException($"a deck must be a plain file that is not empty, of at most {MaxDeckBytes >> 20} MB.");
            }

            // Its columns are fixed, so it is passed on byte for byte.
            byte[] bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return new([], FileSource.Current.PlaceOf(path)) { Bytes = bytes };
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            diagnostics.Error(UnreadableFile, at, $"Cannot read \"{path}\": {SystemFailure.Cause(failure)}.");
            return null;
        }
    }
}
