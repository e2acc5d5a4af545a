using Geotherm.Model;
using Geotherm.Sensitivity;
using static Geotherm.Studies.Tests.Toy;

namespace Geotherm.Studies.Tests.Analyses;

/// <summary>Every analysis, asked by a typed request about a user's own model, against a closed form.</summary>
public class OwnModelTests
{
    private static readonly UncertainInput[] Sources = [new(U, Distribution.Normal(10, 1)), new(V, Distribution.Normal(10, 1))];

    private readonly Study _study = Toy.Study();

    [Fact]
    public void Optimum_is_where_the_two_parts_are_equal()
    {
        var result = _study.Optimize();

        Close.To(3, result.Design["x"], 1e-4);
        Close.To(17, result.Best.Outputs["cost"], 1e-8);
    }

    [Fact]
    public void Optimum_keeps_a_constraint_and_takes_the_better_option()
    {
        var result = _study.Run(new OptimizationRequest
        {
            Variables = [DesignVariable.Between(X, 1, 8), DesignVariable.Among(Tariff)],
            Constraints = [Constraint.AtLeast(Size, 6)],
        });

        Assert.Equal(2, result.Design["tariff"]);
        Close.To(3 + 12, result.Best.Outputs["cost"], 1e-5);
    }

    [Theory]
    [InlineData(false, 8)]
    [InlineData(true, 9)]
    public void Largest_size_is_that_of_the_guard_or_else_of_the_verdict(bool extrapolates, double size) => Close.To(
        size,
        _study.Run(new OptimizationRequest
        {
            Objectives = [Objective.Maximize(Size)],
            AllowExtrapolation = extrapolates
        }).Design["x"],
        1e-4);

    [Fact]
    public void Design_for_a_percentile_is_that_of_the_input_at_that_percentile() => Close.To(
        Math.Sqrt(46 / 2.0),
        _study.Run(new OptimizationRequest
        {
            Objectives = [Objective.Minimize(Measure.Percentile(Cost, 90))],
            Uncertain = [new(A, Distribution.Uniform(10, 50))],
        }).Design["x"],
        0.005);

    [Fact]
    public void Front_runs_from_the_cheapest_design_to_the_largest()
    {
        var front =
            _study.Run(new OptimizationRequest { Objectives = [Objective.Minimize(Cost), Objective.Maximize(Size)] }).Front;

        Close.To(3, front[0].Design["x"], 0.01);
        Close.To(8, front[^1].Design["x"], 0.01);
    }

    [Fact]
    public void Design_is_read_by_any_name_of_its_input()
    {
        var design = Builder().With("design", "SIZE OF IT", "1", "8").Build().Optimize().Design;

        Assert.Equal(["SIZE OF IT"], design.Keys);
        Assert.All(["x", "X", "Size of it"], name => Assert.Equal(design["SIZE OF IT"], design[name]));
        Assert.False(design.ContainsKey("a"));
    }

    [Fact]
    public void Tornado_ranks_by_swing()
    {
        var rows = _study.Run(new TornadoRequest
        {
            Inputs = [TornadoInput.Of(B), TornadoInput.Between(A, 10, 30), TornadoInput.Of(Tariff)],
            Groups = [TornadoInput.Together("both", A, B)],
            StepsPercent = [10, -10],
        }).Rows;

        Assert.Equal(["a", "tariff", "both", "b"], rows.Select(row => row.Label));
        Assert.Equal([20, 5, 4, 0.4], rows.Select(row => Math.Round(row.Swing(0), 9)));
    }

    [Fact]
    public void Retuned_sweep_follows_the_least_cost()
    {
        var result = _study.Run(new SweepRequest { Axes = [SweepAxis.Between(A, 8, 72, 3)], Reoptimize = true });

        Assert.All(Enumerable.Range(0, 3), point =>
            Close.To((2 * Math.Sqrt(2 * (8 + (32 * point)))) + 5, result.OutputsAt(point)[0], 1e-6));
    }

    [Fact]
    public void Sweep_is_judged_by_the_optimization_of_its_request()
    {
        var request = new SweepRequest { Axes = [SweepAxis.Between(X, 1, 10, 10)] };

        Assert.Equal(2, _study.Run(request).Best);
        Assert.Equal(4, _study.Run(request with { Optimization = new() { Constraints = [Constraint.AtLeast(Size, 5)] } }).Best);
    }

    [Fact]
    public void Breakeven_finds_both_roots()
    {
        // 18/x + 2x + 5 = 20
        var result = _study.Run(new BreakevenRequest(Cost, 20, X, 0.5, 8));

        Assert.Equal([1.5, 6], result.Values.Select(value => Math.Round(value, 9)));
    }

    [Theory]
    [InlineData(0, 5)]
    [InlineData(1, 7)]
    public void Sum_of_normal_inputs_is_normal(double correlation, double deviation)
    {
        var result = _study.Run(new MonteCarloRequest
        {
            Outputs = [Yield],
            Uncertain = Sources,
            Correlations = [new(U, V, correlation)],
            Targets = [Target.AtMost(Yield, 70 + deviation)],
            Sampling = Sampling.Sobol,
        });

        Close.To(70, result.Statistics[0].Summary.Mean, 1e-3);
        Close.To(deviation, result.Statistics[0].Summary.StandardDeviation, 0.01);
        Close.To(0.8413, result.Chances[0].Chance, 0.01);
    }

    [Fact]
    public void Samples_at_the_optimum_keep_its_design() => Close.To(
        (24 / 3.0) + 6 + 5,
        _study.Run(new MonteCarloRequest
        {
            Uncertain = [new(A, Distribution.Uniform(12, 36))],
            AtOptimum = true,
            Sampling = Sampling.Sobol
        })
            .Statistics[0].Summary.Mean,
        1e-3);

    [Fact]
    public void Variance_of_a_sum_is_shared_by_the_squares_of_its_weights()
    {
        var indices = _study.Run(new SobolRequest { Outputs = [Yield], Uncertain = Sources, Samples = 4096 }).Indices[0].Inputs;

        Assert.Equal(["v", "u"], indices.Select(index => index.Name));
        Assert.All(indices.Zip([16 / 25.0, 9 / 25.0]), pair => Close.To(pair.Second, pair.First.Total.Value, 0.02));
    }

    [Fact]
    public void Effects_on_a_sum_are_as_its_weights()
    {
        var effects = _study.Run(new MorrisRequest { Outputs = [Yield], Uncertain = Sources }).Screenings[0].Inputs;

        Close.To(4 / 3.0, effects[0].Effects.MuStar.Value / effects[1].Effects.MuStar.Value, 0.03);
    }

    [Fact]
    public void Supply_curve_has_each_site_at_its_own_least_cost()
    {
        var sites = new SiteTable(A).Add("dear", [72]).Add("cheap", [8]).Add("unknown", [double.NaN]).Add("absurd", [-1]);
        var result = _study.Run(new SupplyRequest(sites)
        {
            Capacity = Size,
            Optimize = true,
            Scenarios = [new("today"), new("tomorrow", new InputChange(Tariff, 2))],
        });

        var (today, tomorrow) = (result.Curves[0].Sites, result.Curves[1].Sites);
        Assert.Equal(["cheap", "dear", "unknown", "absurd"], today.Select(site => site.Name));
        Assert.Equal([13, 29, double.NaN, double.NaN], today.Select(site => Math.Round(site.Cost, 6)));
        Close.To(2 + 6, today[1].CumulativeCapacity, 1e-5);
        Close.To(8, tomorrow[0].Cost, 1e-6);
        Assert.Contains("must be between 1 and 1000", today[3].Reason);
    }

    [Fact]
    public void Study_file_of_another_model_is_refused()
    {
        string file = Path.Combine(Repository.Root, "studies", "geophires-v1", "case1-heat.toml");

        Assert.Contains("not toy", Assert.Throws<InputException>(StudyBuilder.For(Toy.Model, file).Build).Message);
    }

    [Fact]
    public void Case_that_cannot_work_is_no_exception() =>
        Assert.Equal(Status.Infeasible, Builder().Set("x", 9.5).Build().Tornado().Status);
}
