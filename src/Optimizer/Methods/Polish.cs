namespace Geotherm.Optimizer.Methods;

/// <summary>Local improvement of a run's best point, over variables of every kind.</summary>
internal static class Polish
{
    public const double FineTolerance = 1e-12;

    private const double RoughTolerance = 1e-5;
    private const int MostNeighboursRepolished = 8;

    // A variable this close to a limit, as a fraction of its range, is tried on the limit.
    private const double NearLimit = 1e-3;

    public static IEnumerable<Batch> ByNelderMead(SearchState state) => FromGuess(state, (run, box) =>
        Roughly(run, box, step: 0.1).Concat(NelderMead.Minimize(run, box, step: 0.01, FineTolerance)));

    public static IEnumerable<Batch> ByBfgs(SearchState state) => FromGuess(state, (run, box) =>
        Bfgs.Minimize(run, box, FineTolerance).Concat(Neighbours(run, box, trial => Bfgs.Minimize(trial, box, FineTolerance))));

    public static IEnumerable<Batch> Roughly(Run run, Subspace box, double step) =>
        NelderMead.Minimize(run, box, step, RoughTolerance)
            .Concat(Neighbours(run, box, trial => NelderMead.Minimize(trial, box, 0.1, RoughTolerance)));

    /// <summary>
    /// Moves to neighbouring integers and other categories while that pays. One more well is often better only at another flow,
    /// so the most promising neighbours are judged after <paramref name="repolish"/> has refitted their continuous variables.
    /// </summary>
    public static IEnumerable<Batch> Neighbours(Run run, Subspace box, Func<Run, IEnumerable<Batch>> repolish)
    {
        Subspace discrete = box.Through(box.Anchor, variable => variable.IsDiscrete);
        var refitted = new HashSet<string>();
        while (discrete.Dimension > 0 && !run.IsSpent)
        {
            Candidate centre = run.Best;
            refitted.Add(DiscretePart(discrete, centre.Point));
            Batch around = run.Evaluate([.. Around(discrete, centre.Point)]);
            yield return around;

            // By objective alone: beside an active constraint, the neighbours worth a refit are those that break it for now.
            var order = new int[around.Points.Length];
            Score.Rank(Array.ConvertAll(around.Scores, score => new Score(score.Objective)), order);
            var untried = order.Where(i => refitted.Add(DiscretePart(discrete, around.Points[i])));
            foreach (int i in untried.Take(MostNeighboursRepolished))
            {
                foreach (Batch batch in repolish(run.PartFrom(new Candidate(around.Points[i], around.Scores[i]))))
                {
                    yield return batch;
                }

                if (run.Best.Score.IsClearlyBetterThan(centre.Score, RoughTolerance))
                {
                    break;
                }
            }

            if (!run.Best.Score.IsBetterThan(centre.Score)
                || DiscretePart(discrete, run.Best.Point) == DiscretePart(discrete, centre.Point))
            {
                yield break;
            }
        }
    }

    /// <summary>
    /// Where it costs nothing, puts each variable back on its guess, or else on a limit that it all but touches. A variable with
    /// no effect then does not look as if it had been chosen, and a bound that binds is met exactly.
    /// </summary>
    public static IEnumerable<Batch> Settle(Run run, Subspace box)
    {
        foreach (int axis in box.Axes)
        {
            (Variable variable, int slot) = (box[axis], box.SlotOf(axis));
            double value = run.Best.Point[slot];
            if (value == variable.FirstValue)
            {
                continue;
            }

            yield return new Batch(run, [box.With(run.Best.Point, axis, variable.FirstValue)]) { WinsTies = true };

            double limit = value - variable.Low < variable.High - value ? variable.Low : variable.High;
            if (run.Best.Point[slot] == value && value != limit && Math.Abs(value - limit) < NearLimit * variable.Width)
            {
                yield return new Batch(run, [box.With(run.Best.Point, axis, limit)]) { WinsTies = true };
            }
        }
    }

    /// <summary>A local method on its own.</summary>
    private static IEnumerable<Batch> FromGuess(SearchState state, Func<Run, Subspace, IEnumerable<Batch>> descend)
    {
        (Run start, Subspace box) = (state.BeginStart(), state.Space);
        yield return start.Evaluate(box.Anchor);
        foreach (Batch batch in descend(start, box).Concat(Settle(start, box)))
        {
            yield return batch;
        }
    }

    /// <summary>Every change of one variable, and of two integers together, which follows a diagonal valley.</summary>
    private static IEnumerable<double[]> Around(Subspace discrete, double[] centre)
    {
        foreach (int axis in discrete.Axes)
        {
            foreach (double[] neighbour in Along(discrete, centre, axis))
            {
                yield return neighbour;
                IEnumerable<int> partners = discrete.Axes.Where(other =>
                    other > axis && discrete[axis].Kind == VariableKind.Integer && discrete[other].Kind == VariableKind.Integer);
                foreach (double[] diagonal in partners.SelectMany(other => Along(discrete, neighbour, other)))
                {
                    yield return diagonal;
                }
            }
        }
    }

    private static IEnumerable<double[]> Along(Subspace discrete, double[] centre, int axis)
    {
        (Variable variable, double value) = (discrete[axis], centre[discrete.SlotOf(axis)]);
        double reach = variable.Kind == VariableKind.Integer ? 1 : variable.Width;
        for (double other = Math.Max(variable.Low, value - reach); other <= Math.Min(variable.High, value + reach); other++)
        {
            if (other != value)
            {
                yield return discrete.With(centre, axis, other);
            }
        }
    }

    private static string DiscretePart(Subspace discrete, double[] point) =>
        string.Join(' ', discrete.Axes.Select(axis => (long)point[discrete.SlotOf(axis)]));
}
