using System.Text.Json;
using Geotherm.Studies;

namespace Geotherm.Workbench.Drafts;

/// <summary>
/// A study as the page holds it: by section and key, the texts that a study file would have. What is computed and what is
/// downloaded both come from these texts, so the two cannot differ.
/// </summary>
internal sealed class Draft : Dictionary<string, OrderedDictionary<string, string[]>>
{
    public const string Top = "", Inputs = "inputs", Ties = "ties", Design = "design", Uncertain = "uncertain",
        Optimize = "optimize", MonteCarlo = "montecarlo", AsGiven = "as_given";

    public static readonly string[] CaseSections = [Top, Inputs, Ties, AsGiven];

    public static IReadOnlyList<string> AllSections => Confinement.Sections;

    public static Draft Of(Study study)
    {
        var draft = new Draft();
        foreach (string section in AllSections)
        {
            draft[section] = [];
        }

        foreach (var setting in StudyText.Of(study))
        {
            string section = setting.Section.ToLowerInvariant();
            draft[section][section is Optimize or MonteCarlo ? setting.Key.ToLowerInvariant() : setting.Key] =
                [.. setting.Values];
        }

        // The page analyses the case that it shows, never an optimum behind it.
        draft[Optimize].Remove("at");
        draft[MonteCarlo].Remove("at");
        return draft;
    }

    /// <summary>The study file on which <c>geotherm run</c> repeats what the page shows.</summary>
    public string ToToml() => StudyText.ToToml(
    [
        .. AllSections.Where(IsWritten).SelectMany(section => SettingsIn([section]).Prepend(Heading(section))),
        Heading("tornado"),
    ]);

    /// <summary>Each setting is located by its own section and key, so that the page can show a message at its field.</summary>
    public IEnumerable<Setting> SettingsIn(IEnumerable<string> sections) =>
        from section in sections
        from entry in EntriesOf(section)
        let values = entry.Value is { } given && Array.TrueForAll(given, value => value is not null)
            ? given
            : throw new JsonException()
        select new Setting(section, entry.Key, values, values.Length != 1, new Location($"[{section}] {entry.Key}"));

    private static Setting Heading(string section) => new(section, "", [], IsList: false, default);

    // An analysis is asked for when it has something to vary.
    private bool IsWritten(string section) =>
        EntriesOf(section switch { Optimize => Design, MonteCarlo => Uncertain, _ => section }).Count > 0;

    private OrderedDictionary<string, string[]> EntriesOf(string section) =>
        TryGetValue(section, out var entries) && entries is not null ? entries : [];
}
