using Geotherm.Model;
using Geotherm.Model.Costs;
using Geotherm.Studies.Formats;
using static Geotherm.Studies.Tests.Analyses.Cases;

namespace Geotherm.Studies.Tests.Analyses;

/// <summary>Each price against its closed form, from the published curves of well cost.</summary>
public class PricedChangeTests
{
    private const double Exact = 1e-12;

    // 4 doublets at 3 km with bores of 8.5 in, and 40 square fractures of 600 m, 40 m apart: a span of 390 m for each producer.
    private static readonly string Egs = Shipped("egs.txt");

    [Theory]
    [InlineData(1, 3000, 8.5, 4.1389)]
    [InlineData(3, 3000, 10, 4.7515)]
    [InlineData(1, 3000, 12.25, 5.6704)]
    [InlineData(4, 4024, 7.825, 8.4893)]
    [InlineData(10, 3000, 7, 2.3955)]
    public void Well_cost_by_diameter_meets_the_check_values(int curve, double lengthM, double diameterIn, double expected) =>
        Close.To(expected, BorePair.Of(curve).Value.Cost(lengthM, diameterIn), 3e-5);

    [Fact]
    public void No_bore_of_any_pair_is_free_and_a_wider_one_never_costs_less()
    {
        foreach (var pair in Enumerable.Range(1, 17).Select(BorePair.Of).OfType<BorePair>())
        {
            foreach (double lengthM in (double[])[100, 500, 3000, 15_000])
            {
                double[] costs = [.. Enumerable.Range(1, 30).Select(inches => pair.Cost(lengthM, inches))];
                Assert.True(costs[0] > 0);
                Assert.Equal(costs.Order(), costs);
            }
        }
    }

    [Theory]
    [InlineData("well_cost_curve=1", 1)]
    [InlineData("well_cost_curve=13", 13)]
    [InlineData("fixed_well_cost=6", 2)]
    [InlineData("well_cost_curve=5", 2)]
    [InlineData("laterals=2 well_geometry=4 lateral_length=300", 10)]
    public void A_well_pays_for_its_depth_its_bore_and_its_fractures(string given, int curve)
    {
        var pair = BorePair.Of(curve).Value;

        var (before, after) =
            Depart(Egs, given, "depth=3.4 production_diameter=9.5 injection_diameter=9.5 fracture_separation=80");

        Close.To(780, after["stimulated_length"], Exact);
        Close.To(pair.Cost(3400 + 780, 9.5) / pair.Cost(3000 + 390, 8.5), after["well_cost"] / before["well_cost"], Exact);
    }

    [Fact]
    public void Each_kind_of_well_pays_for_its_own_bore()
    {
        var (before, after) = Depart(null, "fixed_well_cost=5 production_diameter=8.5", "production_diameter=10");

        Close.To(5 * 4.7515 / 4.1389, after["cost_per_production_well"], 1e-4);
        Assert.Equal(before["cost_per_injection_well"], after["cost_per_injection_well"]);
    }

    [Fact]
    public void Fractures_within_the_case_s_own_laterals_need_no_longer_well()
    {
        var (before, after) = Depart(Egs, "fixed_well_cost=6 lateral_length=1500", "fracture_separation=120");

        Assert.Equal((1500, before["well_cost"]), (after["stimulated_length"], after["well_cost"]));
    }

    [Theory]
    [InlineData("laterals=0")]
    [InlineData("laterals=1 lateral_length=600")]
    public void The_case_s_own_laterals_cannot_be_given_up(string change)
    {
        var (before, after) = Depart(Egs, "laterals=2 well_geometry=4 lateral_length=1200", change);

        Assert.Equal(before["well_cost"], after["well_cost"]);
    }

    [Fact]
    public void Under_a_given_profile_the_little_more_heat_of_a_narrower_well_is_left_unsold()
    {
        const string Given = "end_use=2 plant=9 reservoir_model=5 profile=150,149,148";

        var (before, after) = Depart(null, Given, "production_diameter=7");

        Assert.True(Build(null, $"{Given} production_diameter=7").Build().Simulated("heat_output") > before["heat_output"]);
        Close.To(before["heat_output"], after["heat_output"], 1e-9);
    }

    [Theory]
    [InlineData(7.2, 50, 7.2 + (10 * 0.36 * 0.875 * 1.15 * 1.05))]
    [InlineData(0, 50, 10 * 0.36 * 0.875 * 1.15 * 1.05)]
    [InlineData(72, 50, 90)]
    [InlineData(7.2, 30, 5.4)]
    public void Added_area_costs_the_greater_price_and_area_given_up_refunds_the_own(double own, int count, double expected) =>
        Close.To(
            expected, Depart(Egs, $"fixed_stimulation_cost={own}", $"fracture_count={count}").After["stimulation_cost"], Exact);

    [Fact]
    public void Fewer_wells_do_not_get_the_same_fractures_for_less()
    {
        var (before, after) = Depart(Egs, "", "injection_wells=2");

        Assert.Equal(before["stimulation_cost"], after["stimulation_cost"], Exact);
    }

    [Theory]
    [InlineData("", "fracture_count=60", "productivity_index=6 injectivity_index=6")]
    [InlineData("impedance=0.03", "fracture_count=60", "impedance=0.02")]
    [InlineData("reservoir_model=4 drawdown_rate=0.004", "flow=82.5", "drawdown_rate=0.006")]
    [InlineData("reservoir_model=3 drawdown_rate=0.00002", "flow=82.5", "drawdown_rate=0.00003")]
    public void The_reservoir_answers_to_fractures_and_flow_in_proportion(string given, string change, string follows)
    {
        var plain = Build(Egs, $"{given} {change} {follows}").Build().Simulate().Outputs;

        var (_, after) = Depart(Egs, given, change);

        Close.To(plain["pumping_power"], after["pumping_power"], 1e-9);
        Close.To(plain["production_temperature"], after["production_temperature"], 1e-9);
    }

    [Theory]
    [InlineData("geophires", "fixed_plant_cost", "plant_cost")]
    [InlineData("geophires", "fixed_capital_cost", "capital_cost")]
    [InlineData("geophires", "fixed_gathering_cost", "gathering_cost")]
    [InlineData("geophires", "fixed_om_cost", "om_cost")]
    [InlineData("geophires-v1", "fixed_plant_cost", "plant_cost")]
    public void A_fixed_cost_moves_with_the_correlation_that_it_replaces(string model, string input, string output)
    {
        var (computed, larger) = Depart(DefaultsOf(model).SetAll("max_drawdown=1"), "flow=70");

        var (before, after) = Depart(DefaultsOf(model).SetAll("max_drawdown=1", $"{input}=20"), "flow=70");

        Assert.Equal(20, before[output]);
        Close.To(20 * larger[output] / computed[output], after[output], Exact);
    }

    [Fact]
    public void The_model_of_2013_pays_for_bores_and_fractures()
    {
        var (before, after) = Depart(
            DefaultsOf("geophires-v1").SetAll("reservoir_model=1", "production_diameter=7", "injection_diameter=7"),
            "production_diameter=9 injection_diameter=9 fracture_count=14 depth=4.5");

        var pair = BorePair.Deviated;
        Close.To(pair.Cost(4500 + 1300, 9) / pair.Cost(5000 + 900, 7), after["well_cost"] / before["well_cost"], Exact);
        Close.To(1.5 + (4 * 0.25 * 0.875), after["stimulation_cost"], Exact);
    }

    [Fact]
    public void A_single_loop_pays_for_its_bore()
    {
        var (before, after) = Depart(
            Repository.Data("bench/single-loop.txt"), "production_diameter=8.5 cylinder_input_depth=3", "production_diameter=10");

        Close.To(4.7515 / 4.1389, after["well_cost"] / before["well_cost"], 1e-4);
    }

    [Theory]
    [InlineData("", "production_diameter=12")]
    [InlineData("", "lateral_diameter=0.25")]
    [InlineData("fixed_well_cost=20", "lateral_length=4000")]
    public void A_loop_with_laterals_pays_for_what_its_model_gives_away(string given, string change)
    {
        const string Loop = "closed_loop=1 reservoir_model=0 laterals=3 lateral_length=3000 well_geometry=1 impedance=0.0001 "
            + "end_use=2 flow=20 injection_temperature=40 corrections=1";

        var (before, after) = Depart(null, $"{Loop} {given}", change);

        Assert.Equal(before["well_cost"], Build(null, $"{Loop} {given} {change}").Build().Simulated("well_cost"));
        Assert.InRange(after["well_cost"] / before["well_cost"], 1.05, 1.5);
    }

    [Fact]
    public void Any_departure_costs_the_same_as_its_plain_inputs_and_as_its_study_file()
    {
        using var folder = new ScratchFolder();
        var random = new Random(16);
        string[] keys = ["depth", "flow", "production_diameter", "injection_diameter", "fracture_count", "fracture_separation"];
        foreach (var (_, file) in PricedAudit.CoreCases())
        {
            var start = file().Priced().Build().Simulate();
            var changed = start.With(
                from input in keys.Select(Input)
                let value = start.ValueOf(input).Value * double.Lerp(0.9, 1.2, random.NextDouble())
                select (input, input.Kind == ParameterKind.Count ? Math.Ceiling(value) : value));

            var plain = new Case(changed.PlainInputs).Evaluate();
            var read = Study.Load(folder.Write("best.toml", StudyWriter.Write(changed.Case))).Simulate();

            Assert.Equal(Costs(file().Set("corrections", "true").Build().Simulate()), Costs(start));
            Assert.Equal(Costs(changed), Costs(plain));
            Assert.Equal(Costs(changed), Costs(read));
        }

        static double?[] Costs(CaseResult result) => [result[Output("lcoe")], result[Output("lcoh")], result[Output("npv")]];
    }

    [Fact]
    public void A_restated_input_is_shown_with_its_own_value_so_that_a_later_step_does_not_pay_twice()
    {
        var start = Build(null, "reservoir_model=1").Priced().Build().Simulate();

        var changed = start.With([(Input("fracture_count"), 20)]);

        Assert.Equal((10, 1), (changed.ValueOf(Input("injectivity_index")), changed.ValueOf(Input("well_cost_factor"))));
        Assert.False(changed.Uses(Input("fixed_stimulation_cost")));
    }

    [Theory]
    [InlineData("geophires", "reservoir_model=1 fixed_plant_cost=30")]
    [InlineData("geophires-v1", "reservoir_model=1 fixed_plant_cost=30")]
    public void A_priced_evaluation_allocates_nothing(string model, string given)
    {
        var study = DefaultsOf(model).SetAll(given.Split(' ')).Priced().Build();
        Parameter[] varied = [study.Input("flow"), study.Input("fracture_count"), study.Input("depth")];
        var function = new ObjectiveFunction(study.Case, varied, [study.Output("lcoe")]);
        function.Evaluate(40, 12, 3.5);

        long before = GC.GetAllocatedBytesForCurrentThread();
        var status = function.Evaluate(45, 14, 4);

        Assert.Equal((0, Status.Ok), (GC.GetAllocatedBytesForCurrentThread() - before, status));
    }

    [Fact]
    public void A_priced_run_gives_both_figures_where_corrections_move_the_start()
    {
        var given = Build(Egs, "impedance=0.02 injection_wells=2");
        double plain = given.Build().Simulated("lcoe");

        var priced = given.Priced().Build().Simulate();

        Assert.Contains(
            $"LCOE is {Figures.Round(priced.Outputs["lcoe"])} cents/kWh, not {Figures.Round(plain)}",
            Assert.Single(priced.Diagnostics, warning => warning.Code == DiagnosticCode.KnownMistake).Message);
    }

    [Fact]
    public void A_model_without_priced_changes_says_so()
    {
        var study = DefaultsOf("getem").Priced().Build();

        Assert.False(study.Case.IsPriced);
        Assert.Contains("has no priced changes", Assert.Single(study.Diagnostics).Message);
    }

    [Fact]
    public void No_change_is_priced_from_a_case_whose_inputs_contradict_each_other()
    {
        var start = Build(null, "end_use=1 plant=9").Build().Case.Priced();

        var mended = start.With([(Input("plant"), 1)]).Evaluate();

        Assert.Equal(Status.Error, mended.Status);
        Assert.Contains("the case as given has an error", mended.Reason);
    }

    private static StudyBuilder Build(string file, string settings) =>
        new StudyBuilder(file).SetAll(settings.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static Outputs Depart(string file, string given, string changes) => Depart(Build(file, given), changes);

    private static Outputs Depart(StudyBuilder given, string changes)
    {
        var study = given.Priced().Build();
        var moved = changes.Split(' ').Select(change => change.Split('='))
            .Select(parts => (study.Input(parts[0]), double.Parse(parts[1])));
        return new(study.Simulate().Outputs, study.Simulate().With(moved).Outputs);
    }

    private sealed record Outputs(IReadOnlyDictionary<string, double> Before, IReadOnlyDictionary<string, double> After);
}
