namespace Geotherm.Studies.Tests.Uncertainty;

public class MonteCarloTests
{
    [Fact]
    public void Output_that_is_linear_in_a_normal_input_has_the_closed_form_spread()
    {
        // 12 degC at the surface, and 2.8 km down.
        var study = Vary(("gradient", "normal(58, 2)")).With("", "outputs", "bottom_hole_temperature").Build();

        var summary = study.MonteCarlo().Statistics[0].Summary;

        Close.To(174.4, summary.Mean, 0, floor: 4 * 5.6 / 100);
        Close.To(5.6, summary.StandardDeviation, 0.03);
        Close.To(174.4 + (1.28155 * 5.6), summary.Quantile(0.9), 0.002);
    }

    [Fact]
    public void Draws_outside_the_limits_are_counted_under_their_input()
    {
        var result = Vary(("capacity_factor", "normal(0.95, 0.1)")).Build().MonteCarlo();

        // The normal tail beyond half a standard deviation.
        Close.To(3085, result.Infeasible, 0.05);
        Assert.Equal("capacity_factor", Assert.Single(result.Failures).OutsideLimits.Key);
        Assert.Equal(result.Samples - result.Infeasible, result.Statistics[0].Summary.Count);
        Assert.Contains(result.Warnings,
            text => text.Contains("Utilization Factor") && text.Contains($"{result.Infeasible:N0} of"));
    }

    [Fact]
    public void Input_is_idle_only_if_no_draw_of_the_others_lets_it_act()
    {
        var rate = ("fixed_charge_rate", "uniform(0.05, 0.1)");
        static bool IsIdle(string warning) => warning.Contains("Fixed Charge Rate cannot move lcoe");

        Assert.Contains(Vary(rate).Build().MonteCarlo().Warnings, IsIdle);
        Assert.DoesNotContain(Vary(rate, ("economic_model", "discrete(1, 2)")).Build().MonteCarlo().Warnings, IsIdle);
    }

    [Fact]
    public void Share_outside_a_fitted_range_is_stated_and_stays_in_the_statistics()
    {
        // At 80 degC/km the rock is at 236 degC, beyond the ORC fit's 200.
        var result = Vary(("gradient", "discrete(58: 3, 80: 1)")).Build().MonteCarlo();

        Assert.Equal(0, result.Infeasible);
        Assert.Matches(@"\(2[3-6]\.\d%\)", Assert.Single(result.Warnings, text => text.Contains("plant inlet temperature")));
    }

    [Fact]
    public void With_nothing_uncertain_it_says_what_it_varies()
    {
        var result = Vary().Build().MonteCarlo();

        Assert.Contains(result.Warnings, text => text.Contains("gradient, flow") && text.Contains("illustration"));
        Assert.InRange(10.1104, result.Statistics[0].Summary.Quantile(0.4), result.Statistics[0].Summary.Quantile(0.6));
    }

    private static StudyBuilder Vary(params (string Name, string Text)[] inputs) => inputs.Aggregate(
        new StudyBuilder(Repository.Data("cases/montecarlo/base.txt")),
        (builder, input) => builder.With("uncertain", input.Name, input.Text));
}
