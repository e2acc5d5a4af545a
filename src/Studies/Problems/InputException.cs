using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>A user's input is at fault. The message has one line for each error, with its place, cause and remedy.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<string> errors, IReadOnlyList<string> warnings)
        : base(string.Join('\n', errors))
    {
        Errors = errors;
        Warnings = warnings;
    }

    internal InputException(Location? at, string text)
        : this([Diagnostics.Format(at, "error", text)], [])
    {
    }

    /// <summary>Every error that was found, such as <c>egs.txt:19: error: ...</c>.</summary>
    public IReadOnlyList<string> Errors { get; }

    /// <summary>The warnings found along the way, which may explain an error.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The same fault with the warnings from reading, since a misspelt name may be its cause.</summary>
    internal InputException After(IEnumerable<string> earlier) => new(Errors, [.. earlier.Union(Warnings)]);
}
