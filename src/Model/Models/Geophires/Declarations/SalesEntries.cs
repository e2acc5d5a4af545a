using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires;

/// <summary>What a project sells, the production tax credits on it, and the lesser results of its cash flow.</summary>
internal static class SalesEntries
{
    public static readonly Catalogue Catalogue = new();
    private static readonly When Credited = new("with a production tax credit on something that the plant sells");

    public static readonly Parameter ElectricityCredit =
        Credit("Electricity", "$/kWh", 10, "Credit on each kWh sold; none unless given");
    public static readonly Parameter HeatCredit =
        Credit("Heat", "$/MMBtu", 100, "Credit on the heat sold; taken as $/kWh unless corrections are on");
    public static readonly Parameter CoolingCredit =
        Credit("Cooling", "$/MMBtu", 100, "Credit on the cooling sold; taken as $/kWh unless corrections are on");
    public static readonly Parameter CreditYears = Catalogue.Add(
        "incentives",
        Count("tax_credit_duration", "Production Tax Credit Duration", "yr", byDefault: 10, limits: new(0, 99),
            "Years in which the production tax credits are paid"),
        Credited);
    public static readonly Parameter CreditInflates = Catalogue.Add(
        "incentives",
        Switch("tax_credit_inflation", "Production Tax Credit Inflation Adjusted", byDefault: false,
            "Raise the production tax credits by Inflation Rate each year"),
        Credited);
    public static readonly Parameter JobsPerMw = Catalogue.Add(
        "finance",
        Number("jobs_per_mw", "Estimated Jobs Created per MW of Electricity Produced", "", byDefault: 2.13, limits: new(0, 1000),
            "Jobs for each MW of average gross power").AsSetting(),
        new("when the plant makes only electricity", GeophiresParameters.EndUse, use => use == 1));

    public static readonly Product Electricity =
        new("electricity", "Electricity", GeophiresParameters.ElectricitySale, ElectricityCredit);
    public static readonly Product Heat =
        new("heat", "Heat", GeophiresParameters.HeatSale, HeatCredit) { CreditIsPerMmbtu = true };
    public static readonly Product Cooling =
        new("cooling", "Cooling", HeatPlantEntries.CoolingSale, CoolingCredit) { CreditIsPerMmbtu = true };
    public static readonly Product Carbon = new("carbon", "Carbon", GeophiresParameters.CarbonSale, null);

    public static readonly Output Jobs = Catalogue.MinorOutput("jobs", "Jobs created", "", "Estimated Jobs Created");
    public static readonly Output AvoidedCo2 = Catalogue.Output(
        "avoided_co2", "CO2 avoided over the plant's life", "lb", Detail.AllOutputs, "Total Avoided Carbon Emissions");
    public static readonly Output InvestmentCredit = Catalogue.MinorOutput("investment_credit", "Investment tax credit", "M$");
    public static readonly Output InflationCost =
        Catalogue.MinorOutput("construction_inflation_cost", "Inflation costs during construction", "M$");
    public static readonly Output AnnualizedCapital =
        Catalogue.MinorOutput("annualized_capital_cost", "Annualized capital costs", "M$/yr");

    public static readonly ReturnOutputs Returns =
        new(GeophiresOutputs.Npv, GeophiresOutputs.Irr, GeophiresOutputs.Vir, GeophiresOutputs.Moic, GeophiresFindings.NoIrr);

    public static readonly Finding CreditPerKwh = Catalogue.Finding(FindingKind.Mistake,
        "GEOPHIRES-X pays the production tax credit on heat or cooling per kWh, though it labels it $/MMBtu",
        ": {0} $/kWh is 293 times too much");

    private static Parameter Credit(string product, string unit, double max, string meaning) => Catalogue.Add(
        "incentives",
        Number($"{product.ToLowerInvariant()}_tax_credit", $"Production Tax Credit {product}", unit, byDefault: null,
            limits: new(0, max), meaning),
        new($"when the plant sells {product.ToLowerInvariant()}",
            product == "Cooling" ? GeophiresParameters.PlantType : GeophiresParameters.EndUse));
}
