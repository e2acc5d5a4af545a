using Geotherm.Model;
using Geotherm.Model.Geophires;

namespace Geotherm.Studies.Formats;

/// <summary>The cash flow of economic models 1 to 3. The client reads its 16 columns by their places.</summary>
internal static class RevenueTable
{
    public static void Write(CaseSheet sheet)
    {
        if (sheet.HasSingleOwner || sheet.Result.CashFlow is not { } table)
        {
            return;
        }

        TextColumn[] columns =
        [
            TextColumn.Years("Year/Since start", 0, table.Years.Count),
            .. ((Product[])[SalesEntries.Electricity, SalesEntries.Heat, SalesEntries.Cooling, SalesEntries.Carbon])
                .SelectMany(product => Sales(sheet, table, product)),
            new("Project/OPEX", "MUSD/yr", Row(table, "om_cost"), 2) { StartsGroup = true },
            new("/Net Rev.", "MUSD/yr", Row(table, CashFlowTable.FlowKey), 2),
            new("/Net Cashflow", "MUSD", Row(table, CashFlowTable.CumulativePrefix + CashFlowTable.FlowKey), 2),
        ];
        TextColumn.Write(sheet, "REVENUE & CASHFLOW PROFILE", columns, isRuled: true);
    }

    /// <summary>Zeros, if the case has no such row.</summary>
    public static IReadOnlyList<double> Row(CashFlowTable table, string key) =>
        table[key]?.Values ?? new double[table.Years.Count];

    /// <summary>In dollars, with 0 for the years of construction.</summary>
    public static IEnumerable<double> Prices(CaseSheet sheet, CashFlowTable table, Product product)
    {
        var prices = sheet.Series($"{product.Key}_price")!.Values;
        return table.Years.Select(year => year > 0 ? prices[year - 1] : 0);
    }

    private static TextColumn[] Sales(CaseSheet sheet, CashFlowTable table, Product product)
    {
        var (unit, perDollar) = product == SalesEntries.Carbon ? ("USD/lb", 1) : ("cents/kWh", 100);
        var revenue = Row(table, $"{product.Key}_revenue");
        var prices = Prices(sheet, table, product).Select(price => perDollar * price);
        double sum = 0;
        return
        [
            new($"{product.Name}/Price", unit, prices, 2) { StartsGroup = product != SalesEntries.Electricity },
            new("/Ann. Rev.", "MUSD/yr", revenue, 2),
            new("/Cumm. Rev.", "MUSD", revenue.Select(each => sum += each), 2),
        ];
    }
}
