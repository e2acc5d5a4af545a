using System.Globalization;
using System.Text.Json;
using Geotherm.Studies;

namespace Geotherm.Reports.Tests;

/// <summary>A result's public members hold what its JSON holds.</summary>
public class ResultMemberTests
{
    [Fact]
    public void Case_has_its_outputs_and_the_values_that_it_used()
    {
        var study = Egs().Set("depth", "3500 m").Build();
        var result = study.Simulate();

        Holds(result, [.. result.Outputs.Select(output => ($"outputs/{output.Key}", (object)output.Value))]);
        Assert.Equal(result.Outputs["lcoe"], result[study.Output("lcoe")]);
        Assert.Equal(3.5, result.UsedValue(study.Input("depth")));
        Assert.Null(result[study.Output("lcoh")]);
    }

    [Fact]
    public void Optimum_has_its_limits_and_its_search()
    {
        var result = Egs().With("design", "depth", "2", "3").With("design", "flow", "20", "90")
            .With("optimize", "subject_to", "pumping_power <= 0.5").Build().Optimize();

        Holds(result,
            ("best/inputs/flow", result.Design["flow"]), ("at_bound/0", result.AtBound[0].Label),
            ("binding/0", result.Binding[0].Text), ("within_1_percent/depth/0", result.WithinOnePercent["Reservoir Depth"][0]),
            ("starts", result.Starts), ("starts_agreeing", result.StartsAgreeing), ("evaluations", result.Evaluations),
            ("method", result.Method), ("stop_reason", result.StopReason));
    }

    [Fact]
    public void Search_without_a_design_has_its_conflict()
    {
        var result = Egs().With("design", "depth", "2", "3").With("optimize", "subject_to", "net_power >= 2000")
            .Build().Optimize();

        var only = Assert.Single(result.Conflict);
        Holds(result, ("conflict/0/constraint", only.Constraint.Text), ("conflict/0/attainable", only.Attainable));
    }

    [Fact]
    public void Front_has_its_objectives_and_their_fresh_statistics()
    {
        var result = Egs().With("design", "depth", "2", "4").With("uncertain", "gradient", "normal(55, 2)")
            .With("optimize", "minimize", "p90(lcoe)", "capital_cost").With("optimize", "samples", "8")
            .With("optimize", "budget", "300").Build().Optimize();

        var check = Assert.Single(result.Statistics);
        Holds(result,
            ("front/1/inputs/depth", result.Front[1].Design["depth"]),
            ("front/1/objectives/p90(lcoe)", result.FrontObjectives[1][0]),
            ("statistics/p90(lcoe)/in_search", check.InSearch), ("statistics/p90(lcoe)/best", check.Best),
            ("statistics/p90(lcoe)/start", check.Start), ("statistics/p90(lcoe)/error", check.Error));
    }

    [Fact]
    public void Tornado_has_its_steps_and_what_it_left_out()
    {
        var study = Egs().Build();
        var result = study.Tornado();
        var first = result.Rows[0];

        Holds(result,
            ("rows/0/input", first.Label), ($"units/{first.Label}", first.Unit), ("rows/0/rounded", first.Points[0].IsRounded),
            ("no_effect/0", result.WithoutEffect[0]), ("zero_base/0", result.AtZero[0]));
        Assert.Equal("depth", result.RowOf(study.Input("Reservoir Depth")).Label);
    }

    [Fact]
    public void Sweep_has_the_standing_of_each_point()
    {
        var result = Egs().With("sweep", "vary", "depth=1:7:7").With("optimize", "subject_to", "net_power >= 5").Build().Sweep();
        var points = Enumerable.Range(0, result.Count).ToList();

        Assert.Contains(points, result.IsOutsideGuardsAt);
        Assert.Contains(points, result.BreaksConstraintAt);
        points.ForEach(i => Holds(result,
            ("minimize", result.Objective.Measure.Label), ($"rows/{i}/outside_guards", result.IsOutsideGuardsAt(i)),
            ($"rows/{i}/breaks_constraint", result.BreaksConstraintAt(i))));
    }

    [Fact]
    public void Breakeven_without_an_answer_has_its_nearest_value_and_gaps()
    {
        var study = Egs().Build();
        var result = study.Run(new BreakevenRequest(study.Output("lcoe"), 1, study.Input("gradient"), 5, 90));

        Holds(result,
            ($"target/{result.Output}", result.Target), ("nearest/value", result.Nearest.Value.Value),
            ("nearest/outputs/lcoe", result.Nearest.Value.Output), ("gaps/0/from", result.Gaps[0].From),
            ("gaps/0/to", result.Gaps[0].To), ("gaps/0/reason", result.Gaps[0].Reason));
    }

    [Fact]
    public void Monte_Carlo_has_its_sources_of_spread_and_value_of_information()
    {
        var study = Uncertain();
        var result = study.Run(new MonteCarloRequest
        {
            Samples = 500,
            Precision = 1e-4,
            ValueOfInformation = true,
            Outputs = [study.Output("lcoe"), study.Output("irr")],
            Correlations = [new(study.Input("gradient"), study.Input("flow"), 0.5)],
        });
        var (lcoe, worth) = (result[study.Output("lcoe")], result.Information);

        Holds(result,
            ("sampling", result.Sampling), ("errors_are_upper_bounds", result.ErrorsAreUpperBounds),
            ("precision_reached", result.PrecisionReached), ("statistics/lcoe/mean", lcoe.Summary.Mean),
            ("statistics/irr/missing", result[study.Output("irr")].Missing), ("uncertain/flow", result.Uncertain[1].Text),
            ("correlations/0/inputs/1", result.Correlations[0].Second.Label),
            ("correlations/0/rank_correlation", result.Correlations[0].Spearman),
            ("importance/lcoe/inputs/flow/delta", lcoe.Importance.Inputs[1].Delta.Value),
            ("value_of_information/decision", worth.Builds ? "build" : "do_not_build"),
            ("value_of_information/infeasible_npv", worth.InfeasibleNpv),
            ("value_of_information/inputs/gradient/value", worth.Value.Inputs[0].Value));
    }

    [Fact]
    public void Sobol_and_Morris_have_their_notes_groups_and_statistics()
    {
        var study = Uncertain();
        var lcoe = study.Output("lcoe");
        var sobol = study.Run(new SobolRequest { Samples = 64, Groups = [new("rock", study.Input("gradient"))] });
        var morris = study.Run(new MorrisRequest { Samples = 512 });
        var (share, effect) = (sobol[lcoe].Inputs[^1], morris[lcoe].Inputs[^1]);

        Assert.All([share.Note, effect.Note], Assert.NotNull);
        Holds(sobol,
            ($"indices/lcoe/{share.Name}/note", share.Note), ("groups/rock/0", Assert.Single(sobol.Groups).Members[0].Label),
            ("statistics/lcoe/count", sobol.Statistics[0].Count), ("statistics/lcoe/std", sobol.Statistics[0].StandardDeviation));
        Holds(morris, ($"indices/lcoe/{effect.Name}/note", effect.Note), ("uncertain/flow", morris.Uncertain[1].Text));
    }

    [Fact]
    public void Supply_has_its_bands_and_fits()
    {
        var result = Egs().With("supply", "sites", PathOf("egs-sites.csv")).With("supply", "samples", "20")
            .With("supply", "price", "12").With("supply", "fit", "gradient").With("uncertain", "flow", "uniform(40, 70)")
            .Build().Supply();
        var (curve, fit) = (result.Curves[0], result.Fits[0]);

        Holds(result,
            ("price", result.Price), ("samples", result.Samples), ("percentiles/1", result.Percentiles.Value.High),
            ("input_columns/0/column", result.InputColumns[0].Heading), ("carried_columns/0", result.CarriedColumns[0]),
            ("fits/0/sites", fit.Sites), ("fits/0/exponent", fit.Curve.Exponent),
            ("scenarios/0/total_capacity", curve.TotalCapacity), ("scenarios/0/capacity_at_price", curve.CapacityAt(12)),
            ("scenarios/0/sites/0/line", curve.Sites[0].Line), ("scenarios/0/sites/0/status", curve.Sites[0].Status),
            ("scenarios/0/sites/0/cost_low", curve.Sites[0].Band.Low),
            ("scenarios/0/sites/0/feasible_share", curve.Sites[0].FeasibleShare));
        Assert.Equal(curve.Sites[1].CumulativeCapacity, curve.CapacityAt(curve.Sites[1].Cost));
    }

    [Fact]
    public void Supply_has_its_potential_and_the_demand_served()
    {
        var result = Study.Load(PathOf("district-heating/supply.toml")).Supply();
        var curve = result.Curves[0];

        Holds(result,
            ("potential/identified_low", result.Potentials[0].Low), ("potential/near_egs", result.Potentials[1].Mean),
            ("potential/undiscovered_high", result.Potentials[2].High), ("scenarios/0/served_demand", curve.ServedDemand),
            ("scenarios/0/sites/0/exceeds_potential", curve.Sites[0].ExceedsPotential));
    }

    private static string PathOf(string name) => Path.Combine(Repository.Root, "studies", name);

    private static StudyBuilder Egs() => new(PathOf("egs.txt"));

    private static Study Uncertain() =>
        Egs().With("uncertain", "gradient", "normal(55, 12)").With("uncertain", "flow", "uniform(30, 90)").Build();

    private static void Holds(AnalysisResult result, params (string Path, object Member)[] fields)
    {
        var json = JsonElement.Parse(ResultWriter.ToJson(result));
        foreach (var (path, member) in fields)
        {
            var field = path.Split('/')
                .Aggregate(json, (at, name) => int.TryParse(name, out int i) ? at[i] : at.GetProperty(name));
            (object Member, object Field) pair = member switch
            {
                string text => (text, field.GetString()),
                bool flag => (flag, field.GetBoolean()),
                Enum word => (JsonNamingPolicy.SnakeCaseLower.ConvertName(word.ToString()), field.GetString()),
                _ => (Convert.ToDouble(member, CultureInfo.InvariantCulture), field.GetDouble()),
            };
            Assert.Equal((path, pair.Member), (path, pair.Field));
        }
    }
}
