namespace Geotherm.Cli;

/// <summary>Spells a command so that it can be pasted into a POSIX shell.</summary>
internal static class ShellWords
{
    public static string Command(IEnumerable<string> arguments) => string.Join(' ', arguments.Select(Quote).Prepend("geotherm"));

    public static string Quote(string word) =>
        word.Length > 0 && word.All(c => char.IsAsciiLetterOrDigit(c) || "-_./=:+,@".Contains(c))
        ? word
        : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
