namespace Geotherm.Studies.Formats;

/// <summary>A piece of a user's text, and where it stands.</summary>
internal sealed record Located(string Text, Location At)
{
    /// <summary>The name before an equals sign, and the values after it, as in <c>depth=2:5</c>.</summary>
    public (string Name, string[] Values) NameAndValues() =>
        Text.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var rest]
        ? (name, rest.Split([':', '|'], StringSplitOptions.TrimEntries))
        : (Text, []);
}
