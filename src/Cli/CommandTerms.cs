namespace Geotherm.Cli;

/// <summary>Names settings as flags.</summary>
internal static class CommandTerms
{
    public static string Of(string section, string key, string? value) => (section, key) switch
    {
        ("inputs", _) => "--set",
        ("design", _) => "--vary NAME=LOW:HIGH, or under [design]",
        ("uncertain", _) => "--vary or --uncertain, or under [uncertain]",
        (_, "parameters") => $"\"geotherm params{(value == "geophires" ? "" : $" --model {value}")}\"",
        _ => $"--{key.Replace('_', '-')}{(value is null ? "" : $" {value}")}",
    };
}
