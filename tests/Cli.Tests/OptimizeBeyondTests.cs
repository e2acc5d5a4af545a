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
    public void Best_plant_type_is_the_cheapest_of_the_four()
    {
        var json = Command.JsonOf("optimize", Command.Drawdown, "--vary", "plant=1:2:single_flash:4", "--allow-extrapolation");

        Assert.Equal(Enumerable.Range(1, 4).Min(type => Lcoe($"plant={type}")), json.Number("best/outputs/lcoe"));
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
    public void Search_that_stops_short_says_so() => Assert.Contains(
        Command.JsonOf("optimize", Command.Drawdown, "--vary", "flow=20:120", "--budget", "1").Texts("warnings"),
        warning => warning.Contains("this is not the optimum"));

    [Fact]
    public void Front_runs_from_the_cheapest_design_and_no_point_beats_another()
    {
        string[] problem = ["optimize", Command.Drawdown, "--vary", "flow=40:120", "--vary", "production_wells=2:8"];

        var front = Command.JsonOf([.. problem, "--minimize", "lcoe", "--minimize", "capital_cost"]).Items("front");

        Close.To(Command.JsonOf(problem).Number("best/outputs/lcoe"), front[0].Number("outputs/lcoe"), 1e-3);
        Assert.True(front.Length > 20);
        Assert.All(front.Zip(front[1..]), pair => Assert.True(
            pair.First.Number("outputs/lcoe") < pair.Second.Number("outputs/lcoe")
            && pair.First.Number("outputs/capital_cost") > pair.Second.Number("outputs/capital_cost")));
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
    public void Samples_without_a_result_are_never_left_out_of_a_mean()
    {
        var run = Command.Run(
            "optimize",
            Command.Drawdown,
            "--minimize",
            "mean(lcoe)",
            "--vary",
            "flow=50:70",
            "--uncertain",
            "gradient=uniform(5, 60)",
            "--json");

        Assert.Equal(3, run.Exit);
        Assert.Contains("even the safest design has no result in", run.Json.Text("reason"));
    }

    [Theory]
    [InlineData("needs uncertain inputs", "--minimize", "p90(lcoe)")]
    [InlineData("is not a statistic", "--minimize", "p100(lcoe)")]
    [InlineData(
        "both a design variable and uncertain",
        "--minimize",
        "mean(lcoe)",
        "--vary",
        "flow=20:90",
        "--uncertain",
        "flow=uniform(20,90)")]
    [InlineData("each once", "--minimize", "lcoe", "--maximize", "lcoe")]
    [InlineData("takes one objective", "--minimize", "lcoe", "--maximize", "npv", "--method", "cma-es")]
    [InlineData("one variable", "--method", "brent")]
    public void Bad_problem_is_refused_with_the_cause(string phrase, params string[] flags) =>
        Command.Run(["optimize", Command.Drawdown, "--json", .. flags]).IsRefusedWith(phrase);

    private static double Lcoe(params string[] settings) =>
        Command
            .JsonOf(["simulate", Command.Drawdown, .. settings.SelectMany(setting => new[] { "--set", setting })])
            .Number("outputs/lcoe");
}
