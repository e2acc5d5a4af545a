using Geotherm.Model.Numerics;
using static Geotherm.Model.Getem.Imperial;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Getem;

/// <summary>The yearly cost of running the project, in M$ and without royalties (Mines 2016, appendix A10).</summary>
internal static class OperatingCosts
{
    private const double HoursPerPerson = 2000, Overhead = 1.8, WaterKgPerM3 = 1000;

    /// <param name="ledger">Takes the costs.</param>
    /// <param name="scenario">The case.</param>
    /// <param name="plant">Its plant.</param>
    /// <param name="sizing">Its flows and wells.</param>
    /// <param name="capital">Its costs, of which upkeep and taxes are shares.</param>
    /// <param name="paysTaxes">False under a fixed charge rate, which already holds taxes and insurance.</param>
    public static void Book(
        Ledger ledger, Scenario scenario, PowerPlant plant, Sizing sizing, CapitalCosts capital, bool paysTaxes)
    {
        var inputs = scenario.Inputs;
        double runningSeconds = TimeGrid.SecondsPerYear * inputs[GetemParameters.CapacityFactor];
        double wells = capital.BareWellsInUse + capital.StimulationInUse;

        // Treating a flash plant's cooling water costs 1.70 $ per gallon a minute, and its brine 22.50 $ per 1,000 t.
        double chemicals = scenario.IsFlash ? scenario.Prices[PriceCategory.Chemicals] / 1e6 : 0;
        double coolingGpm = 60 * plant.CoolingWater * sizing.FlowKgS / (WaterKgPerM3 * GallonM3);
        double waterPrice = sizing.MakeupKgS > 0
            ? inputs.Or(GetemParameters.WaterCost, scenario.IsEgs && scenario.IsFlash ? 2000 : 300) / 1e6
            : 0;
        double brineChemicals = chemicals * 22.5e-6 * sizing.FlowKgS * runningSeconds;
        double pumps =
            sizing.Producer.IsPumped ? sizing.WorkingProducers * PumpUpkeep(scenario, sizing.Producer.PumpDepthM, capital) : 0;
        ledger.Book(GetemLedger.Labour, LabourCost(scenario, sizing.PlantKw / 1000));
        ledger.Book(
            GetemLedger.PlantUpkeep,
            (inputs[GetemParameters.PlantMaintenance] * capital.Plant) + (chemicals * 1.70 * coolingGpm));
        ledger.Book(GetemLedger.FieldUpkeep, (inputs[GetemParameters.FieldMaintenance] * wells) + brineChemicals);
        ledger.Book(
            GetemLedger.GatheringUpkeep, inputs[GetemParameters.FieldMaintenance] * (capital.Piping + capital.InjectionPumps));
        ledger.Book(GetemLedger.PumpUpkeep, pumps);
        ledger.Book(GetemLedger.Water, waterPrice * sizing.MakeupKgS * runningSeconds / (WaterKgPerM3 * AcreFootM3));
        ledger.Book(
            GetemLedger.Taxes, paysTaxes ? inputs[GetemParameters.PropertyTax] * (capital.Plant + wells + capital.Gathering) : 0);
    }

    /// <summary>
    /// Operators around the clock, three trades for maintenance and three office roles, at the hourly rates of 2004.
    /// </summary>
    private static double LabourCost(Scenario scenario, double plantMw)
    {
        double modules = scenario.IsFlash ? 1 : scenario.Inputs[GetemParameters.Modules];
        double extra = modules > 1 ? Math.Pow(modules - 1, 0.625) : 0;
        double logSize = Math.Log(plantMw), size = Math.Exp(0.65 * logSize);
        double operators = ((0.25 * Math.Exp(0.525 * logSize)) + (0.1 * extra)) * HoursPerYear / HoursPerPerson;
        double perTrade = ((scenario.IsFlash ? 0.13 : 0.15) * size) + (0.05 * extra), perRole = 0.075 * size;
        double staff = operators + (3 * (perTrade + perRole));
        double meanUsdPerHour = ((20 * operators) + ((24 + 24 + 17.5) * perTrade) + ((40 + 30 + 12) * perRole)) / staff;
        return scenario.Inputs.Or(GetemParameters.Staff, staff) * meanUsdPerHour * HoursPerPerson * Overhead
            * scenario.Prices[PriceCategory.ManufacturingLabor] / 1e6;
    }

    /// <summary>Replacements, and oil for a line shaft: 4,300 $ a year per 500 ft.</summary>
    private static double PumpUpkeep(Scenario scenario, double depthM, CapitalCosts capital)
    {
        bool isLineShaft = scenario.Inputs[GetemParameters.PumpType] == 1;
        double oil = isLineShaft && depthM > 0
            ? 0.0043 * Math.Max(0.5, depthM / (500 * Foot)) * scenario.Prices[PriceCategory.PetroleumProducts] : 0;
        return (capital.PumpReplacement / scenario.Inputs.Or(GetemParameters.PumpLife, isLineShaft ? 3 : 2)) + oil;
    }
}
