using Geotherm.Model.Costs;
using Geotherm.Model.Geophires.ClosedLoop;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using R = Geotherm.Model.Geophires.ReportEntries;

namespace Geotherm.Model.Geophires;

/// <summary>Capital cost in M$, item by item.</summary>
internal sealed class CapitalCosts(InputReader inputs, Outcome outcome)
{
    private const double PipesPerWell = 0.375, PipelinePerKm = 0.75, HeatPlantPerMw = 0.25;

    private double _oneProducer;

    public double Exploration { get; private set; }

    public double Wells { get; private set; }

    public double Stimulation { get; private set; }

    public double Gathering { get; private set; }

    public double Pipeline { get; private set; }

    public double Network { get; private set; }

    public double Plant { get; private set; }

    /// <summary>The chiller, heat pump or boiler within a computed <see cref="Plant"/>.</summary>
    public double HeatEquipment { get; private set; }

    /// <summary>The sum of the items, or the total that the user fixed.</summary>
    public double BeforeIncentives { get; private set; }

    public double Total { get; private set; }

    /// <summary>The share of every cost that electricity bears.</summary>
    public double ElectricShare { get; private set; }

    /// <summary>Contingency and indirect costs.</summary>
    private double Markup => (1 + (inputs[P.Contingency] / 100)) * (1 + (inputs[P.Indirect] / 100));

    public void Run(in Project project, ReservoirStage reservoir, PumpingStage pumping, PlantStage plant)
    {
        (Wells, _oneProducer) = reservoir.Loop?.PriceWells(project, reservoir)
            ?? new WellCosts(inputs, outcome).Price(project, reservoir.DepthM, pumping.InjectorDepthM);
        Stimulation = IsFixed(P.StimulationCost) ? inputs[P.StimulationCost.Fixed] : StimulationCost(project);
        Gathering = IsFixed(P.GatheringCost) ? inputs[P.GatheringCost.Fixed] : GatheringCost(project, pumping.Duty);
        PricePlant(project, plant);
        if (inputs.Has(P.TotalCapital))
        {
            (Exploration, Pipeline, Network, BeforeIncentives) = (0, 0, 0, inputs[P.TotalCapital]);
        }
        else
        {
            SumItems(project, reservoir.Loop is SlenderStage);
        }

        Total = (BeforeIncentives * (1 - inputs[P.TaxCredit]))
            + inputs[P.OneTimeFees] - inputs[P.OtherIncentives] - inputs[P.Grants];
        outcome.Set(O.CapitalCost, Total);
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
        double power = isFixed || !project.MakesPower
            ? 0
            : Markup * PowerPlantUsdPerKw(project, plant.Power) * plant.Power.Gross.Max / 1000;
        double heat = isFixed || !project.MakesHeat
            ? 0
            : Markup * inputs[P.PlantCost.Factor] * HeatPlantPerMw * plant.Heat.PeakMw / plant.Heat.Gain;
        HeatEquipment = isFixed || project.HeatUse == HeatUse.Direct
            ? 0
            : HeatPlantCosts.Equipment(inputs, outcome, project.HeatUse, plant.Heat, Markup);
        Plant = isFixed ? inputs[P.PlantCost.Fixed] : power + heat + HeatEquipment;
        ElectricShare = !project.MakesHeat ? 1 : !project.MakesPower ? 0 : CogenerationShare(power);
    }

    private double PowerPlantUsdPerKw(in Project project, PowerPlant plant)
    {
        if (inputs.Has(P.PlantCostPerKw))
        {
            return inputs[P.PlantCostPerKw];
        }

        outcome.Check(project.IsFlash ? F.FlashSize : F.OrcSize, plant.Gross.Max);
        return inputs[P.PlantCost.Factor] * PowerPlantCost.UsdPerKw(project.Cycle!.Value, plant.PeakInletC, plant.Gross.Max);
    }

    private double CogenerationShare(double powerPlant)
    {
        if (inputs.Has(P.ElectricShare) && inputs[P.ElectricShare] != 0)
        {
            return inputs[P.ElectricShare];
        }

        if (IsFixed(P.PlantCost) || Plant == 0)
        {
            outcome.Refuse(F.NoCostShare);
        }

        return inputs.Replace(P.ElectricShare, powerPlant / Plant);
    }

    private void SumItems(in Project project, bool isSlender)
    {
        Exploration = IsFixed(P.ExplorationCost)
            ? inputs[P.ExplorationCost.Fixed]
            : (isSlender ? SlenderCosts.ExplorationMarkup(inputs) : Markup) * inputs[P.ExplorationCost.Factor]
                * (1 + (0.6 * _oneProducer));
        Pipeline = PipelinePerKm * inputs[P.PipelineLength];
        Network = project.HeatUse == HeatUse.District ? HeatPlantCosts.Network(inputs, outcome) : 0;
        BeforeIncentives = Exploration + Wells + Stimulation + Gathering + Plant + Pipeline + Network;
        outcome.Set(O.ExplorationCost, Exploration);
        outcome.Set(O.WellCost, Wells);
        outcome.Set(O.StimulationCost, Stimulation);
        outcome.Set(O.GatheringCost, Gathering);
        outcome.Set(O.PlantCost, Plant);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            outcome.Set(R.PipelineCost, Pipeline);
            outcome.Set(R.SurfaceCost, Plant + Gathering);
        }
    }
}
