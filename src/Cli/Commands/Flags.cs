using System.CommandLine;
using Geotherm.Studies;

namespace Geotherm.Cli.Commands;

/// <summary>Lays a command's flags over a study, as the settings that a study file would hold.</summary>
internal sealed class Flags(ParseResult parsed, StudyBuilder builder)
{
    public ParseResult Parsed => parsed;

    public StudyBuilder Builder => builder;

    public void Put(string source, string section, string key, params string[] values) =>
        builder.With(new Setting(section, key, values, values.Length != 1, new Location(source)));

    public void Copy(Option<string> option, string section, string key)
    {
        if (parsed.GetValue(option) is { } value)
        {
            Put(option.Name, section, key, value);
        }
    }

    public void Copy(Option<string[]> option, string section, string key)
    {
        if (parsed.GetValue(option) is { Length: > 0 } values)
        {
            Put(option.Name, section, key, values);
        }
    }

    public void Copy(Option<bool> option, string section, string key)
    {
        if (parsed.GetValue(option))
        {
            Put(option.Name, section, key, "true");
        }
    }

    /// <summary>
    /// Adds each NAME=VALUE to a section. <paramref name="split"/> cuts a value into a list, and allows a bare NAME.
    /// </summary>
    public void Pairs(Option<string[]> option, string section, Func<string, string[]>? split = null)
    {
        foreach (string pair in parsed.GetValue(option) ?? [])
        {
            string[] parts = pair.Split('=', 2, StringSplitOptions.TrimEntries);
            if (parts[0].Length == 0 || (parts.Length == 1 && split is null))
            {
                builder.Report(Diagnostic.Error(BadArgument, new(option.Name),
                    $"\"{pair}\" must have the form {option.HelpName}."));
                continue;
            }

            Put(option.Name, section, parts[0], parts.Length == 1 ? [] : split?.Invoke(parts[1]) ?? [parts[1]]);
        }
    }

    /// <summary>As <see cref="Pairs"/>, but in place of all that the file says in the section.</summary>
    public void ReplacePairs(Option<string[]> option, string section, Func<string, string[]>? split = null)
    {
        if (parsed.GetValue(option) is { Length: > 0 })
        {
            builder.Drop(section);
            Pairs(option, section, split);
        }
    }
}
