using Geotherm.Model.Costs;
using Geotherm.Model.Geophires.ClosedLoop;

namespace Geotherm.Model.Geophires;

/// <summary>Capital cost in M$, item by item.</summary>
internal sealed class CapitalCosts(InputReader inputs, Outcome outcome, Ledger ledger)
{
    private const double PipesPerWell = 0.375, PipelinePerKm = 0.75, HeatPlantPerMw = 0.25;

    private double _oneProducer;
    private double? _markup;

    // Upkeep and redrilling hang on these four even where a fixed total is booked in their place.
    public double Wells { get; private set; }

    public double Stimulation { get; private set; }

    public double Gathering { get; private set; }

    public double Plant { get; private set; }

    /// <summary>The chiller, heat pump or boiler within a computed <see cref="Plant"/>.</summary>
    public double HeatEquipment { get; private set; }

    /// <summary>All the capital in the ledger.</summary>
    public double BeforeIncentives { get; private set; }

    public double Total { get; private set; }

    /// <summary>The share of every cost that electricity bears.</summary>
    public double ElectricShare { get; private set; }

    private double Contingency => 1 + (inputs[GeophiresParameters.Contingency] / 100);

    /// <summary>Contingency and indirect costs. They are read only once an item needs them.</summary>
    private double Markup => _markup ??= Contingency * (1 + (inputs[GeophiresParameters.Indirect] / 100));

    public void Run(in Project project, ReservoirStage reservoir, PumpingStage pumping, PlantStage plant)
    {
        _markup = null;
        (Wells, _oneProducer) = reservoir.Loop?.PriceWells(project, reservoir)
            ?? new WellCosts(inputs, outcome).Price(project, reservoir.DepthM, pumping.InjectorDepthM);
        Stimulation = new StimulationCosts(inputs).Of(project.Producers, project.Injectors);
        Gathering = IsFixed(GeophiresParameters.GatheringCost)
            ? inputs[GeophiresParameters.GatheringCost.Fixed]
            : GatheringCost(project, pumping.Duty);
        PricePlant(project, plant);
        if (inputs.Has(GeophiresParameters.TotalCapital))
        {
            ledger.Book(GeophiresLedger.WholeCapital, inputs[GeophiresParameters.TotalCapital]);
        }
        else
        {
            BookItems(project, reservoir.Loop is SlenderStage);
        }

        ledger.Report(CostKind.Capital);
        BeforeIncentives = ledger.Capital;
        Total = (BeforeIncentives * (1 - inputs[GeophiresParameters.TaxCredit])) + inputs[GeophiresParameters.OneTimeFees]
            - inputs[GeophiresParameters.OtherIncentives] - inputs[GeophiresParameters.Grants];
        outcome.Set(GeophiresOutputs.CapitalCost, Total);
    }

    private bool IsFixed(AdjustableCost item) => inputs.Has(item.Fixed);

    private double GatheringCost(in Project project, PumpDuty pumping)
    {
        double pumps = PumpCost.Surface(pumping.SurfacePeakMw);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            outcome.Set(PricedEntries.SurfacePumps, PumpCost.SurfaceUnits(PumpCost.HorsepowerPerMw * pumping.SurfacePeakMw));
        }

        if (pumping.DownholePeakMw is double peakMw)
        {
            // GEOPHIRES-X prices every pump at depth 0. Within the usual depths that is too little to warn of, so it stays.
            bool isDeep = pumping.SettingDepthM > GeophiresFindings.PumpDepth.High;
            if (isDeep && !project.Corrections)
            {
                outcome.Note(GeophiresFindings.PumpColumnFree, pumping.SettingDepthM);
            }

            double pricedDepthM = isDeep && project.Corrections ? pumping.SettingDepthM : 0;
            pumps += project.Producers * PumpCost.LineShaft(peakMw / project.Producers, pricedDepthM);
        }

        return Markup * inputs[GeophiresParameters.GatheringCost.Factor]
            * ((PipesPerWell * (project.Producers + project.Injectors)) + pumps);
    }

    private void PricePlant(in Project project, PlantStage plant)
    {
        bool isFixed = IsFixed(GeophiresParameters.PlantCost);
        double power = isFixed || !project.MakesPower
            ? 0
            : Markup * PowerPlantUsdPerKw(project, plant.Power) * plant.Power.Gross.Max / 1000;
        double heat = isFixed || !project.MakesHeat
            ? 0
            : Markup * inputs[GeophiresParameters.PlantCost.Factor] * HeatPlantPerMw * plant.Heat.PeakMw / plant.Heat.Gain;
        HeatEquipment = isFixed || project.HeatUse == HeatUse.Direct
            ? 0
            : HeatPlantCosts.Equipment(inputs, outcome, project.HeatUse, plant.Heat, Markup);
        Plant = isFixed ? inputs[GeophiresParameters.PlantCost.Fixed] : power + heat + HeatEquipment;
        ElectricShare = !project.MakesHeat ? 1 : !project.MakesPower ? 0 : CogenerationShare(power);
    }

    private double PowerPlantUsdPerKw(in Project project, PowerPlant plant)
    {
        if (inputs.Has(GeophiresParameters.PlantCostPerKw))
        {
            return inputs[GeophiresParameters.PlantCostPerKw];
        }

        outcome.Check(project.IsFlash ? GeophiresFindings.FlashSize : GeophiresFindings.OrcSize, plant.Gross.Max);
        return inputs[GeophiresParameters.PlantCost.Factor]
            * PowerPlantCost.UsdPerKw(project.Cycle!.Value, plant.PeakInletC, plant.Gross.Max);
    }

    private double CogenerationShare(double powerPlant)
    {
        if (inputs.Has(GeophiresParameters.ElectricShare) && inputs[GeophiresParameters.ElectricShare] != 0)
        {
            return inputs[GeophiresParameters.ElectricShare];
        }

        if (IsFixed(GeophiresParameters.PlantCost) || Plant == 0)
        {
            outcome.Refuse(GeophiresFindings.NoCostShare);
        }

        return inputs.Replace(GeophiresParameters.ElectricShare, powerPlant / Plant);
    }

    private void BookItems(in Project project, bool isSlender)
    {
        ledger.Book(GeophiresLedger.Exploration, ExplorationCost(isSlender));
        ledger.Book(GeophiresLedger.Wells, Wells);
        ledger.Book(GeophiresLedger.Stimulation, Stimulation);
        ledger.Book(GeophiresLedger.Gathering, Gathering);
        ledger.Book(GeophiresLedger.Plant, Plant);
        ledger.Book(GeophiresLedger.Pipeline, PipelinePerKm * inputs[GeophiresParameters.PipelineLength]);
        if (project.HeatUse == HeatUse.District)
        {
            ledger.Book(GeophiresLedger.Network, HeatPlantCosts.Network(inputs));
        }

        if (outcome.Detail >= Detail.AllOutputs)
        {
            outcome.Set(ReportEntries.SurfaceCost, Plant + Gathering);
        }
    }

    private double ExplorationCost(bool isSlender)
    {
        if (IsFixed(GeophiresParameters.ExplorationCost))
        {
            return inputs[GeophiresParameters.ExplorationCost.Fixed];
        }

        double markup = isSlender ? SlenderCosts.ExplorationMarkup(inputs) : Markup;
        return markup * inputs[GeophiresParameters.ExplorationCost.Factor] * (1 + (0.6 * _oneProducer));
    }
}
