using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>What every analysis reports.</summary>
public abstract class AnalysisResult
{
    private protected AnalysisResult(Case subject) =>
        (Subject, SimulatorRuns) = (subject, subject.Context.SimulatorRuns?.Invoke());

    /// <summary>Whether the analysis has an answer.</summary>
    public Status Status { get; internal init; }

    /// <summary>Why it has none.</summary>
    public string? Reason
    {
        get => ReasonIn(Problems.Remedy.LibraryTerms);
        internal init => Obstacle = value;
    }

    /// <summary>What the user should know before relying on it, from the reading of the files onwards.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; internal init; } = [];

    /// <summary>The <see cref="Diagnostics"/> as lines of text.</summary>
    public IReadOnlyList<string> Warnings => field ??= [.. Diagnostics.Select(warning => warning.ToString())];

    /// <summary>The model.</summary>
    public GeothermalModel Model => Subject.Model;

    /// <summary>The title of the study, or else the name of its file or model.</summary>
    public string Title => Context.Title;

    /// <summary>The file that the case was read from, if any.</summary>
    public string? File => Context.Source;

    /// <summary>The seed of every random choice.</summary>
    public long Seed => Context.Seed;

    /// <summary>Whether every departure from the case as given was priced.</summary>
    public bool IsPriced => Subject.IsPriced;

    /// <summary>How often the outside simulator had run for this study by the end of the analysis; null without one.</summary>
    public long? SimulatorRuns { get; private protected init; }

    /// <summary>The case that was analysed.</summary>
    internal Case Subject { get; }

    internal CaseContext Context => Subject.Context;

    /// <summary>The reason without its remedy.</summary>
    internal string? Obstacle { get; private init; }

    /// <summary>A sentence to follow the reason, with no full stop.</summary>
    internal Remedy? Remedy { get; init; }

    /// <summary>The <see cref="Reason"/>, with each setting under the name that a front end gives it.</summary>
    public string? ReasonIn(Terms terms) => Remedy is null ? Obstacle : $"{Obstacle}. {Remedy.In(terms)}";

    private protected static KeyNotFoundException NotAnalysed(object what) => new($"{what} was not analysed.");
}
