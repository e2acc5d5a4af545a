namespace Geotherm.Model.Geophires;

/// <summary>What the project costs to build, and then what it costs to run.</summary>
internal sealed class CostStage(InputReader inputs, Outcome outcome)
{
    public CapitalCosts Capital { get; } = new(inputs, outcome);

    public OperatingCosts Operating { get; } = new(inputs, outcome);

    public void Run(in Project project, ReservoirStage reservoir, WellStage wells, PumpingStage pumping, PlantStage plant)
    {
        Capital.Run(project, reservoir, pumping, plant);
        Operating.Run(project, wells, plant, Capital);
    }
}
