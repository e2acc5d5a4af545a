namespace Geotherm.Studies.Problems;

/// <summary>Collects the faults of a run, so that a user sees them all at once.</summary>
internal sealed class Diagnostics
{
    /// <summary>Messages of one kind past this number are left out: nobody reads them, and they come from a wrong file.</summary>
    private const int MaxMessages = 200;

    private readonly List<Diagnostic> _warnings = [], _errors = [];
    private List<Diagnostic>? _notes;

    public bool HasErrors => _errors.Count > 0;

    public IReadOnlyList<Diagnostic> Warnings => _warnings;

    public IReadOnlyList<Diagnostic> Errors => _errors;

    /// <summary>The warnings, and then the errors.</summary>
    public Diagnostic[] All => [.. _warnings, .. _errors];

    public void Add(Diagnostic found)
    {
        var (messages, kind) = found.Kind == DiagnosticKind.Error ? (_errors, "errors") : (_warnings, "warnings");
        if (messages.Count <= MaxMessages)
        {
            messages.Add(
                messages.Count < MaxMessages ? found : new(found.Kind, TooLarge, found.Place, $"Further {kind} are not shown."));
        }
    }

    public void Warn(DiagnosticCode code, Location? at, string text, Remedy? remedy = null) =>
        Add(Diagnostic.Warning(code, at, text, remedy));

    public void Error(DiagnosticCode code, Location? at, string text, Remedy? remedy = null) =>
        Add(Diagnostic.Error(code, at, text, remedy));

    /// <summary>A warning that says how a sound input was read, and so stays a warning in a strict study.</summary>
    public void Note(DiagnosticCode code, Location? at, string text)
    {
        Warn(code, at, text);
        (_notes ??= []).Add(_warnings[^1]);
    }

    /// <summary>Takes back errors that have turned out not to matter.</summary>
    public void Withdraw(IEnumerable<Diagnostic> errors)
    {
        foreach (var error in errors)
        {
            _errors.Remove(error);
        }
    }

    /// <summary>Makes an error of each warning so far, as a strict study asks.</summary>
    public void Escalate()
    {
        _errors.AddRange(
            _warnings.Where(IsRefused).Select(warning => warning with { Kind = DiagnosticKind.Error, Postscript = " (strict)" }));
        _warnings.RemoveAll(IsRefused);

        bool IsRefused(Diagnostic warning) => _notes?.Contains(warning) != true;
    }

    public void ThrowIfErrors()
    {
        if (HasErrors)
        {
            throw new InputException(All);
        }
    }
}
