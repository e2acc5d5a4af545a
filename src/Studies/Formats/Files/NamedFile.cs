using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>Finds the file that a parameter names.</summary>
internal static class NamedFile
{
    /// <summary>GEOPHIRES-X looks in its own install folder, so its users' files name folders that are not beside them.</summary>
    public static string? Locate(Parameter parameter, string name, string folder, Location at, Diagnostics diagnostics)
    {
        name = Typography.Unquote(name.Trim());
        if (name == "")
        {
            diagnostics.Error(MissingSetting, at, $"{parameter.Name} has no value. Name a file, or leave it out.");
            return null;
        }

        string portable = name.Replace('\\', '/');
        string[] places = [Path.Combine(folder, portable), portable, Path.Combine(folder, Path.GetFileName(portable))];
        string? path = Array.Find(places, FileSource.Current.Exists);
        if (path is null)
        {
            diagnostics.Error(
                UnreadableFile, at,
                $"{parameter.Name} names a file that is not there. Tried \"{string.Join("\", \"", places.Distinct())}\".");
        }
        else if (path != places[0])
        {
            diagnostics.Warn(
                AssumedMeaning, at,
                $"There is no \"{places[0]}\", so {parameter.Name} was read from \"{FileSource.Current.FullName(path)}\".");
        }

        return path;
    }
}
