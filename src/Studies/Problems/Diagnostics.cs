using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Problems;

/// <summary>Collects the faults of a run, so that a user sees them all at once.</summary>
internal sealed class Diagnostics
{
    /// <summary>Messages of one kind past this number are left out: nobody reads them, and they come from a wrong file.</summary>
    private const int MaxMessages = 200;

    private readonly List<string> _warnings = [];
    private readonly List<string> _errors = [];
    private List<string>? _notes;

    public bool HasErrors => _errors.Count > 0;

    /// <summary>Each as <c>egs.txt:12: warning: ...</c>.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    public IReadOnlyList<string> Errors => _errors;

    /// <summary>A file leads its message, as editors expect. A flag there would read as the name of a program.</summary>
    public static string Format(Location? at, string kind, string text) => at switch
    {
        null => $"{kind}: {text}",
        { Source: ['-', '-', ..], Line: 0 } => $"{kind}: in {at}: {text}",
        _ => $"{at}: {kind}: {text}",
    };

    public void Warn(Location? at, string text) => Add(_warnings, at, "warning", text);

    /// <summary>A warning that says how a sound input was read, and so stays a warning in a strict study.</summary>
    public void Note(Location? at, string text)
    {
        Warn(at, text);
        (_notes ??= []).Add(_warnings[^1]);
    }

    /// <summary>Takes back errors that have turned out not to matter.</summary>
    public void Withdraw(IEnumerable<string> errors)
    {
        foreach (string error in errors)
        {
            _errors.Remove(error);
        }
    }

    public void Error(Location? at, string text) => Add(_errors, at, "error", text);

    /// <summary>Makes an error of each warning so far, as a strict study asks.</summary>
    public void Escalate()
    {
        const string Kind = "warning: ";
        foreach (string warning in _warnings.Where(IsDoubt))
        {
            int kind = warning.IndexOf(Kind, StringComparison.Ordinal);
            _errors.Add($"{warning[..kind]}error: {warning[(kind + Kind.Length)..]} (strict)");
        }

        _warnings.RemoveAll(IsDoubt);

        bool IsDoubt(string warning) => _notes?.Contains(warning) != true;
    }

    public void KeepWarnings(Tape tape)
    {
        string[] kept = tape.List<string>([.. _warnings], warning => tape.Text(warning)!);
        _warnings.Clear();
        _warnings.AddRange(kept);
    }

    public void ThrowIfErrors()
    {
        if (HasErrors)
        {
            throw new InputException([.. _errors], [.. _warnings]);
        }
    }

    private static void Add(List<string> messages, Location? at, string kind, string text)
    {
        if (messages.Count <= MaxMessages)
        {
            messages.Add(Format(at, kind, messages.Count < MaxMessages ? text : $"Further {kind}s are not shown."));
        }
    }
}
