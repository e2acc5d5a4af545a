namespace Geotherm.Cli.Tests;

/// <summary>Choices, flat optima, fronts and design under uncertainty, each checked against plain simulations.</summary>
public class OptimizeBeyondTests
{
    private static readonly string[] Risky =
    [
        "--vary",
        "flow=20:250",
        "--uncertain",
        "productivity_index=uniform(0.8, 5)",
        "--allow-extrapolation",
    ];

    [Fact]
    public void Options_are_given_by_code_or_by_name()
    {
        var json = Command.JsonOf("optimize", Command.Drawdown, "--vary", "plant=single_flash:4", "--allow-extrapolation");

        Assert.Equal(Math.Min(Lcoe("plant=3"), Lcoe("plant=4")), json.Number("best/outputs/lcoe"));
    }

    [Fact]
    public void Ends_of_the_near_best_range_cost_one_percent_more()
    {
        var json = Command.JsonOf("optimize", Command.Drawdown, "--vary", "flow=20:200", "--allow-extrapolation");

        Assert.All(json.Items("within_1_percent/flow"), end =>
            Close.To(1.01 * json.Number("best/outputs/lcoe"), Lcoe($"flow={end}"), 1e-6));
    }

    [Fact]
    public void Variable_on_a_plateau_is_not_called_bound() =>
        Assert.Empty(Command.JsonOf("optimize", Command.Drawdown, "--vary", "max_drawdown=0.5:1").Texts("at_bound"));

    [Fact]
    public void Two_objectives_give_a_front()
    {
        var front = Command.JsonOf(
            "optimize", Command.Drawdown, "--vary", "flow=40:120", "--minimize", "lcoe", "--minimize", "capital_cost",
            "--budget", "400").Items("front");

        Assert.True(front[0].Number("outputs/lcoe") < front[^1].Number("outputs/lcoe"));
        Assert.True(front[0].Number("outputs/capital_cost") > front[^1].Number("outputs/capital_cost"));
    }

    [Fact]
    public void P90_design_is_the_best_design_for_the_tenth_percentile_of_the_resource()
    {
        // The cost falls as productivity rises, so its 90th percentile is the cost at productivity's 10th: 1.22.
        var robust = Command.JsonOf(["optimize", Command.Drawdown, "--minimize", "p90(lcoe)", "--samples", "1000", .. Risky]);
        var plain = Command.JsonOf(["optimize", Command.Drawdown, "--set", "productivity_index=1.22", .. Risky]);

        Close.To(plain.Number("best/outputs/lcoe"), robust.Number("statistics/p90(lcoe)/best"), 0.005);
        Close.To(plain.Number("best/inputs/flow"), robust.Number("best/inputs/flow"), 0.04);
    }

    [Fact]
    public void Mean_of_a_cost_that_is_linear_in_the_uncertain_input_is_the_cost_at_its_mean()
    {
        var json = Command.JsonOf(
            "optimize",
            Command.Drawdown,
            "--minimize",
            "mean(lcoe)",
            "--vary",
            "flow=50:70",
            "--uncertain",
            "well_cost_factor=uniform(1, 2)");

        Assert.Equal(
            Lcoe("flow=70", "well_cost_factor=1.5"),
            json.Number("statistics/mean(lcoe)/best"),
            4 * json.Number("statistics/mean(lcoe)/error"));
    }

    [Fact]
    public void Unknown_statistic_is_refused() =>
        Command.Run("optimize", Command.Drawdown, "--json", "--minimize", "p100(lcoe)").IsRefusedWith("is not a statistic");

    private static double Lcoe(params string[] settings) =>
        Command
            .JsonOf(["simulate", Command.Drawdown, .. settings.SelectMany(setting => new[] { "--set", setting })])
            .Number("outputs/lcoe");
}
