namespace Geotherm.Optimizer;

/// <summary>
/// A stretch of a search, with an allowance of evaluations and the best point met. Runs nest: what a part spends and finds
/// counts for the runs around it, which is how one method calls another and reads its result.
/// </summary>
internal sealed class Run(long allowance, Run? parent = null)
{
    private Candidate? best;

    public Candidate Best => best ?? throw new InvalidOperationException("The run has no point yet.");

    public long Evaluations { get; private set; }

    /// <summary>A method may overrun by the rest of a batch; <see cref="Search"/> alone enforces the budget exactly.</summary>
    public long Remaining => Math.Min(allowance - Evaluations, parent?.Remaining ?? long.MaxValue);

    public bool IsSpent => Remaining <= 0;

    /// <summary>A part of this run that begins with no point.</summary>
    public Run Part(long allowance = long.MaxValue) => new(allowance, this);

    /// <summary>A part of this run that begins at a point already evaluated.</summary>
    public Run PartFrom(Candidate start, long allowance = long.MaxValue) => new(allowance, this) { best = start };

    public Batch Evaluate(params double[][] points) => new(this, points);

    public void Record(double[] point, Score score, int evaluations, bool winsTies)
    {
        Evaluations += evaluations;
        if (best is null || (winsTies ? !best.Score.IsBetterThan(score) : score.IsBetterThan(best.Score)))
        {
            best = new Candidate(point, score);
        }

        parent?.Record(point, score, evaluations, winsTies);
    }
}
