using Geotherm.Model;
using static Geotherm.Studies.Tests.Analyses.Cases;

namespace Geotherm.Studies.Tests.Analyses;

public class SweepTests
{
    [Fact]
    public void Every_point_equals_a_simulation_at_its_inputs()
    {
        var sweep = Drawdown().Answer(new SweepRequest
        {
            Axes = [SweepAxis.Between(Input("depth"), 2.5, 3.5, 3), SweepAxis.Between(Input("flow"), 40, 400, 2)],
        });
        var points = Enumerable.Range(0, sweep.Count);

        Assert.Equal([2.5, 2.5, 3, 3, 3.5, 3.5], points.Select(point => sweep.InputsAt(point)[0]));
        Assert.Contains(Status.Infeasible, points.Select(sweep.StatusAt));
        Assert.All(points, point =>
        {
            var alone = Drawdown(("depth", sweep.InputsAt(point)[0]), ("flow", sweep.InputsAt(point)[1])).Simulate();
            Assert.Equal(alone.Status, sweep.StatusAt(point));
            Assert.True(alone.Status != Status.Ok || alone.Outputs["lcoe"] == sweep.OutputsAt(point)[0]);
        });
    }

    [Fact]
    public void Best_point_follows_the_objective_and_the_constraints()
    {
        var capital = Output("capital_cost");
        SweepResult Dearest(params Constraint[] constraints) => Drawdown().Answer(new SweepRequest
        {
            Axes = [SweepAxis.Between(Input("well_cost_factor"), 0.5, 2, 4)],
            Optimization = new() { Objectives = [Objective.Maximize(capital)], Constraints = constraints },
        });

        var sweep = Dearest();
        double third = sweep.OutputsAt(2)[sweep.Outputs.ToList().IndexOf(capital)];
        var limited = Dearest(Constraint.AtMost(capital, third + 1));

        Assert.Equal((2, 1.5), (sweep.InputsAt(sweep.Best.Value)[0], limited.InputsAt(limited.Best.Value)[0]));
    }

    [Fact]
    public void Count_takes_each_whole_number_once_and_a_choice_its_options()
    {
        var sweep = Drawdown().Answer(new SweepRequest
        {
            Axes = [SweepAxis.Between(Input("production_wells"), 2, 3, 50), SweepAxis.Among(Input("economic_model"), 1, 2)],
        });

        Assert.Equal(
            [(2, 1), (2, 2), (3, 1), (3, 2)],
            Enumerable.Range(0, sweep.Count).Select(sweep.InputsAt).Select(inputs => (inputs[0], inputs[1])));
    }
}
