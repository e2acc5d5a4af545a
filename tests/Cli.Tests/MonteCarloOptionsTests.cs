namespace Geotherm.Cli.Tests;

public class MonteCarloOptionsTests
{
    private static readonly string[] Three =
    [
        "montecarlo", Command.Case("montecarlo/base"), "--vary", "gradient=normal(58, 2)", "--vary", "flow=uniform(50, 70)",
        "--vary", "production_wells=discrete(3, 4)",
    ];

    [Theory]
    [InlineData("random")]
    [InlineData("lhs")]
    [InlineData("sobol")]
    public void Run_to_a_precision_stops_at_the_same_bytes_on_1_and_8_threads(string sampling)
    {
        System.Text.Json.JsonElement Run(string threads) => Command.JsonOf(
            [.. Three, "--sampling", sampling, "--correlate", "flow,gradient=0.5", "--precision", "0.2%", "--threads", threads]);
        var json = Run("1");

        Assert.Equal(json.GetRawText(), Run("8").GetRawText());
        Assert.InRange(json.Number("samples"), 2048, 65_536);
        Assert.InRange(json.Number("statistics/lcoe/standard_error/p90") / json.Number("statistics/lcoe/p90"), 1e-4, 0.002);
        Assert.Equal(sampling != "random", json.At("errors_are_upper_bounds").GetBoolean());
    }

    [Fact]
    public void Targets_take_units_and_may_be_strict()
    {
        string[] texts =
            ["bottom_hole_temperature <= 356 degF", "bottom_hole_temperature<=180", "redrillings<0", "redrillings<=0"];

        var targets = Command.JsonOf([.. Three, "--samples", "100", .. texts.SelectMany(text => new[] { "--target", text })])
            .Items("targets");

        double chance = targets[1].Number("chance");
        Assert.InRange(chance, 0.7, 0.95);
        Assert.Equal([chance, chance, 0, 1], targets.Select(target => target.Number("chance")));
        Close.To(Math.Sqrt(chance * (1 - chance) / 100), targets[0].Number("standard_error"), 0.05);
    }

    [Fact]
    public void Correlation_of_a_study_holds_until_a_flag_leaves_its_input_certain()
    {
        using var folder = new ScratchFolder();
        string study = folder.Write("study.toml", $"""
            base = '{Three[1]}'
            outputs = ["bottom_hole_temperature"]
            [uncertain]
            gradient = "normal(58, 1)"
            surface_temperature = "normal(12, 2.8)"
            [correlations]
            "gradient, surface_temperature" = -0.8
            """);

        // Each input alone gives a spread of 2.8, so only their correlation can bring it lower.
        Assert.InRange(Command.JsonOf("montecarlo", study).Number("statistics/bottom_hole_temperature/std"), 1, 2);
        Assert.Contains("ignored", Command.JsonOf("montecarlo", study, "--vary", "gradient=normal(58, 1)").Texts("warnings")[0]);
    }

    [Theory]
    [InlineData("between -0.87 and 0.87", "--correlate", "gradient,production_wells=0.95")]
    [InlineData("two inputs and one number", "--correlate", "flow=0.5")]
    [InlineData("is not a target", "--target", "lcoe=8")]
    [InlineData("precision is 0", "--precision", "0")]
    [InlineData("random, lhs, sobol", "--sampling", "halton")]
    public void Bad_options_are_refused_with_the_cause(string cause, params string[] flags) =>
        Command.Run([.. Three, .. flags, "--json"]).IsRefusedWith(cause);
}
