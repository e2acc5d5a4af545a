using static Geotherm.Studies.Tests.Analyses.Cases;

namespace Geotherm.Studies.Tests.Analyses;

public class BreakevenTests
{
    [Fact]
    public void Fixed_charge_rate_is_found_on_the_straight_line_of_the_cost()
    {
        static double Lcoe(double rate) => Drawdown(("economic_model", 1), ("fixed_charge_rate", rate)).Simulated("lcoe");

        var result = Drawdown(("economic_model", 1)).Answer(AnywhereIn("fixed_charge_rate", "lcoe", 15));

        Close.To(0.1 + (0.1 * (15 - Lcoe(0.1)) / (Lcoe(0.2) - Lcoe(0.1))), result.Value.Value, 1e-13);
        Close.To(15, result.Case.Outputs["lcoe"], 1e-15);
        Assert.Single(result.Values);
    }

    [Fact]
    public void Npv_is_zero_at_the_discount_rate_that_equals_the_irr()
    {
        var study = Drawdown(("electricity_sale_price", 0.15), ("electricity_sale_price_cap", 0.15));

        var result = study.Answer(new BreakevenRequest(Output("npv"), 0, Input("discount_rate"), 0.01, 0.5));

        Close.To(study.Simulated("irr") / 100, result.Value.Value, 1e-8);
    }

    [Theory]
    [InlineData(3.2, 2)]
    [InlineData(4.9, 7)]
    public void Both_crossings_are_found_and_the_nearer_is_the_answer(double own, double expected)
    {
        var study = DrawdownBuilder(("fracture_height", own))
            .Tie("discount_rate", "min(1, 0.07 + (fracture_height - 2) * (fracture_height - 7) / 1000)").Build();

        var result = study.Answer(
            new BreakevenRequest(Output("lcoe"), Drawdown().Simulated("lcoe"), Input("fracture_height"), 1, 500));

        Assert.Equal([2, 7], result.Values.Select(value => Math.Round(value, 9)));
        Close.To(expected, result.Value.Value, 1e-10);
    }

    [Fact]
    public void Two_crossings_between_points_of_the_scan_are_found()
    {
        var study = DrawdownBuilder().Tie("discount_rate", "0.0699 + ((fracture_height - 333.33)^2)^0.25 / 1000").Build();

        var result = study.Answer(AnywhereIn("fracture_height", "lcoe", Drawdown().Simulated("lcoe")));

        Assert.Equal([333.32, 333.34], result.Values.Select(value => Math.Round(value, 5)));
    }

    [Fact]
    public void Count_is_the_first_that_meets_the_target()
    {
        double perDoublet = Drawdown().Simulated("net_power") / 4;
        var study = DrawdownBuilder().Tie("injection_wells", "production_wells").Build();

        Assert.Equal(8, study.Answer(AnywhereIn("production_wells", "net_power", 7.2 * perDoublet)).Value);
    }

    private static BreakevenRequest AnywhereIn(string input, string output, double target) =>
        new(Output(output), target, Input(input), Input(input).Min, Input(input).Max);
}
