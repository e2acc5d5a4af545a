using Geotherm.Model.Costs;
using static Geotherm.Model.Getem.Imperial;
using F = Geotherm.Model.Getem.GetemFindings;
using O = Geotherm.Model.Getem.GetemOutputs;
using P = Geotherm.Model.Getem.GetemParameters;

namespace Geotherm.Model.Getem;

/// <summary>The capital by contributor, in M$ with contingency.</summary>
internal readonly record struct Capital(
    double Exploration, double Permits, double Drilling, double Stimulation, double Gathering, double Plant, double Transmission)
{
    public double Total => Exploration + Permits + Drilling + Stimulation + Gathering + Plant + Transmission;
}

/// <summary>Prices a sized project, in M$. The properties are without contingency unless they say otherwise.</summary>
internal sealed class CapitalCosts(Scenario scenario, Sizing sizing)
{
    private static readonly Schedule Overnight = new(1, 1, 1, 1, (1, 1), (1, 1), 1, 1, 1);

    private readonly InputReader _inputs = scenario.Inputs;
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

    public Capital AtStartUp => Grown(_schedule);

    public Capital AsSpent => Grown(Overnight);

    public void Prepare()
    {
        _schedule = Schedule.Of(scenario);
        _unit = UnitCosts.Of(scenario, sizing.Producer, sizing.Injector, sizing.Field);
        _exploration = Exploration.Of(scenario, sizing.Field, _unit);
        _contingency = 1 + (_inputs[P.Contingency] / 100);
        _gatheringMarkup = 1 / (1 - (_inputs[P.GatheringIndirect] / 100));
        _drillingLumpSum = _inputs.Has(P.DrillingIndirectSum) ? _inputs[P.DrillingIndirectSum] : 0;
        _drillingMarkup = _inputs.Has(P.DrillingIndirectSum) ? 1 : 1 / (1 - (_inputs[P.DrillingIndirect] / 100));
    }

    /// <param name="plant">The plant that the project was sized for.</param>
    /// <param name="injectionPumpUnits">How many pumps share the injection power.</param>
    public void Price(PowerPlant plant, double injectionPumpUnits)
    {
        var (producers, injectors) = sizing.Wells;
        Plant = plant.CostUsd(sizing.FlowKgS) / 1e6;
        Piping = (producers.InUse + injectors.InUse) * _unit.PipePerWell;
        InjectionPumps = _inputs.Or(P.FixedInjectionPumpCost,
            PumpCost.SurfaceUsd(sizing.InjectionHp, injectionPumpUnits) * scenario.Prices[PriceCategory.Pumps] / 1e6);
        _productionPumps = producers.Successful * PriceProductionPump();

        _lease = (sizing.Field.ExplorationWells + producers.Drilled + injectors.Drilled) * _exploration.LeasePerWell;
        PotentialInPlants = scenario.PotentialInPlants(sizing.PlantKw);
        _explorationShare = _inputs.IsOn(P.Prorate) ? Math.Min(1, 1 / PotentialInPlants) : 1;
    }

    public void Report()
    {
        var outcome = scenario.Outcome;
        Capital spent = AsSpent, grown = AtStartUp;
        double drilling = BareWells(sizing.Wells) + Stimulations(sizing.Wells) + _unit.WellTest;
        outcome.Set(O.CapitalCost, spent.Total);
        outcome.Set(O.PvCapital, grown.Total);
        outcome.Set(
            O.ExplorationCost, _explorationShare * (_exploration.Permits + _exploration.Survey + _lease + _exploration.Drilling));
        outcome.Set(O.DrillingCost, (drilling * _drillingMarkup) + _drillingLumpSum + _unit.UtilizationPermit);
        outcome.Set(O.GatheringCost, Gathering);
        outcome.Set(O.PlantCost, Plant);
        outcome.Set(O.TransmissionCost, _unit.Transmission);
        outcome.Set(O.ProducerCost, _unit.Producer);
        outcome.Set(O.InjectorCost, _unit.Injector);
        outcome.Set(O.ExplorationPvFactor, spent.Exploration > 0 ? grown.Exploration / spent.Exploration : 1);
        outcome.Set(O.WellsDrilled, _exploration.Wells + sizing.Wells.Producers.Drilled + sizing.Wells.Injectors.Drilled);
        outcome.Check(F.WithinPotential, 1 / PotentialInPlants);
        if (PotentialInPlants < 1)
        {
            outcome.Note(F.BeyondPotential, sizing.PlantKw / 1000, _inputs[P.Potential]);
        }

        if (scenario.IsEgs && _inputs.IsOn(P.Prorate))
        {
            outcome.Note(F.ProratedEgs);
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
        double replacementUsd = (equipment * index) + scenario.Cost(P.RigDayCost, 10_000, PriceCategory.DrillingServices)
            + (well.PumpDepthM * scenario.Cost(P.PumpSettingCost, 5 / Foot, PriceCategory.DrillingServices));
        double installedUsd = replacementUsd + (controls * index)
            + (well.PumpDepthM * scenario.Cost(P.PumpColumnCost, 44.75 / Foot, PriceCategory.Pipe));

        // A pump that is not needed costs nothing.
        double installed = _inputs.Or(P.FixedProductionPumpCost, installedUsd / 1e6), count = well.PumpDepthM > 0 ? 1 : 0;
        PumpReplacement = count * replacementUsd / 1e6;
        return count * installed;
    }

    private Capital Grown(in Schedule growth)
    {
        var (before, after) = growth.Drilling;
        double bareWells = (BareWells(sizing.WellsBeforePpa) * (before - after)) + (BareWells(sizing.Wells) * after);
        double stimulation = (Stimulations(sizing.WellsBeforePpa) * (before - after)) + (Stimulations(sizing.Wells) * after);
        double lumpSum = _drillingLumpSum * double.Lerp(after, before, _inputs[P.PpaCapacity]);
        double piping = Piping * double.Lerp(growth.Piping.After, growth.Piping.Before, _inputs[P.PpaCapacity]);

        // Half of the plant's indirect cost is engineering.
        double indirect = _inputs[P.PlantIndirect] / 100, engineering = indirect / (1 + indirect) / 2;
        return new Capital(
            _explorationShare * (((_exploration.Survey + _lease) * _contingency * growth.Survey)
                + (WithContingency(_exploration.Drilling, _exploration.BareWells) * growth.ExplorationDrilling)),
            _contingency * ((_explorationShare * _exploration.Permits * growth.EarlyPermits)
                + (_unit.UtilizationPermit * growth.UtilizationPermit)),
            WithContingency(((bareWells + (_unit.WellTest * before)) * _drillingMarkup) + lumpSum, bareWells),
            _contingency * stimulation * _drillingMarkup,
            _contingency * _gatheringMarkup * (piping + ((_productionPumps + InjectionPumps) * growth.Pumps)),
            _contingency * Plant * double.Lerp(growth.Construction, growth.Engineering, engineering),
            _contingency * _unit.Transmission * growth.Construction);
    }
}
