using Geotherm.Model;

namespace Geotherm.Studies.Problems;

/// <summary>What comes with a case besides its values, and goes with it into every result.</summary>
/// <param name="Title">What reports call it.</param>
internal sealed record CaseContext(string Title)
{
    /// <summary>The name under which messages point at the case as a whole.</summary>
    public string? Source { get; init; }

    public long Seed { get; init; } = 1;

    /// <summary>The outputs that the user asked for, if any.</summary>
    public IReadOnlyList<AskedOutput> Asked { get; init; } = [];

    public IEnumerable<Output> NamedOutputs => Asked.Select(asked => asked.Output).Distinct();

    /// <summary>Whether a simulation and a batch also give the time series.</summary>
    public bool WantsSeries { get; init; }

    /// <summary>Whether a warning about the input is an error.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Whether another release has run the case. What only this one warns of then stops no strict run.</summary>
    public bool WasAccepted { get; init; }

    public bool RefusesWarnings => IsStrict && !WasAccepted;

    /// <summary>What was found while the case was put together.</summary>
    public Diagnostics Found { get; init; } = new();

    /// <summary>By the key of an output, the unit in which the case report shows it.</summary>
    public IReadOnlyDictionary<string, string> ReportUnits { get; init; } = new Dictionary<string, string>();

    /// <summary>Counts the runs so far of the program that computes the case, if one does.</summary>
    public Func<long>? SimulatorRuns { get; init; }

    /// <summary>A sentence on how to make an idle input act, where the model cannot know.</summary>
    public string? IdleInputHint { get; init; }

    /// <summary>Ends a strict run if there are warnings, all of which must be about the input.</summary>
    public void RefuseIfStrict(Diagnostics found)
    {
        if (RefusesWarnings)
        {
            found.Escalate();
            found.ThrowIfErrors();
        }
    }

    /// <summary>A warning about the input that only an analysis can find. It ends a strict run.</summary>
    public void WarnOrRefuse(Diagnostics found, DiagnosticCode code, Location? at, string text)
    {
        var own = RefusesWarnings ? new Diagnostics() : found;
        own.Warn(code, at, text);
        RefuseIfStrict(own);
    }
}

/// <summary>An output, under the name and at the place where the user asked for it.</summary>
internal sealed record AskedOutput(Output Output, string Label, Location? At);
