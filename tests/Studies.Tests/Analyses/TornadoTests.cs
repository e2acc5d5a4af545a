using Geotherm.Model;
using static Geotherm.Studies.Tests.Analyses.Cases;

namespace Geotherm.Studies.Tests.Analyses;

public class TornadoTests
{
    private static readonly TornadoRequest DearerCapital =
        new() { Inputs = [TornadoInput.CapitalCosts], StepsPercent = [25], Outputs = [Output("capital_cost")] };

    [Fact]
    public void Every_step_equals_a_simulation_at_its_value()
    {
        var steps = Drawdown().Answer(Moving("gradient", "production_wells")).Rows
            .SelectMany(row => row.Points, (row, point) => (row.Label, Point: point)).ToArray();

        Assert.Equal([26, 39, 65, 78, 2, 3, 5, 6], steps.Select(step => step.Point.Value));
        Assert.Equal([-50, -25, 25, 50], steps[..4].Select(step => step.Point.Percent));
        Assert.All(steps.Where(step => step.Point.Status == Status.Ok), step =>
            Assert.Equal(Drawdown((step.Label, step.Point.Value)).Simulated("lcoe"), step.Point.Outputs[0]));
    }

    [Fact]
    public void Step_past_a_limit_is_clipped_and_an_infeasible_one_ranks_first()
    {
        var rows = Drawdown().Answer(Moving("capacity_factor", "flow") with { StepsPercent = [700] }).Rows;

        Assert.Equal(("flow", Status.Infeasible), (rows[0].Label, rows[0].Points[0].Status));
        Assert.Equal((1, true), (rows[1].Points[0].Value, rows[1].Points[0].IsClipped));
    }

    [Fact]
    public void By_default_it_moves_the_inputs_that_the_case_uses()
    {
        var inputs = Drawdown().Answer(new TornadoRequest()).Rows.Select(row => row.Label).ToHashSet();

        Assert.Superset(new HashSet<string> { "gradient", "depth", "flow", "discount_rate", "drawdown_rate" }, inputs);
        Assert.Empty(inputs.Intersect(["fixed_charge_rate", "fracture_height", "steps_per_year"]));
    }

    [Fact]
    public void Each_other_option_of_a_choice_is_a_step()
    {
        var points = PointsOf(DrawdownBuilder().Set("economic_model", "standard").Build().Answer(Moving("economic_model")));

        Assert.Equal(["fixed_charge_rate", "bicycle", "closed_loop", "single_owner"], points.Select(point => point.Label));
        Assert.Equal(DrawdownBuilder().Set("economic_model", "bicycle").Build().Simulated("lcoe"), points[1].Outputs[0]);
    }

    [Fact]
    public void Count_moves_by_at_least_one() => Assert.Equal(
        [3, 5], PointsOf(Drawdown().Answer(Moving("production_wells") with { StepsPercent = [-5, 5] })).Select(at => at.Value));

    [Fact]
    public void Group_moves_its_members_together()
    {
        var both = TornadoInput.Together("both", Input("gradient"), Input("production_wells"));

        var point = Assert.Single(PointsOf(Drawdown().Answer(new TornadoRequest { Inputs = [both], StepsPercent = [25] })));

        Assert.Equal(Drawdown(("gradient", 65), ("production_wells", 5)).Simulated("lcoe"), point.Outputs[0]);
    }

    [Theory]
    [InlineData("fixed_exploration_cost=4")]
    [InlineData("fixed_exploration_cost=4", "fixed_well_cost=5", "fixed_injection_well_cost=6", "fixed_plant_cost=40")]
    [InlineData("fixed_exploration_cost=4", "injection_well_cost_factor=2", "plant_cost_per_kw=2500", "pipeline_length=3")]
    [InlineData("fixed_capital_cost=120")]
    public void Capital_group_scales_the_capital_cost_however_it_is_stated(params string[] inputs)
    {
        var result = DrawdownBuilder().SetAll(inputs).Build().Answer(DearerCapital);

        Assert.Equal(1.25 * result.Base.Outputs["capital_cost"], PointsOf(result)[0].Outputs[0], 1e-9);
    }

    [Fact]
    public void Computed_exploration_cost_also_follows_the_dearer_wells()
    {
        var result = Drawdown().Answer(DearerCapital);

        // Exploration is 1 M$ and 60% of a well, marked up by 15% and 12%. The well's part is scaled twice.
        double wellPart = result.Base.Outputs["exploration_cost"] - (1.15 * 1.12);
        Assert.Equal(1.25 * (result.Base.Outputs["capital_cost"] + (0.25 * wellPart)), PointsOf(result)[0].Outputs[0], 1e-9);
    }

    [Theory]
    [InlineData("water_cost_factor", 2)]
    [InlineData("fixed_plant_om_cost", 2)]
    [InlineData("fixed_om_cost", 3)]
    public void Upkeep_group_scales_the_operating_cost(string input, double value)
    {
        var result = Drawdown((input, value), ("max_drawdown", 1)).Answer(
            new TornadoRequest { Inputs = [TornadoInput.OperatingCosts], StepsPercent = [25], Outputs = [Output("om_cost")] });

        Assert.Equal(1.25 * result.Base.Outputs["om_cost"], PointsOf(result)[0].Outputs[0], 1e-9);
    }

    [Fact]
    public void Step_that_leaves_a_guard_is_flagged()
    {
        var result = Drawdown().Answer(new TornadoRequest { Inputs = [TornadoInput.Between(Input("gradient"), 52, 90)] });

        Assert.Equal([false, true], PointsOf(result).Select(point => point.OutsideGuard is not null));
    }

    [Fact]
    public void Retuned_step_equals_an_optimization_at_its_value()
    {
        var result = Drawdown().Answer(
            new TornadoRequest { Reoptimize = true, Inputs = [TornadoInput.Between(Input("well_cost_factor"), 0.5, 3)] });

        Close.To(Drawdown().Optimize().Best.Outputs["lcoe"], result.Base.Outputs["lcoe"], 1e-6);
        Assert.All(PointsOf(result), point =>
        {
            var step = ("well_cost_factor", point.Value);
            var design = result.Design.Zip(point.Design, (input, value) => (input.Label, value));
            Close.To(Drawdown(step).Optimize().Best.Outputs["lcoe"], point.Outputs[0], 1e-4);
            Assert.Equal(Drawdown([step, .. design]).Simulated("lcoe"), point.Outputs[0]);
        });
    }

    [Fact]
    public void Retuned_step_blames_no_single_constraint()
    {
        var study = Study.Load(Shipped("egs-power.toml"));
        Constraint[] limits = [Constraint.AtLeast(Output("net_power"), 20), Constraint.AtMost(Output("capital_cost"), 130)];

        var result = study.Run(new TornadoRequest
        {
            Reoptimize = true,
            Inputs = [TornadoInput.Between(Input("well_cost_factor"), 1, 3)],
            Optimization = study.RequestOf<OptimizationRequest>() with { Constraints = limits },
        });

        Assert.Contains("net_power >= 20 MW and capital_cost <= 130 M$ together", PointsOf(result)[1].Reason);
    }

    [Theory]
    [InlineData("name of an input", "depth", "gradient")]
    [InlineData("cannot be scaled", "mine", "plant_type")]
    public void Faulty_group_is_refused_with_its_cause(string phrase, string name, string member) => Expect.Refusal(
        () => Drawdown().Run(new TornadoRequest { Groups = [TornadoInput.Together(name, Input("flow"), Input(member))] }),
        DiagnosticCode.BadValue,
        phrase);

    private static TornadoRequest Moving(params string[] inputs) =>
        new() { Inputs = [.. inputs.Select(name => TornadoInput.Of(Input(name)))] };

    private static IReadOnlyList<TornadoPoint> PointsOf(TornadoResult result) => Assert.Single(result.Rows).Points;
}
