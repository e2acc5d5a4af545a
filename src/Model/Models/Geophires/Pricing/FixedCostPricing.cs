using Geotherm.Model.Pricing;

namespace Geotherm.Model.Geophires;

/// <summary>Moves each fixed cost of plant, pumps and upkeep in proportion to the correlation that it replaces.</summary>
internal sealed class FixedCostPricing
{
    public static readonly Parameter[] FixedCosts =
    [
        GeophiresParameters.PlantCost.Fixed, GeophiresParameters.GatheringCost.Fixed, GeophiresParameters.TotalCapital,
        GeophiresParameters.PlantOm.Fixed, GeophiresParameters.WellfieldOm.Fixed, GeophiresParameters.WaterOm.Fixed,
        GeophiresParameters.TotalOm, HeatPlantEntries.FixedChillerCost, HeatPlantEntries.FixedHeatPumpCost,
        HeatPlantEntries.FixedChillerOm,
    ];

    private readonly UnfixedCosts _unfixed;
    private readonly CostStage _costs;

    public FixedCostPricing(InputSet inputs)
    {
        _unfixed = new(inputs);
        _costs = new(_unfixed.Reader, _unfixed.Outcome);
    }

    public void Price(
        Departure departure, in Project project, ReservoirStage reservoir, WellStage wells, PumpingStage pumping,
        PlantStage plant)
    {
        _unfixed.Load(departure, FixedCosts);
        _costs.Run(project, reservoir, wells, pumping, plant);
        var (capital, ledger) = (_costs.Capital, _costs.Ledger);
        departure.Follow(GeophiresParameters.PlantCost.Fixed, capital.Plant);
        departure.Follow(GeophiresParameters.GatheringCost.Fixed, capital.Gathering);
        departure.Follow(GeophiresParameters.TotalCapital, capital.BeforeIncentives);
        departure.Follow(GeophiresParameters.PlantOm.Fixed, ledger[GeophiresLedger.PlantUpkeep]);
        departure.Follow(GeophiresParameters.WellfieldOm.Fixed, ledger[GeophiresLedger.FieldUpkeep]);
        departure.Follow(GeophiresParameters.WaterOm.Fixed, ledger[GeophiresLedger.Water]);
        departure.Follow(
            GeophiresParameters.TotalOm,
            ledger[GeophiresLedger.PlantUpkeep] + ledger[GeophiresLedger.FieldUpkeep] + ledger[GeophiresLedger.Water]
                + ledger[GeophiresLedger.ChillerUpkeep] + ledger[GeophiresLedger.NetworkUpkeep]);
        if (project.HeatUse == HeatUse.Chiller)
        {
            departure.Follow(HeatPlantEntries.FixedChillerCost, capital.HeatEquipment);
            departure.Follow(HeatPlantEntries.FixedChillerOm, ledger[GeophiresLedger.ChillerUpkeep]);
        }
        else if (project.HeatUse == HeatUse.HeatPump)
        {
            departure.Follow(HeatPlantEntries.FixedHeatPumpCost, capital.HeatEquipment);
        }
    }
}
