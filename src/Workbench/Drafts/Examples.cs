using Geotherm.Studies;
using Geotherm.Workbench.Answers;

namespace Geotherm.Workbench.Drafts;

internal sealed record Example(string Name, string Title, string Model);

/// <summary>The studies of the repository's <c>studies</c> folder, which are built in.</summary>
internal static class Examples
{
    private const string First = "egs-power.toml";

    private static readonly Confinement Terms = new() { Texts = Embedded.TextsIn("studies") };

    /// <summary>Those that the page can show, each once: several studies differ only in an analysis that is left out.</summary>
    public static IReadOnlyList<Example> All => field ??=
    [
        .. Terms.Texts.Keys.Where(name => name.EndsWith(".toml", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal).Select(TryOpen).OfType<Study>()
            .GroupBy(SubstanceOf, (_, alike) => alike.MinBy(study => study.Diagnostics.Count)!.Simulate())
            .OrderBy(shown => shown.File != First).ThenBy(shown => shown.Title, StringComparer.OrdinalIgnoreCase)
            .Select(shown => new Example(shown.File!, shown.Title, shown.Model.Name)),
    ];

    public static Study Open(string name) => Terms.Texts.ContainsKey(name)
        ? new StudyBuilder(name) { Confinement = Terms }.Build()
        : throw RefusalException.Unknown(name, "an example");

    private static string SubstanceOf(Study study) => study.Model.Name + string.Concat(
        from setting in Draft.Of(study).SettingsIn(Draft.AllSections.Except([Draft.Top]))
        select $"{setting.At}={string.Join(',', setting.Values)}");

    /// <summary>Null for a study that is no case without its table of sites or another file.</summary>
    private static Study? TryOpen(string name)
    {
        try
        {
            var study = Open(name);
            bool hasSites = study.Diagnostics.Any(warning =>
                warning.Code == IgnoredText && warning.Message.StartsWith("[supply]", StringComparison.Ordinal));
            return !hasSites && study.Simulate().Status == Model.Status.Ok ? study : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
