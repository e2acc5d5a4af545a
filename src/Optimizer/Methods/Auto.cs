namespace Geotherm.Optimizer.Methods;

/// <summary>
/// The default method. Each start surveys the box, runs CMA-ES from the best point that it saw, and polishes the result. Starts
/// go on until the first few all agree or the effort is spent; the best of them is then finished to full precision.
/// </summary>
internal sealed class Auto(SearchState state)
{
    private const int UnanimousStarts = 6;
    private const double StartTolerance = 3e-5;
    private const double ShareForStarts = 0.8;

    private readonly Subspace box = state.Space;
    private readonly int n = state.Space.Dimension;

    /// <summary>The most evaluations worth spending. Learning a covariance takes a number that grows as n squared.</summary>
    private long FullEffort => 1_500 + 1_500L * n + 300L * n * n;

    public IEnumerable<Batch> Minimize()
    {
        long effort = Math.Min(FullEffort, state.Whole.Remaining);
        long forStarts = (long)(ShareForStarts * effort);
        Run start = state.BeginStart();
        yield return start.Evaluate(box.Anchor);
        if (n == 0)
        {
            yield break;
        }

        while (true)
        {
            foreach (Batch batch in Explore(start, state.Starts.Count - 1, forStarts - state.Whole.Evaluations))
            {
                yield return batch;
            }

            // A start that is cut short would only pass for a disagreement.
            long spent = state.Whole.Evaluations;
            if (IsUnanimous() || spent + spent / state.Starts.Count > forStarts)
            {
                break;
            }

            start = state.BeginStart();
        }

        Run winner = state.Starts.First(run => !state.Whole.Best.Score.IsBetterThan(run.Best.Score));
        foreach (Batch batch in Finish(winner.PartFrom(winner.Best, effort - state.Whole.Evaluations - 2 * n)))
        {
            yield return batch;
        }

        foreach (Batch batch in Polish.Settle(winner, box))
        {
            yield return batch;
        }

        state.Conclusion = effort < FullEffort && !IsUnanimous() ? StopReason.BudgetSpent
            : state.AgreeingStarts > 1 ? StopReason.Converged
            : StopReason.StartsDisagree;
    }

    private bool IsUnanimous() => state.Starts.Count >= UnanimousStarts && state.AgreeingStarts == state.Starts.Count;

    private IEnumerable<Batch> Explore(Run start, int index, long allowance)
    {
        Run run = index == 0 ? start.PartFrom(start.Best, allowance) : start.Part(allowance);
        int surveySize = (int)Math.Clamp(allowance / 5, 1, 20 + 10 * n);
        do
        {
            yield return run.Evaluate(LatinHypercube.Sample(box, surveySize, state.Random));
        }
        while (!run.Best.Score.IsFeasible && run.Evaluations < Math.Min(allowance / 2, 5 * surveySize));

        // With only a few generations to spend, a simplex gets further than a population.
        int population = CmaRates.DefaultPopulation(n) << (index % 3);
        if (run.Remaining >= 20 * population)
        {
            var strategy = new CmaEs(box.Through(run.Best.Point), index % 2 == 0 ? 0.2 : 0.1, population, state.Random);
            foreach (Batch batch in strategy.Minimize(run, StartTolerance))
            {
                yield return batch;
            }
        }

        foreach (Batch batch in Polish.Roughly(run.PartFrom(run.Best, 100 + 100 * n), box, step: 0.15))
        {
            yield return batch;
        }
    }

    private IEnumerable<Batch> Finish(Run run)
    {
        foreach (Batch batch in Polish.Neighbours(run.PartFrom(run.Best, run.Remaining / 2), box, trial => Refit(trial, 0.05, StartTolerance)))
        {
            yield return batch;
        }

        foreach (Batch batch in NelderMead.Minimize(run.PartFrom(run.Best, Math.Max(run.Remaining / 3, 100)), box, 0.02, Polish.FineTolerance))
        {
            yield return batch;
        }

        foreach (Batch batch in Refit(run, 1e-3, Polish.FineTolerance))
        {
            yield return batch;
        }
    }

    /// <summary>CMA-ES on the continuous variables alone. It follows the edge of a step or a constraint, where a simplex jams.</summary>
    private IEnumerable<Batch> Refit(Run run, double step, double tolerance)
    {
        Subspace space = box.Through(run.Best.Point, variable => !variable.IsDiscrete);
        return space.Dimension == 0
            ? []
            : new CmaEs(space, step, CmaRates.DefaultPopulation(space.Dimension), state.Random).Minimize(run, tolerance);
    }
}
