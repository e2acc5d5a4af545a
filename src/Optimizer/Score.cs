namespace Geotherm.Optimizer;

/// <summary>
/// How good a point is. Any feasible score beats any infeasible one. Feasible scores rank by objective and infeasible ones by
/// violation alone, so their objective may be NaN. Any other NaN ranks last.
/// </summary>
/// <param name="Objective">The value to minimize.</param>
/// <param name="Violation">Above zero for an infeasible point. A measure of how far off it is steers the search back.</param>
public readonly record struct Score(double Objective, double Violation = 0)
{
    /// <summary>Whether the point breaks no constraint and has an objective.</summary>
    public bool IsFeasible => Violation <= 0 && !double.IsNaN(Objective);

    private int Tier => Violation > 0 ? 1 : IsFeasible ? 0 : 2;

    private double ValueInTier => Violation > 0 ? Violation : IsFeasible ? Objective : 0;

    /// <summary>Whether this score ranks strictly ahead of the other.</summary>
    public bool IsBetterThan(Score other) => Tier == other.Tier ? ValueInTier < other.ValueInTier : Tier < other.Tier;

    /// <summary>Whether both are feasible, or both not, and differ by no more than the tolerances.</summary>
    internal bool IsNear(Score other, double relative, double absolute = 0)
    {
        double mine = ValueInTier, theirs = other.ValueInTier;
        double allowed = absolute + relative * Math.Min(Math.Abs(mine), Math.Abs(theirs));
        return Tier == other.Tier && (mine == theirs || Math.Abs(mine - theirs) <= allowed);
    }

    internal bool IsClearlyBetterThan(Score other, double relative) => IsBetterThan(other) && !IsNear(other, relative);

    /// <summary>Fills <paramref name="order"/> with the indexes of the scores, best first. Ties keep their order.</summary>
    internal static void Rank(ReadOnlySpan<Score> scores, Span<int> order)
    {
        // Binary insertion: unlike Span.Sort it is stable, and it needs no comparer object.
        for (int next = 0; next < scores.Length; next++)
        {
            int place = 0;
            for (int end = next; place < end;)
            {
                int middle = (place + end) / 2;
                (place, end) = scores[next].IsBetterThan(scores[order[middle]]) ? (place, middle) : (middle + 1, end);
            }

            order[place..next].CopyTo(order[(place + 1)..]);
            order[place] = next;
        }
    }
}
