namespace Geotherm.Model.Finance;

/// <summary>Income tax rates, where the state's tax is deducted from the federal base.</summary>
internal readonly record struct IncomeTax(double Federal, double State)
{
    private const double UsFederalRate = 0.21;

    public double Effective => State + (Federal * (1 - State));

    /// <summary>Whatever passes the federal rate is the state's. GEOPHIRES-X rounds both.</summary>
    public static IncomeTax Split(double combined) =>
        new(Math.Round(Math.Min(combined, UsFederalRate), 4), Math.Round(Math.Max(0, combined - UsFederalRate), 4));
}

/// <summary>What decides the years of operation. Money is in M$, prices are in $/kWh, and rates are fractions.</summary>
internal readonly record struct OwnerTerms(
    double InstalledCost, double Loan, double LoanRate, double TaxedGrant, double FixedOm, double OtherRevenue,
    EscalatingPrice Price, EscalatingPrice RoyaltyRate, IncomeTax Tax, double PropertyTaxRate,
    double InvestmentCreditRate, ProductionCredit ProductionCredit, double SalvageShare);

/// <summary>One year of operation, in the units of <see cref="OwnerTerms"/>. A negative tax is paid out in cash.</summary>
internal struct OwnerYear
{
    public double Kwh, Price, Sales, Salvage, RoyaltyRate, Royalty, Expenses, Ebitda;
    public double Interest, Principal, LoanBalance;
    public double Depreciation, StateTaxable, StateTax, FederalTax, InvestmentCredit, ProductionCredit;

    public readonly double DebtService => Interest + Principal;

    public readonly double PreTax => Ebitda - DebtService;

    public readonly double AfterTax => PreTax + InvestmentCredit + ProductionCredit - StateTax - FederalTax;
}

/// <summary>The Single Owner cash flow of NREL's System Advisor Model (SAM), with the options that GEOPHIRES-X fixes.</summary>
internal static class SingleOwner
{
    private const int DepreciationYears = 20;

    /// <summary>Fills in each year from the energy that it sells, which is <paramref name="kwh"/> times a scale.</summary>
    public static void Operate(in OwnerTerms terms, ReadOnlySpan<double> kwh, double scale, Span<OwnerYear> years)
    {
        // A level payment's principal grows at the loan's rate. Unlike the balance, that does not magnify rounding errors.
        double payment = terms.Loan / CashFlow.Annuity(terms.LoanRate, years.Length);
        double principal = payment * Math.Pow(1 + terms.LoanRate, -years.Length), balance = terms.Loan;
        double depreciation = terms.InstalledCost * (1 - (terms.InvestmentCreditRate / 2)) / DepreciationYears;
        double fixedExpenses = terms.FixedOm + (terms.PropertyTaxRate * terms.InstalledCost);
        double creditPerKwh = terms.ProductionCredit.PerKwh;
        for (int y = 0; y < years.Length; y++)
        {
            ref var year = ref years[y];
            year.Kwh = scale * kwh[y];
            year.Price = terms.Price.In(y);
            year.Sales = year.Price * year.Kwh * 1e-6;
            year.Salvage = y == years.Length - 1 ? terms.SalvageShare * terms.InstalledCost : 0;
            year.RoyaltyRate = terms.RoyaltyRate.In(y);
            year.Royalty = year.RoyaltyRate * year.Sales;
            year.Expenses = fixedExpenses + year.Royalty;
            year.Ebitda = year.Sales + terms.OtherRevenue + year.Salvage - year.Expenses;

            (year.Interest, year.Principal) = (payment - principal, principal);
            year.LoanBalance = y == years.Length - 1 ? 0 : balance -= principal;
            principal *= 1 + terms.LoanRate;

            // Straight line, with half a year at each end.
            year.Depreciation = y > DepreciationYears ? 0 : y is 0 or DepreciationYears ? depreciation / 2 : depreciation;
            year.StateTaxable = year.Ebitda - year.Interest - year.Depreciation + (y == 0 ? terms.TaxedGrant : 0);
            year.StateTax = terms.Tax.State * year.StateTaxable;
            year.FederalTax = terms.Tax.Federal * (year.StateTaxable - year.StateTax);
            year.InvestmentCredit = y == 0 ? terms.InvestmentCreditRate * terms.InstalledCost : 0;
            year.ProductionCredit = y < terms.ProductionCredit.Years ? ToTenthOfCent(creditPerKwh) * year.Kwh * 1e-6 : 0;
            creditPerKwh *= 1 + terms.ProductionCredit.Growth;
        }
    }

    private static double ToTenthOfCent(double usd) => Math.Floor((1000 * usd) + 0.5) / 1000;
}

/// <summary>Present values of the years of operation, in M$ and kWh.</summary>
internal struct OwnerPresentValues
{
    /// <summary>That of 1 in every year.</summary>
    public double Annuity;
    public double Kwh, KwhAfterRoyalty, Sales, Royalties, Salvage, IncomeTax, Credits;

    /// <summary>As they stand in the first of the construction years.</summary>
    public static OwnerPresentValues Of(ReadOnlySpan<OwnerYear> years, double rate, int constructionYears)
    {
        OwnerPresentValues sum = default;
        double perYear = 1 / (1 + rate), factor = Math.Pow(perYear, constructionYears);
        foreach (ref readonly var year in years)
        {
            sum.Annuity += factor;
            sum.Kwh += factor * year.Kwh;
            sum.KwhAfterRoyalty += factor * year.Kwh * (1 - year.RoyaltyRate);
            sum.Sales += factor * year.Sales;
            sum.Royalties += factor * year.Royalty;
            sum.Salvage += factor * year.Salvage;
            sum.IncomeTax += factor * (year.StateTax + year.FederalTax);
            sum.Credits += factor * (year.InvestmentCredit + year.ProductionCredit);
            factor *= perYear;
        }

        return sum;
    }
}
