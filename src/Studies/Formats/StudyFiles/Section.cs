using System.Globalization;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>A piece of a user's text, and where it stands.</summary>
internal sealed record Located(string Text, Location At);

/// <summary>
/// One section of a study, with overrides applied: of a repeated key the last counts. It notes which keys were asked for, so
/// that any other is reported as a mistake.
/// </summary>
internal sealed class Section(string name, IReadOnlyList<Setting> settings, Diagnostics diagnostics)
{
    /// <summary>Of a list or a section. It bounds steps, groups, targets, variables and the like in one place.</summary>
    private const int MaxEntries = 1000;

    private readonly List<string> _knownKeys = [""];

    public Diagnostics Diagnostics => diagnostics;

    /// <summary>Whether the study has this section, even an empty one.</summary>
    public bool IsPresent => settings.Count > 0;

    public Location? At => IsPresent ? settings[0].At : null;

    /// <summary>The folder that a relative path in this setting starts from.</summary>
    public static string FolderOf(Setting setting) => setting.At.Line > 0 ? FileSource.Current.FolderOf(setting.At.Source) : "";

    public Setting? Find(string key)
    {
        _knownKeys.Add(key);
        return settings.LastOrDefault(setting => setting.Key.Equals(key, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Every entry, of a section whose keys are the user's own.</summary>
    public IReadOnlyList<Setting> TakeAll()
    {
        _knownKeys.AddRange(settings.Select(setting => setting.Key));
        Setting[] entries = [.. settings.Where(setting => setting.Key.Length > 0)];
        return Fits(entries.Length, $"[{name}]", At) ? entries : [];
    }

    /// <summary>One value or several; none if the key is absent.</summary>
    public IReadOnlyList<Located> List(string key) =>
        Find(key) is { } setting && Fits(setting.Values.Count, key, setting.At)
            ? [.. setting.Values.Select(value => new Located(value.Trim(), setting.At))]
            : [];

    public Located? Text(string key)
    {
        if (Find(key) is { Values.Count: not 1 } list)
        {
            diagnostics.Error(list.At, $"{key} takes one value, not a list.");
            return null;
        }

        return List(key) is [var only] ? only : null;
    }

    public Located? Path(string key)
    {
        if (Text(key) is not var (text, at))
        {
            return null;
        }

        // A study that is a link may have its files beside the link, and one from Windows has backslashes.
        string[] folders = [FolderOf(Find(key)!), at.Line > 0 ? System.IO.Path.GetDirectoryName(at.Source) ?? "" : ""];
        string[] places = [.. folders.Select(folder => System.IO.Path.Combine(folder, text.Replace('\\', '/')))];
        return new Located(Array.Find(places, FileSource.Current.Exists) ?? places[0], at);
    }

    public double? Number(string key, string unit = "") =>
        Text(key) is var (text, at) ? ValueText.ReadQuantity(text, unit, isDifference: false, key, at, diagnostics) : null;

    public long? Whole(string key, long min, long max)
    {
        if (Text(key) is not var (text, at))
        {
            return null;
        }

        // A seed needs all its digits, which a double would round.
        bool isPlain = long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long whole);
        double? number = isPlain ? whole : Number(key);
        if (number >= min && number <= max && double.IsInteger(number.Value))
        {
            return isPlain ? whole : (long)number;
        }

        if (number is not null)
        {
            diagnostics.Error(
                at,
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{key} is {text}, but must be a whole number from {min:N0} to {max:N0}."));
        }

        return null;
    }

    public bool IsOn(string key) => OneOf(key, "false", "true") == "true";

    /// <summary>One of the words, as spelt here; the first of them if the key is absent.</summary>
    public string OneOf(string key, params string[] words)
    {
        if (Text(key) is not var (text, at))
        {
            return words[0];
        }

        string? word = Array.Find(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (word is null)
        {
            diagnostics.Error(at, $"{key} is \"{text}\", but must be one of {string.Join(", ", words)}.");
        }

        return word ?? words[0];
    }

    public void RejectUnknownKeys()
    {
        foreach (var setting in settings.Where(setting => !_knownKeys.Contains(setting.Key, StringComparer.OrdinalIgnoreCase)))
        {
            var known = _knownKeys.Skip(1).Distinct().ToList();
            string where = name.Length == 0 ? "at the top of a study" : $"in [{name}]";
            string remedy = Names.Suggest(setting.Key, known) is { Length: > 0 } nearest ? nearest
                : $" The keys are {string.Join(", ", known)}{(name.Length == 0 ? "; a model's inputs go under [inputs]" : "")}.";
            diagnostics.Error(setting.At, $"\"{setting.Key}\" is not a key {where}.{remedy}");
        }
    }

    private bool Fits(int entries, string what, Location? at)
    {
        if (entries > MaxEntries)
        {
            diagnostics.Error(at, $"{what} has {entries} entries, but the limit is {MaxEntries}.");
        }

        return entries <= MaxEntries;
    }
}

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
                diagnostics);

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
            var known = _asked.Keys.Concat(Analysis.Names).Where(name => name.Length > 0).Distinct().ToList();
            string remedy = Names.Suggest(setting.Section, known) is { Length: > 0 } nearest
                ? nearest
                : $" The sections are {string.Join(", ", known)}.";
            diagnostics.Error(setting.At, $"[{setting.Section}] is not a section of a study.{remedy}");
        }
    }
}
