using Geotherm.Model;
using Geotherm.Model.Geophires;

namespace Geotherm.Studies.Formats;

/// <summary>The sections on capital and on operating cost. A total that the user fixed has no items.</summary>
internal static class CostSections
{
    private const string Drilling = "Drilling and completion costs";

    public static void Capital(CaseSheet sheet)
    {
        sheet.Section("CAPITAL COSTS (M$)");
        if (sheet.Has(GeophiresOutputs.WellCost))
        {
            Items(sheet);
        }
        else if (sheet.Has(CaseReportEntries.RedrilledWells))
        {
            sheet.Figure($"{Drilling} (for redrilling)");
            sheet.Figure($"{Drilling} per redrilled well", LateralEntries.MeanWellCost);
            sheet.Figure("Stimulation costs (for redrilling)");
        }

        sheet.OtherCosts(CostKind.Capital);
        if (sheet.HasSingleOwner)
        {
            sheet.Figure("Overnight Capital Cost");
            if (sheet.Code(GeophiresParameters.ConstructionYears) > 1)
            {
                sheet.Figure("Interest during construction");
            }

            sheet.Figures("Inflation costs during construction", "Total Add-on CAPEX", "Total CAPEX");
            return;
        }

        if (sheet.Result[SalesEntries.InvestmentCredit] is double credit and not 0)
        {
            sheet.Number("Investment Tax Credit", -credit, "MUSD");
        }

        sheet.Figure("Total capital costs");
        sheet.Figure("Annualized capital costs", unit: "MUSD");
    }

    public static void Operating(CaseSheet sheet)
    {
        const int LastPowerCycle = 4;
        sheet.Section("OPERATING AND MAINTENANCE COSTS (M$/yr)");
        if (sheet.Value(GeophiresParameters.TotalOm) is null)
        {
            sheet.Figures("Wellfield maintenance costs", "Power plant maintenance costs", "Water costs");
            if (sheet.Code(GeophiresParameters.PlantType) > LastPowerCycle)
            {
                sheet.Figure("Average Reservoir Pumping Cost");
            }

            sheet.Figures(
                "Absorption Chiller O&M Cost", "Average Heat Pump Electricity Cost", "Annual District Heating O&M Cost",
                "Average Annual Peaking Fuel Cost");
            sheet.FigureUnlessZero("Redrilling costs");
        }
        else
        {
            sheet.Omit(GeophiresLedger.Redrilling);
        }

        sheet.OtherCosts(CostKind.Operating);
        if (sheet.HasSingleOwner)
        {
            sheet.Figures("Total Add-on OPEX", "Average Annual Royalty Cost");
        }

        sheet.Figure("Total operating and maintenance costs");
    }

    private static void Items(CaseSheet sheet)
    {
        sheet.Figure(Drilling);
        if (sheet.Result[LateralEntries.LateralCost] > 0)
        {
            sheet.Figure($"{Drilling} per vertical production well", LateralEntries.ProducerCost);
            sheet.Figure($"{Drilling} per vertical injection well", LateralEntries.InjectorCost);
            sheet.Figure($"{Drilling} per non-vertical section", LateralEntries.LateralCost);
        }
        else if (sheet.Result[LateralEntries.ProducerCost] != sheet.Result[LateralEntries.InjectorCost])
        {
            sheet.Figure($"{Drilling} per production well", LateralEntries.ProducerCost);
            sheet.Figure($"{Drilling} per injection well", LateralEntries.InjectorCost);
        }
        else
        {
            sheet.Figure($"{Drilling} per well");
        }

        sheet.Figures(
            "Stimulation costs", "Surface power plant costs", "of which Absorption Chiller Cost", "of which Heat Pump Cost",
            "of which Peaking Boiler Cost", "Field gathering system costs");
        sheet.FigureUnlessZero("Transmission pipeline cost");
        sheet.Figures("District Heating System Cost", "Total surface equipment costs", "Exploration costs");
    }
}
