using Geotherm.Model;
using Geotherm.Reports.Content;

namespace Geotherm.Reports.Views;

/// <summary>The yearly cash flow of one case, as a part of its report.</summary>
internal static class CashFlowView
{
    public static Report WithCashFlow(this Report report, CashFlowTable? table) => table is null ? report : report with
    {
        Notes = [.. report.Notes, .. table.Notes],
        Tables = [.. report.Tables, ByYear(table)],
        Figures = [.. report.Figures, Cumulative(table)],
    };

    /// <summary>The field <c>cash_flow</c>. Its rows share keys with outputs in other units, so it has its own units.</summary>
    public static void CashFlow(this JsonObject json, CashFlowTable? table)
    {
        if (table is not null)
        {
            json.Nested("cash_flow", () =>
            {
                json.Wholes("years", table.Years);
                json.Nested("rows", table.Rows, row => json.Numbers(row.Key, row.Values));
                json.Nested("units", table.Rows, row => json.Text(row.Key, row.Unit));
            });
        }
    }

    private static Table ByYear(CashFlowTable table) => new(
        "cash-flow", "Cash flow by year", ["year", .. table.Rows.Select(row => new Column(row.Key, row.Unit))],
        table.Years.Select((year, i) => (Cell[])[year, .. table.Rows.Select(row => (Cell)(row.Values[i] + 0.0))]))
    { FileOnly = true };

    private static XyChart Cumulative(CashFlowTable table)
    {
        double[] years = [.. table.Years.Select(year => (double)year)];
        var sums = table.Rows.Where(row => row is { IsCumulative: true, Unit: "M$" });
        return new XyChart(
            "cash-flow", "Cumulative cash flow", "Project year (operation starts in year 1)",
            Wording.AxisOf("Cumulative cash flow", "M$"),
            [.. sums.Select(row => new LineLayer(years, row.Values) { Label = row.Name }), new HorizontalRule(0)]);
    }
}
