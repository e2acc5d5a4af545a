using System.Text.Json;

namespace Geotherm.Cli.Tests;

public sealed class SeriesTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Simulation_gives_its_series_only_when_asked()
    {
        var json =
            Command.JsonOf("simulate", Command.Drawdown, "--series", "--set", "drawdown_rate=0.005", "--set", "max_drawdown=1");

        double[] time = Numbers(json, "time"), reservoir = Numbers(json, "reservoir_temperature");
        Assert.Equal(time.Length, Numbers(json, "production_temperature").Length);
        Assert.Equal(("yr", "degC"), (json.Text("units/time"), json.Text("units/production_temperature")));

        // A linear drawdown loses the same each year.
        double perYear = (reservoir[0] - reservoir[^1]) / time[^1];
        Assert.True(perYear > 0);
        Assert.All(time.Zip(reservoir), point => Close.To(reservoir[0] - (perYear * point.First), point.Second, 1e-9));
        Assert.False(Command.JsonOf("simulate", Command.Drawdown).TryGetProperty("series", out _));
    }

    [Fact]
    public void Yearly_series_has_its_own_times()
    {
        var json = Command.JsonOf(
            "simulate", Command.Drawdown, "--series", "--set", "end_use=2", "--set", "plant_type=6", "--set", "lifetime=3");

        Assert.Equal([1, 2, 3], Numbers(json, "annual_heat_time"));
        Close.To(json.Number("outputs/annual_heat"), Numbers(json, "annual_heat").Average(), 1e-9);
    }

    [Fact]
    public void Each_row_of_a_batch_has_the_series_of_its_simulation()
    {
        var rows = Command.Piping("{\"depth\": 2.5}\n{\"flow\": 400}\n", "batch", Command.Drawdown, "-", "--series").JsonLines;

        var alone = Command.JsonOf("simulate", Command.Drawdown, "--series", "--set", "depth=2.5");
        Assert.Equal(alone.At("series").ToString(), rows[0].At("series").ToString());
        Assert.False(rows[1].TryGetProperty("series", out _));
    }

    [Fact]
    public void Table_of_a_batch_has_a_row_for_each_value_also_after_a_merge()
    {
        string cases = _folder.Write("cases.csv", "id,lifetime,flow\nshort,2,\nfails,,400\n");
        string[] batch = ["batch", Command.Drawdown, cases, "--series", "--set", "steps_per_year=2"];
        string table = Command.Run(batch).Out;

        string[] lines = table.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.EndsWith("series,time (yr),value,unit", lines[0].TrimEnd());
        Assert.Equal(4, lines.Count(line => line.Contains("short") && line.Contains(",net_power,")));
        Assert.Single(lines, line => line.Contains("fails"));

        string folder = _folder.PathOf("run");
        Assert.All(["1/2", "2/2"], shard => Assert.Equal(0, Command.Run([.. batch, "--shard", shard, "--out", folder]).Exit));
        Assert.Equal(0, Command.Run("merge", folder).Exit);
        Assert.Equal(table.ReplaceLineEndings(), File.ReadAllText(Path.Combine(folder, "batch.csv")).ReplaceLineEndings());
    }

    private static double[] Numbers(JsonElement json, string key) =>
        [.. json.Items($"series/{key}").Select(item => item.GetDouble())];
}
