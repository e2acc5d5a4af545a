using Geotherm.Model;
using static Geotherm.Studies.Tests.Analyses.Cases;

namespace Geotherm.Studies.Tests.Analyses;

public class PricedOptimumTests
{
    private static readonly string Egs = Shipped("egs.txt");

    // The report "priced" of the benchmarks audits every file, which takes minutes.
    public static TheoryData<string> CoreCases { get; } =
        [.. PricedAudit.CoreCases().Where((_, i) => i % 15 == 0).Select(file => file.Name)];

    [Theory]
    [MemberData(nameof(CoreCases))]
    public void A_core_case_keeps_every_rule(string name) =>
        Assert.Empty(new PricedAudit(PricedAudit.CoreCases().First(file => file.Name == name).File).Faults);

    [SharedFact]
    public void Every_open_loop_example_keeps_every_rule_and_few_variables_end_at_the_end_of_their_range()
    {
        var audits = PricedAudit.Examples().Select(file => (file.Name, Audit: new PricedAudit(file.File))).ToList();

        Assert.True(audits.Count >= 35);
        Assert.Empty(audits.SelectMany(each => each.Audit.Faults.Select(fault => $"{each.Name} {fault}")));
        Assert.DoesNotContain(audits, each => each.Audit.IsOnSlope);
        Assert.True(
            audits.Sum(each => each.Audit.Result.AtBound.Count) <= 0.03 * audits.Sum(each => each.Audit.Result.Design.Count));
    }

    [Fact]
    public void Facts_of_the_site_are_held_with_their_reasons()
    {
        var result = new StudyBuilder(Egs).Priced().Build().Optimize();

        Assert.Equal(["injection_temperature", "fracture_height"], result.Held.Keys);
        Assert.Equal(
            (55, 600), (result.Best.ValueOf(Input("injection_temperature")), result.Best.ValueOf(Input("fracture_height"))));
    }

    [Theory]
    [InlineData("reservoir_model=5 profile=150,149,148", "flow", "depth")]
    [InlineData("reservoir_model=0", "flow")]
    public void A_reservoir_that_ignores_a_variable_holds_it(string given, params string[] held) => Assert.Superset(
        held.ToHashSet(), new StudyBuilder().SetAll(given.Split(' ')).Priced().Build().Optimize().Held.Keys.ToHashSet());

    [Theory]
    [InlineData("max_flow=40", "flow", 40, true)]
    [InlineData("max_flow=70", "flow", 70, false)]
    [InlineData("max_stimulated_length=200", "stimulated_length", 200, true)]
    [InlineData("end_use=2 plant=9 heat_market=60", "heat_output", 60, true)]
    [InlineData("end_use=2 plant=9 heat_market=200", "heat_output", 200, false)]
    [InlineData("injectivity_index=0.2 fracture_gradient=11", "injection_gradient", 11, true)]
    public void A_limit_that_is_given_holds_as_given_even_with_extrapolation(
        string given, string key, double limit, bool isPriced)
    {
        var builder = new StudyBuilder(Egs).SetAll(given.Split(' '));
        var study = (isPriced ? builder.Priced() : builder).Build();

        var result = study.Run(new OptimizationRequest { AllowExtrapolation = true });

        Assert.InRange(result.Best.Outputs.TryGetValue(key, out double value) ? value : result.Design[key], 0.97 * limit, limit);
        Assert.Contains(result.Limits, each => each.Source.StartsWith(given.Split(' ')[^1].Split('=')[0]));
    }

    [Fact]
    public void A_limit_that_is_given_and_that_no_design_keeps_leaves_no_design()
    {
        var study = new StudyBuilder(Egs).SetAll("end_use=2", "plant=9", "heat_market=10").Priced().Build();

        var result = study.Run(new OptimizationRequest { Variables = [Between("depth", 2.5, 4)] });

        Assert.Equal(Status.Infeasible, result.Status);
        Assert.Contains("heat_market", result.Reason);
    }

    [Fact]
    public void A_site_that_cannot_keep_a_default_limit_goes_no_further_past_it()
    {
        var given = new StudyBuilder(Egs).SetAll("end_use=2", "plant=9").Priced().Build();
        var site = given.Case.With([(Input("gradient"), 80)]);
        var problem = new DesignProblem(site, [Between("depth", 2.9, 4)], []);

        var chosen = given.Basis.Optimization.Solver.Choose(problem, new RunOptions(), mayScan: true);

        Close.To(3, chosen.Values[0], 1e-6);
    }

    [Fact]
    public void The_worth_of_a_limit_is_what_a_search_with_a_tenth_more_finds()
    {
        static OptimizationResult With(double mostKgS) =>
            new StudyBuilder(Egs).Set("max_flow", mostKgS).Priced().Build().Optimize();
        var (tight, relaxed) = (With(60), With(66));

        var limit = Assert.Single(tight.Limits, each => each.Source.StartsWith("max_flow"));

        Close.To(tight.Best.Outputs["lcoe"] - relaxed.Best.Outputs["lcoe"], limit.Worth.Value, 0.05);
    }

    [Fact]
    public void Beyond_the_range_of_a_binary_plant_it_says_what_a_flash_plant_would_cost()
    {
        var result = new StudyBuilder(Egs).Priced().Build().Optimize();

        var (choice, other) = result.OtherOption.Value;
        Assert.Equal("plant", choice.Parameter.Key);
        Assert.True(other.ValueOf(choice.Parameter) is 3 or 4 && other.Outputs["max_production_temperature"] > 200);
        Assert.DoesNotContain(other.Diagnostics, warning => warning.Code == DiagnosticCode.DesignFault);
    }

    [Fact]
    public void The_temperature_at_which_drilling_stops_is_named_as_a_limit()
    {
        var result = new StudyBuilder(Egs).Set("max_temperature", 185).Priced().Build().Optimize();

        Assert.True(Assert.Single(result.Limits, each => each.Source.StartsWith("max_temperature")).Worth > 0);
    }

    [Fact]
    public void A_priced_optimum_keeps_clear_of_the_redrilling_on_whose_edge_an_unpriced_one_stands()
    {
        var request = new OptimizationRequest { Variables = [Between("flow", 20, 140)] };
        var field = new StudyBuilder(Egs).SetAll("fracture_count=12", "max_drawdown=0.05", "flow=25");

        var (plain, priced) = (field.Build().Run(request), field.Priced().Build().Run(request));

        Assert.Contains("more flow means one more redrilling",
            Assert.Single(plain.Diagnostics, each => each.Code == DiagnosticCode.OnCliff).Message);
        Assert.DoesNotContain(priced.Diagnostics, each => each.Code == DiagnosticCode.OnCliff);
        Assert.Equal("one more redrilling", priced.Steps[0].Name);
        Assert.InRange(priced.Steps[0].Change, 0.01, 0.02);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void The_narrow_valley_of_another_count_of_redrillings_is_found(long seed)
    {
        var study = DefaultsOf("geophires-v1").Set("reservoir_model", 2).Priced().Build();
        var never = new OptimizationRequest { Constraints = [Constraint.AtMost(study.Output("redrillings"), 0)] };

        var best = study.Run(new OptimizationRequest { Seed = seed }).Best;

        Assert.True(best.Outputs["lcoe"] < 0.97 * study.Run(never).Best.Outputs["lcoe"]);
    }

    [Theory]
    [InlineData("production_diameter", 6, 12, "", true)]
    [InlineData("flow", 20, 200, "reservoir_model=4", true)]
    [InlineData("depth", 2, 6, "end_use=2 plant=9", true)]
    [InlineData("depth", 2, 6, "fixed_well_cost=5", true)]
    [InlineData("depth", 2, 6, "", false)]
    public void An_unpriced_optimum_that_gets_a_change_for_nothing_comes_with_the_priced_one(
        string key, double low, double high, string given, bool isFree)
    {
        var request = new OptimizationRequest { Variables = [Between(key, low, high)] };
        var builder = new StudyBuilder(Egs).SetAll(given.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        var result = builder.Build().Run(request);

        Assert.Equal(isFree ? builder.Priced().Build().Run(request).Best.Outputs : null, result.Priced?.Best.Outputs);
    }

    [Fact]
    public void An_uncertain_plant_type_is_not_also_offered_as_the_other_option()
    {
        var study = new StudyBuilder(Egs).With("uncertain", "plant", "discrete(1, 2)").With("design", "depth", "3", "5")
            .With("optimize", "minimize", "mean(lcoe)").With("optimize", "samples", "4").Build();

        var result = study.Optimize();

        Assert.Contains(result.Limits, limit => limit.Text.Contains("plant inlet temperature"));
        Assert.Null(result.OtherOption);
    }

    [Fact]
    public void A_request_that_does_not_suit_the_priced_variables_still_has_its_unpriced_answer()
    {
        var study = new StudyBuilder().SetAll("reservoir_model=5", "profile=150,149,148", "end_use=2").Tie("max_drawdown", "1")
            .Tie("production_diameter", "8").Tie("injection_diameter", "8").Tie("injection_temperature", "60").Build();

        var result = study.Optimize();

        Assert.Equal(["flow"], result.SavingByInput.Keys);
        Assert.Null(result.Priced);
    }

    [SharedFact]
    public void A_district_keeps_its_wells_where_the_boiler_alone_would_be_cheaper()
    {
        var file = new StudyBuilder(Repository.Shared("reference/geophires-x-examples/example12_DH.txt")).Priced();

        var (kept, free) = (file.Build().Optimize(), file.Set("min_geothermal_share", 0).Build().Optimize());

        Close.To(kept.Start.Outputs["geothermal_share"], kept.Best.Outputs["geothermal_share"], 1e-3);
        Assert.True(free.Best.Outputs["geothermal_share"] < 5);
    }

    [Fact]
    public void Pump_depth_can_be_limited()
    {
        var request = new OptimizationRequest { Constraints = [Constraint.AtMost(Output("pump_depth"), 150)] };

        var result = new StudyBuilder(Egs).Priced().Build().Run(request);

        Assert.InRange(result.Best.Outputs["pump_depth"], 149, 150);
    }
}
