namespace Geotherm.Model.Geophires;

/// <summary>What the project costs to build, and then what it costs to run.</summary>
internal sealed class CostStage
{
    public CostStage(InputReader inputs, Outcome outcome)
    {
        Ledger = new(outcome);
        (Capital, Operating) = (new(inputs, outcome, Ledger), new(inputs, outcome, Ledger));
    }

    public Ledger Ledger { get; }

    public CapitalCosts Capital { get; }

    public OperatingCosts Operating { get; }

    public void Run(in Project project, ReservoirStage reservoir, WellStage wells, PumpingStage pumping, PlantStage plant)
    {
        Ledger.Clear();
        Capital.Run(project, reservoir, pumping, plant);
        Operating.Run(project, wells, plant, Capital);
    }
}
