using System.Text.Json;

namespace Geotherm.Cli.Tests;

public sealed class MonteCarloSettingsFileTests : IDisposable
{
    private static readonly string Base = Command.Case("montecarlo/base");

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Draws_out_of_range_are_told_and_the_result_files_hold_the_rest()
    {
        var json = Command.JsonOf(
            "montecarlo", Base, Command.Case("montecarlo/draws-out-of-range"), "--out", _folder.PathOf("run"));
        string[] lines = File.ReadAllLines(_folder.PathOf("run/MC_Result.txt"));
        double[] costs = [.. lines.Where(line => line.EndsWith(";)")).Select(line => double.Parse(line.Split(',')[0]))];
        var saved = JsonElement.Parse(File.ReadAllText(_folder.PathOf("run/MC_Result.json"))).At("Electricity breakeven price");

        Assert.Contains(
            json.Texts("warnings"), warning => warning.Contains("Utilization Factor") && warning.Contains("of 60 samples"));
        Assert.Equal("Electricity breakeven price, Gradient 1, Utilization Factor", lines[0]);
        Assert.Matches(@"^[\d.]+, \(Gradient 1:[\d.]+;Utilization Factor:[\d.]+;\)$", lines[1]);
        Assert.Equal(60 - json.Number("infeasible"), costs.Distinct().Count());
        Assert.Contains($"     minimum: {costs.Min():0.00}", lines);
        Assert.Equal(51, lines[^1].Split('[')[1].Split(' ').Length);
        Close.To(Math.Sqrt(costs.Average(cost => Math.Pow(cost - costs.Average(), 2))), saved.Number("standard deviation"), 1e-9);
        Assert.True(File.Exists(_folder.PathOf("run/convergence-lcoe.png")));
    }

    [Fact]
    public void Unknown_input_is_refused_and_an_idle_one_is_a_warning()
    {
        string path = Command.Case("montecarlo/inputs-without-effect");

        Command.Run("montecarlo", Base, path, "--json").IsRefusedWith("inputs-without-effect.txt:1: error", "Rock Temperature");
        Assert.Contains("Fixed Charge Rate cannot move", Run(string.Join('\n', File.ReadLines(path).Skip(1))).Error);
    }

    [Fact]
    public void Hash_stands_for_the_base_value_given_set_or_default()
    {
        var json = Run(
            "INPUT, Gradient 1, normal, #, 2\r\n\r\nINPUT, Reservoir Depth, triangular, 2, #, 4, --- km\n"
            + "INPUT, Utilization Factor, uniform, 0.8, #\nITERATIONS, 1,000",
            "--set", "depth=3").Json;

        Assert.Equal(
            ["normal(58, 2)", "triangular(2, 3, 4)", "uniform(0.8, 0.9)"],
            json.At("uncertain").EnumerateObject().Select(input => input.Value.GetString()));
        Assert.Equal(1000, json.Number("samples"));
    }

    [Fact]
    public void Counts_are_truncated()
    {
        double Cost(string wells) =>
            Command.JsonOf("simulate", Base, "--set", $"production_wells={wells}").Number("outputs/capital_cost");

        var json = Run("INPUT, Number of Production Wells, uniform, 2, 4\nOUTPUT, Total capital costs", "--sampling", "lhs").Json;

        Close.To((Cost("2") + Cost("3")) / 2, json.Number("statistics/capital_cost/mean"), 1e-9);
    }

    [Fact]
    public void Flags_override_the_file()
    {
        var json = Run(
            "INPUT, Gradient 1, uniform, 50, 60\nOUTPUT, Project NPV\nITERATIONS, 5",
            "--samples", "7", "--output", "net_power", "--vary", "flow=uniform(50, 60)").Json;

        Assert.Equal(7, json.Number("statistics/net_power/count"));
        Assert.Equal("flow", Assert.Single(json.At("uncertain").EnumerateObject()).Name);
    }

    [Fact]
    public void Paths_in_the_file_are_not_written_to()
    {
        var run = Run(
            "INPUT, Gradient 1, uniform, 50, 60\nITERATIONS, 1\nMC_OUTPUT_FILE, ../out.txt\n"
            + $"HTML_PATH, {_folder.PathOf("out.html")}",
            "--out", _folder.PathOf("run"));

        Assert.Contains("settings.txt:3: warning: MC_OUTPUT_FILE is not followed", run.Error);
        Assert.Equal([_folder.PathOf("settings.txt")], Directory.GetFiles(_folder.Root));
        Assert.True(File.Exists(_folder.PathOf("run/MC_Result.txt")));
    }

    [Fact]
    public void Report_labels_give_the_extremes_over_the_years()
    {
        var json = Run("INPUT, Discount Rate, uniform, 0.05, 0.1\nITERATIONS, 2\nOUTPUT, Maximum Production Temperature\n"
            + "OUTPUT, Minimum Net Electricity Generation\nOUTPUT, Initial Total Electricity Generation").Json;
        var profiles = Studies.Study.Load(Base).Simulate().Profiles
            .ToDictionary(profile => profile.Key, profile => profile.Values);

        Assert.Equal(profiles["production_temperature"].Max(), json.Number("statistics/max_production_temperature/p50"));
        Assert.Equal(profiles["net_power"].Min(), json.Number("statistics/min_net_power/p50"));
        Assert.Equal(profiles["gross_power"][0], json.Number("statistics/initial_gross_power/p50"));
    }

    [Theory]
    [InlineData("INPUT, Gradient 1, weibull, 1, 2", ":1: error: \"weibull\" is not a distribution")]
    [InlineData("INPUT, Gradient 1", ":1: error: INPUT needs")]
    [InlineData("\nINPUT, Gradient 1, uniform, 50", ":2: error: Gradient 1")]
    [InlineData("INPUT, Gradient 1, uniform, 50, 60, 70", "too many numbers")]
    [InlineData("INPUT, Gradient 1, uniform, 50, 60\nOUTPUT, Project NVP", ":2: error: \"Project NVP\" is not an output")]
    [InlineData("INPUT, Gradient 1, uniform, 50, 60\nITERATIONS, 0", ":2: error: samples is 0")]
    [InlineData("Gradient 1, 50", "Name the case first")]
    public void Faults_are_refused_at_their_line(string settings, string error) => Run(settings).IsRefusedWith(error);

    [SharedTheory]
    [InlineData("montecarlo/GEOPHIRES-example1", "MC_GEOPHIRES_Settings_file-2", 3, 6)]
    [InlineData("montecarlo/GEOPHIRES-example_SHR-2", "MC_GEOPHIRES_Settings_file-3", 3, 2)]
    [InlineData("montecarlo/GEOPHIRES-example1", "MC_Fervo_Norbeck_Latimer_2024", 5000, 5)]
    public void Examples_of_GEOPHIRES_X_run_unchanged(string start, string settings, int samples, int outputs)
    {
        var json = Command.JsonOf("montecarlo", Example(start), Example($"montecarlo/{settings}"));

        Assert.Equal((samples, outputs), (json.Number("samples"), json.At("statistics").EnumerateObject().Count()));
    }

    [SharedFact]
    public void Example_that_samples_no_parameter_is_refused() => Command
        .Run("montecarlo", Example("montecarlo/GEOPHIRES-example1"), Example("montecarlo/MC_GEOPHIRES_Settings_file"), "--json")
        .IsRefusedWith(":2: error", "Reservoir Temperature");

    private static string Example(string name) => Repository.Shared($"reference/geophires-x-examples/{name}.txt");

    private Command Run(string settings, params string[] flags) =>
        Command.Run(["montecarlo", Base, _folder.Write("settings.txt", settings), .. flags, "--json"]);
}
