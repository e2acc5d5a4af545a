namespace Geotherm.Optimizer.Methods;

/// <summary>
/// The default method. Starts take turns between CMA-ES and differential evolution, which fail on different problems, and each is
/// polished. They go on until the first few all agree or the effort is spent; the best is then finished to full precision.
/// </summary>
internal sealed class Auto(SearchState state)
{
    private const int UnanimousStarts = 6;
    private const double StartTolerance = 1e-4;
    private const double ShareForStarts = 0.85;

    private readonly Subspace box = state.Space;
    private readonly int n = state.Space.Dimension;

    /// <summary>The most evaluations worth spending. Learning a covariance takes a number that grows as n squared.</summary>
    private long FullEffort => 2_000 + 2_400L * n + 200L * n * n;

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

        for (int index = 0; ; index++)
        {
            long allowance = Math.Min(forStarts - state.Whole.Evaluations, FullEffort / 3);
            Run run = index == 0 ? start.PartFrom(start.Best, allowance) : start.Part(allowance);
            foreach (Batch batch in (index % 2 == 0 ? SurveyThenAdapt(run, index / 2) : Evolve(run)).Concat(PolishStart(run)))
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
        Run finish = winner.PartFrom(winner.Best, Math.Min(effort - state.Whole.Evaluations - 2 * n, FullEffort / 4));
        foreach (Batch batch in Finish(finish).Concat(Polish.Settle(winner, box)))
        {
            yield return batch;
        }

        state.Conclusion = effort < FullEffort && !IsUnanimous() ? StopReason.BudgetSpent
            : state.AgreeingStarts > 1 ? StopReason.Converged
            : StopReason.StartsDisagree;
    }

    /// <summary>One start from the run's best point, finished to full precision.</summary>
    public IEnumerable<Batch> Improve(Run run)
    {
        var strategy = new CmaEs(box.Through(run.Best.Point), 0.1, CmaRates.DefaultPopulation(n), state.Random);
        IEnumerable<Batch> widely = strategy.Minimize(run.Part(run.Remaining / 2), StartTolerance);
        return widely.Concat(Finish(run)).Concat(Polish.Settle(run, box));
    }

    private bool IsUnanimous() => state.Starts.Count >= UnanimousStarts && state.AgreeingStarts == state.Starts.Count;

    private IEnumerable<Batch> SurveyThenAdapt(Run run, int round)
    {
        long allowance = run.Remaining;
        int surveySize = (int)Math.Clamp(allowance / 8, 1, 20 + 10 * n);
        do
        {
            yield return run.Evaluate(LatinHypercube.Sample(box, surveySize, state.Random));
        }
        while (!run.Best.Score.IsFeasible && run.Evaluations < Math.Min(allowance / 3, 5 * surveySize));

        // With only a few generations to spend, single moves get further than a population.
        int population = CmaRates.DefaultPopulation(n) << (round % 3);
        foreach (Batch batch in run.Remaining < 100 * n ? CoordinateSearch.Minimize(run, box) : [])
        {
            yield return batch;
        }

        if (run.Remaining >= 20 * population)
        {
            double step = run.Remaining < 100 * n ? 0.05 : 0.2;
            var strategy = new CmaEs(box.Through(run.Best.Point), step, population, state.Random);
            foreach (Batch batch in strategy.Minimize(run, StartTolerance))
            {
                yield return batch;
            }
        }
    }

    private IEnumerable<Batch> Evolve(Run run)
    {
        int population = (int)Math.Clamp(run.Remaining / 30, 6, DifferentialEvolution.DefaultPopulation(n));
        return new DifferentialEvolution(box, population, state.Random).Minimize(run, StartTolerance);
    }

    private IEnumerable<Batch> PolishStart(Run run)
    {
        // The global methods settle on a category early, so every other one deserves a descent of its own.
        double descents = 1 + box.Axes.Where(axis => box[axis].Kind == VariableKind.Categorical).Sum(axis => box[axis].High);
        foreach (Batch batch in Polish.Roughly(run.PartFrom(run.Best, (long)(descents * 60 * (n + 1))), box, step: 0.1))
        {
            yield return batch;
        }
    }

    private IEnumerable<Batch> Finish(Run run)
    {
        Run discrete = run.PartFrom(run.Best, run.Remaining * 2 / 3);
        foreach (Batch batch in Polish.Neighbours(discrete, box, trial => Refit(trial, 0.05, StartTolerance)))
        {
            yield return batch;
        }

        Run simplex = run.PartFrom(run.Best, Math.Max(run.Remaining / 3, 100));
        foreach (Batch batch in NelderMead.Minimize(simplex, box, 0.02, Polish.FineTolerance))
        {
            yield return batch;
        }

        foreach (Batch batch in Refit(run, 1e-3, Polish.FineTolerance))
        {
            yield return batch;
        }
    }

    /// <summary>CMA-ES on the continuous variables. It follows a step or a constraint, where a simplex jams.</summary>
    private IEnumerable<Batch> Refit(Run run, double step, double tolerance)
    {
        Subspace space = box.Through(run.Best.Point, variable => !variable.IsDiscrete);
        return space.Dimension == 0
            ? []
            : new CmaEs(space, step, CmaRates.DefaultPopulation(space.Dimension), state.Random).Minimize(run, tolerance);
    }
}
