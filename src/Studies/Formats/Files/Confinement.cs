using Geotherm.Model;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>
/// No files, no programs: the terms on which a study from someone else is read. All that it can reach is handed over here in
/// advance.
/// </summary>
public sealed record Confinement
{
    // A reader that would open a path or start a program must refuse when its CaseDraft has a confinement.

    /// <summary>The sections that are read, with "" for the top. Other analyses are left out, with a warning.</summary>
    public static IReadOnlyList<string> Sections { get; } =
        ["", "inputs", "ties", "design", "uncertain", "correlations", "optimize", "montecarlo", PricedText.SectionName];

    /// <summary>The texts that stand in for files, by name, with forward slashes. A builder's file is one of them.</summary>
    public IReadOnlyDictionary<string, string> Texts { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// A case that was read earlier, on other terms. An input may name the same file as there, and gets the same table.
    /// </summary>
    public Case? Trusted { get; init; }

    /// <summary>Whether a value of this kind is all in its text. A new kind is not, until it is listed.</summary>
    public static bool IsSelfContained(Parameter parameter) =>
        parameter.IsNumeric || parameter.Kind is ParameterKind.Choice or ParameterKind.Switch or ParameterKind.List;

    /// <summary>The name of a base, which is relative to the text that names it.</summary>
    internal static Located? Beside(string name, Located? basis) =>
        basis is var (text, at) ? new Located(name[..(name.LastIndexOf('/') + 1)] + text, at) : null;

    /// <summary>Until the scope ends there is no disk, for any reader that forgets to refuse.</summary>
    internal static IDisposable HideFiles() => new NoFiles().Use();

    internal string[]? ReadLines(string name, Diagnostics diagnostics, Location? namedAt)
    {
        if (Texts.TryGetValue(name, out string? text))
        {
            return TextFile.LinesOf(text, name, diagnostics);
        }

        diagnostics.Error(NotAllowed, namedAt, Refusal("base", name));
        return null;
    }

    internal InputTable? TableFor(Parameter parameter, string name, Location at, Diagnostics diagnostics)
    {
        if (Trusted?.Model.FindParameter(parameter.Key) == parameter
            && Trusted.Inputs.TableOf(parameter) is { } table && table.Path == name)
        {
            return table;
        }

        diagnostics.Error(NotAllowed, at, Refusal(parameter.Name, name));
        return null;
    }

    /// <summary>
    /// The settings of the sections that are read. Another analysis is left out with a warning; the rest is an error.
    /// </summary>
    internal static IEnumerable<Setting> Admit(IEnumerable<Setting> settings, Diagnostics diagnostics)
    {
        var byAdmission = settings.ToLookup(setting => Sections.Contains(setting.Section, StringComparer.OrdinalIgnoreCase));
        var others = byAdmission[false].Where(setting => setting.Key.Length > 0);
        foreach (var setting in others.DistinctBy(setting => setting.Section))
        {
            if (AnalysisKind.Names.Contains(setting.Section.Split('.')[0], StringComparer.OrdinalIgnoreCase))
            {
                diagnostics.Warn(IgnoredText, setting.At, $"[{setting.Section}] is left out here. \"geotherm run\" runs it.");
            }
            else
            {
                string nearest = Names.Suggest(setting.Section, Sections);
                diagnostics.Error(UnknownName, setting.At, $"[{setting.Section}] is not a section that is read here.{nearest}");
            }
        }

        return byAdmission[true];
    }

    private static string Refusal(string what, string name) =>
        $"{what} names {Typography.Quote(name.Trim())}, which was not opened: the workbench opens no file and starts no program "
        + "that a page names. To use it, start with \"geotherm serve FILE\".";

    private sealed class NoFiles : FileSource
    {
        public override bool Exists(string path) => false;

        public override Stream Open(string path) => throw new IOException("no file is opened for a study from a page.");

        public override string FolderOf(string file) => "";
    }
}
