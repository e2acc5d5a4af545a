using System.Globalization;
using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>
/// One section of a study, with overrides applied: of a repeated key the last counts. It notes which keys were asked for, so
/// that any other is reported as a mistake.
/// </summary>
internal sealed class Section(string name, IReadOnlyList<Setting> settings, Diagnostics diagnostics, Sections? study = null)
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

    /// <summary>Every entry that can be read, of a section whose keys name inputs.</summary>
    public List<T> ByInput<T>(GeothermalModel model, Func<StudyInput, Setting, T?> read)
        where T : class
    {
        var entries = new List<T>();
        var inputs = new List<StudyInput>();
        foreach (var setting in TakeAll())
        {
            if (Names.FindInput(model, setting.Key, setting.At, diagnostics) is not { } input
                || read(input, setting) is not { } entry)
            {
                continue;
            }

            // A study overrides its base. One source that names an input twice is at fault, so both stay to be reported.
            bool IsOverridden(StudyInput earlier) =>
                earlier.Parameter == input.Parameter && earlier.At?.Source != setting.At.Source;
            for (int place; (place = inputs.FindIndex(IsOverridden)) >= 0;)
            {
                inputs.RemoveAt(place);
                entries.RemoveAt(place);
            }

            inputs.Add(input);
            entries.Add(entry);
        }

        return entries;
    }

    /// <summary>Each item of a list that can be read.</summary>
    public T[] Each<T>(string key, Func<Located, T?> read)
        where T : class => [.. List(key).Select(read).OfType<T>()];

    /// <summary>Where a key was given, or with "" the section; null if it was not.</summary>
    public Location? PlaceOf(string key) =>
        key == "" ? At : settings.LastOrDefault(setting => setting.Key.Equals(key, StringComparison.OrdinalIgnoreCase))?.At;

    /// <summary>One value or several; none if the key is absent.</summary>
    public IReadOnlyList<Located> List(string key) =>
        Find(key) is { } setting && Fits(setting.Values.Count, key, setting.At)
            ? [.. setting.Values.Select(value => new Located(value.Trim(), setting.At))]
            : [];

    public Located? Text(string key)
    {
        if (Find(key) is { Values.Count: not 1 } list)
        {
            diagnostics.Error(BadValue, list.At, $"{key} takes one value, not a list.");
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

    public long? Whole(string key, long min, long max) => Whole(new WholeLimits(key, min, max));

    public long? Whole(WholeLimits limits)
    {
        string key = limits.Key;
        if (Text(key) is not var (text, at))
        {
            return null;
        }

        // A seed needs all its digits, which a double would round.
        bool isPlain = long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long whole);
        double? number = isPlain ? whole : Number(key);
        if (number is double value && limits.Allows(value))
        {
            return isPlain ? whole : (long)value;
        }

        if (number is not null)
        {
            diagnostics.Error(BadValue, at, limits.Refusal(text));
        }

        return null;
    }

    public bool IsOn(string key) => OneOf(key, "false", "true") == "true";

    /// <summary>Reads the key <c>at</c>: whether to analyse the case as given, or its best design.</summary>
    public bool IsAtOptimum() => OneOf("at", "start", "optimum") == "optimum";

    /// <summary>A section within this one, such as <c>[sobol.groups]</c>.</summary>
    public Section Within(string inner) => study![$"{name}.{inner}"];

    /// <summary>The names of the sections within one that is within this one, as in <c>[supply.scenarios.NAME]</c>.</summary>
    public IEnumerable<string> NamesWithin(string inner) =>
        from section in study!.Settings.Select(setting => setting.Section).Distinct(StringComparer.OrdinalIgnoreCase)
        where section.StartsWith($"{name}.{inner}.", StringComparison.OrdinalIgnoreCase)
        select section[(name.Length + inner.Length + 2)..];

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
            diagnostics.Error(BadValue, at, $"{key} is \"{text}\", but must be one of {string.Join(", ", words)}.");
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
            diagnostics.Error(UnknownName, setting.At, $"\"{setting.Key}\" is not a key {where}.{remedy}");
        }
    }

    private bool Fits(int entries, string what, Location? at)
    {
        if (entries > MaxEntries)
        {
            diagnostics.Error(TooLarge, at, $"{what} has {entries} entries, but the limit is {MaxEntries}.");
        }

        return entries <= MaxEntries;
    }
}
