using System.Text.Json;

namespace Geotherm.Cli.Tests;

public class SweepTests
{
    private static JsonElement Sweep(params string[] flags) => Command.JsonOf(["sweep", Command.Drawdown, .. flags]);

    [Fact]
    public void Every_point_equals_a_simulation_at_its_inputs()
    {
        var rows = Sweep("--vary", "depth=2500 m:3.5:3", "--vary", "flow=40:400:2").Items("rows");

        Assert.Equal([2.5, 2.5, 3, 3, 3.5, 3.5], rows.Select(row => row.Number("inputs/depth")));
        Assert.Contains(rows, row => row.Text("status") == "infeasible");
        Assert.All(rows, row =>
        {
            string[] set = ["--set", $"depth={row.Number("inputs/depth")}", "--set", $"flow={row.Number("inputs/flow")}"];
            var alone = Command.Run(["simulate", Command.Drawdown, "--json", .. set]).Json;
            Assert.Equal(alone.Text("status"), row.Text("status"));
            Assert.True(row.Text("status") != "ok" || alone.Number("outputs/lcoe") == row.Number("outputs/lcoe"));
        });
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
    public void Best_point_follows_the_objective_and_the_constraints()
    {
        var sweep = Sweep("--vary", "well_cost_factor=0.5:2:4", "--maximize", "capital_cost");
        double third = sweep.Items("rows")[2].Number("outputs/capital_cost");
        var limited = Sweep(
            "--vary",
            "well_cost_factor=0.5:2:4",
            "--maximize",
            "capital_cost",
            "--subject-to",
            $"capital_cost<={third + 1}");

        Assert.Equal((2, 1.5), (sweep.Number("best/inputs/well_cost_factor"), limited.Number("best/inputs/well_cost_factor")));
    }

    [Fact]
    public void Count_takes_each_whole_number_once_and_a_choice_its_options() => Assert.Equal(
        [(2, 1), (2, 2), (3, 1), (3, 2)],
        Sweep("--vary", "production_wells=2:3:50", "--vary", "economic_model=fixed_charge_rate:standard").Items("rows")
            .Select(row => (row.Number("inputs/production_wells"), row.Number("inputs/economic_model"))));

    [Fact]
    public void Threads_do_not_change_the_default_sweep() =>
        Assert.Equal(Sweep("--threads", "1").ToString(), Sweep("--threads", "8").ToString());

    [Fact]
    public void Nothing_feasible_exits_with_3() =>
        Assert.Equal(3, Command.Run("sweep", Command.Drawdown, "--json", "--vary", "flow=450:500:3").Exit);

    [Theory]
    [InlineData("250,000 points", "depth=2:5:2000000000", "flow=20:90:1e30")]
    [InlineData("LOW:HIGH:COUNT", "depth=2", "flow")]
    [InlineData("whole number", "depth=2:5:2.5", "flow")]
    [InlineData("Swap", "depth=5:2:4", "flow")]
    [InlineData("varied twice", "flow", "flow")]
    public void Faulty_grid_is_refused_with_its_cause(string phrase, string first, string second) =>
        Command.Run("sweep", Command.Drawdown, "--json", "--vary", first, "--vary", second).IsRefusedWith(phrase);
}
