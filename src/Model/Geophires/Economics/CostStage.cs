using Geotherm.Model.Costs;
using Geotherm.Model.Geophires.ClosedLoop;
using Geotherm.Model.Numerics;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using R = Geotherm.Model.Geophires.ReportEntries;

namespace Geotherm.Model.Geophires;

/// <summary>Capital cost in M$ and operating cost in M$ a year, item by item.</summary>
internal sealed class CostStage(InputReader inputs, Outcome outcome)
{
    private const double PipesPerWell = 0.375, PipelinePerKm = 0.75, HeatPlantPerMw = 0.25, WaterPerKg = 925e-12;

    private double _oneProducer, _heatEquipment;

    public double Exploration { get; private set; }

    public double Wells { get; private set; }

    public double Stimulation { get; private set; }

    public double Gathering { get; private set; }

    public double Pipeline { get; private set; }

    public double Network { get; private set; }

    public HeatPlantCosts HeatPlant { get; } = new(inputs, outcome);

    public double Plant { get; private set; }

    /// <summary>The sum of the items, or the total that the user fixed.</summary>
    public double CapitalBeforeIncentives { get; private set; }

    public double Capital { get; private set; }

    /// <summary>The share of every cost that electricity bears.</summary>
    public double ElectricShare { get; private set; }

    public double Upkeep { get; private set; }

    public double Redrilling { get; private set; }

    /// <summary>Upkeep, redrilling and fees. Purchased electricity is apart, as it changes from year to year.</summary>
    public double Operating { get; private set; }

    /// <summary>Contingency and indirect costs.</summary>
    private double Markup => (1 + (inputs[P.Contingency] / 100)) * (1 + (inputs[P.Indirect] / 100));

    public void Run(in Project project, ReservoirStage reservoir, WellStage wells, PumpingStage pumping, PlantStage plant)
    {
        (Wells, _oneProducer) = reservoir.Loop?.PriceWells(project, reservoir)
            ?? new WellCosts(inputs, outcome).Price(project, reservoir.DepthM, pumping.InjectorDepthM);
        Stimulation = IsFixed(P.StimulationCost) ? inputs[P.StimulationCost.Fixed] : StimulationCost(project);
        Gathering = IsFixed(P.GatheringCost) ? inputs[P.GatheringCost.Fixed] : GatheringCost(project, pumping.Duty);
        PricePlant(project, plant);
        SumCapital(project, reservoir.Loop is SlenderStage);

        Upkeep = inputs.Has(P.TotalOm) ? inputs[P.TotalOm] : UpkeepCost(project, plant);
        Redrilling = wells.Redrillings * (Wells + Stimulation) / project.Years;
        double relief = inputs[P.TaxRelief];
        Operating = Upkeep + Redrilling + inputs[P.AnnualFees] - relief;
        if (relief > 0)
        {
            outcome.Note(F.TaxReliefIsMoney, relief);
        }

        if (project.HeatUse == HeatUse.District)
        {
            HeatPlant.BuyFuel(project, plant.HeatPlant.District);
        }

        if (outcome.Detail >= Detail.AllOutputs)
        {
            Report(project, plant);
        }
    }

    private void Report(in Project project, PlantStage plant)
    {
        outcome.Set(R.RedrillingCost, Redrilling);
        if (!inputs.Has(P.TotalCapital))
        {
            outcome.Set(R.PipelineCost, Pipeline);
            outcome.Set(R.SurfaceCost, Plant + Gathering);
        }

        if (!project.MakesPower)
        {
            outcome.Set(R.PumpingCost, inputs[P.ElectricityPrice] * plant.PumpingKwh.Summarize().Mean / 1e6);
        }

        if (project.HeatUse == HeatUse.HeatPump)
        {
            outcome.Set(HeatPlantEntries.HeatPumpBill, inputs[P.ElectricityPrice] * plant.HeatPlant.MeanHeatPumpKwh / 1e6);
        }
    }

    private bool IsFixed(CostItem item) => inputs.Has(item.Fixed);

    private double StimulationCost(in Project project) =>
        inputs[P.StimulationCost.Factor] * (1 + (inputs[P.Contingency] / 100)) * (1 + (inputs[P.StimulationIndirect] / 100))
        * ((project.Injectors * inputs[P.InjectorStimulation]) + (project.Producers * inputs.Or(P.ProducerStimulation, 0)));

    private double GatheringCost(in Project project, PumpDuty pumping)
    {
        double pumps = PumpCost.Surface(pumping.SurfacePeakMw);
        if (pumping.DownholePeakMw is double peakMw)
        {
            // GEOPHIRES-X prices every pump at depth 0. Within the usual depths that is too little to warn of, so it stays.
            bool isDeep = pumping.SettingDepthM > F.PumpDepth.High;
            if (isDeep && !project.Corrections)
            {
                outcome.Note(F.PumpColumnFree, pumping.SettingDepthM);
            }

            double pricedDepthM = isDeep && project.Corrections ? pumping.SettingDepthM : 0;
            pumps += project.Producers * PumpCost.LineShaft(peakMw / project.Producers, pricedDepthM);
        }

        return Markup * inputs[P.GatheringCost.Factor] * ((PipesPerWell * (project.Producers + project.Injectors)) + pumps);
    }

    private void PricePlant(in Project project, PlantStage plant)
    {
        bool isFixed = IsFixed(P.PlantCost);
        double power = isFixed || !project.MakesPower ? 0 : Markup * PowerPlantUsdPerKw(project, plant) * plant.Gross.Max / 1000;
        double heat = isFixed || !project.MakesHeat
            ? 0
            : Markup * inputs[P.PlantCost.Factor] * HeatPlantPerMw * plant.Heat.Max / plant.HeatPlant.Gain(project.HeatUse);
        _heatEquipment = isFixed || project.HeatUse == HeatUse.Direct ? 0 : HeatPlant.Equipment(project.HeatUse, plant, Markup);
        Plant = isFixed ? inputs[P.PlantCost.Fixed] : power + heat + _heatEquipment;

        if (!(project.MakesPower && project.MakesHeat))
        {
            ElectricShare = project.MakesPower ? 1 : 0;
            return;
        }

        ElectricShare = inputs.Has(P.ElectricShare) ? inputs[P.ElectricShare] : 0;
        if (ElectricShare == 0)
        {
            ElectricShare = inputs.Replace(P.ElectricShare, power / Plant);
            if (isFixed || Plant == 0)
            {
                outcome.Refuse(F.NoCostShare);
            }
        }
    }

    private double PowerPlantUsdPerKw(in Project project, PlantStage plant)
    {
        if (inputs.Has(P.PlantCostPerKw))
        {
            return inputs[P.PlantCostPerKw];
        }

        outcome.Check(project.IsFlash ? F.FlashSize : F.OrcSize, plant.Gross.Max);
        return inputs[P.PlantCost.Factor] * PowerPlantCost.UsdPerKw(project.Cycle!.Value, plant.PeakInletC, plant.Gross.Max);
    }

    private void SumCapital(in Project project, bool isSlender)
    {
        if (inputs.Has(P.TotalCapital))
        {
            Exploration = Pipeline = Network = 0;
            CapitalBeforeIncentives = inputs[P.TotalCapital];
        }
        else
        {
            Exploration = IsFixed(P.ExplorationCost)
                ? inputs[P.ExplorationCost.Fixed]
                : (isSlender ? SlenderCosts.ExplorationMarkup(inputs) : Markup) * inputs[P.ExplorationCost.Factor]
                    * (1 + (0.6 * _oneProducer));
            Pipeline = PipelinePerKm * inputs[P.PipelineLength];
            Network = project.HeatUse == HeatUse.District ? HeatPlant.Network() : 0;
            CapitalBeforeIncentives = Exploration + Wells + Stimulation + Gathering + Plant + Pipeline + Network;
            outcome.Set(O.ExplorationCost, Exploration);
            outcome.Set(O.WellCost, Wells);
            outcome.Set(O.StimulationCost, Stimulation);
            outcome.Set(O.GatheringCost, Gathering);
            outcome.Set(O.PlantCost, Plant);
        }

        Capital = (CapitalBeforeIncentives * (1 - inputs[P.TaxCredit]))
            + inputs[P.OneTimeFees] - inputs[P.OtherIncentives] - inputs[P.Grants];
        outcome.Set(O.CapitalCost, Capital);
    }

    private double UpkeepCost(in Project project, PlantStage plant)
    {
        double labour = LabourCost.Of(project.MakesHeat ? plant.PeakExtractedMw / 5 : plant.Gross.Max);
        double chiller =
            project.HeatUse != HeatUse.Chiller ? 0 : IsFixed(P.PlantCost) ? HeatPlant.ChillerInFixedPlant() : _heatEquipment;
        double surface = P.PlantOm.Of(inputs, (0.015 * (Plant - chiller)) + (0.75 * labour));
        double wellfield = P.WellfieldOm.Of(inputs, (0.01 * (Wells + Gathering)) + (0.25 * labour));
        double water =
            P.WaterOm.Of(inputs, WaterPerKg * project.FlowKgS * project.WaterLoss * plant.Utilization * TimeGrid.SecondsPerYear);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            outcome.Set(R.PlantOm, surface);
            outcome.Set(R.WellfieldOm, wellfield);
            outcome.Set(R.WaterCost, water);
        }

        return surface + wellfield + water + project.HeatUse switch
        {
            HeatUse.Chiller => HeatPlant.ChillerUpkeep(chiller),
            HeatUse.District => HeatPlant.NetworkUpkeep(Network, plant.HeatPlant.District),
            _ => 0,
        };
    }
}
