namespace Geotherm.Optimizer.Methods;

/// <summary>
/// NSGA-II (Deb, Pratap, Agarwal and Meyarivan 2002). Evolution is slow to reach the ends of a front, so part of the way through
/// each end is minimized as a single objective, and the remaining generations fill in up to it.
/// </summary>
internal sealed class Nsga2
{
    private const int FullPopulation = 100;
    private const double ShareBeforeEnds = 0.6;

    private readonly SearchState state;
    private readonly Subspace box;
    private readonly int objectives;
    private readonly int size;
    private readonly double shareOfFullEffort;
    private FrontRanking ranking;
    private FrontPoint[] population = [];

    // While an end is being minimized: its objective, and the best point for it so far.
    private (int Objective, FrontPoint Best)? end;

    public Nsga2(SearchState state, int objectives)
    {
        (this.state, this.objectives, box) = (state, objectives, state.Space);
        shareOfFullEffort = Math.Min(1, state.Whole.Remaining / (double)(EvolutionEffort + objectives * (EndEffort + Overrun)));
        size = (int)Math.Clamp(state.Whole.Remaining / 15, 8, FullPopulation);
        ranking = new FrontRanking(objectives);
    }

    /// <summary>A point that no other beats.</summary>
    public FrontPoint? Leader => population.FirstOrDefault();

    private long EvolutionEffort => FullPopulation * Math.Min(150L + 5 * box.Dimension, 400);

    private long EndEffort => Math.Min(1_000 + 500L * box.Dimension, 8_000);

    private long Overrun => FullPopulation + 2L * box.Dimension;

    public IEnumerable<Batch> Minimize()
    {
        Run whole = state.Whole;
        yield return whole.Evaluate([box.Anchor, .. LatinHypercube.Sample(box, box.Dimension > 0 ? size - 1 : 0, state.Random)]);
        if (box.Dimension == 0)
        {
            yield break;
        }

        double evolution = shareOfFullEffort * EvolutionEffort;
        IEnumerable<Batch> first = Evolve(whole.Part((long)(ShareBeforeEnds * evolution)));
        IEnumerable<Batch> last = Evolve(shareOfFullEffort < 1 ? whole : whole.Part((long)((1 - ShareBeforeEnds) * evolution)));
        foreach (Batch batch in first.Concat(Enumerable.Range(0, objectives).SelectMany(PolishEnd)).Concat(last))
        {
            yield return batch;
        }
    }

    /// <summary>Takes in the points of the last batch, and gives the single scores that the running method sees.</summary>
    public Score[] Record(FrontPoint[] told)
    {
        if (end is not var (objective, best))
        {
            Admit(told);
            return Array.ConvertAll(told, member => member.Score.Feasibility);
        }

        Score[] scores = Array.ConvertAll(told, member => ranking.ScoreOn(objective, member));
        end = (objective, BestOn(objective, [.. told, best]));
        if (Leader is { Score.IsFeasible: false })
        {
            population[0] = end.Value.Best;
        }

        return scores;
    }

    public IEnumerable<FrontPoint> Front() =>
        ranking.Front(end is var (_, best) ? [.. population, best] : population).Take(size);

    private void Admit(FrontPoint[] newcomers)
    {
        // The scales come from the survivors alone: the wildest children would stretch them.
        ranking = ranking.ScaledTo(population.Length > 0 ? population : newcomers);
        population = ranking.Best([.. population, .. newcomers], size);
    }

    private IEnumerable<Batch> Evolve(Run run)
    {
        var breeder = new Breeder(box, state.Random);
        while (!run.IsSpent)
        {
            yield return run.Evaluate([.. Enumerable.Range(0, size).Select(_ => breeder.Child(Tournament(), Tournament()))]);
        }
    }

    // The population is in order, best first.
    private double[] Tournament() =>
        population[Math.Min(state.Random.Below(population.Length), state.Random.Below(population.Length))].Point;

    private IEnumerable<Batch> PolishEnd(int objective)
    {
        FrontPoint start = BestOn(objective, population);
        end = (objective, start);
        var candidate = new Candidate(start.Point, ranking.ScoreOn(objective, start));
        foreach (Batch batch in new Auto(state).Improve(state.Whole.PartFrom(candidate, (long)(shareOfFullEffort * EndEffort))))
        {
            yield return batch;
        }

        Admit([end.Value.Best]);
        end = null;
    }

    private FrontPoint BestOn(int objective, FrontPoint[] members) => members.Aggregate((best, member) =>
        ranking.ScoreOn(objective, member).IsBetterThan(ranking.ScoreOn(objective, best)) ? member : best);
}
