namespace Geotherm.Studies.Formats;

/// <summary>How a flag takes its values.</summary>
internal enum FlagForm
{
    /// <summary>It is given once, with a value.</summary>
    Value,

    /// <summary>It is given once for each item.</summary>
    List,

    /// <summary>It has no value, and turns its key on.</summary>
    Switch,

    /// <summary>It is given once for each NAME=VALUE of a section whose keys are the user's own.</summary>
    Pairs,
}

/// <summary>A flag of a command, as the settings of a study file that it stands for.</summary>
/// <param name="Form">How it takes its values.</param>
/// <param name="Section">The section that it writes; empty for the top.</param>
/// <param name="Key">The key that it writes; empty for pairs.</param>
/// <param name="Hint">What the help calls its value.</param>
/// <param name="Help">What it does.</param>
internal sealed record Flag(FlagForm Form, string Section, string Key, string Hint, string Help)
{
    public string Name { get; init; } = NameOf(Key);

    /// <summary>Cuts a value into a list. A pair may then be a bare NAME.</summary>
    public Func<string, string[]>? Split { get; init; }

    /// <summary>Whether it takes the place of all that the file says in its section.</summary>
    public bool ReplacesSection { get; init; }

    /// <summary>The keys of its section that the file then no longer gives.</summary>
    public IReadOnlyList<string> Drops { get; init; } = [];

    /// <summary>A switch that it turns on.</summary>
    public Flag? Implies { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>
    /// Flags write their settings by turn, and within a turn as the help lists them. A run's record holds that order, so a
    /// change to it would keep the runs of earlier releases from being resumed.
    /// </summary>
    public int Turn { get; init; }

    public bool IsRepeatable => Form is FlagForm.List or FlagForm.Pairs;

    public static string NameOf(string key) => $"--{key.Replace('_', '-')}";

    public static Flag Value(string section, string key, string hint, string help) =>
        new(FlagForm.Value, section, key, hint, help);

    public static Flag List(string section, string key, string hint, string help) => new(FlagForm.List, section, key, hint, help);

    public static Flag Switch(string section, string key, string help) => new(FlagForm.Switch, section, key, "", help);

    public static Flag Pairs(string name, string section, string hint, string help) =>
        new(FlagForm.Pairs, section, "", hint, help) { Name = name };

    /// <summary>What the flag says, given with these values. A pair that is out of form is reported and left out.</summary>
    public List<Setting> SettingsOf(string[] values, Action<Diagnostic> report)
    {
        var at = new Location(Name);
        var settings = new List<Setting>();
        if (Form != FlagForm.Pairs)
        {
            Put(Section, Key, Form == FlagForm.Switch ? ["true"] : Split?.Invoke(values[0]) ?? values);
        }

        foreach (string pair in Form == FlagForm.Pairs ? values : [])
        {
            string[] parts = pair.Split('=', 2, StringSplitOptions.TrimEntries);
            if (parts[0].Length == 0 || (parts.Length == 1 && Split is null))
            {
                report(Diagnostic.Error(BadArgument, at, $"\"{pair}\" must have the form {Hint}."));
                continue;
            }

            Put(Section, parts[0], parts.Length == 1 ? [] : Split?.Invoke(parts[1]) ?? [parts[1]]);
        }

        if (Implies is not null)
        {
            Put(Implies.Section, Implies.Key, ["true"]);
        }

        return settings;

        void Put(string section, string key, string[] texts) => settings.Add(new(section, key, texts, texts.Length != 1, at));
    }
}
