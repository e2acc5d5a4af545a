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
    public void Precision_out_of_reach_is_a_warning()
    {
        var json = Command.JsonOf([.. Three, "--precision", "0.01%", "--samples", "3000"]);

        Assert.Equal(3000, json.Number("samples"));
        Assert.Contains(json.Texts("warnings"), warning => warning.Contains("precision of 0.01% was not reached"));
    }

    [Fact]
    public void Chance_of_a_target_counts_samples_with_no_result_as_misses()
    {
        // Half the capacity factors are above 1, and the rock is below 180 degC up to one standard deviation: 0.5 * 0.8413.
        var targets = Command.JsonOf(
            [
                .. Three, "--vary", "capacity_factor=uniform(0.9, 1.1)", "--sampling", "sobol", "--samples", "4096",
                "--target", "bottom_hole_temperature <= 356 degF", "--target", "redrillings<0", "--target", "redrillings<=0",
            ]).Items("targets");

        Assert.Equal(0.42067, targets[0].Number("chance"), 0.002);
        Close.To(Math.Sqrt(0.42067 * 0.57933 / 4096), targets[0].Number("standard_error"), 0.01);
        Assert.Equal((0, 0.5), (targets[1].Number("chance"), targets[2].Number("chance")));
    }

    [Fact]
    public void Correlations_of_a_study_reach_the_outputs()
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

        // Two normal terms with a spread of 2.8 each, and Pearson's correlation 2 sin(pi r / 6).
        Close.To(2.8 * Math.Sqrt(2 - (4 * Math.Sin(Math.PI * 0.8 / 6))),
            Command.JsonOf("montecarlo", study).Number("statistics/bottom_hole_temperature/std"), 0.03);
        Assert.Contains("ignored", Command.JsonOf("montecarlo", study, "--vary", "gradient=normal(58, 1)").Texts("warnings")[0]);
    }

    [Theory]
    [InlineData("among gradient, flow and production_wells",
        "--correlate", "gradient,flow=0.9", "--correlate", "flow,production_wells=0.8")]
    [InlineData("between -0.87 and 0.87", "--correlate", "gradient,production_wells=0.95")]
    [InlineData("between -1 and 1", "--correlate", "gradient,flow=60")]
    [InlineData("given twice", "--correlate", "gradient,flow=0.1", "--correlate", "flow,Gradient 1=0.2")]
    [InlineData("is not uncertain", "--correlate", "gradient,depth=0.5")]
    [InlineData("with itself", "--correlate", "flow,flow=0.5")]
    [InlineData("two inputs and one number", "--correlate", "flow=0.5")]
    [InlineData("is not a target", "--target", "lcoe=8")]
    [InlineData("this case has no lcoh", "--target", "lcoh<8")]
    [InlineData("precision is 0", "--precision", "0")]
    [InlineData("random, lhs, sobol", "--sampling", "halton")]
    public void Bad_options_are_refused_with_the_cause(string cause, params string[] flags) =>
        Command.Run([.. Three, .. flags, "--json"]).IsRefusedWith(cause);
}
