using System.Globalization;
using Geotherm.Studies.Formats;

namespace Geotherm.Studies.Runs;

/// <summary>Names a setting as a flag if the command has one for it, and otherwise as a study file holds it.</summary>
/// <param name="flags">The command's flags about the study.</param>
/// <param name="takes">Whether it takes a flag about the run, such as <c>--resume</c>.</param>
internal sealed class CommandTerms(IReadOnlyList<Flag> flags, Func<string, bool> takes)
{
    public string Of(string section, string key, string? value)
    {
        if (flags.FirstOrDefault(flag => Writes(flag, section, key) && !flag.IsHidden) is { } own)
        {
            return WithValue(own.Name, own.Form == FlagForm.Pairs ? own.Hint : value);
        }

        return (section, key) switch
        {
            ("", "parameters") => $"\"geotherm params{(value == "geophires" ? "" : $" --model {value}")}\"",
            ("", "allow_exec") when !takes("--allow-exec") => "\"geotherm run --allow-exec\", since the workbench starts none",
            ("", "out" or "resume" or "allow_exec" or "sbatch") => AboutTheRun(Flag.NameOf(key), value),
            (_, "") => $"[{section}]",
            ("", _) => $"{Entry(section, key, value)} at the top of a study",
            _ => $"{Entry(section, key, value)} under [{section}]",
        };
    }

    private static bool Writes(Flag flag, string section, string key) => flag.Section == section && flag.Key == key;

    private static string WithValue(string name, string? value) =>
        value is null ? name : $"{name}{(value.StartsWith('-') ? '=' : ' ')}{value}";

    private static string Entry(string section, string key, string? value) => value switch
    {
        null when IsSwitch(section, key) => $"{key} = true",
        null => key,
        _ when double.TryParse(value, CultureInfo.InvariantCulture, out _) => $"{key} = {value}",
        _ => $"{key} = {StudyWriter.Quote(value)}",
    };

    private static bool IsSwitch(string section, string key) => AnalysisKind.All.SelectMany(kind => kind.Usage.Flags)
        .Any(flag => Writes(flag, section, key) && flag.Form == FlagForm.Switch);

    /// <summary>No study file holds these, so a command that lacks the flag names one that has it.</summary>
    private string AboutTheRun(string name, string? value) =>
        takes(name) ? WithValue(name, value) : $"\"geotherm run {WithValue(name, value)}\"";
}
