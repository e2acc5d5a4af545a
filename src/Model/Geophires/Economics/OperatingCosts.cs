using Geotherm.Model.Costs;
using Geotherm.Model.Numerics;
using D = Geotherm.Model.Geophires.DistrictEntries;
using F = Geotherm.Model.Geophires.GeophiresFindings;
using H = Geotherm.Model.Geophires.HeatPlantEntries;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using R = Geotherm.Model.Geophires.ReportEntries;

namespace Geotherm.Model.Geophires;

/// <summary>Operating cost in M$ a year, item by item.</summary>
internal sealed class OperatingCosts(InputReader inputs, Outcome outcome)
{
    private const double WaterPerKg = 925e-12;

    public double Upkeep { get; private set; }

    public double Redrilling { get; private set; }

    /// <summary>Upkeep, redrilling and fees. Purchased energy is apart, as it changes from year to year.</summary>
    public double Total { get; private set; }

    /// <summary>The fuel of a district's boiler in each year.</summary>
    public Series Fuel { get; } = new();

    /// <summary>The share of that fuel that the levelized cost bears.</summary>
    public double LevelizedFuelShare { get; private set; }

    public void Run(in Project project, WellStage wells, PlantStage plant, CapitalCosts capital)
    {
        Upkeep = inputs.Has(P.TotalOm) ? inputs[P.TotalOm] : UpkeepCost(project, plant, capital);
        Redrilling = wells.Redrillings * (capital.Wells + capital.Stimulation) / project.Years;
        double relief = inputs[P.TaxRelief];
        Total = Upkeep + Redrilling + inputs[P.AnnualFees] - relief;
        if (relief > 0)
        {
            outcome.Note(F.TaxReliefIsMoney, relief);
        }

        if (project.HeatUse == HeatUse.District)
        {
            BuyFuel(project, plant.Heat.District);
        }

        if (outcome.Detail >= Detail.AllOutputs)
        {
            Report(project, plant);
        }
    }

    private double UpkeepCost(in Project project, PlantStage plant, CapitalCosts capital)
    {
        double labour = LabourCost.Of(project.MakesHeat ? plant.PeakExtractedMw / 5 : plant.Power.Gross.Max);
        double chiller = project.HeatUse == HeatUse.Chiller ? ChillerCost(capital) : 0;
        double surface = P.PlantOm.Of(inputs, (0.015 * (capital.Plant - chiller)) + (0.75 * labour));
        double wellfield = P.WellfieldOm.Of(inputs, (0.01 * (capital.Wells + capital.Gathering)) + (0.25 * labour));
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
            HeatUse.Chiller => ChillerUpkeep(chiller),
            HeatUse.District => NetworkUpkeep(capital.Network, plant.Heat.District),
            _ => 0,
        };
    }

    /// <summary>Within a fixed plant cost GEOPHIRES-X computes with its -1 for "not given", which barely matters.</summary>
    private double ChillerCost(CapitalCosts capital) =>
        !inputs.Has(P.PlantCost.Fixed) ? capital.HeatEquipment : inputs.Has(H.FixedChillerCost) ? inputs[H.FixedChillerCost] : -1;

    private double ChillerUpkeep(double chiller)
    {
        double cost = inputs.Or(H.FixedChillerOm, 0.02 * chiller);
        outcome.Set(H.ChillerOm, cost);
        return cost;
    }

    private double NetworkUpkeep(double network, District district)
    {
        double cost =
            inputs.Or(D.FixedNetworkOm, (0.01 * network) + (0.02 * district.DemandKwh * inputs[P.ElectricityPrice] / 1e6));
        outcome.Set(D.NetworkOm, cost);
        return cost;
    }

    private void BuyFuel(in Project project, District district)
    {
        double efficiency = inputs[D.BoilerEfficiency];
        if (efficiency == 0)
        {
            outcome.Refuse(D.NoBoilerHeat);
        }

        Fuel.SetToLine(inputs[D.FuelPrice] / efficiency / 1e6, district.BoilerKwh, 0);
        double mean = Fuel.Summarize().Mean;
        outcome.Set(D.FuelCost, mean);
        LevelizedFuelShare = 1;
        if (!project.Corrections && mean > 0 && efficiency < 1 && !inputs.Has(P.TotalOm)
            && inputs[P.EconomicModel] != EconomicModels.FixedCharge)
        {
            outcome.Note(D.LosslessBoiler);
            LevelizedFuelShare = efficiency;
        }
    }

    private void Report(in Project project, PlantStage plant)
    {
        outcome.Set(R.RedrillingCost, Redrilling);
        if (!project.MakesPower)
        {
            outcome.Set(R.PumpingCost, inputs[P.ElectricityPrice] * plant.Heat.PumpingKwh.Summarize().Mean / 1e6);
        }

        if (project.HeatUse == HeatUse.HeatPump)
        {
            outcome.Set(H.HeatPumpBill, inputs[P.ElectricityPrice] * plant.Heat.MeanHeatPumpKwh / 1e6);
        }
    }
}
