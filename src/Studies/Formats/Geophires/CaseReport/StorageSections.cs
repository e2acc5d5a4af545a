using Geotherm.Model;
using Geotherm.Model.Geophires.Storage;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;
using S = Geotherm.Model.Geophires.Storage.StorageEntries;

namespace Geotherm.Studies.Formats;

/// <summary>The report on thermal storage, which shares no section with the others.</summary>
internal static class StorageSections
{
    private const double ToCentsPerKwh = 100 / StorageStage.ToUsdPerMmbtu;

    public static bool Covers(CaseSheet sheet) => sheet.Has(S.CorrectedLcoh);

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
        sheet.Number("Direct-Use heat breakeven price", ToCentsPerKwh * sheet.Result[O.Lcoh], "cents/kWh");
        sheet.Number("Corrected heat breakeven price", ToCentsPerKwh * sheet.Result[S.CorrectedLcoh], "cents/kWh");
        WellCounts(sheet);
        sheet.Figure("Lifetime Average Well Flow Rate", S.Flow, 1, "kg/sec");
        sheet.Figure("Well depth", 1);

        sheet.Section("ECONOMIC PARAMETERS");
        sheet.Remark("Economic Model = Standard Levelized Cost");
        sheet.Number("Interest Rate", 100 * sheet.Value(P.DiscountRate), "%");
        sheet.Number("Accrued financing during construction", 100 * sheet.Value(P.ConstructionInflation), "%");
        sheet.Used("Project lifetime", P.Lifetime, "yr", 0);
    }

    private static void Engineering(CaseSheet sheet)
    {
        sheet.Section("ENGINEERING PARAMETERS");
        WellCounts(sheet);
        sheet.Figure("Well depth", 1);
        sheet.Number("Pump efficiency", 100 * sheet.Value(P.PumpEfficiency), "%", 1);
        sheet.Figure("Lifetime Average Well Flow Rate", S.Flow, 1, "kg/sec");
        sheet.Used("Injection well casing ID", P.InjectionDiameter, "in", 3);
        sheet.Used("Production well casing ID", P.ProductionDiameter, "in", 3);
    }

    private static void Results(CaseSheet sheet)
    {
        sheet.Section("RESERVOIR SIMULATION RESULTS");
        foreach (var span in (SpanOutputs[])[S.StorageWellC, S.BalanceWellC, S.Stored, S.Supplied])
        {
            sheet.Course(span.Label, 1, hasInitial: false);
        }

        sheet.Figure("Average Round-Trip Efficiency", S.RoundTrip, 1);
        sheet.Figure("Total Average Pressure Drop", S.PressureDrop, 1);

        sheet.Section("SURFACE EQUIPMENT SIMULATION RESULTS");
        sheet.Figure("Average RTES Heating Production", S.StoragePower);
        sheet.Figure("Average Auxiliary Heating Production", S.BoilerPower);
        sheet.Figure("Average Annual RTES Heating Production", S.AnnualStorage, unit: "GWh/year");
        sheet.Figure("Average Annual Auxiliary Heating Production", S.AnnualBoiler, unit: "GWh/year");
        sheet.Figure("Average Annual Total Heating Production", O.AnnualHeat, unit: "GWh/year");
        sheet.Number("Average Pumping Power", 1000 * sheet.Result[O.PumpingPower], "kW");
        sheet.Figure("Average Annual Electricity Use for Pumping", S.AnnualPumping, unit: "kWh/yr");
    }

    private static void Costs(CaseSheet sheet)
    {
        double? wells = sheet.Value(P.ProductionWells) + sheet.Value(P.InjectionWells);
        sheet.Section("CAPITAL COSTS (M$)");
        sheet.Figure("Drilling and Completion Costs", O.WellCost);
        sheet.Number("Drilling and Completion Costs per Well", sheet.Result[O.WellCost] / wells, "MUSD");
        sheet.Figure("Auxiliary Heater Cost", S.BoilerCost);
        sheet.Figure("Pump Cost", S.PumpCost);
        sheet.OtherCosts(CostKind.Capital);
        sheet.Figure("Total Capital Costs", O.CapitalCost);

        sheet.Section("OPERATING AND MAINTENANCE COSTS (M$/yr)");
        sheet.Number("Average annual auxiliary fuel cost", 1000 * sheet.Result[S.FuelCost], "KUSD/yr");
        sheet.Number("Average annual pumping cost", 1000 * sheet.Result[S.PumpingCost], "KUSD/yr");
        sheet.OtherCosts(CostKind.Operating);
        sheet.Number("Total average annual O&M costs", 1000 * sheet.Result[O.OmCost], "KUSD/yr");
    }

    private static void WellCounts(CaseSheet sheet)
    {
        sheet.Used("Number of Production Wells", P.ProductionWells, "", 0);
        sheet.Used("Number of Injection Wells", P.InjectionWells, "", 0);
    }
}
