using Geotherm.Model.Finance;

namespace Geotherm.Model.Tests.Finance;

public class CashFlowTests
{
    [Theory]
    [InlineData(-0.9, 3)]
    [InlineData(-0.3, 30)]
    [InlineData(-0.004, 100)]
    [InlineData(0.075, 30)]
    [InlineData(2.5, 10)]
    [InlineData(400, 2)]
    public void An_annuity_returns_its_own_rate(double rate, int years)
    {
        double[] flow = [-(1 - Math.Pow(1 + rate, -years)) / rate, .. Enumerable.Repeat(1.0, years)];
        Close.To(rate, CashFlow.InternalRate(flow).Value, 1e-6);
        Close.To(0, CashFlow.PresentValue(flow, rate), 0, 1e-12 * -flow[0]);
    }

    [Theory]
    [InlineData(0.1, 0.2, 0.1)]
    [InlineData(-0.05, 0.3, -0.05)]
    [InlineData(-0.3, 0.05, 0.05)]
    [InlineData(-0.052, 0.051, 0.051)]
    [InlineData(0.102, 0.104, 0.102)]
    [InlineData(-0.204, -0.202, -0.202)]
    public void Of_two_rates_the_one_nearer_zero_is_taken(double first, double second, double expected) =>
        Close.To(expected, CashFlow.InternalRate([-1, 2 + first + second, -(1 + first) * (1 + second)]) ?? double.NaN, 1e-6);

    [Theory]
    [InlineData(-1, -1, -1)]
    [InlineData(1, 1, 1)]
    [InlineData(0, 0, 0)]
    [InlineData(-1, 1, -1)]
    public void A_flow_that_never_breaks_even_has_no_rate(double a, double b, double c) =>
        Assert.Null(CashFlow.InternalRate([a, b, c]));

    [Fact]
    public void Payback_counts_from_the_start_of_construction_to_the_last_crossing()
    {
        Assert.Equal(3.5, CashFlow.PaybackYears([-10, 4, 4, 4, 4]));
        Assert.Equal(3.25, CashFlow.PaybackYears([-1, 2, -2, 4]));
        Assert.Null(CashFlow.PaybackYears([-10, 4, 4]));
    }
}
