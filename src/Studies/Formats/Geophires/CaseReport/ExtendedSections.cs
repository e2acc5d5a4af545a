using Geotherm.Model;
using Geotherm.Model.Geophires;

namespace Geotherm.Studies.Formats;

/// <summary>What follows the tables: the royalty holder's income, or the economics with add-ons.</summary>
internal static class ExtendedSections
{
    private const string Title = "EXTENDED ECONOMICS";

    public static void Royalties(CaseSheet sheet)
    {
        if (sheet.Has(OwnerEntries.HolderNpv))
        {
            sheet.Section(Title);
            sheet.Figures("Royalty Holder NPV", "Royalty Holder Average Annual Revenue", "Royalty Holder Total Revenue");
        }
    }

    public static void AddOns(CaseSheet sheet)
    {
        if (!sheet.Has(AddOnEntries.AdjustedCapital) || sheet.Result.CashFlow is not { } table)
        {
            return;
        }

        sheet.Section(Title);
        OrZero(sheet, "Adjusted Project LCOE (after incentives, grants, AddOns,etc)", GeophiresOutputs.Lcoe, "cents/kWh");
        OrZero(sheet, "Adjusted Project LCOH (after incentives, grants, AddOns,etc)", GeophiresOutputs.Lcoh, "USD/MMBTU");
        sheet.Figure("Adjusted Project CAPEX (after incentives, grants, AddOns, etc)", AddOnEntries.AdjustedCapital);
        sheet.Figure("Adjusted Project OPEX (after incentives, grants, AddOns, etc)", AddOnEntries.AdjustedOperating,
            unit: "MUSD");
        sheet.Figure("Project NPV   (including AddOns)");
        Irr(sheet);
        sheet.Figures("Project VIR=PI=PIR   (including AddOns)", "Project MOIC  (including AddOns)");
        sheet.Figures("Total Add-on CAPEX", "Total Add-on OPEX");
        OrZero(sheet, "Total Add-on Net Elec", AddOnEntries.TotalElectricity, "kW/yr");
        OrZero(sheet, "Total Add-on Net Heat", AddOnEntries.TotalHeat, "kW/yr");
        sheet.Figure("Total Add-on Profit");
        OrZero(sheet, "AddOns Payback Period", AddOnEntries.Payback, "yr");
        sheet.Remark("As in GEOPHIRES-X, kW/yr stands for kWh a year, and a payback period of 0 for none.");
        Profile(sheet, table);
    }

    private static void OrZero(CaseSheet sheet, string label, Model.Output output, string unit)
    {
        if (sheet.Has(output))
        {
            sheet.Figure(label, output, unit: unit);
        }
        else
        {
            sheet.Number(label, 0, unit);
        }
    }

    private static void Irr(CaseSheet sheet)
    {
        const string Label = "Project IRR   (including AddOns)";
        if (sheet.Value(GeophiresParameters.Corrections) == 1)
        {
            sheet.Figure(Label);
            return;
        }

        double percent = sheet.Result[AddOnEntries.Returns.Irr].GetValueOrDefault();
        sheet.Number(Label, percent / 100, "%");
        sheet.Remark($"As in GEOPHIRES-X, that is a fraction in spite of its unit. It means {CaseSheet.Fixed(percent, 2)} %.");
    }

    /// <summary>GEOPHIRES-X has the three revenue columns one row early, and so lacks the last year.</summary>
    private static void Profile(CaseSheet sheet, CashFlowTable table)
    {
        const string Own = "addon_cash_flow", Whole = "cash_flow_with_addons", Sum = CashFlowTable.CumulativePrefix;
        var earned = RevenueTable.Row(table, Own).Zip(table.Years, (flow, year) => year > 0 ? flow : 0);
        TextColumn.Write(sheet, "EXTENDED ECONOMIC PROFILE",
        [
            TextColumn.Years("Year/Since start", 1, table.Years.Count - 1),
            .. ((Product[])[SalesEntries.Electricity, SalesEntries.Heat]).SelectMany(product => (TextColumn[])
            [
                new($"{product.Name}/Price", "USD/kWh", RevenueTable.Prices(sheet, table, product), 3),
                new("Next Year's/Revenue", "MUSD/yr", RevenueTable.Row(table, $"addon_{product.Key}_revenue").Skip(1), 4),
            ]),
            new("Next Year's/Add-on Revenue", "MUSD/yr", earned.Skip(1), 2),
            new("Annual AddOn/Cash Flow", "MUSD/yr", RevenueTable.Row(table, Own), 2),
            new("Cumm. AddOn/Cash Flow", "MUSD", RevenueTable.Row(table, Sum + Own), 2),
            new("Annual Project/Cash Flow", "MUSD/yr", RevenueTable.Row(table, Whole), 2),
            new("Cumm. Project/Cash Flow", "MUSD", RevenueTable.Row(table, Sum + Whole), 2),
        ]);
    }
}
