using System.Text.Json;

namespace Geotherm.Cli.Tests;

public class TornadoTests
{
    [Fact]
    public void Rows_hold_each_step_under_the_name_that_the_user_gave()
    {
        var json = Tornado("--vary", "Gradient 1", "--vary", "capacity_factor", "--steps=-95,75");
        var rows = json.Items("rows");

        Assert.Equal(
            [
                "Gradient 1 -95 infeasible False", "Gradient 1 75 ok False",
                "capacity_factor -95 ok True", "capacity_factor 75 ok True",
            ],
            rows.Select(row => $"{row.Text("input")} {row.Number("change")} {row.Text("status")} {row.At("clipped")}"));
        Assert.NotEmpty(rows[0].Text("reason"));
        Assert.Equal((91, Simulated("gradient=91").Number("lcoe")), (rows[1].Number("value"), rows[1].Number("outputs/lcoe")));
        Assert.Equal([true, false], rows[1..3].Select(row => row.Text("outside_guard") is not null));
        Assert.Equal(Simulated().Number("lcoe"), json.Number("base/outputs/lcoe"));
    }

    [Fact]
    public void Own_values_take_units_and_report_the_percent_they_amount_to()
    {
        var rows = Tornado("--vary", "gradient=39:0.065 degC/m", "--vary", "grants=0:10")
            .Items("rows")
            .ToLookup(row => row.Text("input"));

        Assert.Equal([-25, 25], rows["gradient"].Select(row => Math.Round(row.Number("change"), 9)));
        Assert.All(rows["grants"], row => Assert.Equal(JsonValueKind.Null, row.At("change").ValueKind));
    }

    [Fact]
    public void Options_are_given_and_reported_by_name() => Assert.Equal(
        ["fixed_charge_rate", "bicycle"],
        Tornado("--vary", "economic_model=fixed_charge_rate:bicycle").Items("rows").Select(row => row.Text("step")));

    [Theory]
    [InlineData("capital_costs", "capital_cost", "fixed_capital_cost")]
    [InlineData("om_costs", "om_cost", "fixed_om_cost")]
    [InlineData("mine", "om_cost", "fixed_om_cost", "--group", "mine=fixed_om_cost,gradient")]
    public void Group_is_varied_by_its_name(string group, string output, string input, params string[] flags)
    {
        var json = Tornado(
            [.. Set([$"{input}=8", "max_drawdown=1"]), "--vary", group, "--steps=25", "--output", output, .. flags]);

        Assert.Equal(10, Assert.Single(json.Items("rows")).Number($"outputs/{output}"), 1e-9);
    }

    [Fact]
    public void Stepped_design_variable_is_held_whatever_the_threads()
    {
        var json = Tornado("--reoptimize", "--vary", "flow", "--steps=-20,20", "--threads", "1");

        Assert.All(json.Items("rows"), row => Assert.Equal(row.Number("value"), row.Number("design/flow")));
        Assert.Equal(json.ToString(), Tornado("--reoptimize", "--vary", "flow", "--steps=-20,20", "--threads", "8").ToString());
    }

    [Theory]
    [InlineData("LOW:HIGH", "--vary", "gradient=40")]
    [InlineData("no members", "--group", "mine")]
    public void Faulty_row_is_refused_with_its_cause(string phrase, string flag, string value) =>
        Command.Run("tornado", Command.Drawdown, "--json", flag, value).IsRefusedWith(phrase);

    private static IEnumerable<string> Set(string[] inputs) => inputs.SelectMany(input => new[] { "--set", input });

    private static JsonElement Tornado(params string[] flags) => Command.JsonOf(["tornado", Command.Drawdown, .. flags]);

    private static JsonElement Simulated(params string[] inputs) =>
        Command.JsonOf(["simulate", Command.Drawdown, .. Set(inputs)]).At("outputs");
}
