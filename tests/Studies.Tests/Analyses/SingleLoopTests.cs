namespace Geotherm.Studies.Tests.Analyses;

public class SingleLoopTests
{
    private static readonly string Loop = Repository.Data("bench/single-loop.txt");

    [Fact]
    public void The_default_optimum_lies_on_the_grid_and_beats_the_start()
    {
        var study = Study.Load(Loop);

        var result = study.Answer(new OptimizationRequest { Budget = 200 });

        Assert.Equal(["cylinder_input_depth", "lateral_length", "flow"], result.Design.Keys);
        Assert.InRange(result.Design["cylinder_input_depth"], 4, 5);
        Assert.InRange(result.Design["flow"], 10, 90);
        Assert.True(result.Best.Outputs["lcoe"] < study.Simulated("lcoe"));
    }

    [Fact]
    public void The_reservoir_depth_points_to_the_loops_own() => Expect.Warning(
        new StudyBuilder(Loop).Set("depth", 4).Build().Simulate(), DiagnosticCode.IdleInput, "cylinder_input_depth");

    [Fact]
    public void A_tornado_moves_the_loops_own_inputs()
    {
        string[] moved = [.. Study.Load(Loop).Answer(new TornadoRequest { StepsPercent = [10] }).Rows.Select(row => row.Label)];

        Assert.All(["lateral_length", "co2_turbine_outlet_pressure", "plant_cost_per_kw"], key => Assert.Contains(key, moved));
        Assert.DoesNotContain("depth", moved);
    }
}
