using Geotherm.Model.Geophires;
using static System.FormattableString;
using E = Geotherm.Model.Geophires.OwnerEntries;

namespace Geotherm.Model.Tests.Geophires;

/// <summary>Credits, add-ons and economic model 5. Printed figures come from GEOPHIRES-X 3.11.12.</summary>
public class FinanceTests
{
    private const string Owner = Trial.Power + " economic_model=5 income_tax_rate=0.28 electricity_sale_price_cap=1";
    private const string Financed = Owner + " construction_years=4 bond_start_year=-1 royalty_rate=0.02 royalty_escalation=0.005 "
        + "property_tax_rate=0.01 investment_tax_credit=0.3 electricity_tax_credit=0.01 addon_capex_1=3 addon_profit_1=0.4";

    [Fact]
    public void A_heat_credit_is_paid_per_kwh_unless_corrected()
    {
        var credited = new Trial(Trial.Heat + " heat_tax_credit=1 electricity_price=0");

        credited.Shows("npv", "1157");
        Assert.Contains(SalesEntries.CreditPerKwh, credited.Notices);
        new Trial(Trial.Heat + " heat_tax_credit=1 electricity_price=0 corrections=1").Shows("npv", "7.9");
    }

    [Fact]
    public void Add_on_energy_is_free_unless_corrected()
    {
        const string AddOn = Trial.Power + " addon_capex_1=20 addon_capex_10=30 addon_electricity_2=1e7";
        Trial plain = new(AddOn), corrected = new(AddOn + " corrections=1");

        plain.Shows("lcoe", "8.80");
        Assert.Contains(AddOnEntries.CostsLeftOut, plain.Notices);
        Close.To(new Trial(Trial.Power + " addon_electricity_1=1e7 one_time_fees=50")["lcoe"], corrected["lcoe"], 1e-12);
        Close.To(plain["npv"] - 50, corrected["npv_with_addons"], 1e-12);
        Assert.Equal(new Trial(Trial.Power)["lcoe"], new Trial(AddOn + " addons=0")["lcoe"]);
    }

    [Fact]
    public void Without_debt_tax_or_salvage_the_single_owner_lcoe_is_an_annuity()
    {
        var trial = new Trial(Owner + " drawdown_rate=0 ramey=0 bond_share=0 income_tax_rate=0 salvage_share=0 inflation_rate=0");

        double recovery = 0.07 / (1 - Math.Pow(1.07, -30));
        double centsPerKwh = 100 * ((recovery * trial["overnight_cost"]) + trial["om_cost"]) / trial["annual_net_electricity"];
        Close.To(centsPerKwh, trial["lcoe"], 1e-10);
        Close.To(centsPerKwh, trial["breakeven_price"], 1e-10);
    }

    [Fact]
    public void At_the_breakeven_price_the_owner_earns_the_nominal_rate()
    {
        var start = new Trial(Financed + " electricity_sale_price=0.2 electricity_sale_escalation=0.01");

        var even = new Trial(Financed + Invariant($" electricity_sale_price={start["breakeven_price"] / 100}"));

        Close.To(0, even["npv"], 0, 1e-9);
        Close.To(100 * ((1.07 * 1.02) - 1), even["irr"], 1e-7);
        Assert.True(start["lcoe"] > even["lcoe"]);
    }

    [Theory]
    [InlineData(" grants=4")]
    [InlineData(" grants=4 corrections=1")]
    public void The_lcoe_is_the_discounted_cost_row_over_the_discounted_energy_row(string more)
    {
        var trial = new Trial(Financed + more);

        double Present(string row) =>
            trial.Evaluator.Outcome.CashFlow[row].Values.Select((value, year) => value / Math.Pow(1.07 * 1.02, year)).Sum();
        Close.To(-100 * Present("annual_costs") / Present("electricity"), trial["lcoe"], 1e-12);
    }

    [Fact]
    public void Corrections_take_a_grant_off_once_and_keep_add_on_profit_out_of_the_lcoe()
    {
        const string Mended = Owner + " corrections=1";
        double Fall(string inputs) => new Trial(inputs)["capital_cost"] - new Trial(inputs + " grants=10")["capital_cost"];

        Close.To(30.5, Fall(Owner + " construction_inflation=0.05"), 1e-12);
        Close.To(10.5, Fall(Mended + " construction_inflation=0.05"), 1e-12);
        Close.To(new Trial(Mended)["lcoe"], new Trial(Mended + " addon_profit_1=2")["lcoe"], 1e-12);
    }

    [Theory]
    [InlineData(Owner + " end_use=2", nameof(E.OnlyElectricity))]
    [InlineData(Owner + " addon_electricity_3=5", nameof(E.AddOnEnergy))]
    [InlineData(Owner + " grants=30", nameof(E.NothingToFinance))]
    [InlineData(Trial.Power + " royalty_rate=0.02", nameof(E.RoyaltyElsewhere))]
    [InlineData(Trial.Power + " bond_start_year=-2", nameof(E.DebtYearElsewhere))]
    public void A_case_that_cannot_be_financed_says_why(string inputs, string finding) =>
        Assert.Equal(Declared(finding), new Trial(inputs).Evaluator.Outcome.Verdict?.Finding);

    [Theory]
    [InlineData(" income_tax_rate=", nameof(E.DefaultTax))]
    [InlineData(" drawdown_rate=0.02", nameof(E.EnergyScaled))]
    [InlineData(" lifetime=1", nameof(E.OneYear))]
    [InlineData(" lifetime=51", nameof(E.LongLife))]
    [InlineData(" other_incentives=1", nameof(E.GrantRepeated))]
    [InlineData(" addon_profit_1=1", nameof(E.ProfitTaxed))]
    [InlineData(" royalty_rate=0.1 royalty_rate_cap=0.05", nameof(E.RoyaltyCapped))]
    public void A_surprise_of_the_single_owner_model_is_reported(string more, string finding)
    {
        Assert.DoesNotContain(Declared(finding), new Trial(Owner + " drawdown_rate=0").Notices);
        Assert.Contains(Declared(finding), new Trial(Owner + " drawdown_rate=0" + more).Notices);
    }

    private static Finding Declared(string name) => (Finding)typeof(E).GetField(name).GetValue(null);
}
