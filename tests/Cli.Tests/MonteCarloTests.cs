namespace Geotherm.Cli.Tests;

public class MonteCarloTests
{
    private static readonly string Base = Command.Case("montecarlo/base");

    [Fact]
    public void Same_seed_gives_the_same_bytes_on_any_number_of_threads()
    {
        string Run(string seed, string threads) => Command.Run(
            "montecarlo", Base, "--vary", "gradient=uniform(10, 70)", "--vary", "capacity_factor=normal(0.95, 0.1)",
            "--seed", seed, "--threads", threads, "--json").Json.GetRawText();

        Assert.Equal(Run("5", "1"), Run("5", "8"));
        Assert.NotEqual(Run("5", "1"), Run("6", "1").Replace("\"seed\":6", "\"seed\":5"));
    }

    [Fact]
    public void Every_sample_is_saved_and_equals_a_simulation_at_its_values()
    {
        using var folder = new ScratchFolder();
        var json = Command.JsonOf(
            "montecarlo", Base, "--vary", "capacity_factor=normal(0.95, 0.1)", "--samples", "50", "--out", folder.PathOf("run"));

        var rows = File.ReadLines(folder.PathOf("run/samples.csv")).Skip(1)
            .Select(line => line.Split(',')).ToLookup(row => row[3]);

        Assert.Equal((50, 50), (json.Number("samples"), rows["ok"].Count() + rows["infeasible"].Count()));
        Assert.Equal(json.Number("infeasible"), rows["infeasible"].Count(row => double.Parse(row[1]) > 1 && row[4].Length > 0));
        Close.To(rows["ok"].Average(row => double.Parse(row[2])), json.Number("statistics/lcoe/mean"), 1e-12);
        Assert.All(rows["ok"].Take(3), row => Assert.Equal(
            Command.JsonOf("simulate", Base, "--set", $"capacity_factor={row[1]}").Number("outputs/lcoe"), double.Parse(row[2])));
        Assert.True(File.Exists(folder.PathOf("run/histogram-lcoe.png")));
        Assert.True(File.Exists(folder.PathOf("run/exceedance-lcoe.png")));
    }

    [Fact]
    public void Single_sample_leaves_a_run_folder()
    {
        using var folder = new ScratchFolder();
        var json = Command.JsonOf(
            "montecarlo", Base, "--vary", "gradient=discrete(58)", "--samples", "1", "--out", folder.PathOf("run"));

        Assert.Equal(2, File.ReadLines(folder.PathOf("run/samples.csv")).Count());
        Assert.Equal(0, json.Number("statistics/lcoe/std"));
    }

    [Fact]
    public void No_feasible_sample_is_exit_status_3_with_the_reason()
    {
        var run = Command.Run("montecarlo", Base, "--vary", "gradient=uniform(1, 2)", "--samples", "20", "--json");

        Assert.Equal((3, 20), (run.Exit, run.Json.Number("infeasible")));
        Assert.Contains("injected water is hotter", run.Json.Text("reason"));
    }

    [Fact]
    public void Every_fault_in_the_flags_is_told_at_once() => Command
        .Run("montecarlo", Base, "--vary", "flow=normal(60, -1)", "--samples", "0", "--json")
        .IsRefusedWith("error: in --vary", "standard deviation", "samples is 0");
}
