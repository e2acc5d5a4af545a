using Geotherm.Model.Geophires.ClosedLoop;
using Geotherm.Model.Geophires.SingleLoop;

namespace Geotherm.Model.Geophires;

/// <summary>The order of calculation. Nothing is iterated to convergence: each stage reads only those before it.</summary>
internal sealed class GeophiresChain : Evaluator
{
    private readonly ReservoirStage _reservoir;
    private readonly WellStage _wells;
    private readonly PumpingStage _pumping;
    private readonly PlantStage _plant;
    private readonly CostStage _costs;
    private readonly AddOnStage _addOns;
    private readonly LevelizedStage _levelized;
    private readonly CashFlowStage _cashFlow;
    private readonly OutputLimits _limits;
    private readonly PricedStage? _priced;
    private SingleLoopStage? _singleLoop;
    private OwnerStage? _owner;
    private SlenderStage? _slender;
    private MultilateralStage? _multilateral;
    private Storage.StorageStage? _storage;
    private CaseReportStage? _report;

    public GeophiresChain(InputSet inputs)
        : base(inputs)
    {
        _reservoir = new(Reader, Outcome);
        _wells = new(Reader, Outcome);
        _pumping = new(Reader, Outcome);
        _plant = new(Reader, Outcome);
        _costs = new(Reader, Outcome);
        _addOns = new(Reader, Outcome);
        _levelized = new(Reader, Outcome);
        _cashFlow = new(Reader, Outcome);
        _limits = new(Reader, Outcome);
        _priced = Reader.Departure is { } departure ? new(Inputs, Reader, Outcome, departure) : null;
    }

    private protected override void Run()
    {
        switch (CaseKinds.Of(Reader))
        {
            case CaseKind.Storage or CaseKind.OpenLoop when Reader.Is(GeophiresParameters.InjectionWells, 0):
                Outcome.Refuse(GeophiresFindings.OpenWithoutInjectors);
                break;
            case CaseKind.Storage:
                _priced?.Loops.PriceStorage();
                (_storage ??= new(Reader, Outcome)).Run();
                break;
            case CaseKind.SingleLoop:
                _priced?.Loops.PriceSingleLoop();
                (_singleLoop ??= new(Reader, Outcome)).Run();
                _limits.Check(isPumped: true, HeatUse.Direct, sellsHeat: Reader.Is(GeophiresParameters.EndUse, EndUses.Heat));
                break;
            case CaseKind.SlenderBody:
                RunField(_slender ??= new(Reader, Outcome));
                break;
            case CaseKind.Multilateral:
                RunField(_multilateral ??= new(Reader, Outcome));
                break;
            case CaseKind.OpenLoop when Reader[GeophiresParameters.EconomicModel] == EconomicModels.SingleLoop:
                Outcome.Refuse(SingleLoopFindings.NeedsLoop);
                break;
            default:
                RunField(closed: null);
                break;
        }
    }

    /// <summary>An open field, or a closed loop that shares its plant and its economics.</summary>
    private void RunField(LoopStage? closed)
    {
        if (!Project.TryRead(Reader, Outcome, out var project) || !(closed?.Run(project, _reservoir) ?? RunReservoir(project)))
        {
            return;
        }

        if (project.HeatUse == HeatUse.District)
        {
            // Heat loss in the wells hangs on the time in operation, and that on the heat. GEOPHIRES-X goes round once.
            if (!_plant.Heat.District.TryReadDemand())
            {
                return;
            }

            _wells.Rehearse(project, _reservoir);
            project = project with { Utilization = _plant.DistrictUtilization(project, _reservoir, _wells) };
        }

        _wells.Run(project, _reservoir);
        _priced?.BeforePumping(_reservoir);
        _pumping.Run(project, _reservoir, _wells);
        _plant.Run(project, _reservoir, _wells, _pumping);
        if (_priced?.TrimHeat(project, _reservoir) == true)
        {
            _plant.Run(project, _reservoir, _wells, _pumping);
        }

        _limits.Check(!project.IsSelfFlowing, project.HeatUse, project.MakesHeat);
        _priced?.BeforeCosts(project, _reservoir, _wells, _pumping, _plant);
        _costs.Run(project, _reservoir, _wells, _pumping, _plant);
        if (Outcome.Detail >= Detail.AllOutputs && !project.MakesHeat)
        {
            Outcome.Set(
                SalesEntries.Jobs,
                closed is SlenderStage ? 0 : Math.Round(_plant.Power.Gross.Mean * Reader[SalesEntries.JobsPerMw]));
        }

        bool hasSingleOwner = OwnerStage.IsChosen(Reader, Outcome);
        _addOns.Run(project, _plant, isAlwaysInProject: hasSingleOwner);
        if (Outcome.Detail >= Detail.AllOutputs && Outcome.Verdict is null)
        {
            (_report ??= new(Inputs, Reader.Departure, Outcome)).Run(project, _reservoir, _wells, _pumping, _plant);
            _report.SetRedrilling(_wells, _costs);
        }

        if (hasSingleOwner)
        {
            (_owner ??= new(Reader, Outcome)).Run(project, _plant, _costs, _addOns);
            return;
        }

        _levelized.Run(project, _plant, _costs, _addOns.InProject);
        if (Outcome.Detail >= Detail.CashFlow)
        {
            _cashFlow.Run(project, _plant, _costs, _addOns);
        }
    }

    private bool RunReservoir(in Project project)
    {
        _priced?.BeforeReservoir(project);
        return _reservoir.Run(project);
    }
}
