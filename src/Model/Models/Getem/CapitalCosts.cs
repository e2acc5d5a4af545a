using Geotherm.Model.Costs;
using static Geotherm.Model.Getem.Imperial;

namespace Geotherm.Model.Getem;

/// <summary>Prices a sized project, in M$. The properties are without contingency unless they say otherwise.</summary>
internal sealed class CapitalCosts(Scenario scenario, Sizing sizing)
{
    private static readonly Schedule Overnight = new(1, 1, 1, 1, (1, 1), (1, 1), 1, 1, 1);

    private readonly InputReader _inputs = scenario.Inputs;
    private readonly Ledger _spent = new(scenario.Outcome), _grown = new(scenario.Outcome);
    private Schedule _schedule;
    private UnitCosts _unit;
    private Exploration _exploration;
    private double _contingency, _gatheringMarkup, _drillingMarkup, _drillingLumpSum, _explorationShare, _lease, _productionPumps;

    public double Plant { get; private set; }

    public double Piping { get; private set; }

    public double InjectionPumps { get; private set; }

    public double Gathering => (Piping + _productionPumps + InjectionPumps) * _gatheringMarkup;

    /// <summary>A new pump and its setting, for one production well; the column is kept.</summary>
    public double PumpReplacement { get; private set; }

    public double BareWellsInUse =>
        (sizing.Wells.Producers.InUse * _unit.Producer) + (sizing.Wells.Injectors.InUse * _unit.Injector);

    public double StimulationInUse =>
        (sizing.Wells.Producers.StimulatedInUse + sizing.Wells.Injectors.StimulatedInUse) * _unit.Stimulation;

    /// <summary>A new field of the wells in use, with contingency. The injection pumps stay.</summary>
    public double Replacement =>
        WithContingency(((BareWellsInUse + StimulationInUse) * _drillingMarkup) + _drillingLumpSum, BareWellsInUse)
        + ((Piping + _productionPumps) * _gatheringMarkup * _contingency);

    /// <summary>The resource that exploration found, in plants of this size.</summary>
    public double PotentialInPlants { get; private set; }

    public void Prepare()
    {
        _schedule = Schedule.Of(scenario);
        _unit = UnitCosts.Of(scenario, sizing.Producer, sizing.Injector, sizing.Field);
        _exploration = Exploration.Of(scenario, sizing.Field, _unit);
        _contingency = 1 + (_inputs[GetemParameters.Contingency] / 100);
        _gatheringMarkup = 1 / (1 - (_inputs[GetemParameters.GatheringIndirect] / 100));
        _drillingLumpSum = _inputs.Has(GetemParameters.DrillingIndirectSum) ? _inputs[GetemParameters.DrillingIndirectSum] : 0;
        _drillingMarkup =
            _inputs.Has(GetemParameters.DrillingIndirectSum) ? 1 : 1 / (1 - (_inputs[GetemParameters.DrillingIndirect] / 100));
    }

    /// <param name="plant">The plant that the project was sized for.</param>
    /// <param name="injectionPumpUnits">How many pumps share the injection power.</param>
    public void Price(PowerPlant plant, double injectionPumpUnits)
    {
        var (producers, injectors) = sizing.Wells;
        Plant = plant.CostUsd(sizing.FlowKgS) / 1e6;
        Piping = (producers.InUse + injectors.InUse) * _unit.PipePerWell;
        InjectionPumps = _inputs.Or(GetemParameters.FixedInjectionPumpCost,
            PumpCost.SurfaceUsd(sizing.InjectionHp, injectionPumpUnits) * scenario.Prices[PriceCategory.Pumps] / 1e6);
        _productionPumps = producers.Successful * PriceProductionPump();

        _lease = (sizing.Field.ExplorationWells + producers.Drilled + injectors.Drilled) * _exploration.LeasePerWell;
        PotentialInPlants = scenario.PotentialInPlants(sizing.PlantKw);
        _explorationShare = _inputs.IsOn(GetemParameters.Prorate) ? Math.Min(1, 1 / PotentialInPlants) : 1;
    }

    /// <summary>Books the capital with its contingency: as it is spent, or else as it has grown by start-up.</summary>
    public void Book(Ledger ledger, bool asSpent) => Book(ledger, in asSpent ? ref Overnight : ref _schedule);

    public void Report()
    {
        var outcome = scenario.Outcome;
        _spent.Clear();
        _grown.Clear();
        Book(_spent, asSpent: true);
        Book(_grown, asSpent: false);
        _spent.Report(CostKind.Capital);
        double exploration = _spent[GetemLedger.Exploration];
        double drilling = BareWells(sizing.Wells) + Stimulations(sizing.Wells) + _unit.WellTest;
        outcome.Set(GetemOutputs.CapitalCost, _spent.Capital);
        outcome.Set(GetemOutputs.PvCapital, _grown.Capital);
        outcome.Set(
            GetemOutputs.ExplorationCost,
            _explorationShare * (_exploration.Permits + _exploration.Survey + _lease + _exploration.Drilling));
        outcome.Set(GetemOutputs.DrillingCost, (drilling * _drillingMarkup) + _drillingLumpSum + _unit.UtilizationPermit);
        outcome.Set(GetemOutputs.GatheringCost, Gathering);
        outcome.Set(GetemOutputs.PlantCost, Plant);
        outcome.Set(GetemOutputs.TransmissionCost, _unit.Transmission);
        outcome.Set(GetemOutputs.ProducerCost, _unit.Producer);
        outcome.Set(GetemOutputs.InjectorCost, _unit.Injector);
        outcome.Set(GetemOutputs.ExplorationPvFactor, exploration > 0 ? _grown[GetemLedger.Exploration] / exploration : 1);
        outcome.Set(
            GetemOutputs.WellsDrilled, _exploration.Wells + sizing.Wells.Producers.Drilled + sizing.Wells.Injectors.Drilled);
        outcome.Check(GetemFindings.WithinPotential, 1 / PotentialInPlants);
        if (PotentialInPlants < 1)
        {
            outcome.Note(GetemFindings.BeyondPotential, sizing.PlantKw / 1000, _inputs[GetemParameters.Potential]);
        }

        if (scenario.IsEgs && _inputs.IsOn(GetemParameters.Prorate))
        {
            outcome.Note(GetemFindings.ProratedEgs);
        }
    }

    /// <summary>The well cost curves already hold their contingency.</summary>
    private double WithContingency(double cost, double bareWells) => bareWells + ((cost - bareWells) * _contingency);

    private double BareWells(in (WellCount Producers, WellCount Injectors) wells) =>
        (wells.Producers.Drilled * _unit.Producer) + (wells.Injectors.Drilled * _unit.Injector);

    private double Stimulations(in (WellCount Producers, WellCount Injectors) wells) =>
        (wells.Producers.Stimulations + wells.Injectors.Stimulations) * _unit.Stimulation;

    private double PriceProductionPump()
    {
        var well = sizing.Producer;
        PumpReplacement = 0;
        if (!well.IsPumped)
        {
            return 0;
        }

        var (equipment, controls) =
            PumpCost.DownholeUsd(well.PumpingKjPerKg * scenario.FlowPerWellKgS * PumpCost.HorsepowerPerMw / 1000);
        double index = scenario.Prices[PriceCategory.Pumps];
        double replacementUsd = (equipment * index)
            + scenario.Cost(GetemParameters.RigDayCost, 10_000, PriceCategory.DrillingServices)
            + (well.PumpDepthM * scenario.Cost(GetemParameters.PumpSettingCost, 5 / Foot, PriceCategory.DrillingServices));
        double installedUsd = replacementUsd + (controls * index)
            + (well.PumpDepthM * scenario.Cost(GetemParameters.PumpColumnCost, 44.75 / Foot, PriceCategory.Pipe));

        // A pump that is not needed costs nothing.
        double installed = _inputs.Or(GetemParameters.FixedProductionPumpCost, installedUsd / 1e6),
            count = well.PumpDepthM > 0 ? 1 : 0;
        PumpReplacement = count * replacementUsd / 1e6;
        return count * installed;
    }

    private void Book(Ledger ledger, in Schedule growth)
    {
        var (before, after) = growth.Drilling;
        double bareWells = (BareWells(sizing.WellsBeforePpa) * (before - after)) + (BareWells(sizing.Wells) * after);
        double stimulation = (Stimulations(sizing.WellsBeforePpa) * (before - after)) + (Stimulations(sizing.Wells) * after);
        double lumpSum = _drillingLumpSum * double.Lerp(after, before, _inputs[GetemParameters.PpaCapacity]);
        double piping = Piping * double.Lerp(growth.Piping.After, growth.Piping.Before, _inputs[GetemParameters.PpaCapacity]);

        // Half of the plant's indirect cost is engineering.
        double indirect = _inputs[GetemParameters.PlantIndirect] / 100, engineering = indirect / (1 + indirect) / 2;
        double survey = (_exploration.Survey + _lease) * _contingency * growth.Survey;
        double explorationWells = WithContingency(_exploration.Drilling, _exploration.BareWells) * growth.ExplorationDrilling;
        double earlyPermits = _explorationShare * _exploration.Permits * growth.EarlyPermits;
        double drilling = ((bareWells + (_unit.WellTest * before)) * _drillingMarkup) + lumpSum;
        double pumps = (_productionPumps + InjectionPumps) * growth.Pumps;
        ledger.Book(GetemLedger.Exploration, _explorationShare * (survey + explorationWells));
        ledger.Book(GetemLedger.Permits, _contingency * (earlyPermits + (_unit.UtilizationPermit * growth.UtilizationPermit)));
        ledger.Book(GetemLedger.Wells, WithContingency(drilling, bareWells));
        ledger.Book(GetemLedger.Stimulation, _contingency * stimulation * _drillingMarkup);
        ledger.Book(GetemLedger.Gathering, _contingency * _gatheringMarkup * (piping + pumps));
        ledger.Book(GetemLedger.Plant, _contingency * Plant * double.Lerp(growth.Construction, growth.Engineering, engineering));
        ledger.Book(GetemLedger.Transmission, _contingency * _unit.Transmission * growth.Construction);
    }
}
