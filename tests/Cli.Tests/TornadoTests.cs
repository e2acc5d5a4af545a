using System.Text.Json;

namespace Geotherm.Cli.Tests;

public class TornadoTests
{
    [Fact]
    public void Every_step_equals_a_simulation_at_its_value()
    {
        var rows = Command
            .JsonOf("tornado", Command.Drawdown, "--vary", "Gradient 1", "--vary", "production_wells")
            .Items("rows");

        Assert.Equal([26, 39, 65, 78, 2, 3, 5, 6], rows.Select(row => row.Number("value")));
        Assert.Equal([-50, -25, 25, 50], rows[..4].Select(row => row.Number("change")));
        Assert.All(rows.Where(row => row.Text("status") == "ok"), row =>
            Assert.Equal(
                Command
                    .JsonOf("simulate", Command.Drawdown, "--set", $"{row.Text("input")}={row.Number("value")}")
                    .Number("outputs/lcoe"),
                row.Number("outputs/lcoe")));
    }

    [Fact]
    public void Step_past_a_limit_is_clipped_and_an_infeasible_one_ranks_first()
    {
        var rows = Command
            .JsonOf("tornado", Command.Drawdown, "--vary", "capacity_factor", "--vary", "flow", "--steps=700")
            .Items("rows");

        Assert.Equal(("flow", "infeasible"), (rows[0].Text("input"), rows[0].Text("status")));
        Assert.Equal((1, true), (rows[1].Number("value"), rows[1].At("clipped").GetBoolean()));
    }

    [Fact]
    public void By_default_it_moves_the_inputs_that_the_case_uses()
    {
        var inputs = Command.JsonOf("tornado", Command.Drawdown).Items("rows").Select(row => row.Text("input")).ToHashSet();

        Assert.Superset(new HashSet<string> { "gradient", "depth", "flow", "discount_rate", "drawdown_rate" }, inputs);
        Assert.Empty(inputs.Intersect(["fixed_charge_rate", "fracture_height", "steps_per_year"]));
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
    public void Each_other_option_of_a_choice_is_a_step()
    {
        var rows = Tornado("--set", "economic_model=standard", "--vary", "economic_model").Items("rows");

        Assert.Equal(["fixed_charge_rate", "bicycle", "closed_loop", "single_owner"], rows.Select(row => row.Text("step")));
        Assert.Equal(Simulated("economic_model=bicycle").Number("lcoe"), rows[1].Number("outputs/lcoe"));
    }

    [Fact]
    public void Count_moves_by_at_least_one() =>
        Assert.Equal(
            [3, 5],
            Tornado("--vary", "production_wells", "--steps=-5,5").Items("rows").Select(row => row.Number("value")));

    [Fact]
    public void Group_moves_its_members_together()
    {
        var row = Tornado("--group", "both=gradient,production_wells", "--vary", "both", "--steps=25").Items("rows").Single();

        Assert.Equal(Simulated("gradient=65", "production_wells=5").Number("lcoe"), row.Number("outputs/lcoe"));
    }

    [Theory]
    [InlineData("fixed_exploration_cost=4")]
    [InlineData("fixed_exploration_cost=4", "fixed_well_cost=5", "fixed_injection_well_cost=6", "fixed_plant_cost=40")]
    [InlineData("fixed_exploration_cost=4", "injection_well_cost_factor=2", "plant_cost_per_kw=2500", "pipeline_length=3")]
    [InlineData("fixed_capital_cost=120")]
    public void Capital_group_scales_the_capital_cost_however_it_is_stated(params string[] inputs)
    {
        var json = Tornado([.. Set(inputs), "--vary", "capital_costs", "--steps=25", "--output", "capital_cost"]);

        Assert.Equal(1.25 * json.Number("base/outputs/capital_cost"), json.Items("rows")[0].Number("outputs/capital_cost"), 1e-9);
    }

    [Fact]
    public void Computed_exploration_cost_also_follows_the_dearer_wells()
    {
        var json = Tornado("--vary", "capital_costs", "--steps=25", "--output", "capital_cost");

        // Exploration is 1 M$ and 60% of a well, marked up by 15% and 12%. The well's part is scaled twice.
        double wellPart = json.Number("base/outputs/exploration_cost") - (1.15 * 1.12);
        Assert.Equal(
            1.25 * (json.Number("base/outputs/capital_cost") + (0.25 * wellPart)),
            json.Items("rows")[0].Number("outputs/capital_cost"),
            1e-9);
    }

    [Theory]
    [InlineData("water_cost_factor=2")]
    [InlineData("fixed_plant_om_cost=2")]
    [InlineData("fixed_om_cost=3")]
    public void Upkeep_group_scales_the_operating_cost(string input)
    {
        var json = Tornado("--set", input, "--set", "max_drawdown=1", "--vary", "om_costs", "--steps=25", "--output", "om_cost");

        Assert.Equal(1.25 * json.Number("base/outputs/om_cost"), json.Items("rows")[0].Number("outputs/om_cost"), 1e-9);
    }

    [Fact]
    public void Step_that_leaves_a_guard_is_flagged() => Assert.Equal(
        [false, true], Tornado("--vary", "gradient=52:90").Items("rows").Select(row => row.Text("outside_guard") is not null));

    [Fact]
    public void Retuned_step_equals_an_optimization_at_its_value()
    {
        var json = Tornado("--reoptimize", "--vary", "well_cost_factor=0.5:3");

        Close.To(
            Command.JsonOf("optimize", Command.Drawdown).Number("best/outputs/lcoe"),
            json.Number("base/outputs/lcoe"),
            1e-6);
        Assert.All(json.Items("rows"), row =>
        {
            string step = $"well_cost_factor={row.Number("value")}";
            string[] design = [.. row.At("design").EnumerateObject().Select(value => $"{value.Name}={value.Value}")];
            Close.To(
                Command.JsonOf("optimize", Command.Drawdown, "--set", step).Number("best/outputs/lcoe"),
                row.Number("outputs/lcoe"),
                1e-4);
            Assert.Equal(Simulated([step, .. design]).Number("lcoe"), row.Number("outputs/lcoe"));
        });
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
    [InlineData("name of an input", "--group", "depth=flow,gradient")]
    [InlineData("cannot be scaled", "--group", "mine=flow,plant_type")]
    public void Faulty_row_is_refused_with_its_cause(string phrase, string flag, string value) =>
        Command.Run("tornado", Command.Drawdown, "--json", flag, value).IsRefusedWith(phrase);

    private static IEnumerable<string> Set(string[] inputs) => inputs.SelectMany(input => new[] { "--set", input });

    private static JsonElement Tornado(params string[] flags) => Command.JsonOf(["tornado", Command.Drawdown, .. flags]);

    private static JsonElement Simulated(params string[] inputs) =>
        Command.JsonOf(["simulate", Command.Drawdown, .. Set(inputs)]).At("outputs");
}
