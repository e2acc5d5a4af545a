namespace Geotherm.Optimizer;

/// <summary>
/// Points that a method wants evaluated, at least one. A method is an iterator: it yields a batch, and finds the scores filled
/// in when it resumes. The points are kept, so it must not change them afterwards.
/// </summary>
internal sealed class Batch(Run run, double[][] points)
{
    public double[][] Points { get; } = points;

    public Score[] Scores { get; } = new Score[points.Length];

    /// <summary>Whether a point that only equals the best score replaces the best point.</summary>
    public bool WinsTies { get; init; }

    /// <summary>Takes fewer scores than points only at the end of the budget, when the method is never resumed.</summary>
    public void Record(ReadOnlySpan<Score> scores)
    {
        scores.CopyTo(Scores);
        int best = 0;
        for (int i = 1; i < scores.Length; i++)
        {
            best = scores[i].IsBetterThan(scores[best]) ? i : best;
        }

        run.Record(Points[best], scores[best], scores.Length, WinsTies);
    }
}
