namespace Geotherm.Model.Geophires;

/// <summary>The order of calculation. Nothing is iterated: each stage reads only those before it.</summary>
internal sealed class GeophiresChain : Evaluator
{
    private readonly ReservoirStage _reservoir;
    private readonly WellStage _wells;
    private readonly PumpingStage _pumping;
    private readonly PlantStage _plant;
    private readonly CostStage _costs;
    private readonly LevelizedStage _levelized;
    private readonly CashFlowStage _cashFlow;

    public GeophiresChain(InputSet inputs)
        : base(inputs)
    {
        _reservoir = new(Reader, Outcome);
        _wells = new(Reader, Outcome);
        _pumping = new(Reader, Outcome);
        _plant = new(Reader, Outcome);
        _costs = new(Reader, Outcome);
        _levelized = new(Reader, Outcome);
        _cashFlow = new(Reader, Outcome);
    }

    private protected override void Run()
    {
        if (!Project.TryRead(Reader, Outcome, out var project) || !_reservoir.Run(project))
        {
            return;
        }

        _wells.Run(project, _reservoir);
        _pumping.Run(project, _reservoir, _wells);
        _plant.Run(project, _reservoir, _wells, _pumping);
        _costs.Run(project, _reservoir, _wells, _pumping, _plant);
        _levelized.Run(project, _plant, _costs);
        if (Outcome.Detail >= Detail.CashFlow)
        {
            _cashFlow.Run(project, _plant, _costs);
        }
    }
}
