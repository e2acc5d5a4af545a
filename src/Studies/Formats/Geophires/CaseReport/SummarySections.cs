using Geotherm.Model.Geophires;
using static Geotherm.Model.Geophires.EconomicModels;

namespace Geotherm.Studies.Formats;

/// <summary>The first two sections: the headline figures, and the terms and returns of the investment.</summary>
internal static class SummarySections
{
    public static void Summary(CaseSheet sheet)
    {
        sheet.Section("SUMMARY OF RESULTS");
        sheet.Remark($"End-Use Option: {EndUse(sheet.Code(GeophiresParameters.EndUse))}");
        if (sheet.HeatUse != HeatUse.Direct)
        {
            sheet.Remark("Surface Application: " + sheet.HeatUse switch
            {
                HeatUse.Chiller => "Absorption Chiller",
                HeatUse.HeatPump => "Heat Pump",
                _ => "District Heating",
            });
        }

        sheet.Figures("Average Net Electricity Production", "Average Direct-Use Heat Production");
        sheet.Figure("Annual District Heating Demand", unit: "GWh/year");
        sheet.Figure("Average Annual Geothermal Heat Production", unit: "GWh/year");
        sheet.Figure("Average Annual Peaking Fuel Heat Production", unit: "GWh/year");
        sheet.Figures(
            "Average Cooling Production", "Electricity breakeven price", "Direct-Use heat breakeven price (LCOH)",
            "Direct-Use Cooling Breakeven Price (LCOC)");
        if (sheet.HasSingleOwner)
        {
            sheet.Figure("Total CAPEX");
        }

        FieldSections.WellCounts(sheet, "Number of production wells", "Number of injection wells");
        sheet.Used("Flowrate per production well", GeophiresParameters.Flow, "kg/sec", 1);
        sheet.Figure("Well depth", 1);
        FieldSections.Gradients(sheet);
        sheet.Figure("Total Avoided Carbon Emissions");
    }

    public static void Economics(CaseSheet sheet)
    {
        sheet.Section("ECONOMIC PARAMETERS");
        Terms(sheet);
        sheet.Used("Project lifetime", GeophiresParameters.Lifetime, "yr", 0);
        sheet.Figure("Capacity factor", 1);
        sheet.Figure("Project NPV");
        if (sheet.HasSingleOwner && sheet.Result.Outcome.IsShownAsZero(GeophiresOutputs.Irr))
        {
            sheet.Text("After-tax IRR", "NaN");
        }
        else
        {
            sheet.Figure(sheet.HasSingleOwner ? "After-tax IRR" : "Project IRR");
        }

        sheet.Figures("Project VIR=PI=PIR", "Project MOIC", "Project Payback Period");
        if (!sheet.Has(GeophiresOutputs.Payback))
        {
            sheet.Text("Project Payback Period", "N/A");
        }

        sheet.Number("CHP: Percent cost allocation for electrical plant",
            100 * sheet.Result.UsedValue(GeophiresParameters.ElectricShare), "%");
        sheet.Figure("Estimated Jobs Created", 0);
    }

    private static void Terms(CaseSheet sheet)
    {
        int model = sheet.Code(GeophiresParameters.EconomicModel);
        sheet.Remark("Economic Model = " + model switch
        {
            FixedCharge => "Fixed Charge Rate (FCR)",
            Standard => "Standard Levelized Cost",
            Bicycle => "BICYCLE",
            SingleOwner => "SAM Single Owner PPA",
            _ => $"Model {model}",
        });
        if (sheet.HasSingleOwner)
        {
            sheet.Figures("Real Discount Rate", "Nominal Discount Rate", "WACC");
            sheet.FigureUnlessZero("Investment Tax Credit");
            return;
        }

        sheet.Number("Fixed Charge Rate (FCR)", 100 * sheet.Result.UsedValue(GeophiresParameters.FixedChargeRate), "");
        if (model == Standard)
        {
            sheet.Number("Interest Rate",
                100 * sheet.Result.UsedValue(GeophiresParameters.DiscountRate) ?? sheet.Value(GeophiresParameters.NpvRate), "%");
        }

        sheet.Number("Accrued financing during construction", 100 * sheet.Value(GeophiresParameters.ConstructionInflation), "%");
        sheet.FigureUnlessZero("Inflation costs during construction");
    }

    private static string EndUse(int code) => code switch
    {
        EndUses.Electricity => "Electricity",
        EndUses.Heat => "Direct-Use Heat",
        _ => $"Cogeneration {(code / 10) switch { 3 => "Topping", 4 => "Bottoming", _ => "Parallel" }} Cycle, "
            + $"{(code % 10 == 1 ? "Heat" : "Electricity")} sales considered as extra income",
    };
}
