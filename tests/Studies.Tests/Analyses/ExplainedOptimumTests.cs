using Geotherm.Model;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies.Tests.Analyses;

/// <summary>What an optimum says of itself, on models with closed forms.</summary>
public class ExplainedOptimumTests
{
    private readonly Catalogue _catalogue = new();
    private readonly Parameter _x, _y;
    private readonly Output _cost, _units;

    public ExplainedOptimumTests()
    {
        (_x, _y) = (_catalogue.Number("x", "X", "", 2, new(0.1, 20)), _catalogue.Number("y", "Y", "", 2, new(0.1, 20)));
        (_cost, _units) = (_catalogue.LevelizedCost("cost", "Cost", "$"), _catalogue.Output("units", "Units", ""));
    }

    [Fact]
    public void Changes_that_multiply_share_their_joint_effect_evenly_in_any_order()
    {
        var study = StudyOf((x, y) => 100 / (x * y));
        DesignVariable[] variables = [DesignVariable.Between(_x, 1, 4), DesignVariable.Between(_y, 1, 10)];

        // 25 at the start, 12.5 with x alone, 5 with y alone, and 2.5 with both.
        foreach (var order in (DesignVariable[][])[variables, [.. Enumerable.Reverse(variables)]])
        {
            var savings = study.Run(new OptimizationRequest { Variables = order }).SavingByInput;

            Close.To((12.5 + 2.5) / 2, savings["x"], 1e-6);
            Close.To((20 + 10) / 2.0, savings["y"], 1e-6);
        }
    }

    [Theory]
    [InlineData(5)]
    [InlineData(16)]
    public void Shares_of_effects_in_pairs_are_exact_however_many_changes_there_are(int count)
    {
        double[] shares =
            Shapley.Of(count, made => made.Select((isMade, i) => isMade ? i : 0).Sum() + (made[0] && made[1] ? 6 : 0));

        Assert.All(shares.Index(), share => Close.To(share.Index + (share.Index < 2 ? 3 : 0), share.Item, 1e-9));
    }

    [Fact]
    public void Changes_that_work_only_together_share_their_effect_and_an_idle_one_gets_none() => Assert.Equal(
        [5, 5, 0],
        Shapley.Of(3, made => made[0] != made[1] ? double.NaN : made[0] ? 10 : 0).Select(share => Math.Round(share, 9)));

    [Theory]
    [InlineData(0.9e-4, 2)]
    [InlineData(1.1e-4, 10)]
    public void A_change_that_earns_under_a_ten_thousandth_is_not_made(double gain, double expected)
    {
        var result = Optimize(StudyOf((x, y) => ((9 / x) + x) * (1 - (gain * (y - 2) / 8))));

        Close.To(3, result.Design["x"], 1e-3);
        Close.To(expected, result.Design["y"], expected == 2 ? 0 : 1e-3);
        Assert.Equal(expected != 2, result.SavingByInput.ContainsKey("y"));
    }

    [Fact]
    public void Changes_are_taken_back_only_as_far_as_they_earn_that_little_together()
    {
        var result = Optimize(StudyOf((x, y) => 1 - (0.6e-4 * (x - 2) / 8) - (0.7e-4 * (y - 2) / 8)));

        Assert.Equal(["y"], result.SavingByInput.Keys);
    }

    [Fact]
    public void An_idle_change_is_taken_back_although_that_crosses_a_limit_by_a_hair()
    {
        var study = StudyOf((x, y) => 1 / x, units: (x, y) => x - (1e-5 * y));

        var result = Optimize(study, Constraint.AtMost(_units, 5));

        Assert.Equal(2, result.Design["y"]);
        Assert.InRange(result.Best[_units].Value, 4.999, 5);
    }

    [Fact]
    public void Each_limit_that_binds_has_its_source_and_the_worth_of_a_tenth_more()
    {
        var result = Optimize(StudyOf((x, y) => (100 / x) + (100 / y), units: (x, _) => x), Constraint.AtMost(_units, 5));

        Assert.Equal(
            [("units <= 5", "your constraint"), ("y <= 10", "your range")],
            result.Limits.Select(limit => (limit.Text, limit.Source)));
        Close.To((100 / 5.0) - (100 / 5.5), result.Limits[0].Worth.Value, 1e-3);
        Close.To((100 / 10.0) - (100 / 11.0), result.Limits[1].Worth.Value, 1e-3);
    }

    [Fact]
    public void An_optimum_on_the_edge_of_a_step_gets_a_warning_that_names_it()
    {
        var result = Optimize(StudyOf((x, _) => (100 / x) + (x > 5 ? 15 : 0), units: (x, _) => x > 5 ? 2 : 1));

        var step = Assert.Single(result.Steps);
        Assert.Equal(("x", "a jump at which units goes from 1 to 2", true), (step.Input.Label, step.Name, step.IsCliff));
        Close.To(15 / 20.0, step.Rise, 1e-3);
        Assert.Contains("under 1% more x means a jump at which units",
            Assert.Single(result.Diagnostics, each => each.Code == DiagnosticCode.OnCliff).Message);
    }

    [Fact]
    public void A_step_a_few_percent_away_is_listed_and_a_steep_slope_is_none()
    {
        var result = Optimize(StudyOf((x, y) => ((25 / x) + x + (x > 5.15 ? 1 : 0)) * Math.Pow(10 / y, 4)));

        var step = Assert.Single(result.Steps);
        Assert.Equal(("x", false), (step.Input.Label, step.IsCliff));
        Close.To(0.03, step.Change, 0.02);
    }

    [Fact]
    public void A_guard_that_a_flat_variable_crosses_by_a_hair_does_not_make_its_range_sharp()
    {
        var guard = _catalogue.Guard("the heat", "", new(0, 100), "it is fitted so far");
        var study = StudyOf((x, _) => 1 / x, check: (outcome, x, y) => outcome.Check(guard, (20 * x) + (0.01 * Math.Abs(y - 2))));

        var ranges = Optimize(study).WithinOnePercent;

        Assert.Equal([1, 10], ranges["y"]);
        Close.To(5, ranges["x"][1], 2e-4);
    }

    private OptimizationResult Optimize(Study study, params Constraint[] constraints) => study.Run(new OptimizationRequest
    {
        Variables = [DesignVariable.Between(_x, 1, 10), DesignVariable.Between(_y, 1, 10)],
        Constraints = constraints,
    });

    private Study StudyOf(
        Func<double, double, double> cost, Func<double, double, double> units = null,
        Action<ModelOutcome, double, double> check = null) =>
        StudyBuilder.For(_catalogue.ToModel("closed-form", (inputs, outcome) =>
        {
            var (x, y) = (inputs[_x], inputs[_y]);
            outcome.Set(_cost, cost(x, y));
            outcome.Set(_units, units?.Invoke(x, y) ?? 1);
            check?.Invoke(outcome, x, y);
        })).Build();
}
