namespace Geotherm.Cli.Tests;

public class TornadoTests
{
    [Fact]
    public void Every_step_equals_a_simulation_at_its_value()
    {
        var rows = Command.JsonOf("tornado", Command.Drawdown, "--vary", "Gradient 1", "--vary", "production_wells").Items("rows");

        Assert.Equal([26, 39, 65, 78, 2, 3, 5, 6], rows.Select(row => row.Number("value")));
        Assert.Equal([-50, -25, 25, 50], rows[..4].Select(row => row.Number("change")));
        Assert.All(rows.Where(row => row.Text("status") == "ok"), row => Assert.Equal(
            Command.JsonOf("simulate", Command.Drawdown, "--set", $"{row.Text("input")}={row.Number("value")}").Number("outputs/lcoe"),
            row.Number("outputs/lcoe")));
    }

    [Fact]
    public void Step_past_a_limit_is_clipped_and_an_infeasible_one_is_kept()
    {
        var rows = Command.JsonOf("tornado", Command.Drawdown, "--vary", "capacity_factor", "--vary", "flow", "--steps=700").Items("rows");

        Assert.Equal((1, true), (rows[0].Number("value"), rows[0].At("clipped").GetBoolean()));
        Assert.Equal(("flow", "infeasible"), (rows[1].Text("input"), rows[1].Text("status")));
    }

    [Fact]
    public void By_default_it_moves_the_inputs_that_the_case_uses()
    {
        var inputs = Command.JsonOf("tornado", Command.Drawdown).Items("rows").Select(row => row.Text("input")).ToHashSet();

        Assert.Superset(new HashSet<string> { "gradient", "depth", "flow", "discount_rate", "drawdown_rate" }, inputs);
        Assert.Empty(inputs.Intersect(["fixed_charge_rate", "fracture_height", "steps_per_year"]));
    }
}
