using Geotherm.Model;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>
/// Where an output meets a target. If it does so nowhere, the status is infeasible and the reason says how near it comes.
/// </summary>
public sealed class BreakevenResult : AnalysisResult
{
    internal BreakevenResult(CaseResult start, BreakevenRequest question, Scan scan, IReadOnlyList<BreakevenGap> gaps)
        : base(start.Case) => (Start, Question, Scan, Gaps) = (start, question, scan, gaps);

    /// <summary>The input that was varied.</summary>
    public StudyInput Input => Question.Input;

    /// <summary>The output that is to meet the target.</summary>
    public Output Output => Question.Output;

    /// <summary>The target, in the output's own unit.</summary>
    public double Target => Question.Target;

    /// <summary>The one of <see cref="Values"/> that is nearest the case's own value; null if there is none.</summary>
    public double? Value { get; internal init; }

    /// <summary>Every value that meets the target, in rising order. For a count, each is the first to reach or pass it.</summary>
    public IReadOnlyList<double> Values { get; internal init; } = [];

    /// <summary>The case at <see cref="Value"/>.</summary>
    public CaseResult? Case { get; internal init; }

    /// <summary>Where the output comes nearest to the target, if it never meets it but has a value somewhere.</summary>
    public (double Value, double Output)? Nearest => Value is null && Scan.Nearest is var (x, y) ? (x, y) : null;

    /// <summary>Each value of the input at which the output jumps across the target, from one figure to another.</summary>
    public IReadOnlyList<(double Value, double From, double To)> Jumps =>
        [.. Scan.Jumps.Select(jump => (jump.To.X, jump.From.Y, jump.To.Y))];

    /// <summary>The stretches of the input in which the output has no value.</summary>
    public IReadOnlyList<BreakevenGap> Gaps { get; }

    internal CaseResult Start { get; }

    internal BreakevenRequest Question { get; }

    internal Scan Scan { get; }

    /// <summary>The outputs to tabulate.</summary>
    internal IReadOnlyList<Output> Shown { get; init; } = [];

    /// <summary>Jumps and gaps as clauses. Without an answer they are part of the reason instead.</summary>
    internal IReadOnlyList<string> Obstacles { get; init; } = [];

    internal bool IsAtOptimum { get; init; }
}

/// <summary>A stretch of the input without a result.</summary>
public sealed record BreakevenGap
{
    internal BreakevenGap(double from, double to, string reason, bool hidesTarget) =>
        (From, To, Reason, HidesTarget) = (from, to, reason, hidesTarget);

    /// <summary>Its lower end.</summary>
    public double From { get; }

    /// <summary>Its upper end.</summary>
    public double To { get; }

    /// <summary>Why there is no result, as a clause.</summary>
    public string Reason { get; }

    /// <summary>Whether the output is above the target on one side of it, and below on the other.</summary>
    public bool HidesTarget { get; }
}
