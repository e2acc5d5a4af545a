using Geotherm.Model.Finance;

namespace Geotherm.Model.Geophires;

/// <summary>
/// The cash-flow table of economic model 5: each row of SAM's that can differ from zero, once, with SAM's signs.
/// </summary>
internal sealed class OwnerTable
{
    private const string Money = "M$";

    private readonly OwnerBooks _books;
    private readonly OwnerTerms _terms;
    private readonly CashFlowTable _table;

    private OwnerTable(OwnerBooks books) =>
        (_books, _terms, _table) = (books, books.Terms, new CashFlowTable(books.Building.Length, books.Operating.Length));

    public static CashFlowTable Of(OwnerBooks books, ReadOnlySpan<double> equityFlow)
    {
        var rows = new OwnerTable(books);
        rows.AddConstruction();
        rows.AddEarnings();
        rows.AddFinancing();
        rows.AddTaxes();
        rows.AddReturns(equityFlow.ToArray());
        rows.AddNotes();
        return rows._table;
    }

    private void AddConstruction()
    {
        double cost = _books.Overnight;
        Building("capex_schedule", "Capital expenditure schedule", year => 100 * year.Overnight, "%");
        Building("overnight_capex", "Overnight capital expenditure", year => -cost * year.Overnight);
        Building("inflation_cost", "Inflation cost", year => cost * (year.Overnight - year.Spent));
        Building("nominal_capex", "Nominal capital expenditure", year => -cost * year.Spent);
        Building("construction_equity", "Issuance of equity", year => cost * year.Equity);
        Building("construction_debt", "Issuance of debt", year => cost * year.Borrowed);
        Building("construction_debt_balance", "Debt balance", year => cost * year.Balance);
        Building("construction_interest", "Debt interest payment", year => cost * year.Interest);
        Building("construction_installed_cost", "Installed cost", year => -cost * (year.Spent + year.Interest));
        Building("construction_cash_flow", "After-tax net cash flow", year => -cost * year.Equity);
    }

    private void AddEarnings()
    {
        Yearly("electricity", "Electricity to grid", year => year.Kwh / 1e6, "GWh", also: "Electricity to grid net");
        Yearly("electricity_price", "PPA price", year => year.Price, "$/kWh");
        Yearly("electricity_revenue", "PPA revenue", year => year.Sales);
        Yearly("addon_profit", "Capacity payment revenue", _ => _terms.OtherRevenue);
        Yearly("salvage_value", "Salvage value", year => year.Salvage);
        Yearly("total_revenue", "Total revenue", year => year.Ebitda + year.Expenses);
        Yearly("assessed_value", "Property tax net assessed value", _ => _terms.InstalledCost);
        Yearly("om_cost", "O&M fixed expense", _ => _terms.FixedOm);
        Yearly("royalty_rate", "Royalty rate", year => 100 * year.RoyaltyRate, "%");
        Yearly("royalty", "O&M production-based expense", year => year.Royalty);
        Yearly("property_tax", "Property tax expense", _ => _terms.PropertyTaxRate * _terms.InstalledCost);
        Yearly("operating_expenses", "Total operating expenses", year => year.Expenses);
        Yearly("ebitda", "EBITDA", year => year.Ebitda, also: "Cash available for debt service (CAFDS)");
        Yearly("operating_cash_flow", "Cash flow from operating activities", year => year.Ebitda - year.Interest);
    }

    private void AddFinancing()
    {
        AtStart("installed_cost", "Total installed cost", -_books.Financed, "Purchase of property",
            "Cash flow from investing activities");
        AtStart("grants", "Total IBI income", _terms.TaxedGrant, "Other IBI income", "State taxable IBI income",
            "Federal taxable IBI income");
        AtStart("equity", "Issuance of equity", _books.Equity);
        AtStart("debt", "Size of debt", _terms.Loan);
        Yearly("debt_balance", "Debt balance", year => year.LoanBalance, atStart: _terms.Loan);
        Yearly("debt_interest", "Debt interest payment", year => year.Interest);
        Yearly("debt_principal", "Debt principal payment", year => year.Principal);
        Yearly("debt_service", "Debt total payment", year => year.DebtService);
        Yearly("dscr", "DSCR (pre-tax)", year => year.DebtService == 0 ? 0 : year.Ebitda / year.DebtService, "");
        Yearly("financing_cash_flow", "Cash flow from financing activities", year => -year.Principal, atStart: _books.Financed);
        Yearly("pre_tax_cash_flow", "Total pre-tax cash flow", year => year.PreTax);
        Yearly("pre_tax_returns", "Total pre-tax returns", year => year.PreTax, atStart: -_books.Equity);
    }

    private void AddTaxes()
    {
        Yearly("depreciation", "Total federal tax depreciation", year => year.Depreciation, also: "Total state tax depreciation");
        Yearly("state_taxable_income", "State taxable income", year => year.StateTaxable);
        Yearly("state_tax_rate", "State income tax rate", _ => _terms.Tax.State, Catalogue.Fraction);
        Yearly("state_tax_benefit", "State tax benefit (liability)", year => -year.StateTax);
        Yearly("federal_taxable_income", "Federal taxable income", year => year.StateTaxable - year.StateTax);
        Yearly("federal_tax_rate", "Federal income tax rate", _ => _terms.Tax.Federal, Catalogue.Fraction);
        Yearly("federal_tax_benefit", "Federal tax benefit (liability)", year => -year.FederalTax);
        Yearly("investment_credit", "Federal ITC total income", year => year.InvestmentCredit,
            also: "Federal ITC percent income");
        Yearly("production_credit", "Federal PTC income", year => year.ProductionCredit);
    }

    private void AddReturns(double[] flow)
    {
        double[] costs =
        [
            .. flow[.._books.Building.Length],
            .. _books.Operating.ToArray().Select(year => year.AfterTax - year.Sales - _terms.OtherRevenue + _books.ExcusedTax),
        ];
        Yearly("after_tax_returns", "Total after-tax returns", year => year.AfterTax, atStart: -_books.Equity);
        _table.Add("annual_costs", "Annual costs", Money, _table.Years[0], costs, "Annual costs");
        _table.AddFlow(CashFlowTable.FlowKey, "After-tax cash flow to equity", flow, "After-tax net cash flow");
        SoFar("npv", "After-tax cumulative NPV", Money,
            years => CashFlow.PresentValue(flow.AsSpan(0, years), _books.NominalRate));
        SoFar("irr", "After-tax cumulative IRR", "%", years => 100 * CashFlow.InternalRate(flow.AsSpan(0, years)) ?? double.NaN);
    }

    private void AddNotes()
    {
        if (_books.Operating[^1].Salvage is > 0 and double salvage)
        {
            _table.AddNote($"The last year earns a salvage value of {Figures.Round(salvage, Money)}, "
                + $"{Figures.Round(100 * _terms.SalvageShare)}% of the installed cost; salvage_share sets it.");
        }

        _table.AddNote("The LCOE is nominal and includes the tax and royalties due at the assumed sale price. "
            + "breakeven_price is the flat price at which the NPV is zero.");
        _table.AddNote("O&M and property tax do not inflate, but are discounted at the nominal rate. Returns are to equity, "
            + "after tax. Payback counts the construction years, and the multiple is net of the equity paid in.");
    }

    private void Building(string key, string label, Func<ConstructionYear, double> value, string unit = Money) => _table.Add(
        key, $"{label} [construction]", unit, _table.Years[0], [.. _books.Building.ToArray().Select(value)],
        $"{label} [construction]");

    private void AtStart(string key, string label, double value, params string[] also) =>
        _table.Add(key, label, Money, 0, [value], [label, .. also]);

    private void Yearly(
        string key, string label, Func<OwnerYear, double> value, string unit = Money, double atStart = 0, string? also = null) =>
        _table.Add(key, label, unit, 0, [atStart, .. _books.Operating.ToArray().Select(value)],
            also is null ? [label] : [label, also]);

    private void SoFar(string key, string label, string unit, Func<int, double> overYears) => _table.Add(
        $"{CashFlowTable.CumulativePrefix}{key}", label, unit, _table.Years[0],
        [.. Enumerable.Range(1, _table.Years.Count).Select(overYears)], label);
}
