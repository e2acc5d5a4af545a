using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>A user's input is at fault. The message has one line for each error, with its place, cause and remedy.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join('\n', Lines(diagnostics, DiagnosticKind.Error))) => Diagnostics = diagnostics;

    internal InputException(DiagnosticCode code, Location? at, string text, Remedy? remedy = null)
        : this([Diagnostic.Error(code, at, text, remedy)])
    {
    }

    /// <summary>The warnings found along the way, and then the errors.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Every error that was found, such as <c>egs.txt:19: error: ...</c>.</summary>
    public IReadOnlyList<string> Errors => Lines(Diagnostics, DiagnosticKind.Error);

    /// <summary>The warnings found along the way, which may explain an error.</summary>
    public IReadOnlyList<string> Warnings => Lines(Diagnostics, DiagnosticKind.Warning);

    /// <summary>The same fault with the warnings from reading, since a misspelt name may be its cause.</summary>
    internal InputException After(IEnumerable<Diagnostic> earlier) =>
        new([.. earlier.Union(Diagnostics.Where(IsWarning)), .. Diagnostics.Where(each => !IsWarning(each))]);

    private static bool IsWarning(Diagnostic diagnostic) => diagnostic.Kind == DiagnosticKind.Warning;

    private static string[] Lines(IEnumerable<Diagnostic> diagnostics, DiagnosticKind kind) =>
        [.. diagnostics.Where(each => each.Kind == kind).Select(each => each.ToString())];
}
