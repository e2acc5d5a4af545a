using Geotherm.Model;
using Geotherm.Sensitivity;
using static Geotherm.Studies.Tests.Analyses.Cases;

namespace Geotherm.Studies.Tests.Analyses;

public class OptimizeTests
{
    private static readonly Output Lcoe = Output("lcoe");
    private static readonly Objective Cheapest = Objective.Minimize(Lcoe), CheapestMean = Objective.Minimize(Measure.Mean(Lcoe));

    private static readonly Dictionary<string, (OptimizationRequest Request, DiagnosticCode Code)> Faulty = new()
    {
        ["this case has no lcoh"] = (new() { Objectives = [Objective.Minimize(Output("lcoh"))] }, DiagnosticCode.MissingOutput),
        ["needs uncertain inputs"] =
            (new() { Objectives = [Objective.Minimize(Measure.Percentile(Lcoe, 90))] }, DiagnosticCode.MissingSetting),
        ["both a design variable and uncertain"] = (
            new()
            {
                Objectives = [CheapestMean],
                Variables = [Between("flow", 20, 90)],
                Uncertain = [new(Input("flow"), Distribution.Uniform(20, 90))],
            },
            DiagnosticCode.ConflictingSettings),
        ["each once"] = (new() { Objectives = [Cheapest, Objective.Maximize(Lcoe)] }, DiagnosticCode.RepeatedSetting),
        ["takes one objective"] = (
            new() { Objectives = [Cheapest, Objective.Maximize(Output("npv"))], Method = SearchMethod.CmaEs },
            DiagnosticCode.ConflictingSettings),
        ["one variable"] = (new() { Method = SearchMethod.Brent }, DiagnosticCode.ConflictingSettings),
    };

    public static TheoryData<string> Faults => [.. Faulty.Keys];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Widest_limits_still_give_a_physical_optimum(bool extrapolates)
    {
        var result = Drawdown().Answer(new OptimizationRequest
        {
            Variables = [Between("depth", 0.1, 15), Between("flow", 1, 500)],
            AllowExtrapolation = extrapolates,
        });
        var outputs = result.Best.Outputs;

        Assert.InRange(outputs["lcoe"], 3, 9.46805);
        Assert.True(outputs["net_power"] > outputs["pumping_power"]);
        Assert.Equal(outputs["well_depth"], result.Design["depth"], 1e-9);
    }

    [Fact]
    public void Best_plant_type_is_the_cheapest_of_the_four()
    {
        var plant = DesignVariable.Among(Input("plant"), 1, 2, 3, 4);

        var best = Drawdown().Answer(new OptimizationRequest { Variables = [plant], AllowExtrapolation = true }).Best;

        Assert.Equal(Enumerable.Range(1, 4).Min(type => Drawdown(("plant", type)).Simulated("lcoe")), best.Outputs["lcoe"]);
    }

    [Fact]
    public void Search_that_stops_short_says_so() => Expect.Warning(
        Drawdown().Answer(new OptimizationRequest { Variables = [Between("flow", 20, 120)], Budget = 1 }),
        DiagnosticCode.UnfinishedSearch,
        "this is not the optimum");

    [Fact]
    public void Front_runs_from_the_cheapest_design_and_no_point_beats_another()
    {
        var problem = new OptimizationRequest { Variables = [Between("flow", 40, 120), Between("production_wells", 2, 8)] };

        var front = Drawdown().Answer(problem with { Objectives = [Cheapest, Objective.Minimize(Output("capital_cost"))] })
            .Front.Select(point => point.Case.Outputs).ToArray();

        Close.To(Drawdown().Answer(problem).Best.Outputs["lcoe"], front[0]["lcoe"], 1e-3);
        Assert.True(front.Length > 20);
        Assert.All(front.Zip(front[1..]), pair => Assert.True(
            pair.First["lcoe"] < pair.Second["lcoe"] && pair.First["capital_cost"] > pair.Second["capital_cost"]));
    }

    [Fact]
    public void Samples_without_a_result_are_never_left_out_of_a_mean()
    {
        var result = Drawdown().Run(new OptimizationRequest
        {
            Objectives = [CheapestMean],
            Variables = [Between("flow", 50, 70)],
            Uncertain = [new(Input("gradient"), Distribution.Uniform(5, 60))],
        });

        Assert.Equal(Status.Infeasible, result.Status);
        Assert.Contains("even the safest design has no result in", result.Reason);
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void Bad_problem_is_refused_with_the_cause(string phrase) =>
        Expect.Refusal(() => Drawdown().Run(Faulty[phrase].Request), Faulty[phrase].Code, phrase);
}
