using Geotherm.Sensitivity;
using static Geotherm.Studies.Tests.Analyses.Cases;

namespace Geotherm.Studies.Tests.Analyses;

public class TieTests
{
    private const string ThreeInFour = "0.75 * production_wells";

    [Theory]
    [InlineData("flow", "2 + 3 * 4 ^ 2", 50)]
    [InlineData("flow", "-2^2 + 2^3^2 / 8 - 10 - 5", 45)]
    [InlineData("flow", "(1 + production_wells) × 1e+1", 50)]
    [InlineData("flow", "min(70, 'Gradient 1', 90) + MAX(1, sqrt(9))", 55)]
    [InlineData("flow", "round(40.5) + ceil(0.07 * 100) + floor(0.29 * 100)", 77)]
    [InlineData("flow", "4 * contingency", 60)]
    [InlineData("injection_wells", "0.55 * production_wells", 3)]
    [InlineData("injection_wells", "0.07 * 100", 7)]
    public void Tie_gives_the_cost_of_the_value_that_it_comes_to(string name, string formula, double value) =>
        Assert.Equal(Drawdown((name, value)).Simulated("lcoe"), DrawdownBuilder().Tie(name, formula).Build().Simulated("lcoe"));

    [Fact]
    public void Ties_are_evaluated_after_those_that_they_read() => Assert.Equal(
        Drawdown(("flow", 45), ("injection_wells", 3)).Simulated("lcoe"),
        DrawdownBuilder().Tie("flow", "15 * injection_wells").Set("injection_wells", ThreeInFour).Build().Simulated("lcoe"));

    [Fact]
    public void Tie_follows_each_step_as_the_well_ratio_of_the_model_does()
    {
        static double[] Steps(StudyBuilder builder)
        {
            var request = new TornadoRequest { Inputs = [TornadoInput.Of(Input("production_wells"))] };
            var points = builder.Set("production_wells", 8).Build().Answer(request).Rows[0].Points;
            Assert.All(points, point => Assert.True(double.IsFinite(point.Outputs[0])));
            return [.. points.Select(point => point.Outputs[0])];
        }

        Assert.Equal(
            Steps(DefaultsOf("geophires").Set("injectors_per_producer", 0.75)),
            Steps(DefaultsOf("geophires").Tie("injection_wells", ThreeInFour)));
    }

    [Fact]
    public void Best_design_keeps_the_tie_and_its_limits()
    {
        var result = DrawdownBuilder().Tie("injection_wells", "2 * production_wells").Build().Answer(new OptimizationRequest
        {
            Objectives = [Objective.Maximize(Output("net_power"))],
            Variables = [Between("production_wells", 1, 200)],
            AllowExtrapolation = true,
        });

        Assert.Equal(100, result.Design["production_wells"]);
        Assert.Equal(
            Drawdown(("production_wells", 100), ("injection_wells", 200)).Simulated("lcoe"), result.Best.Outputs["lcoe"]);
    }

    [Fact]
    public void Default_inputs_leave_out_the_tied_and_take_in_what_feeds_them()
    {
        var study = DrawdownBuilder(("fracture_height", 600)).Tie("flow", "fracture_height / 10").Build();
        var tornado = study.Answer(new TornadoRequest());
        var inputs = tornado.Rows.Select(row => row.Label).ToList();

        Assert.Contains("fracture_height", inputs);
        Assert.DoesNotContain("flow", inputs);
        Assert.DoesNotContain(tornado.Warnings, warning => warning.Contains("Fracture Height"));
        Assert.False(study.Answer(new OptimizationRequest { Budget = 300 }).Design.ContainsKey("flow"));
    }

    [Fact]
    public void Monte_carlo_never_draws_a_tied_input()
    {
        var study = DrawdownBuilder().Tie("flow", "gradient").Build();
        var request = new MonteCarloRequest { Samples = 100 };

        Assert.Equal(100, study.Answer(request).Samples);
        Expect.Refusal(
            () => study.Run(request with { Uncertain = [new(Input("flow"), Distribution.Uniform(40, 60))] }),
            DiagnosticCode.ConflictingSettings,
            "cannot also be varied");
    }
}
