namespace Geotherm.Optimizer.Methods;

/// <summary>Orders points by constraint domination: feasible ones front by front, then the others by violation.</summary>
internal sealed class FrontRanking(double[] origins, double[] spans)
{
    // Each objective carries this much of the others. Without it, a point that gains a rounding error on one objective stays on
    // the front whatever it loses on the rest, and an objective that many points minimize has no single end.
    private const double TieBreak = 1e-5;

    public FrontRanking(int objectives)
        : this(new double[objectives], [.. Enumerable.Repeat(1.0, objectives)])
    {
    }

    /// <summary>A ranking in which the feasible members span 0 to 1 on each objective, so that units do not matter.</summary>
    public FrontRanking ScaledTo(FrontPoint[] members)
    {
        double[][] values = [.. members.Where(member => member.Score.IsFeasible).Select(member => member.Score.Objectives)];
        if (values.Length == 0)
        {
            return this;
        }

        double[] lows = [.. origins.Select((_, k) => values.Min(value => value[k]))];
        return new(lows, [.. lows.Select((low, k) => SpanOf(low, values.Max(value => value[k])))]);
    }

    /// <summary>The single score whose least value is the end of the front for one objective.</summary>
    public Score ScoreOn(int objective, FrontPoint member) =>
        member.Score.IsFeasible ? new Score(1 + Scaled(member)[objective]) : member.Score.Feasibility;

    /// <summary>The feasible members that no other dominates, least crowded first.</summary>
    public IEnumerable<FrontPoint> Front(FrontPoint[] members) => Fronts(members).FirstOrDefault() ?? [];

    /// <summary>The best members, best first.</summary>
    public FrontPoint[] Best(FrontPoint[] members, int count)
    {
        FrontPoint[] infeasible = [.. members.Where(member => !member.Score.IsFeasible)];
        var order = new int[infeasible.Length];
        Score.Rank(Array.ConvertAll(infeasible, member => member.Score.Feasibility), order);
        return [.. Fronts(members).SelectMany(front => front).Concat(order.Select(i => infeasible[i])).Take(count)];
    }

    private static double SpanOf(double low, double high) =>
        Math.Max(high - low, 1e-9 * Math.Abs(low)) is > 0 and var span ? Math.Min(span, double.MaxValue) : 1;

    private static bool IsNoWorse(double[] one, double[] other)
    {
        for (int k = 0; k < one.Length; k++)
        {
            if (one[k] > other[k])
            {
                return false;
            }
        }

        return true;
    }

    private double[] Scaled(FrontPoint member)
    {
        var scaled = new double[spans.Length];
        for (int k = 0; k < scaled.Length; k++)
        {
            scaled[k] = Math.Clamp((member.Score.Objectives[k] - origins[k]) / spans[k], -1e100, 1e100);
        }

        double shared = TieBreak * scaled.Sum();
        return Array.ConvertAll(scaled, value => value + shared);
    }

    /// <summary>Peels off one front after another. A repeated score falls to the next front.</summary>
    private IEnumerable<IEnumerable<FrontPoint>> Fronts(FrontPoint[] members)
    {
        // In this order, no point dominates an earlier one.
        List<(FrontPoint Member, double[] Scaled)> rest =
        [
            .. members.Where(member => member.Score.IsFeasible).Select(member => (Member: member, Scaled: Scaled(member)))
                .OrderBy(entry => (entry.Scaled[0], entry.Scaled[1], entry.Scaled[^1])),
        ];
        while (rest.Count > 0)
        {
            List<(FrontPoint Member, double[] Scaled)> front = [], behind = [];
            foreach (var entry in rest)
            {
                (front.FindLastIndex(kept => IsNoWorse(kept.Scaled, entry.Scaled)) < 0 ? front : behind).Add(entry);
            }

            yield return Crowding.Order([.. front.Select(entry => entry.Scaled)]).Select(i => front[i].Member);
            rest = behind;
        }
    }
}
