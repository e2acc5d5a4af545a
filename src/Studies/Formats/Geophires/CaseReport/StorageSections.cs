using Geotherm.Model;
using Geotherm.Model.Geophires;
using Geotherm.Model.Geophires.Storage;

namespace Geotherm.Studies.Formats;

/// <summary>The report on thermal storage, which shares no section with the others.</summary>
internal static class StorageSections
{
    private const double ToCentsPerKwh = 100 / StorageStage.ToUsdPerMmbtu;

    public static bool Covers(CaseSheet sheet) => sheet.Has(StorageEntries.CorrectedLcoh);

    public static void Write(CaseSheet sheet)
    {
        Summary(sheet);
        Engineering(sheet);
        Results(sheet);
        Costs(sheet);
    }

    private static void Summary(CaseSheet sheet)
    {
        sheet.Section("SUMMARY OF RESULTS");
        sheet.Remark("End-Use Option: Direct-Use Heat");
        sheet.Remark("Reservoir Model = SUTRA Model");
        sheet.Number("Direct-Use heat breakeven price", ToCentsPerKwh * sheet.Result[GeophiresOutputs.Lcoh], "cents/kWh");
        sheet.Number("Corrected heat breakeven price", ToCentsPerKwh * sheet.Result[StorageEntries.CorrectedLcoh], "cents/kWh");
        WellCounts(sheet);
        sheet.Figure("Lifetime Average Well Flow Rate", StorageEntries.Flow, 1, "kg/sec");
        sheet.Figure("Well depth", 1);

        sheet.Section("ECONOMIC PARAMETERS");
        sheet.Remark("Economic Model = Standard Levelized Cost");
        sheet.Number("Interest Rate", 100 * sheet.Value(GeophiresParameters.DiscountRate), "%");
        sheet.Number("Accrued financing during construction", 100 * sheet.Value(GeophiresParameters.ConstructionInflation), "%");
        sheet.Used("Project lifetime", GeophiresParameters.Lifetime, "yr", 0);
    }

    private static void Engineering(CaseSheet sheet)
    {
        sheet.Section("ENGINEERING PARAMETERS");
        WellCounts(sheet);
        sheet.Figure("Well depth", 1);
        sheet.Number("Pump efficiency", 100 * sheet.Value(GeophiresParameters.PumpEfficiency), "%", 1);
        sheet.Figure("Lifetime Average Well Flow Rate", StorageEntries.Flow, 1, "kg/sec");
        sheet.Used("Injection well casing ID", GeophiresParameters.InjectionDiameter, "in", 3);
        sheet.Used("Production well casing ID", GeophiresParameters.ProductionDiameter, "in", 3);
    }

    private static void Results(CaseSheet sheet)
    {
        sheet.Section("RESERVOIR SIMULATION RESULTS");
        SpanOutputs[] spans =
            [StorageEntries.StorageWellC, StorageEntries.BalanceWellC, StorageEntries.Stored, StorageEntries.Supplied];
        foreach (var span in spans)
        {
            sheet.Course(span.Label, 1, hasInitial: false);
        }

        sheet.Figure("Average Round-Trip Efficiency", StorageEntries.RoundTrip, 1);
        sheet.Figure("Total Average Pressure Drop", StorageEntries.PressureDrop, 1);

        sheet.Section("SURFACE EQUIPMENT SIMULATION RESULTS");
        sheet.Figure("Average RTES Heating Production", StorageEntries.StoragePower);
        sheet.Figure("Average Auxiliary Heating Production", StorageEntries.BoilerPower);
        sheet.Figure("Average Annual RTES Heating Production", StorageEntries.AnnualStorage, unit: "GWh/year");
        sheet.Figure("Average Annual Auxiliary Heating Production", StorageEntries.AnnualBoiler, unit: "GWh/year");
        sheet.Figure("Average Annual Total Heating Production", GeophiresOutputs.AnnualHeat, unit: "GWh/year");
        sheet.Number("Average Pumping Power", 1000 * sheet.Result[GeophiresOutputs.PumpingPower], "kW");
        sheet.Figure("Average Annual Electricity Use for Pumping", StorageEntries.AnnualPumping, unit: "kWh/yr");
    }

    private static void Costs(CaseSheet sheet)
    {
        double? wells = sheet.Value(GeophiresParameters.ProductionWells) + sheet.Value(GeophiresParameters.InjectionWells);
        sheet.Section("CAPITAL COSTS (M$)");
        sheet.Figure("Drilling and Completion Costs", GeophiresOutputs.WellCost);
        sheet.Number("Drilling and Completion Costs per Well", sheet.Result[GeophiresOutputs.WellCost] / wells, "MUSD");
        sheet.Figure("Auxiliary Heater Cost", StorageEntries.BoilerCost);
        sheet.Figure("Pump Cost", StorageEntries.PumpCost);
        sheet.OtherCosts(CostKind.Capital);
        sheet.Figure("Total Capital Costs", GeophiresOutputs.CapitalCost);

        sheet.Section("OPERATING AND MAINTENANCE COSTS (M$/yr)");
        sheet.Number("Average annual auxiliary fuel cost", 1000 * sheet.Result[StorageEntries.FuelCost], "KUSD/yr");
        sheet.Number("Average annual pumping cost", 1000 * sheet.Result[StorageEntries.PumpingCost], "KUSD/yr");
        sheet.OtherCosts(CostKind.Operating);
        sheet.Number("Total average annual O&M costs", 1000 * sheet.Result[GeophiresOutputs.OmCost], "KUSD/yr");
    }

    private static void WellCounts(CaseSheet sheet)
    {
        sheet.Used("Number of Production Wells", GeophiresParameters.ProductionWells, "", 0);
        sheet.Used("Number of Injection Wells", GeophiresParameters.InjectionWells, "", 0);
    }
}
