using Geotherm.Model.Finance;

namespace Geotherm.Model.Tests.Finance;

public class SingleOwnerTests
{
    /// <summary>Years of GEOPHIRES-X's example_SAM-single-owner-PPA, in dollars, from its costs and that year's energy.</summary>
    [Theory]
    [InlineData(1, 428_554_957, 27_658_254, 4_516_171, 4_798_431, 1_284_056, 3_582_515, 83_286_459)]
    [InlineData(2, 431_240_089, 27_873_064, 4_379_590, 9_596_863, 972_763, 2_714_008, 16_938_509)]
    [InlineData(20, 434_518_614, 166_224_313, 345_133, 9_596_863, 10_939_762, 30_521_937, 117_514_829)]
    public void A_year_has_the_figures_of_SAM(
        int number,
        double kwh,
        double ebitda,
        double interest,
        double depreciation,
        double state,
        double federal,
        double afterTax)
    {
        var year = Operate(Example, kwh)[number - 1];

        double[] found =
        [
            year.Ebitda,
            year.Interest,
            year.Depreciation,
            year.StateTax,
            year.FederalTax,
            year.AfterTax,
            year.DebtService,
        ];
        foreach (var (usd, millions) in new[] { ebitda, interest, depreciation, state, federal, afterTax, 7_247_784 }.Zip(found))
        {
            Close.To(usd, 1e6 * millions, 0, 2);
        }
    }

    [Fact]
    public void The_production_credit_is_rounded_to_a_tenth_of_a_cent_and_ends()
    {
        var years = Operate(Example with { ProductionCredit = new(0.0275, 10, 0.02) }, 428_554_957);

        Close.To(11.999539, years[0].ProductionCredit, 1e-7);
        Close.To(0.033 * 428.554957, years[9].ProductionCredit, 1e-12);
        Assert.Equal(0, years[10].ProductionCredit);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.07, 30)]
    [InlineData(1, 100)]
    public void A_loan_is_repaid_and_bears_interest_on_its_balance(double rate, int life)
    {
        double balance = Example.Loan;
        foreach (var year in Operate(Example with { LoanRate = rate }, 4e8, life))
        {
            Close.To(rate * balance, year.Interest, 1e-9, 1e-9);
            Close.To(balance -= year.Principal, year.LoanBalance, 0, 1e-9);
        }

        Close.To(0, balance, 0, 1e-9);
    }

    [Theory]
    [InlineData(new[] { 0.1, 0.2, 0.7 }, new[] { 0.125, 0.875 })]
    [InlineData(new[] { 0.1, 0.2, 0.7 }, new[] { 1.0 })]
    [InlineData(new[] { 1.0, 2 }, new[] { 0.25, 0.25, 0.5 })]
    [InlineData(new[] { 20.0, 30, 50 }, new[] { 0.2, 0.3, 0.5 })]
    [InlineData(new[] { 0.0 }, new[] { 0.5, 0.5 })]
    public void A_schedule_is_fitted_to_the_construction_years(double[] schedule, double[] expected)
    {
        double[] shares = new double[expected.Length];

        Construction.Spread(schedule, shares);

        Assert.Equal(expected, shares, (a, b) => Math.Abs(a - b) < 1e-12);
    }

    /// <summary>The figures are those of GEOPHIRES-X's example_SAM-single-owner-PPA-5.</summary>
    [Fact]
    public void Construction_inflates_and_capitalizes_interest()
    {
        const double OvernightUsd = 599_421_513;
        var years = new ConstructionYear[7];

        double markup = Construction.Finance([0.01, 0.02, 0.07, 0.1, 0.2, 0.2, 0.4], new(0.023, 0.65, 0.07, -3), years);

        Close.To(710_625_015, OvernightUsd * markup, 1e-8);
        Close.To(430_543_342, OvernightUsd * years[^1].Balance, 1e-8);
    }

    private static OwnerTerms Example => new(
        InstalledCost: 225.808535, Loan: 0.4 * 225.808535, LoanRate: 0.05, TaxedGrant: 0, FixedOm: 6.626143, OtherRevenue: 0,
        Price: new(0.08, 1, 1, 0.00322), RoyaltyRate: default, IncomeTax.Split(0.28), PropertyTaxRate: 0,
        InvestmentCreditRate: 0.3, ProductionCredit: default, SalvageShare: 0.5);

    private static OwnerYear[] Operate(OwnerTerms terms, double kwh, int life = 20)
    {
        var years = new OwnerYear[life];
        SingleOwner.Operate(terms, [.. Enumerable.Repeat(kwh, life)], 1, years);
        return years;
    }
}
