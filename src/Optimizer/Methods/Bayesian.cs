namespace Geotherm.Optimizer.Methods;

/// <summary>
/// Bayesian optimization, for functions that take seconds. Each batch draws on two surrogates. One of the whole box finds the
/// valleys. One of the best point's neighbours, with scales of its own, resolves what is too fine for the first.
/// </summary>
internal sealed class Bayesian(SearchState state)
{
    /// <summary>Fitting takes cubic time, so no budget lifts this.</summary>
    private const int MostEvaluations = 250;

    private const double LocalOnlyShare = 0.2;
    private const double GainThatCounts = 5e-4;
    private const double LeastReach = 1e-9;

    private readonly Subspace space = state.Space;
    private readonly BayesianAcquisition acquisition = new(state.Space, state.Random);
    private readonly BayesianSurrogate whole = new(state.Space), local = new(state.Space);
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

            double[][] next = waiting.Count > 0 ? waiting.Dequeue() : Propose(seen.Count < (1 - LocalOnlyShare) * planned);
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

    private double[][] Propose(bool explores)
    {
        double[] best = seen.Aggregate((a, b) => b.Score.IsBetterThan(a.Score) ? b : a).Fractions;
        var points = new List<double[]>();
        if (explores)
        {
            double[] everywhere = [.. space.Axes.Select(_ => 1.0)];
            whole.Fit(seen, everywhere);
            Fill(whole, everywhere, BatchSize / 2);
        }

        var nearest = seen.OrderBy(other => other.Fractions.Zip(best, (a, b) => (a - b) * (a - b)).Sum());
        Observation[] neighbours = [.. seen.Intersect(nearest.Take(8 + 6 * space.Dimension))];
        double[] reach = [.. space.Axes.Select(axis => Reach(neighbours, best, axis))];
        local.Fit(neighbours, reach);
        points.ForEach(local.Expect);
        Fill(local, reach, BatchSize);
        return [.. points];

        void Fill(BayesianSurrogate surrogate, double[] reach, int count)
        {
            while (points.Count < count && acquisition.Take(surrogate, best, reach) is { } fractions)
            {
                points.Add(fractions);
                surrogate.Expect(fractions);
            }
        }
    }

    private double Reach(Observation[] neighbours, double[] best, int axis)
    {
        double farthest = neighbours.Max(other => Math.Abs(other.Fractions[axis] - best[axis]));
        return space[axis].Kind switch
        {
            VariableKind.Categorical => 1,
            VariableKind.Integer => Math.Max(farthest, 1 / space[axis].Width),
            _ => Math.Max(farthest, LeastReach),
        };
    }
}
