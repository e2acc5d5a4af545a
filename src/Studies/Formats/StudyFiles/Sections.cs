using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>The sections of a study by name. Any that nothing asks for is reported as a mistake.</summary>
internal sealed class Sections(IReadOnlyList<Setting> settings, Diagnostics diagnostics)
{
    private readonly Dictionary<string, Section> _asked = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Everything that the study says, overrides last.</summary>
    public IReadOnlyList<Setting> Settings => settings;

    public Section this[string name] =>
        _asked.TryGetValue(name, out var section)
            ? section
            : _asked[name] = new Section(
                name,
                [.. settings.Where(setting => setting.Section.Equals(name, StringComparison.OrdinalIgnoreCase))],
                diagnostics,
                this);

    /// <summary>The same sections, for a reading whose faults are not the study's own.</summary>
    public Sections ReportingTo(Diagnostics found) => found == diagnostics ? this : new(settings, found);

    /// <summary>Whether the study has this section, or one within it such as <c>[sobol.groups]</c>.</summary>
    public bool Describes(string name) =>
        this[name].IsPresent
        || settings.Any(setting => setting.Section.StartsWith($"{name}.", StringComparison.OrdinalIgnoreCase));

    public void RejectUnknown()
    {
        foreach (var section in _asked.Values)
        {
            section.RejectUnknownKeys();
        }

        foreach (var setting in settings
                .Where(setting => !_asked.ContainsKey(setting.Section))
                .DistinctBy(setting => setting.Section))
        {
            var known = _asked.Keys.Concat(AnalysisKind.Names).Where(name => name.Length > 0).Distinct().ToList();
            string remedy = Names.Suggest(setting.Section, known) is { Length: > 0 } nearest
                ? nearest
                : $" The sections are {string.Join(", ", known)}.";
            diagnostics.Error(UnknownName, setting.At, $"[{setting.Section}] is not a section of a study.{remedy}");
        }
    }
}
