using System.Globalization;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>
/// A file and its chain of <c>base</c> files: studies that each override the next, and at most one GEOPHIRES file.
/// </summary>
/// <param name="Settings">What the studies say, the most basic first.</param>
/// <param name="Geophires">The GEOPHIRES file at the end of the chain, and its lines.</param>
internal sealed record StudyFiles(IReadOnlyList<Setting> Settings, (string Path, string[] Lines)? Geophires)
{
    /// <summary>The version of the study file format that this release writes. It reads every earlier one.</summary>
    public const int Format = 1;

    private const int MaxDepth = 16, MaxKeys = 10_000;

    public static StudyFiles Read(string? path, Diagnostics diagnostics, Confinement? confinement = null)
    {
        var settings = new List<Setting>();
        var seen = new List<string>();
        Location? namedAt = null;
        while (path is not null && LinesOf(path) is string[] lines)
        {
            if (!path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) && !ReadsAsStudy(lines))
            {
                return new StudyFiles(settings, (path, lines));
            }

            string fullPath = confinement is null ? LinkedPath.Real(path) : path;
            if (seen.Contains(fullPath) || seen.Count == MaxDepth)
            {
                diagnostics.Error(
                    ConflictingSettings, namedAt,
                    seen.Contains(fullPath)
                        ? $"the study includes itself: {string.Join(" -> ", seen.Append(fullPath).Select(Path.GetFileName))}. "
                            + $"Remove this base."
                        : $"the chain of base files is more than {MaxDepth} deep. Does a study include itself?");
                break;
            }

            seen.Add(fullPath);
            int earlierErrors = diagnostics.Errors.Count;
            var own = TomlFile.Read(path, lines, diagnostics);
            if (diagnostics.Errors.Count == earlierErrors && own.All(SaysNothing))
            {
                diagnostics.Error(MissingSetting, new(path),
                    "the study is empty. Give it a base, a model or [inputs]; \"geotherm new\" writes one to start from.");
            }

            if (own.Count > MaxKeys)
            {
                diagnostics.Error(TooLarge, own[MaxKeys].At, $"the study passes the limit of {MaxKeys} keys and sections.");
                break;
            }

            var top = new Section("", [.. own.Where(setting => setting.Section == "")], diagnostics);
            CheckFormat(top, diagnostics);
            var basis = confinement is null ? top.Path("base") : Confinement.Beside(path, top.Text("base"));
            (path, namedAt) = (basis?.Text, basis?.At);
            settings.InsertRange(0, own.Where(setting => setting is not { Section: "", Key: "base" or "format" }));
        }

        return new StudyFiles(settings, null);

        string[]? LinesOf(string name) =>
            confinement is null
                ? TextFile.ReadLines(name, diagnostics, namedAt)
                : confinement.ReadLines(name, diagnostics, namedAt);
    }

    /// <summary>
    /// Editors add <c>.txt</c> unasked, and a pipe has no name. A study has "name = value" where the other has commas.
    /// </summary>
    private static bool ReadsAsStudy(string[] lines)
    {
        if (!Array.Exists(lines, line => line.Split(',')[0].Contains('=')))
        {
            return false;
        }

        var marks = lines.Select(line => line.Split('#')[0].Trim())
            .Select(line => (Line: line, At: line.AsSpan().IndexOfAny("=,;"))).ToList();
        var keys = marks
            .Where(mark => mark.At > 0 && mark.Line[mark.At] == '=')
            .Select(mark => mark.Line[..mark.At].Trim())
            .ToList();
        int cells = marks.Count(mark => mark.At > 0 && mark.Line[mark.At] != '=' && char.IsLetter(mark.Line[0]));
        return keys.Count > cells
            && (keys.Exists(key => key is "base" or "model") || marks.Exists(mark => mark.Line is ['[', .., ']']));
    }

    private static bool SaysNothing(Setting setting) => setting is { Key: "" } or { Section: "", Key: "format" or "title" };

    private static void CheckFormat(Section top, Diagnostics diagnostics)
    {
        if (top.Whole("format", 1, int.MaxValue) is > Format and long format)
        {
            diagnostics.Error(UnsupportedFeature, top.Find("format")?.At, string.Create(CultureInfo.InvariantCulture,
                $"this study has format {format}, but this release reads up to format {Format}. Upgrade Geotherm."));
        }
    }
}
