using Geotherm.Model;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>
/// Where an output meets a target. If it does so nowhere, the status is infeasible and the reason says how near it comes.
/// </summary>
public sealed class BreakevenResult : AnalysisResult
{
    internal BreakevenResult(CaseResult start, BreakevenRequest question, Scan scan, IReadOnlyList<Gap> gaps)
        : base(start.Case) => (Start, Question, Scan, Gaps) = (start, question, scan, gaps);

    /// <summary>The input that was varied.</summary>
    public StudyInput Input => Question.Input;

    /// <summary>The one of <see cref="Values"/> that is nearest the case's own value; null if there is none.</summary>
    public double? Value { get; internal init; }

    /// <summary>Every value that meets the target, in rising order. For a count, each is the first to reach or pass it.</summary>
    public IReadOnlyList<double> Values { get; internal init; } = [];

    /// <summary>The case at <see cref="Value"/>.</summary>
    public CaseResult? Case { get; internal init; }

    internal CaseResult Start { get; }

    internal BreakevenRequest Question { get; }

    internal Scan Scan { get; }

    internal IReadOnlyList<Gap> Gaps { get; }

    /// <summary>The outputs to tabulate.</summary>
    internal IReadOnlyList<Output> Shown { get; init; } = [];

    /// <summary>Jumps and gaps as clauses. Without an answer they are part of the reason instead.</summary>
    internal IReadOnlyList<string> Obstacles { get; init; } = [];

    internal bool IsAtOptimum { get; init; }
}

/// <summary>A stretch of the input without a result. It hides the target if the output changes sides across it.</summary>
internal sealed record Gap(double From, double To, string Reason, bool HidesTarget);
