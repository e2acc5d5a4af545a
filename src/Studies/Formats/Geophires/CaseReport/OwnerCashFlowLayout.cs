namespace Geotherm.Studies.Formats;

/// <summary>The rows of SAM's cash-flow table as GEOPHIRES-X prints them. A row that the model does not have is zero.</summary>
internal static class OwnerCashFlowLayout
{
    // A mark before a label says which years have a cell: < up to 0, 0 only that, > from 0, + from 1, * all.
    // The mark = stands for one figure of the whole project. A line without a mark is a heading.
    public static readonly string[] Lines = """
        CONSTRUCTION
        < Capital expenditure schedule [construction] (%)
        < Overnight capital expenditure [construction] ($)
        plus:
        < Inflation cost [construction] ($)
        equals:
        < Nominal capital expenditure [construction] ($)

        < Issuance of equity [construction] ($)
        < Issuance of debt [construction] ($)
        < Debt balance [construction] ($)
        < Debt interest payment [construction] ($)

        < Installed cost [construction] ($)
        < After-tax net cash flow [construction] ($)

        ENERGY
        > Electricity to grid (kWh)
        > Electricity from grid (kWh)
        > Electricity to grid net (kWh)

        REVENUE
        > PPA price (cents/kWh)
        > PPA revenue ($)
        > Curtailment payment revenue ($)
        > Capacity payment revenue ($)
        > Salvage value ($)
        > Total revenue ($)

        > Property tax net assessed value ($)

        OPERATING EXPENSES
        > O&M fixed expense ($)
        + Royalty rate (%)
        > O&M production-based expense ($)
        > O&M capacity-based expense ($)
        > Fuel expense ($)
        > Electricity purchase ($)
        > Property tax expense ($)
        > Insurance expense ($)
        > Total operating expenses ($)

        > EBITDA ($)

        OPERATING ACTIVITIES
        > EBITDA ($)
        > Interest earned on reserves ($)
        plus PBI if not available for debt service:
        > Federal PBI income ($)
        > State PBI income ($)
        > Utility PBI income ($)
        > Other PBI income ($)
        > Debt interest payment ($)
        > Cash flow from operating activities ($)

        INVESTING ACTIVITIES
        0 Total installed cost ($)
        0 Debt closing costs ($)
        0 Debt up-front fee ($)
        minus:
        0 Total IBI income ($)
        0 Total CBI income ($)
        equals:
        0 Purchase of property ($)
        plus:
        > Reserve (increase)/decrease debt service ($)
        > Reserve (increase)/decrease working capital ($)
        > Reserve (increase)/decrease receivables ($)
        > Reserve (increase)/decrease major equipment 1 ($)
        > Reserve (increase)/decrease major equipment 2 ($)
        > Reserve (increase)/decrease major equipment 3 ($)
        > Reserve capital spending major equipment 1 ($)
        > Reserve capital spending major equipment 2 ($)
        > Reserve capital spending major equipment 3 ($)
        equals:
        > Cash flow from investing activities ($)

        FINANCING ACTIVITIES
        0 Issuance of equity ($)
        0 Size of debt ($)
        minus:
        > Debt principal payment ($)
        equals:
        > Cash flow from financing activities ($)

        PROJECT RETURNS
        Pre-tax Cash Flow:
        > Cash flow from operating activities ($)
        > Cash flow from investing activities ($)
        > Cash flow from financing activities ($)
        > Total pre-tax cash flow ($)

        Pre-tax Returns:
        0 Issuance of equity ($)
        > Total pre-tax cash flow ($)
        > Total pre-tax returns ($)

        After-tax Returns:
        > Total pre-tax returns ($)
        > Federal ITC total income ($)
        > Federal PTC income ($)
        > Federal tax benefit (liability) ($)
        > State ITC total income ($)
        > State PTC income ($)
        > State tax benefit (liability) ($)
        > Total after-tax returns ($)

        * After-tax net cash flow ($)
        * After-tax cumulative IRR (%)
        * After-tax cumulative NPV ($)

        AFTER-TAX LCOE AND PPA PRICE
        * Annual costs ($)
        * PPA revenue ($)
        * Electricity to grid (kWh)

        = Present value of annual costs ($)
        = Present value of annual energy nominal (kWh)
        = LCOE Levelized cost of energy nominal (cents/kWh)

        = Present value of PPA revenue ($)
        = Present value of annual energy nominal (kWh)
        = LPPA Levelized PPA price nominal (cents/kWh)

        PROJECT STATE INCOME TAXES
        > EBITDA ($)
        > State taxable PBI income ($)
        > Interest earned on reserves ($)
        0 State taxable IBI income ($)
        0 State taxable CBI income ($)
        minus:
        > Debt interest payment ($)
        > Total state tax depreciation ($)
        equals:
        > State taxable income ($)

        > State income tax rate (frac)
        > State tax benefit (liability) ($)

        PROJECT FEDERAL INCOME TAXES
        > EBITDA ($)
        > Interest earned on reserves ($)
        > State tax benefit (liability) ($)
        > State ITC total income ($)
        > State PTC income ($)
        0 Federal taxable IBI income ($)
        0 Federal taxable CBI income ($)
        > Federal taxable PBI income ($)
        minus:
        > Debt interest payment ($)
        > Total federal tax depreciation ($)
        equals:
        > Federal taxable income ($)

        > Federal income tax rate (frac)
        > Federal tax benefit (liability) ($)

        CASH INCENTIVES
        0 Federal IBI income ($)
        0 State IBI income ($)
        0 Utility IBI income ($)
        0 Other IBI income ($)
        0 Total IBI income ($)

        0 Federal CBI income ($)
        0 State CBI income ($)
        0 Utility CBI income ($)
        0 Other CBI income ($)
        0 Total CBI income ($)

        > Federal PBI income ($)
        > State PBI income ($)
        > Utility PBI income ($)
        > Other PBI income ($)
        > Total PBI income ($)

        TAX CREDITS
        > Federal PTC income ($)
        > State PTC income ($)

        > Federal ITC amount income ($)
        > Federal ITC percent income ($)
        > Federal ITC total income ($)

        > State ITC amount income ($)
        > State ITC percent income ($)
        > State ITC total income ($)

        DEBT REPAYMENT
        > Debt balance ($)
        > Debt interest payment ($)
        > Debt principal payment ($)
        > Debt total payment ($)

        DSCR (DEBT FRACTION)
        > EBITDA ($)
        minus:
        > Reserves major equipment 1 funding ($)
        > Reserves major equipment 2 funding ($)
        > Reserves major equipment 3 funding ($)
        > Reserves receivables funding ($)
        equals:
        > Cash available for debt service (CAFDS) ($)
        > Debt total payment ($)
        > DSCR (pre-tax)

        RESERVES
        > Reserves working capital funding ($)
        > Reserves working capital disbursement ($)
        > Reserves working capital balance ($)

        > Reserves debt service funding ($)
        > Reserves debt service disbursement ($)
        > Reserves debt service balance ($)

        > Reserves receivables funding ($)
        > Reserves receivables disbursement ($)
        > Reserves receivables balance ($)

        > Reserves major equipment 1 funding ($)
        > Reserves major equipment 1 disbursement ($)
        > Reserves major equipment 1 balance ($)

        > Reserves major equipment 2 funding ($)
        > Reserves major equipment 2 disbursement ($)
        > Reserves major equipment 2 balance ($)

        > Reserves major equipment 3 funding ($)
        > Reserves major equipment 3 disbursement ($)
        > Reserves major equipment 3 balance ($)

        > Reserves total reserves balance ($)
        0 Interest on reserves (%/year)
        > Interest earned on reserves ($)
        """.ReplaceLineEndings("\n").Split('\n');
}
