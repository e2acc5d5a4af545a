namespace Geotherm.Cli.Tests;

/// <summary>Expected costs are GEOPHIRES-X's, as tests/data/cases/README.md lists them.</summary>
public class SimulateTests
{
    [Theory]
    [InlineData("01-misspelt-name", "lcoe", 9.8009, "Fracture Separtion", "Fracture Separation")]
    [InlineData("02-retired-name", "lcoe", 10.1104, "Annual License Etc", "Annual License Fees Etc")]
    [InlineData("03-field-units", "lcoe", 10.6414)]
    [InlineData("05-percent-and-money-units", "lcoe", 10.0752)]
    [InlineData("06-gradient-per-metre", "lcoh", 9.2333, "Gradient 1", "41")]
    [InlineData("07-depth-capped", "lcoe", 9.2606, "Maximum Temperature", "3 km")]
    [InlineData("08-input-without-effect", "lcoe", 10.1104, "Fixed Charge Rate", "Economic Model is 2")]
    [InlineData("09-repeated-line", "lcoe", 13.7351, "Gradient 1", "line")]
    [InlineData("10-version2-layout", "lcoh", 9.2333)]
    [InlineData("11-spreadsheet-export", "lcoh", 10.5489)]
    [InlineData("12-depth-left-to-default", "lcoh", 4.6770)]
    [InlineData("14-impedance-unequal-wells", "lcoe", 58.5389, "Reservoir Impedance", "With corrections = true, LCOE is")]
    public void File_with_a_trap_gives_the_right_value_and_names_the_trap(
        string name,
        string output,
        double expected,
        params string[] phrases)
    {
        var json = Command.JsonOf("simulate", Command.Case(name));

        Close.To(expected, json.Number($"outputs/{output}"), 1e-4);
        Assert.True(
            phrases.Length == 0 || json.Texts("warnings").Any(warning => phrases.All(warning.Contains)),
            json.At("warnings").ToString());
    }

    [Fact]
    public void Number_in_the_wrong_unit_is_refused_with_file_line_unit_and_range() =>
        Command
            .Run("simulate", Command.Case("04-bare-number-wrong-unit"), "--json")
            .IsRefusedWith("wrong-unit.txt:", "Reservoir Depth", "km", "15");

    [Fact]
    public void Pumps_that_outdraw_the_plant_give_a_verdict_and_no_cost()
    {
        var run = Command.Run("simulate", Command.Case("13-pumps-exceed-output"), "--json");

        Assert.Equal((3, "infeasible"), (run.Exit, run.Json.Text("status")));
        Assert.Contains("pumps use more power than the plant makes", run.Json.Text("reason"));
        Assert.Empty(run.Json.At("outputs").EnumerateObject());
    }

    [Fact]
    public void Each_file_gets_a_line_even_one_that_is_refused()
    {
        var run = Command.Run("simulate", Command.Drawdown, "no-such-file.txt", Command.Case("13-pumps-exceed-output"), "--json");

        Assert.Equal(2, run.Exit);
        Assert.Equal(["ok", "error", "infeasible"], run.JsonLines.Select(line => line.Text("status")));
        Assert.Equal("no-such-file.txt", run.JsonLines[1].Text("file"));
        Close.To(9.46805, run.JsonLines[0].Number("outputs/lcoe"), 1e-5);
        Assert.Equal("cents/kWh", run.JsonLines[0].Text("units/lcoe"));
    }

    [Theory]
    [InlineData("depth=3")]
    [InlineData("Reservoir Depth=3000 m")]
    [InlineData("DEPTH = 9842.519685 ft")]
    public void Defaults_and_flags_give_the_published_first_test_case(string depth) =>
        Close.To(
            10.72724,
            Command
                .JsonOf("simulate", "--model", "geophires", "--set", depth, "--set", "gradient=55", "--set", "flow=60")
                .Number("outputs/lcoe"),
            1e-5);

    [Fact]
    public void Several_files_stand_side_by_side()
    {
        using var folder = new ScratchFolder();

        var run = Command.Run(
            "simulate",
            Command.Drawdown,
            Repository.Data("bench/fractures.txt"),
            "--out",
            folder.PathOf("run"));

        Assert.Matches(@"lcoe +cents/kWh +9\.468 +8\.988", run.Out);
        Assert.True(File.Exists(folder.PathOf("run/2-fractures/temperature.png")));
    }

    [Theory]
    [InlineData("simulate", "name a GEOPHIRES input file")]
    [InlineData("simulate --model geofires", "\"geofires\" is not a model")]
    [InlineData("simulate --model geophires --set dept=3", "Did you mean")]
    [InlineData("simulate --model geophires --set depth", "NAME=VALUE")]
    [InlineData("simulate --model geophires --set depth=NaN", "Reservoir Depth")]
    [InlineData("simulate --model geophires --output lcoh", "this case has no lcoh")]
    [InlineData("simulate --model geophires --set plant=9", "makes no electricity")]
    [InlineData("simulate --model geophires --threads 0", "threads")]
    [InlineData("simulate --model geophires --jsn", "Did you mean \"--json\"")]
    [InlineData("simulat", "simulat")]
    public void Bad_arguments_are_refused_with_the_cause(string args, string phrase) =>
        Command.Run(args.Split(' ')).IsRefusedWith(phrase);

    [Fact]
    public void Params_lists_what_mentions_a_word()
    {
        var depth = Command.JsonOf("params", "depth").Items("parameters").Single(parameter => parameter.Text("key") == "depth");

        Assert.Equal(
            ("Reservoir Depth", "km", 3, 15),
            (depth.Text("name"), depth.Text("unit"), depth.Number("default"), depth.Number("max")));
        Assert.DoesNotContain("capacity_factor", Command.Run("params", "depth").Out);
    }
}
