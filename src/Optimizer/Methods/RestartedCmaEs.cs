namespace Geotherm.Optimizer.Methods;

/// <summary>CMA-ES restarted from random points, each time with twice the population (Auger and Hansen 2005).</summary>
internal static class RestartedCmaEs
{
    private const int MostStarts = 10;
    private const int StartsThatMustAgree = 3;
    private const double FirstStep = 0.2;
    private const double Tolerance = 1e-11;

    public static IEnumerable<Batch> Minimize(SearchState state)
    {
        for (int index = 0; index < MostStarts && state.AgreeingStarts < StartsThatMustAgree; index++)
        {
            Run start = state.BeginStart();
            Subspace box = state.Space;
            Subspace space = index == 0 ? box : box.Through(LatinHypercube.Sample(box, 1, state.Random)[0]);
            yield return start.Evaluate(space.Anchor);
            if (space.Dimension == 0)
            {
                yield break;
            }

            var strategy = new CmaEs(space, FirstStep, CmaRates.DefaultPopulation(space.Dimension) << index, state.Random);
            foreach (Batch batch in strategy.Minimize(start, Tolerance))
            {
                yield return batch;
            }
        }

        state.Conclusion = state.AgreeingStarts > 1 ? StopReason.Converged : StopReason.StartsDisagree;
    }
}
