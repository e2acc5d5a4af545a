using Geotherm.Model.Reservoirs;
using T = Geotherm.Model.Geophires.Simulated.Tough2Entries;

namespace Geotherm.Model.Geophires.Simulated;

/// <summary>Takes the reservoir outlet temperature from a study's simulator, or from TOUGH2.</summary>
internal static class SimulatedReservoir
{
    /// <summary>
    /// Fills in the outlet temperature. After a failure it is the rock's, so that the chain can run to its end.
    /// </summary>
    public static void Fill(InputReader inputs, Outcome outcome, in Project project, ReservoirStage reservoir)
    {
        reservoir.OutletC.Fill(reservoir.Grid.Length, reservoir.RockC);
        if (inputs.Simulator is not { } simulator)
        {
            outcome.Refuse(T.NotAllowed);
            return;
        }

        if (!simulator.ReplacesReservoir && T.UsesBuiltInDeck(inputs))
        {
            CheckDoublet(inputs, outcome, project, reservoir);
        }
        else if (!simulator.ReplacesReservoir)
        {
            outcome.Note(T.OwnDeck);
        }

        // A case that already has its verdict is not worth a run.
        if (outcome.Verdict is not null)
        {
            return;
        }

        var answer = simulator.Ask(inputs, new(
            reservoir.DepthM, reservoir.RockC, reservoir.InletC, project.FlowPerWellKgS, project.Producers, project.Injectors,
            project.Years));
        if (answer.Failure is { } failure)
        {
            outcome.Refuse(failure);
            return;
        }

        new TemperatureProfile(answer.Years, answer.Values).Fill(reservoir.Grid, reservoir.InletC, reservoir.OutletC);
    }

    private static void CheckDoublet(InputReader inputs, Outcome outcome, in Project project, ReservoirStage reservoir)
    {
        if (reservoir.RockC > T.BoilingC)
        {
            outcome.Refuse(T.Boils, reservoir.RockC, T.BoilingC, shortfall: (reservoir.RockC / T.BoilingC) - 1);
        }

        if (project.Producers > 1)
        {
            outcome.Note(T.OneDoublet, project.Producers);
        }

        if (reservoir.InletC > T.HottestInjectionC)
        {
            outcome.Note(T.EnthalpyCapped, reservoir.InletC, T.HottestInjectionC);
        }

        if (!inputs.Has(T.Separation))
        {
            outcome.Note(T.DefaultSeparation);
        }
    }
}
