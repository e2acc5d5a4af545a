using static Geotherm.Model.FindingKind;
using static Geotherm.Model.NewParameter;

namespace Geotherm.Model.Geophires;

/// <summary>
/// The inputs, outputs and findings of economic model 5, in which one owner sells power under a purchase agreement.
/// </summary>
internal static class OwnerEntries
{
    public const string LcoeMovesWithPrice = "in economic model 5 the LCOE includes the income tax and royalties due at the "
        + "assumed sale price, so it moves with that price, and the best design may too. Minimize breakeven_price, the flat "
        + "price at which the NPV is zero, or maximize npv or irr.";

    private const Detail OnRequest = Detail.CashFlow;

    public static readonly Catalogue Catalogue = new();
    private static readonly When Owner = new("by economic model 5", GeophiresParameters.EconomicModel);
    private static readonly When Royalty =
        new("by economic model 5, with a Royalty Rate", GeophiresParameters.EconomicModel, value => value == 5);

    public static readonly Parameter Schedule = Add(new("capex_schedule", "Construction CAPEX Schedule", ParameterKind.List,
        "Shares of the overnight cost spent in each construction year; by default equal")
    { Unit = Fraction, Max = 1e6 });
    public static readonly Parameter FirstDebtYear = Add(
        Count("bond_start_year", "Bond Financing Start Year", "yr", byDefault: -14, limits: new(-14, 0),
            "First year with borrowing; construction ends with year 0"));
    public static readonly Parameter ConstructionRate = Add(
        Number("construction_bond_rate", "Inflated Bond Interest Rate During Construction", "1/yr", byDefault: null,
            limits: new(0, 1), "Interest added to the debt before operation; by default the bond rate"));
    public static readonly Parameter SalvageShare = Add(
        Number("salvage_share", "Salvage Value Fraction", Fraction, byDefault: 0.5, limits: new(0, 1),
            "Share of the installed cost that comes back in the last year; GEOPHIRES-X fixes it at 0.5"));
    public static readonly Parameter RoyaltyRate = Add(
        Number("royalty_rate", "Royalty Rate", Fraction, byDefault: null, limits: new(0, 1),
            "Share of the electricity sales that is paid as a royalty; none unless given"));
    public static readonly Parameter RoyaltyRise = Add(
        Number("royalty_escalation", "Royalty Rate Escalation", Fraction, byDefault: 0, limits: new(0, 1),
            "Added to the royalty rate in each year"),
        Royalty);
    public static readonly Parameter RoyaltyRiseYear = Add(
        Count("royalty_escalation_start", "Royalty Rate Escalation Start Year", "yr", byDefault: 1, limits: new(1, 99),
            "First year with a raised royalty rate, but not before year 2"),
        Royalty);
    public static readonly Parameter RoyaltyCap = Add(
        Number("royalty_rate_cap", "Royalty Rate Maximum", Fraction, byDefault: 1, limits: new(0, 1),
            "The royalty rate never passes this"),
        Royalty);
    public static readonly Parameter HolderRate = Add(
        Number("royalty_discount_rate", "Royalty Holder Discount Rate", "1/yr", byDefault: 0.05, limits: new(0, 1),
            "Discounts the royalty holder's NPV"),
        Royalty);

    public static readonly Output BreakevenPrice =
        Catalogue.Output("breakeven_price", "Flat sale price at which the NPV is zero", "cents/kWh");
    public static readonly Output LevelizedPrice = Catalogue.Output(
        "levelized_price", "Levelized sale price", "cents/kWh", Detail.AllOutputs, "LPPA Levelized PPA price nominal");
    public static readonly Output OvernightCost = Catalogue.Output("overnight_cost", "Overnight capital cost", "M$", OnRequest);
    public static readonly Output ConstructionInterest =
        Catalogue.Output("construction_interest", "Interest during construction", "M$", OnRequest);
    public static readonly Output Debt = Catalogue.Output("debt", "Debt at start-up", "M$", OnRequest);
    public static readonly Output Equity = Catalogue.Output("equity", "Equity at start-up", "M$", OnRequest);
    public static readonly Output Salvage = Catalogue.Output("salvage_value", "Salvage value in the last year", "M$", OnRequest);
    public static readonly Output LeastCoverage =
        Catalogue.Output("min_dscr", "Least debt service coverage ratio", "", OnRequest);
    public static readonly Output RealRate = Catalogue.MinorOutput("real_discount_rate", "Real discount rate", "%");
    public static readonly Output NominalRate =
        Catalogue.Output("nominal_discount_rate", "Nominal discount rate", "%", OnRequest);
    public static readonly Output Wacc = Catalogue.Output("wacc", "Weighted average cost of capital", "%", OnRequest);
    public static readonly Output MeanRoyalty = Catalogue.Output("royalty_cost", "Average royalty", "M$/yr", OnRequest,
        "Average Annual Royalty Cost", "Royalty Holder Average Annual Revenue");
    public static readonly Output TotalRoyalty = Catalogue.MinorOutput("royalty_total", "Royalty holder total revenue", "M$");
    public static readonly Output HolderNpv = Catalogue.Output("royalty_npv", "Royalty holder NPV", "M$", OnRequest);
    public static readonly Output PresentCosts = Catalogue.MinorOutput("present_costs", "Present value of annual costs", "M$");
    public static readonly Output PresentEnergy = Catalogue.MinorOutput(
        "present_energy", "Present value of annual energy", "GWh", "Present value of annual energy nominal");
    public static readonly Output PresentSales =
        Catalogue.MinorOutput("present_sales", "Present value of the sales", "M$", "Present value of PPA revenue");

    public static readonly Contributor ByRoyalties = Catalogue.Contributor("royalties", "Royalties", GeophiresOutputs.Lcoe);
    public static readonly Contributor ByIncomeTax = Catalogue.Contributor("income_tax", "Income tax", GeophiresOutputs.Lcoe);
    public static readonly Contributor ByPropertyTax =
        Catalogue.Contributor("property_tax", "Property tax", GeophiresOutputs.Lcoe);
    public static readonly Contributor BySalvage = Catalogue.Contributor("salvage", "Salvage", GeophiresOutputs.Lcoe);

    public static readonly Finding OnlyElectricity = Catalogue.Finding(InputError, "economic model 5 sells only electricity",
        "; give End-Use Option 1, or choose another Economic Model", GeophiresParameters.EconomicModel);
    public static readonly Finding AddOnEnergy = Catalogue.Finding(InputError, "economic model 5 takes no energy from add-ons",
        "; remove AddOn Electricity Gained, and give its worth as AddOn Profit Gained", GeophiresParameters.EconomicModel);
    public static readonly Finding RoyaltyElsewhere = OnlyHere(RoyaltyRate);
    public static readonly Finding ScheduleElsewhere = OnlyHere(Schedule);
    public static readonly Finding DebtYearElsewhere = OnlyHere(FirstDebtYear);
    public static readonly Finding NothingToFinance =
        Catalogue.Finding(Infeasible, "the grants exceed the capital cost", ", which leaves {0} M$ to finance");

    public static readonly Finding ScheduleResampled =
        Catalogue.Finding(Override, "Construction CAPEX Schedule does not have one entry for each construction year",
            " ({0} for {1}), so entries are dropped or repeated, and scaled to a sum of 1", Schedule);
    public static readonly Finding ScheduleRescaled =
        Catalogue.Finding(Override, "Construction CAPEX Schedule does not add up to 1", " but to {0}, so it is scaled", Schedule);
    public static readonly Finding RoyaltyCapped = Catalogue.Finding(
        Override, "Royalty Rate Maximum is below Royalty Rate", ", so {1} is used from the start, not {0}", RoyaltyCap);
    public static readonly Finding DefaultTax = Catalogue.Finding(
        Caution, "Combined Income Tax Rate is not given", ", so the owner pays only {0}% income tax",
        GeophiresParameters.EconomicModel);
    public static readonly Finding EnergyScaled =
        Catalogue.Finding(Caution, "economic model 5 sells more electricity than the plant makes",
            " ({0}% more): as in GEOPHIRES-X, it scales the best year up to the peak power");
    public static readonly Finding OneYear = Catalogue.Finding(Caution, "with a Plant Lifetime of 1 the net electricity is sold",
        "; GEOPHIRES-X sells the peak gross power there", GeophiresParameters.Lifetime);
    public static readonly Finding LongLife = Catalogue.Finding(
        Caution, "GEOPHIRES-X's economic model 5 stops at a Plant Lifetime of 50", "; its rules are carried on to {0} years",
        GeophiresParameters.Lifetime);

    public static readonly Finding GrantRepeated =
        Catalogue.Finding(
            Mistake,
            "in economic model 5, GEOPHIRES-X takes grants and other incentives off the overnight cost, the loan and the total, "
                + "and also taxes them", " ({0} M$)");
    public static readonly Finding ProfitTaxed =
        Catalogue.Finding(
            Mistake, "in economic model 5, GEOPHIRES-X leaves the profit of add-ons out of the LCOE but charges the tax on it",
            " ({0} M$/yr)");

    private static Parameter Add(Parameter parameter, When? when = null) =>
        Catalogue.Add("single owner", parameter, when ?? Owner);

    private static Finding OnlyHere(Parameter parameter) =>
        Catalogue.Finding(InputError, $"{parameter.Name} is an input of economic model 5 only",
            "; remove it, or give Economic Model 5", parameter);
}
