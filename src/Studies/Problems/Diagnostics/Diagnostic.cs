using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>How serious a diagnostic is.</summary>
public enum DiagnosticKind
{
    /// <summary>The result stands, but the user should know.</summary>
    Warning,

    /// <summary>There is no result until it is mended.</summary>
    Error,
}

/// <summary>One warning or error, as data.</summary>
public sealed record Diagnostic
{
    internal Diagnostic(DiagnosticKind kind, DiagnosticCode code, Location? place, string text, Remedy? remedy = null) =>
        (Kind, Code, Place, Text, Remedy) = (kind, code, place, text, remedy);

    /// <summary>How serious it is.</summary>
    public DiagnosticKind Kind { get; internal init; }

    /// <summary>What it is about.</summary>
    public DiagnosticCode Code { get; }

    /// <summary>Where its cause was written; null if that is no one place.</summary>
    public Location? Place { get; }

    /// <summary>The cause and the remedy, in the terms of the library.</summary>
    public string Message => MessageIn(Remedy.LibraryTerms);

    /// <summary>All that is the same in every front end.</summary>
    internal string Text { get; init; }

    internal Remedy? Remedy { get; }

    /// <summary>What follows the remedy, such as the note that a strict study made an error of a warning.</summary>
    internal string Postscript { get; init; } = "";

    /// <summary>The cause and the remedy, with each setting under the name that a front end gives it.</summary>
    public string MessageIn(Terms terms) => (Remedy is null ? Text : $"{Text} {Remedy.In(terms)}") + Postscript;

    /// <summary>One line, such as <c>egs.txt:12: warning: ...</c>, in the terms of the library.</summary>
    public override string ToString() => ToString(Remedy.LibraryTerms);

    /// <summary>One line in the terms of a front end.</summary>
    public string ToString(Terms terms)
    {
        string kind = Kind == DiagnosticKind.Error ? "error" : "warning";

        // A file leads its message, as editors expect. A flag there would read as the name of a program.
        return Place switch
        {
            null => $"{kind}: {MessageIn(terms)}",
            { Source: ['-', '-', ..], Line: 0 } => $"{kind}: in {Place}: {MessageIn(terms)}",
            _ => $"{Place}: {kind}: {MessageIn(terms)}",
        };
    }

    internal static Diagnostic Warning(DiagnosticCode code, Location? at, string text, Remedy? remedy = null) =>
        new(DiagnosticKind.Warning, code, at, text, remedy);

    internal static Diagnostic Error(DiagnosticCode code, Location? at, string text, Remedy? remedy = null) =>
        new(DiagnosticKind.Error, code, at, text, remedy);

    internal static DiagnosticCode CodeOf(Finding finding) => finding.Kind switch
    {
        FindingKind.Caution => ModelCaution,
        FindingKind.Missing => MissingOutput,
        FindingKind.DesignFault => DesignFault,
        FindingKind.Override => OverriddenInput,
        FindingKind.Mistake => KnownMistake,
        FindingKind.Infeasible => NoResult,
        _ => InvalidCase,
    };
}
