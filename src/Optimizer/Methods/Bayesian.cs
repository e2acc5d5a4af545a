namespace Geotherm.Optimizer.Methods;

/// <summary>
/// Bayesian optimization, for functions that take seconds. Each batch draws on two surrogates. One of the whole box finds the
/// valleys. One of the best point's neighbours, with scales of its own, resolves what is too fine for the first.
/// </summary>
internal sealed class Bayesian(SearchState state)
{
    /// <summary>Fitting takes cubic time, so no budget lifts this.</summary>
    private const int MostEvaluations = 250;

    /// <summary>
    /// The objective keeps falling past an active constraint, which lures most points over it unless the risk counts several
    /// times. Fitted: the best of 1, 2, 4 and 8 on three constrained problems.
    /// </summary>
    private const double LocalCaution = 8;

    private const double LocalOnlyShare = 0.2;
    private const double GainThatCounts = 5e-4;
    private const double ValleyWidth = 0.2;
    private const double LeastReach = 1e-9;

    private readonly Subspace space = state.Space;
    private readonly BayesianAcquisition acquisition = new(state.Space, state.Random);
    private readonly BayesianSurrogate whole = new(state.Space, caution: 1), local = new(state.Space, LocalCaution);
    private readonly List<Observation> seen = [];

    private int BatchSize => space.Dimension <= 3 ? 2 : 4;

    public IEnumerable<Batch> Minimize()
    {
        Run run = state.BeginStart();
        int usual = Math.Clamp(40 + 20 * space.Dimension, 60, MostEvaluations), planned = (int)Math.Min(usual, run.Remaining);
        Batch first = run.Evaluate(space.Anchor);
        yield return first;
        seen.Add(new(space.AnchorFractions(), first.Scores[0]));

        int surveyed = Math.Max(2, Math.Min(6 + 4 * space.Dimension, planned / 3));
        double[][] survey = LatinHypercube.Fractions(space.Dimension, surveyed, state.Random);
        var waiting = new Queue<double[][]>(survey.Select(acquisition.Snap).Where(acquisition.TryTake).Chunk(4));
        int lastGain = 0, patience = 10 + 2 * space.Dimension;
        Score record = run.Best.Score;
        while (space.Dimension > 0 && (seen.Count < planned || seen.Count - lastGain < patience))
        {
            if (seen.Count + BatchSize > MostEvaluations)
            {
                state.Conclusion = seen.Count - lastGain < patience ? StopReason.BudgetSpent : StopReason.Converged;
                yield break;
            }

            bool explores = seen.Count < (1 - LocalOnlyShare) * planned, isStalled = seen.Count - lastGain >= 2 * BatchSize;
            double[][] next = waiting.Count > 0 ? waiting.Dequeue() : Propose(explores, isStalled);
            if (next.Length == 0)
            {
                yield break;
            }

            Batch batch = run.Evaluate(Array.ConvertAll(next, fractions => space.PointAt(fractions)));
            yield return batch;
            seen.AddRange(next.Zip(batch.Scores, (fractions, score) => new Observation(fractions, score)));
            if (run.Best.Score.IsBetterThan(record) && !run.Best.Score.IsNear(record, GainThatCounts, absolute: 1e-9))
            {
                (record, lastGain) = (run.Best.Score, seen.Count);
            }
        }
    }

    private static double SquaredDistance(Observation one, Observation other)
    {
        double sum = 0;
        for (int axis = 0; axis < one.Fractions.Length; axis++)
        {
            double gap = one.Fractions[axis] - other.Fractions[axis];
            sum += gap * gap;
        }

        return sum;
    }

    private double[][] Propose(bool explores, bool isStalled)
    {
        int[] order = new int[seen.Count];
        Score.Rank([.. seen.Select(other => other.Score)], order);
        Observation[] ranked = Array.ConvertAll(order, index => seen[index]);
        var points = new List<double[]>();
        if (explores)
        {
            double[] everywhere = [.. space.Axes.Select(_ => 1.0)];
            whole.Fit(seen, everywhere);
            Fill(whole, ranked[0].Fractions, everywhere, BatchSize / 2);
        }

        // Expected improvement seldom leaves a deep valley, so while the best point rests, the next valley gets a descent.
        int rank = explores && isStalled ? RankOfRival(ranked) : 0;
        Observation centre = ranked[rank];
        var nearest = ranked[rank..].OrderBy(other => SquaredDistance(other, centre)).Take(8 + 6 * space.Dimension);
        Observation[] neighbours = [.. seen.Intersect(nearest)];
        double[] reach = [.. space.Axes.Select(axis => Reach(neighbours, centre.Fractions, axis))];
        local.Fit(neighbours, reach);
        if (rank == 0)
        {
            points.ForEach(local.Expect);
        }

        Fill(local, centre.Fractions, reach, BatchSize);
        return [.. points];

        void Fill(BayesianSurrogate surrogate, double[] centre, double[] reach, int count)
        {
            while (points.Count < count && acquisition.Take(surrogate, centre, reach) is { } fractions)
            {
                points.Add(fractions);
                surrogate.Expect(fractions);
            }
        }
    }

    /// <summary>The best feasible point that is far from all better ones, or 0 if there is none.</summary>
    private int RankOfRival(Observation[] ranked) => Enumerable.Range(1, ranked.Length - 1).FirstOrDefault(rank =>
        ranked[rank].Score.IsFeasible
        && ranked.Take(rank).All(better => SquaredDistance(better, ranked[rank]) > ValleyWidth * ValleyWidth * space.Dimension));

    private double Reach(Observation[] neighbours, double[] centre, int axis)
    {
        double farthest = neighbours.Max(other => Math.Abs(other.Fractions[axis] - centre[axis]));
        return space[axis].Kind switch
        {
            VariableKind.Categorical => 1,
            VariableKind.Integer => Math.Max(farthest, 1 / space[axis].Width),
            _ => Math.Max(farthest, LeastReach),
        };
    }
}
