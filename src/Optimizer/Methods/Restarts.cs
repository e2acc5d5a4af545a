namespace Geotherm.Optimizer.Methods;

/// <summary>A global method restarted with twice the population each time (Auger and Hansen 2005), until starts agree.</summary>
internal static class Restarts
{
    private const int StartsThatMustAgree = 3;
    private const double FirstStep = 0.2;
    private const double Tolerance = 1e-11;

    // A population split between equal valleys, or closing in on zero, may never agree within a relative tolerance.
    private const int MostGenerationsPerVariable = 150;

    public static IEnumerable<Batch> OfCmaEs(SearchState state) => Repeat(state, mostStarts: 10, (start, space, index) =>
        new CmaEs(space, FirstStep, CmaRates.DefaultPopulation(space.Dimension) << index, state.Random)
            .Minimize(start, Tolerance));

    public static IEnumerable<Batch> OfDifferentialEvolution(SearchState state) =>
        Repeat(state, mostStarts: 5, (start, space, index) =>
        {
            int population = DifferentialEvolution.DefaultPopulation(space.Dimension) << index;
            Run run = start.Part((long)population * MostGenerationsPerVariable * (space.Dimension + 1));
            return new DifferentialEvolution(space, population, state.Random).Minimize(run, Tolerance);
        });

    private static IEnumerable<Batch> Repeat(
        SearchState state, int mostStarts, Func<Run, Subspace, int, IEnumerable<Batch>> minimize)
    {
        for (int index = 0; index < mostStarts && state.AgreeingStarts < StartsThatMustAgree; index++)
        {
            Run start = state.BeginStart();
            Subspace box = state.Space;
            Subspace space = index == 0 ? box : box.Through(LatinHypercube.Sample(box, 1, state.Random)[0]);
            yield return start.Evaluate(space.Anchor);
            if (space.Dimension == 0)
            {
                yield break;
            }

            foreach (Batch batch in minimize(start, space, index))
            {
                yield return batch;
            }
        }

        state.Conclusion = state.AgreeingStarts > 1 ? StopReason.Converged : StopReason.StartsDisagree;
    }
}
