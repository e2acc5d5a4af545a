using System.Text.Json;

namespace Geotherm.Cli.Tests;

public class SweepTests
{
    private static JsonElement Sweep(params string[] flags) => Command.JsonOf(["sweep", Command.Drawdown, .. flags]);

    [Fact]
    public void Axes_take_units_and_the_names_of_options()
    {
        var rows = Sweep("--vary", "depth=2500 m:3.5:3", "--vary", "economic_model=fixed_charge_rate:standard").Items("rows");

        Assert.Equal([2.5, 2.5, 3, 3, 3.5, 3.5], rows.Select(row => row.Number("inputs/depth")));
        Assert.Equal([1, 2, 1, 2, 1, 2], rows.Select(row => row.Number("inputs/economic_model")));
    }

    [Fact]
    public void Best_point_keeps_the_guards_unless_they_are_lifted()
    {
        string[] grid = ["--vary", "gradient=40:120:17"];
        var guarded = Sweep(grid);
        var feasible = guarded.Items("rows").Where(row => row.Text("status") == "ok").ToList();
        double trusted = feasible.Where(row => !row.At("outside_guards").GetBoolean()).Min(row => row.Number("outputs/lcoe"));
        double least = feasible.Min(row => row.Number("outputs/lcoe"));

        Assert.True(least < trusted);
        Assert.Equal(trusted, guarded.Number("best/outputs/lcoe"));
        Assert.Equal(least, Sweep([.. grid, "--allow-extrapolation"]).Number("best/outputs/lcoe"));
    }

    [Fact]
    public void Flags_of_optimize_say_which_point_is_best()
    {
        var sweep = Sweep("--vary", "fixed_capital_cost=50:200:4", "--maximize", "lcoe", "--subject-to", "capital_cost<=160");

        Assert.Equal(150, sweep.Number("best/inputs/fixed_capital_cost"));
    }

    [Fact]
    public void Threads_do_not_change_the_default_sweep() =>
        Assert.Equal(Sweep("--threads", "1").ToString(), Sweep("--threads", "8").ToString());

    [Fact]
    public void Nothing_feasible_exits_with_3()
    {
        var run = Command.Run("sweep", Command.Drawdown, "--json", "--vary", "flow=450:500:3");

        Assert.Equal(3, run.Exit);
        Assert.All(run.Json.Items("rows"), row => Assert.Equal("infeasible", row.Text("status")));
    }

    [Theory]
    [InlineData("250,000 points", "depth=2:5:2000000000", "flow=20:90:1e30")]
    [InlineData("LOW:HIGH:COUNT", "depth=2", "flow")]
    [InlineData("whole number", "depth=2:5:2.5", "flow")]
    [InlineData("Swap", "depth=5:2:4", "flow")]
    [InlineData("varied twice", "flow", "flow")]
    public void Faulty_grid_is_refused_with_its_cause(string phrase, string first, string second) =>
        Command.Run("sweep", Command.Drawdown, "--json", "--vary", first, "--vary", second).IsRefusedWith(phrase);
}
