using static Geotherm.Model.Catalogue;
using O = Geotherm.Model.Geophires.GeophiresOutputs;
using P = Geotherm.Model.Geophires.GeophiresParameters;

namespace Geotherm.Model.Geophires;

/// <summary>What a project sells, the production tax credits on it, and the lesser results of its cash flow.</summary>
internal static class SalesEntries
{
    private static readonly Catalogue C = P.Catalogue.After(typeof(ReportEntries));
    private static readonly When Credited = new("with a production tax credit on something that the plant sells");

    public static readonly Parameter ElectricityCredit =
        Credit("Electricity", "$/kWh", 10, "Credit on each kWh sold; none unless given");
    public static readonly Parameter HeatCredit =
        Credit("Heat", "$/MMBtu", 100, "Credit on the heat sold; taken as $/kWh unless corrections are on");
    public static readonly Parameter CoolingCredit =
        Credit("Cooling", "$/MMBtu", 100, "Credit on the cooling sold; taken as $/kWh unless corrections are on");
    public static readonly Parameter CreditYears = C.Add("incentives", Count("tax_credit_duration",
        "Production Tax Credit Duration", "yr", 10, 0, 99, "Years in which the production tax credits are paid"), Credited);
    public static readonly Parameter CreditInflates =
        C.Add("incentives", Switch("tax_credit_inflation", "Production Tax Credit Inflation Adjusted", false,
            "Raise the production tax credits by Inflation Rate each year"), Credited);
    public static readonly Parameter JobsPerMw =
        C.Add("finance", Number("jobs_per_mw", "Estimated Jobs Created per MW of Electricity Produced", "", 2.13, 0, 1000,
            "Jobs for each MW of average gross power").AsSetting(),
                new("when the plant makes only electricity", P.EndUse, use => use == 1));

    public static readonly Product Electricity = new("electricity", "Electricity", P.ElectricitySale, ElectricityCredit);
    public static readonly Product Heat = new("heat", "Heat", P.HeatSale, HeatCredit) { CreditIsPerMmbtu = true };
    public static readonly Product Cooling =
        new("cooling", "Cooling", HeatPlantEntries.CoolingSale, CoolingCredit) { CreditIsPerMmbtu = true };
    public static readonly Product Carbon = new("carbon", "Carbon", P.CarbonSale, null);

    public static readonly Output Jobs = C.MinorOutput("jobs", "Jobs created", "", "Estimated Jobs Created");
    public static readonly Output AvoidedCo2 =
        C.Output("avoided_co2", "CO2 avoided over the plant's life", "lb", Detail.AllOutputs, "Total Avoided Carbon Emissions");
    public static readonly Output InvestmentCredit = C.MinorOutput("investment_credit", "Investment tax credit", "M$");
    public static readonly Output InflationCost =
        C.MinorOutput("construction_inflation_cost", "Inflation costs during construction", "M$");
    public static readonly Output AnnualizedCapital =
        C.MinorOutput("annualized_capital_cost", "Annualized capital costs", "M$/yr");

    public static readonly ReturnOutputs Returns = new(O.Npv, O.Irr, O.Vir, O.Moic, GeophiresFindings.NoIrr);

    public static readonly Finding CreditPerKwh = C.Finding(FindingKind.Mistake,
        "GEOPHIRES-X pays the production tax credit on heat or cooling per kWh, though it labels it $/MMBtu",
        ": {0} $/kWh is 293 times too much");

    private static Parameter Credit(string product, string unit, double max, string meaning) => C.Add(
        "incentives",
        Number($"{product.ToLowerInvariant()}_tax_credit", $"Production Tax Credit {product}", unit, null, 0, max, meaning),
        new($"when the plant sells {product.ToLowerInvariant()}", product == "Cooling" ? P.PlantType : P.EndUse));
}
