using Geotherm.Sensitivity;
using static Geotherm.Studies.Tests.Analyses.Cases;

namespace Geotherm.Studies.Tests.Analyses;

public class GlobalSensitivityTests
{
    private static readonly Study Base = Study.Load(SamplingFile);

    // Capital cost is the plain sum of these, so their variances of 9 and 16 twelfths give the indices.
    private static readonly UncertainInput[] Additive =
    [
        new(Input("fixed_exploration_cost"), Distribution.Uniform(1, 4)),
        new(Input("fixed_stimulation_cost"), Distribution.Uniform(1, 5)),
        new(Input("discount_rate"), Distribution.Normal(0.07, 0.01)),
    ];

    private static readonly UncertainInput[] Risky =
    [
        new(Input("gradient"), Distribution.Uniform(10, 70)),
        new(Input("flow"), Distribution.Uniform(20, 120)),
        new(Input("capacity_factor"), Distribution.Normal(0.95, 0.1)),
    ];

    [Fact]
    public void Sum_of_costs_shares_its_variance_by_their_ranges()
    {
        var result = Base.Answer(
            new SobolRequest { Outputs = [Output("capital_cost")], Uncertain = Additive, Samples = 2048, SecondOrder = true });
        var indices = Assert.Single(result.Indices);

        Assert.Equal(0.36, Named("fixed_exploration_cost", indices.Inputs).First.Value, 0.01);
        Assert.Equal(0.64, Named("fixed_stimulation_cost", indices.Inputs).Total.Value, 0.01);
        Assert.All(indices.Pairs, pair => Assert.Equal(0, pair.Second.Value, 0.01));
        Assert.Equal(2048 * 8, result.Evaluations);
        Expect.Warning(result, DiagnosticCode.IdleInput, "Discount Rate cannot move");
    }

    [Fact]
    public void Effect_of_a_cost_on_their_sum_is_its_range()
    {
        var effects = Base.Answer(new MorrisRequest { Outputs = [Output("capital_cost")], Uncertain = Additive, Samples = 2048 })
            .Screenings[0].Inputs.Single(input => input.Name == "fixed_stimulation_cost").Effects;

        Close.To(4, effects.MuStar.Value, 1e-9);
        Close.To(4, effects.Mu.Value.Value, 1e-9);
    }

    [Fact]
    public void Infeasible_and_extreme_runs_are_explained_and_leave_every_index_a_number()
    {
        var result = Base.Answer(new SobolRequest { Uncertain = Risky, Samples = 2500 });

        Assert.All(result.Indices[0].Inputs, input => Assert.InRange(input.Total.Value, 0, 2));
        Assert.Equal(result.Infeasible, result.Failures.Sum(failure => failure.Samples));
        Assert.InRange(Named("gradient", result.Feasibility).Total.Value, 0.9, 1.05);
        Assert.Equal(0, Named("capacity_factor", result.Feasibility).Total.Value);
        Assert.InRange(Named("gradient", result.Indices[0].OfRank).First.Value, 0.7, 1);
        Expect.Warning(result, DiagnosticCode.UnreliableStatistic, "extreme runs");
        Expect.Warning(result, DiagnosticCode.NoResult, "are infeasible");
        Expect.Warning(result, DiagnosticCode.DrawsOutsideLimits, "30.85% of its distribution");
    }

    [Theory]
    [InlineData(DiagnosticCode.ConflictingSettings, "not uncertain", "rock", "gradient", "depth")]
    [InlineData(DiagnosticCode.RepeatedSetting, "grouped twice", "rock", "gradient", "gradient")]
    [InlineData(DiagnosticCode.ConflictingSettings, "has the name of an input", "flow", "gradient")]
    public void Faulty_group_is_refused(DiagnosticCode code, string phrase, string name, params string[] members)
    {
        InputGroup group = new(name, [.. members.Select(Input)]);

        Expect.Refusal(() => Base.Run(new SobolRequest { Uncertain = Risky, Groups = [group] }), code, phrase);
    }

    [Fact]
    public void Correlated_inputs_are_refused_by_sobol_and_warned_of_by_morris()
    {
        var study = new StudyBuilder(SamplingFile)
            .With("uncertain", "gradient", "normal(58, 3)").With("uncertain", "flow", "normal(60, 3)")
            .With("correlations", "gradient,flow", "0.5").Build();

        Expect.Refusal(() => study.Sobol(), DiagnosticCode.ConflictingSettings, "independent inputs", "montecarlo");
        Expect.Warning(study.Morris(), DiagnosticCode.UnreliableStatistic, "ignores the correlations");
    }

    [Fact]
    public void Group_in_a_study_takes_the_place_of_its_inputs()
    {
        var study = new StudyBuilder(SamplingFile).With("", "outputs", "capital_cost")
            .With("uncertain", "fixed_exploration_cost", "uniform(1, 4)")
            .With("uncertain", "fixed_stimulation_cost", "uniform(1, 5)")
            .With("sobol.groups", "costs", "fixed_exploration_cost", "fixed_stimulation_cost").Build();

        var group = Assert.Single(study.Sobol().Indices[0].Inputs);
        Assert.Equal("costs", group.Name);
        Assert.Equal(1, group.First.Value, 0.01);
        Assert.Equal(2, study.Morris().Screenings[0].Inputs.Count);
    }

    private static SobolIndex Named(string name, IEnumerable<SobolIndex> indices) => indices.Single(index => index.Name == name);
}
