using Geotherm.Model.Costs;
using Geotherm.Model.Numerics;

namespace Geotherm.Model.Geophires;

/// <summary>Operating cost in M$ a year, item by item.</summary>
internal sealed class OperatingCosts(InputReader inputs, Outcome outcome, Ledger ledger)
{
    private const double WaterPerKg = 925e-12;

    /// <summary>All yearly costs in the ledger. Purchased energy is apart, as it changes from year to year.</summary>
    public double Total { get; private set; }

    /// <summary>The fuel of a district's boiler in each year.</summary>
    public Series Fuel { get; } = new();

    /// <summary>The share of that fuel that the levelized cost bears.</summary>
    public double LevelizedFuelShare { get; private set; }

    public void Run(in Project project, WellStage wells, PlantStage plant, CapitalCosts capital)
    {
        if (inputs.Has(GeophiresParameters.TotalOm))
        {
            ledger.Book(GeophiresLedger.WholeUpkeep, inputs[GeophiresParameters.TotalOm]);
        }
        else
        {
            BookUpkeep(project, plant, capital);
        }

        double relief = inputs[GeophiresParameters.TaxRelief];
        ledger.Book(GeophiresLedger.Redrilling, wells.Redrillings * (capital.Wells + capital.Stimulation) / project.Years);
        ledger.Book(GeophiresLedger.Fees, inputs[GeophiresParameters.AnnualFees]);
        ledger.Book(GeophiresLedger.TaxRelief, -relief);
        ledger.Report(CostKind.Operating);
        Total = ledger.Yearly;
        if (relief > 0)
        {
            outcome.Note(GeophiresFindings.TaxReliefIsMoney, relief);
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

    private void BookUpkeep(in Project project, PlantStage plant, CapitalCosts capital)
    {
        double labour = LabourCost.Of(project.MakesHeat ? plant.PeakExtractedMw / 5 : plant.Power.Gross.Max);
        double chiller = project.HeatUse == HeatUse.Chiller ? ChillerCost(capital) : 0;
        double water = WaterPerKg * project.FlowKgS * project.WaterLoss * plant.Utilization * TimeGrid.SecondsPerYear;
        ledger.Book(
            GeophiresLedger.PlantUpkeep,
            GeophiresParameters.PlantOm.Of(inputs, (0.015 * (capital.Plant - chiller)) + (0.75 * labour)));
        ledger.Book(
            GeophiresLedger.FieldUpkeep,
            GeophiresParameters.WellfieldOm.Of(inputs, (0.01 * (capital.Wells + capital.Gathering)) + (0.25 * labour)));
        ledger.Book(GeophiresLedger.Water, GeophiresParameters.WaterOm.Of(inputs, water));
        if (project.HeatUse == HeatUse.Chiller)
        {
            ledger.Book(GeophiresLedger.ChillerUpkeep, inputs.Or(HeatPlantEntries.FixedChillerOm, 0.02 * chiller));
        }
        else if (project.HeatUse == HeatUse.District)
        {
            double pumping = 0.02 * plant.Heat.District.DemandKwh * inputs[GeophiresParameters.ElectricityPrice] / 1e6;
            ledger.Book(
                GeophiresLedger.NetworkUpkeep,
                inputs.Or(DistrictEntries.FixedNetworkOm, (0.01 * ledger[GeophiresLedger.Network]) + pumping));
        }
    }

    /// <summary>Within a fixed plant cost GEOPHIRES-X computes with its -1 for "not given", which barely matters.</summary>
    private double ChillerCost(CapitalCosts capital)
    {
        if (!inputs.Has(GeophiresParameters.PlantCost.Fixed))
        {
            return capital.HeatEquipment;
        }

        return inputs.Has(HeatPlantEntries.FixedChillerCost) ? inputs[HeatPlantEntries.FixedChillerCost] : -1;
    }

    private void BuyFuel(in Project project, District district)
    {
        double efficiency = inputs[DistrictEntries.BoilerEfficiency];
        if (efficiency == 0)
        {
            outcome.Refuse(DistrictEntries.NoBoilerHeat);
        }

        Fuel.SetToLine(inputs[DistrictEntries.FuelPrice] / efficiency / 1e6, district.BoilerKwh, 0);
        double mean = Fuel.Summarize().Mean;
        outcome.Set(DistrictEntries.FuelCost, mean);
        LevelizedFuelShare = 1;
        if (!project.Corrections && mean > 0 && efficiency < 1 && !inputs.Has(GeophiresParameters.TotalOm)
            && inputs[GeophiresParameters.EconomicModel] != EconomicModels.FixedCharge)
        {
            outcome.Note(DistrictEntries.LosslessBoiler);
            LevelizedFuelShare = efficiency;
        }
    }

    private void Report(in Project project, PlantStage plant)
    {
        if (!project.MakesPower)
        {
            outcome.Set(
                ReportEntries.PumpingCost,
                inputs[GeophiresParameters.ElectricityPrice] * plant.Heat.PumpingKwh.Summarize().Mean / 1e6);
        }

        if (project.HeatUse == HeatUse.HeatPump)
        {
            outcome.Set(
                HeatPlantEntries.HeatPumpBill, inputs[GeophiresParameters.ElectricityPrice] * plant.Heat.MeanHeatPumpKwh / 1e6);
        }
    }
}
