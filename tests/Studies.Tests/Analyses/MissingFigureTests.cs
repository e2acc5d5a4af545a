using Geotherm.Model;
using Geotherm.Sensitivity;
using static Geotherm.Studies.Tests.Analyses.Cases;

namespace Geotherm.Studies.Tests.Analyses;

/// <summary>A project that never earns its running costs has no IRR, which must not pass for 0%.</summary>
public class MissingFigureTests
{
    private static readonly Output Irr = Output("irr");
    private static readonly Objective HighestIrr = Objective.Maximize(Irr);

    private static readonly Dictionary<string, OptimizationRequest> Hopeless = new()
    {
        ["has a value for irr"] = new() { Objectives = [HighestIrr] },
        ["has a value for"] = new() { Objectives = [HighestIrr, Objective.Minimize(Output("lcoe"))], Budget = 400 },
        ["has a value for p50(irr)"] = new()
        {
            Objectives = [Objective.Maximize(Measure.Percentile(Irr, 50))],
            Uncertain = [new(Input("gradient"), Distribution.Uniform(50, 60))],
            Samples = 4,
        },
        ["irr >= 0 %: none has a value"] = new() { Constraints = [Constraint.AtLeast(Irr, 0)] },
    };

    public static TheoryData<string> Reasons => [.. Hopeless.Keys];

    [Fact]
    public void Simulate_keeps_its_zero_and_its_warning()
    {
        var result = SellingAt(0.005).Simulate();

        Assert.Equal(0, result.Outputs["irr"]);
        Expect.Warning(result, DiagnosticCode.MissingOutput, "no IRR; it is shown as 0");
    }

    [Fact]
    public void Sample_without_an_irr_meets_no_target_and_is_counted()
    {
        var result = Study.Load(Shipped("egs.txt")).Answer(new MonteCarloRequest
        {
            Uncertain = [new(Input("electricity_sale_price"), Distribution.Uniform(0.01, 0.05))],
            Samples = 1000,
            Outputs = [Irr],
            Targets = [Target.AtLeast(Irr, 0), Target.AtMost(Output("payback"), 100)],
        });
        var summaries = result.Statistics.ToDictionary(spread => spread.Output.Key, spread => spread.Summary);

        // Even at 5 cents the project never earns its capital back, so no IRR reaches 0.
        Assert.True(SellingAt(0.05).Simulated("moic") < 0);
        Assert.All(result.Chances, target => Assert.Equal(0, target.Chance));
        Assert.True(summaries["irr"].Max < 0);
        Assert.Equal((1000, 0), (result.Samples, result.Infeasible));
        Assert.InRange(1000 - summaries["irr"].Count, 300, 500);
        Assert.Null(summaries["payback"]);
    }

    [Fact]
    public void Highest_irr_is_that_of_a_design_that_has_one()
    {
        var result = SellingAt(0.03).Answer(
            new OptimizationRequest { Objectives = [HighestIrr], Variables = [Between("flow", 10, 120)] });

        Assert.InRange(result.Best.Outputs["irr"], result.Start.Outputs["irr"], -1);
    }

    [Theory]
    [MemberData(nameof(Reasons))]
    public void Search_among_designs_without_an_irr_has_no_answer(string reason)
    {
        var result = SellingAt(0.005).Run(Hopeless[reason] with { Variables = [Between("flow", 40, 70)] });

        Assert.Equal(Status.Infeasible, result.Status);
        Assert.Contains(reason, result.Reason);
    }

    private static Study SellingAt(double price) =>
        new StudyBuilder(Shipped("egs.txt")).Set("electricity_sale_price", price).Build();
}
