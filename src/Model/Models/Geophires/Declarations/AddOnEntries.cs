using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires;

/// <summary>The inputs, outputs and findings of add-ons: side projects with their own cost, energy and profit.</summary>
internal static class AddOnEntries
{
    public const int MaxAddOns = 10;

    private const Detail OnRequest = Detail.AllOutputs;

    public static readonly Catalogue Catalogue = new();

    public static readonly Parameter Enabled = Catalogue.Add(
        "add-ons", Switch("addons", "Do AddOn Calculations", byDefault: true, "Count the add-ons that are given"),
        new("when an add-on is given"));

    // Declared one after another, so that one look at their slots tells whether a case has any.
    public static readonly Parameter[] Capital = Numbered("capex", "CAPEX", "M$", 1e5, "Capital needed", CostKind.Capital);
    public static readonly Parameter[] Operating =
        Numbered("opex", "OPEX", "M$/yr", 1e4, "Operating cost caused", CostKind.Operating);
    public static readonly Parameter[] Electricity = Numbered(
        "electricity", "Electricity Gained", "kWh/yr", 1e11, "Electricity made", only: " and the plant makes electricity");
    public static readonly Parameter[] Heat =
        Numbered("heat", "Heat Gained", "kWh/yr", 1e11, "Heat made", only: " and the plant sells heat");
    public static readonly Parameter[] Profit = Numbered("profit", "Profit Gained", "M$/yr", 1e4, "Other income earned");

    public static readonly Output TotalCapital =
        Catalogue.Output("addon_capital_cost", "Capital cost of the add-ons", "M$", OnRequest, "Total Add-on CAPEX");
    public static readonly Output TotalOperating =
        Catalogue.Output("addon_om_cost", "O&M cost of the add-ons", "M$/yr", OnRequest, "Total Add-on OPEX");
    public static readonly Output TotalElectricity =
        Catalogue.MinorOutput("addon_annual_electricity", "Electricity of the add-ons", "kWh/yr", "Total Add-on Net Elec");
    public static readonly Output TotalHeat =
        Catalogue.MinorOutput("addon_annual_heat", "Heat of the add-ons", "kWh/yr", "Total Add-on Net Heat");
    public static readonly Output TotalProfit =
        Catalogue.MinorOutput("addon_annual_profit", "Other income of the add-ons", "M$/yr", "Total Add-on Profit");
    public static readonly Output Payback =
        Catalogue.OptionalOutput("addon_payback", "Payback period of the add-ons", "yr", "AddOns Payback Period");
    public static readonly Output AdjustedCapital =
        Catalogue.MinorOutput("capital_cost_with_addons", "Capital cost with add-ons", "M$");
    public static readonly Output AdjustedOperating =
        Catalogue.MinorOutput("om_cost_with_addons", "O&M cost with add-ons", "M$/yr");

    public static readonly ReturnOutputs Returns = new(
        Catalogue.Output("npv_with_addons", "NPV with add-ons", "M$", Detail.CashFlow, "Project NPV   (including AddOns)"),
        Catalogue.Output("irr_with_addons", "IRR with add-ons", "%", OnRequest, "Project IRR   (including AddOns)"),
        Catalogue.MinorOutput("vir_with_addons", "Value to investment ratio with add-ons", "",
            "Project VIR=PI=PIR   (including AddOns)"),
        Catalogue.MinorOutput("moic_with_addons", "Multiple of invested capital with add-ons", "",
            "Project MOIC  (including AddOns)"),
        Catalogue.Finding(FindingKind.Missing, "the cash flow with add-ons has no IRR", GeophiresFindings.ShownAsZero));

    public static readonly Finding CostsLeftOut = Catalogue.Finding(FindingKind.Mistake,
        "GEOPHIRES-X counts the energy of add-ons in the levelized cost and NPV but not their money",
        " ({0} M$ and {1} M$/yr of cost), and counts that energy twice in the returns with add-ons");

    private static Parameter[] Numbered(
        string key, string name, string unit, double max, string what, CostKind scales = CostKind.None, string only = "")
    {
        var numbered = new Parameter[MaxAddOns];
        for (int number = 1; number <= MaxAddOns; number++)
        {
            numbered[number - 1] = Catalogue.Add(
                "add-ons",
                Number($"addon_{key}_{number}", $"AddOn {name} {number}", unit, byDefault: 0, limits: new(-max, max),
                    $"{what} by add-on {number}") with
                {
                    Aliases = number == 1 ? [$"AddOn {name}", $"addon_{key}"] : [],
                    Scales = scales,
                    OtherUnit = unit == "kWh/yr" ? "kW/yr" : null,
                },
                new($"when add-ons are on{only}", Enabled, value => value == 1));
        }

        return numbered;
    }
}
