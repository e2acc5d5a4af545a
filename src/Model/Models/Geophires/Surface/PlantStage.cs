using Geotherm.Model.Numerics;
using Geotherm.Model.Plants;
using static Geotherm.Model.UnitFactors;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using R = Geotherm.Model.Geophires.ReportEntries;

namespace Geotherm.Model.Geophires;

/// <summary>The heat taken from the produced water, which goes to a power plant, a heat plant or both.</summary>
internal sealed class PlantStage(InputReader inputs, Outcome outcome)
{
    /// <summary>Up to date only when electricity is made.</summary>
    public PowerPlant Power => field ??= new(inputs, outcome);

    /// <summary>Up to date only when heat or cooling is sold.</summary>
    public HeatPlant Heat => field ??= new(inputs, outcome);

    /// <summary>The injection temperature that the plants work to. A power plant may lower it.</summary>
    public double ReturnC { get; private set; }

    /// <summary>The heat that the whole flow carries per degree.</summary>
    public double MegawattsPerK { get; private set; }

    public double PeakExtractedMw { get; private set; }

    /// <summary>The share of the year in operation, which a district's demand sets.</summary>
    public double Utilization { get; private set; }

    public double DistrictUtilization(in Project project, ReservoirStage reservoir, WellStage wells) =>
        Heat.DistrictUtilization(project, HeatPerDegree(project, reservoir), wells.ProducedC, reservoir.InletC);

    public void Run(in Project project, ReservoirStage reservoir, WellStage wells, PumpingStage pumping)
    {
        (ReturnC, MegawattsPerK) = (reservoir.InletC, HeatPerDegree(project, reservoir));
        double coolingC = Math.Min(wells.Produced.Mean, reservoir.RockC) - reservoir.InletC;
        if (!(coolingC > 0))
        {
            outcome.Refuse(F.InjectionHotter, reservoir.InletC, coolingC + reservoir.InletC, shortfall: 1 - (coolingC / 100));
        }

        if (project.MakesPower)
        {
            Power.Run(project, reservoir.Grid, wells, pumping);
            outcome.Check(F.FreeHeat, ReturnC - Power.LeastOutletC);
            ReturnC = Math.Min(ReturnC, Power.LeastOutletC);
        }

        if (project.MakesHeat)
        {
            Heat.Run(project, reservoir.Grid, StreamToHeat(project, wells), pumping.PowerMw);
        }

        Utilization = project.HeatUse == HeatUse.District ? Heat.District.Utilization : project.Utilization;
        PeakExtractedMw = MegawattsPerK * (wells.Produced.Max - ReturnC);
        CheckHeatMined(project, reservoir, wells);
        if (outcome.Detail >= Detail.AllOutputs)
        {
            outcome.Set(R.HeatExtracted, MegawattsPerK * (wells.Produced.Mean - ReturnC));
            outcome.Set(R.Utilization, 100 * Utilization);
        }

        if (outcome.KeepsSeries)
        {
            Record(project, reservoir, pumping);
        }
    }

    private static double HeatPerDegree(in Project project, ReservoirStage reservoir) =>
        project.FlowKgS * reservoir.WaterHeatCapacity / 1e6;

    /// <summary>In cogeneration the heat plant comes after the power plant, before it, or beside it.</summary>
    private HeatStream StreamToHeat(in Project project, WellStage wells) => project.Layout switch
    {
        PlantLayout.Topping => new(MegawattsPerK, Power.OutletC, ReturnC),
        PlantLayout.Bottoming => new(MegawattsPerK, wells.ProducedC, inputs[P.BottomingTemperature]),
        PlantLayout.Parallel => new(MegawattsPerK * inputs[P.ChpFraction], wells.ProducedC, ReturnC),
        _ => new(MegawattsPerK, wells.ProducedC, ReturnC),
    };

    private void CheckHeatMined(in Project project, ReservoirStage reservoir, WellStage wells)
    {
        if (reservoir.HeatInPlaceJ > 0)
        {
            double meanC = AnnualEnergy.LifetimeMean(wells.ProducedC, wells.Produced.Mean, project.StepsPerYear);
            double minedJ = project.HeatUse == HeatUse.District
                ? JoulesPerKwh * Heat.Kwh.Summarize().Mean * project.Years / Heat.Gain
                : 1e6 * MegawattsPerK * (meanC - ReturnC) * project.Utilization * project.Years * TimeGrid.SecondsPerYear;
            double percent = 100 * minedJ / reservoir.HeatInPlaceJ;
            outcome.Set(O.HeatMined, percent);

            // Each redrilling opens as much rock again.
            if (percent > 100 * (1 + wells.Redrillings))
            {
                bool hasFractures = inputs[P.ReservoirModel] is ReservoirModels.ParallelFractures or ReservoirModels.HeatSweep;
                outcome.Note(hasFractures ? F.BeyondVolume : F.Overmined, percent / (1 + wells.Redrillings));
            }
        }
    }

    private void Record(in Project project, ReservoirStage reservoir, PumpingStage pumping)
    {
        var grid = reservoir.Grid;
        if (project.MakesHeat)
        {
            outcome.Record(PlantSeries.HeatOutput, grid.Years, Heat.Mw);
        }

        outcome.Record(PlantSeries.PumpingPower, grid.Years, pumping.PowerMw);
        if (project.HeatUse != HeatUse.Direct)
        {
            Heat.RecordYears(reservoir.HeatInPlaceJ);
        }
    }
}
