using Geotherm.Sensitivity;
using static Geotherm.Studies.Tests.Toy;

namespace Geotherm.Studies.Tests.Analyses;

/// <summary>A request that a program writes and one that is read from text are the same thing.</summary>
public class RequestTests
{
    private static readonly UncertainInput[] Drawn = [new(A, Distribution.Triangular(10, 18, 40))];

    private static readonly SiteTable OneSite = new SiteTable(A).Add("only", [20]);

    private static readonly Dictionary<string, (AnalysisRequest Request, DiagnosticCode Code)> Faulty = new()
    {
        ["budget is 0, but must be a whole number from 1"] = (new OptimizationRequest { Budget = 0 }, DiagnosticCode.BadValue),
        ["varied twice"] = (
            new OptimizationRequest { Variables = [DesignVariable.Between(X, 1, 2), DesignVariable.Between(X, 2, 3)] },
            DiagnosticCode.RepeatedSetting),
        ["Name them with the Uncertain of the request"] = (
            new OptimizationRequest { Objectives = [Objective.Minimize(Measure.Mean(Cost))] }, DiagnosticCode.MissingSetting),
        ["samples is -5"] = (new MonteCarloRequest { Samples = -5 }, DiagnosticCode.BadValue),
        ["seed is -1"] = (new MonteCarloRequest { Seed = -1 }, DiagnosticCode.BadValue),
        ["precision is NaN"] = (new MonteCarloRequest { Precision = double.NaN }, DiagnosticCode.BadValue),
        ["normal(-50, 1)\" lies around -50"] = (
            new MonteCarloRequest { Uncertain = [new(A, Distribution.Normal(-50, 1))] }, DiagnosticCode.BadValue),
        ["takes options"] =
            (new MonteCarloRequest { Uncertain = [new(Tariff, Distribution.Uniform(1, 2))] }, DiagnosticCode.BadValue),
        ["is not uncertain"] = (
            new MonteCarloRequest { Uncertain = Drawn, Correlations = [new(A, B, 0.5)] }, DiagnosticCode.ConflictingSettings),
        ["group none is empty"] = (new SobolRequest { Groups = [new("none")] }, DiagnosticCode.MissingSetting),
        ["cannot be scaled"] = (new TornadoRequest { Groups = [TornadoInput.Together("g", Tariff)] }, DiagnosticCode.BadValue),
        ["points allowed"] = (
            new SweepRequest { Axes = [SweepAxis.Between(X, 1, 2, 1000), SweepAxis.Between(A, 1, 2, 1000)] },
            DiagnosticCode.TooLarge),
        ["is 20, but must be between"] = (new BreakevenRequest(Cost, 20, X, 1, 20), DiagnosticCode.BadValue),
        ["there are no sites"] = (new SupplyRequest(new(A)), DiagnosticCode.MissingSetting),
        ["names another input"] = (
            new OptimizationRequest { Variables = [DesignVariable.Between(new(X, "a"), 1, 2)] }, DiagnosticCode.RepeatedSetting),
        ["two groups called g"] = (
            new TornadoRequest { Groups = [TornadoInput.Together("g", A), TornadoInput.Together("g", B)] },
            DiagnosticCode.RepeatedSetting),
        ["two scenarios called s"] =
            (new SupplyRequest(OneSite) { Scenarios = [new("s"), new("s")] }, DiagnosticCode.RepeatedSetting),
        ["not NaN"] = (new SupplyRequest(OneSite) { Price = double.NaN }, DiagnosticCode.BadValue),
        ["Name an output with Capacity"] = (new SupplyRequest(OneSite), DiagnosticCode.MissingSetting),
        ["no kind of sampling"] = (new MonteCarloRequest { Sampling = (Sampling)9 }, DiagnosticCode.BadValue),
        ["limit that are finite"] = (new BreakevenRequest(Cost, 20, X, double.NaN, 2), DiagnosticCode.BadValue),
        ["budget is -1"] = (new SweepRequest { Optimization = new() { Budget = -1 } }, DiagnosticCode.BadValue),
    };

    public static TheoryData<string> Faults => [.. Faulty.Keys];

    [Fact]
    public void Text_and_numbers_draw_the_same_samples()
    {
        var written = Builder().With("", "seed", "7").With("uncertain", "a", "triangular(10, 18, 40)")
            .With("montecarlo", "samples", "500").With("montecarlo", "sampling", "lhs").Build().MonteCarlo();
        var typed = Toy.Study().Run(
            new MonteCarloRequest { Seed = 7, Uncertain = Drawn, Samples = 500, Sampling = Sampling.LatinHypercube });

        Assert.Equal((7, written.Statistics[0].Summary.Mean), (typed.Seed, typed.Statistics[0].Summary.Mean));
    }

    [Fact]
    public void Request_takes_the_shared_parts_from_the_study_and_changes_none()
    {
        var study = Builder().With("design", "x", "4", "6").With("uncertain", "a", "uniform(20, 30)").Build();

        Close.To(4, study.Run(new OptimizationRequest { Budget = 2000 }).Design["x"], 1e-6);
        Close.To(3, study.Run(new OptimizationRequest { Variables = [] }).Design["x"], 1e-3);
        Close.To(4, study.Optimize().Design["x"], 1e-6);
        Close.To(25 + 2 + 5, study.Run(new MonteCarloRequest { Sampling = Sampling.Sobol }).Statistics[0].Summary.Mean, 1e-3);
    }

    [Fact]
    public void Own_request_of_a_study_can_be_changed_and_run()
    {
        var study = Builder().With("breakeven", "target", "cost=20").With("breakeven", "vary", "x=0.5:3").Build();
        var request = study.RequestOf<BreakevenRequest>();

        Assert.Equal((Cost, 20, X, 0.5, 3), (request.Output, request.Target, request.Input.Parameter, request.Low, request.High));
        Close.To(1, study.Run(request with { Target = 25 }).Value.Value, 1e-9);
        Assert.Throws<InputException>(() => Toy.Study().RequestOf<BreakevenRequest>());
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void Faulty_request_is_refused_with_its_cause_and_spoils_no_other(string phrase)
    {
        var study = Toy.Study();

        var fault = Assert.Throws<InputException>(() => study.Prepare(Faulty[phrase].Request).Run(new()));

        Assert.Contains(phrase, Assert.Single(fault.Errors));
        Assert.Equal(Faulty[phrase].Code, Assert.Single(fault.Diagnostics).Code);
        Assert.Empty(study.Optimize().Diagnostics);
    }

    [Fact]
    public void Warning_about_a_request_is_in_its_result_alone()
    {
        var study = Study.Load(Repository.Data("bench/drawdown.txt"));
        var request = new MonteCarloRequest { Samples = 100 };

        Assert.Contains(study.Run(request with { InfeasibleNpv = -5 }).Warnings, text => text.Contains("infeasible_npv"));
        Assert.DoesNotContain(study.Run(request).Warnings, text => text.Contains("infeasible_npv"));
    }

    [Fact]
    public void Override_that_spoils_the_optimization_of_the_study_is_refused()
    {
        var study = Builder().With("uncertain", "a", "uniform(20, 30)").With("optimize", "minimize", "mean(cost)").Build();

        var fault = Assert.Throws<InputException>(() => study.Run(new TornadoRequest { AtOptimum = true, Uncertain = [] }));

        Assert.Contains("needs uncertain inputs", fault.Message);
        Close.To(Math.Sqrt(25 / 2.0), study.Optimize().Design["x"], 0.005);
    }

    [Fact]
    public void Input_or_output_of_another_model_is_refused()
    {
        var egs = Study.Load(Repository.Data("bench/drawdown.txt"));

        Assert.Throws<ArgumentException>(() => egs.Run(new MonteCarloRequest { Uncertain = Drawn }));
        Assert.Throws<ArgumentException>(() => egs.Run(new TornadoRequest { Outputs = [Cost] }));
        Assert.Throws<ArgumentException>(() => egs.Run(new OptimizationRequest { Objectives = [Objective.Minimize(Cost)] }));
    }

    [Fact]
    public void Changing_a_list_afterwards_does_not_change_the_result()
    {
        List<DesignVariable> variables = [DesignVariable.Between(X, 1, 8)];
        var result = Toy.Study().Run(new OptimizationRequest { Variables = variables });

        variables.Clear();

        Close.To(3, result.Design["x"], 1e-4);
    }

    [Fact]
    public void Sweep_keeps_its_own_axes_and_has_no_point_beyond_them()
    {
        List<SweepAxis> axes = [SweepAxis.Between(X, 1, 3, 3)];
        var result = Toy.Study().Run(new SweepRequest { Axes = axes });

        axes.Clear();

        Assert.Equal([3], result.InputsAt(2));
        Assert.Throws<ArgumentOutOfRangeException>(() => result.InputsAt(3));
    }

    [Fact]
    public void Seed_and_outputs_of_a_nested_optimization_hold_for_it_alone()
    {
        var nested = new OptimizationRequest { Seed = 7, Outputs = [Yield] };

        var result = Toy.Study().Run(
            new TornadoRequest { AtOptimum = true, Optimization = nested, Seed = 3, Outputs = [Cost] });

        Assert.Equal(3, result.Seed);
        Assert.Equal([Cost], result.Outputs);
    }

    [Fact]
    public void Other_distributions_keep_the_correlations_that_still_apply()
    {
        var study = Builder().With("uncertain", "u", "normal(0, 1)").With("uncertain", "v", "normal(0, 1)")
            .With("correlations", "u, v", "0.5").Build();
        var request = new MonteCarloRequest { Samples = 50 };
        UncertainInput[] wider = [new(V, Distribution.Normal(0, 2)), new(U, Distribution.Normal(0, 2))];

        Assert.Equal(0.5, Assert.Single(study.Run(request with { Uncertain = wider }).Correlations).Spearman);
        Assert.Empty(study.Run(request with { Uncertain = wider[..1] }).Correlations);
        Assert.Empty(study.Run(request with { Uncertain = wider, Correlations = [] }).Correlations);
    }

    [Fact]
    public void Design_is_read_by_its_key_under_any_label()
    {
        var result = Toy.Study().Run(new OptimizationRequest { Variables = [DesignVariable.Between(new(X, "Mine"), 1, 8)] });

        Close.To(3, result.Design["x"], 1e-4);
        Assert.Equal(result.Design["x"], result.Design["Mine"]);
    }

    [Fact]
    public void Idle_variable_of_a_request_is_warned_of_and_ends_a_strict_run()
    {
        var study = Study.Load(Repository.Data("bench/drawdown.txt"));
        var idle = study.Input("heat_sale_price");
        var request = new OptimizationRequest { Variables = [DesignVariable.Between(idle, 0.01, 0.02)] };

        Assert.Contains(study.Run(request).Diagnostics, each => each.Text.Contains("it is varied"));

        var strict = StudyBuilder.For(study.Model).With("", "strict", "true").Build();
        Assert.Contains(
            Assert.Throws<InputException>(() => strict.Run(request)).Diagnostics, each => each.Code == DiagnosticCode.IdleInput);
    }

    [Fact]
    public void Statistic_is_read_by_the_measure_that_posed_it()
    {
        var mean = Measure.Mean(Cost);
        var function = Toy.Study()
            .Pose(new() { Objectives = [Objective.Minimize(mean)], Uncertain = [new(A, Distribution.Uniform(12, 24))] })
            .CreateFunction();

        function.Evaluate(3);

        Close.To((18 / 3.0) + 6 + 5, function[mean], 0.01);
    }

    [Fact]
    public void Score_outside_the_limits_owes_nothing_to_the_design_before()
    {
        var function = Toy.Study().Pose().CreateFunction();
        var fresh = function.Evaluate(99);

        function.Evaluate(9.5);

        Assert.Equal(fresh, function.Evaluate(99));
    }

    [Fact]
    public void Model_that_was_not_found_is_no_default() =>
        Assert.Throws<ArgumentNullException>(() => StudyBuilder.For(null!));
}
