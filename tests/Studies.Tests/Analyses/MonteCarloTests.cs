using Geotherm.Sensitivity;
using static Geotherm.Studies.Tests.Analyses.Cases;

namespace Geotherm.Studies.Tests.Analyses;

public class MonteCarloTests
{
    private static readonly Study Base = Study.Load(SamplingFile);

    private static readonly MonteCarloRequest Three = new()
    {
        Uncertain =
        [
            new(Input("gradient"), Distribution.Normal(58, 2)),
            new(Input("flow"), Distribution.Uniform(50, 70)),
            new(Input("production_wells"), Distribution.Discrete([(3, 1), (4, 1)])),
        ],
    };

    private static readonly Dictionary<string, (MonteCarloRequest Request, DiagnosticCode Code)> Faulty = new()
    {
        ["among gradient, flow and production_wells"] = (
            Correlating(("gradient", "flow", 0.9), ("flow", "production_wells", 0.8)), DiagnosticCode.ConflictingSettings),
        ["between -0.87 and 0.87"] = (Correlating(("gradient", "production_wells", 0.95)), DiagnosticCode.ConflictingSettings),
        ["between -1 and 1"] = (Correlating(("gradient", "flow", 60)), DiagnosticCode.BadValue),
        ["given twice"] = (Correlating(("gradient", "flow", 0.1), ("flow", "Gradient 1", 0.2)), DiagnosticCode.RepeatedSetting),
        ["is not uncertain"] = (Correlating(("gradient", "depth", 0.5)), DiagnosticCode.ConflictingSettings),
        ["with itself"] = (Correlating(("flow", "flow", 0.5)), DiagnosticCode.BadValue),
        ["this case has no lcoh"] =
            (Three with { Targets = [Target.AtMost(Output("lcoh"), 8, strictly: true)] }, DiagnosticCode.MissingOutput),
        ["precision is 0"] = (Three with { Precision = 0 }, DiagnosticCode.BadValue),
    };

    public static TheoryData<string> Faults => [.. Faulty.Keys];

    [Fact]
    public void Single_sample_is_reported_with_no_spread()
    {
        var lcoe = Base.Answer(
            new MonteCarloRequest { Uncertain = [new(Input("gradient"), Distribution.Discrete([(58, 1)]))], Samples = 1 })
            .Statistics[0].Summary;

        Close.To(10.1104, lcoe.Quantile(0.9), 1e-5);
        Assert.Equal(0, lcoe.StandardDeviation);
    }

    [Fact]
    public void Precision_out_of_reach_is_a_warning()
    {
        var result = Base.Answer(Three with { Precision = 0.0001, Samples = 3000 });

        Assert.Equal(3000, result.Samples);
        Expect.Warning(result, DiagnosticCode.TooFewSamples, "precision of 0.01% was not reached");
    }

    [Fact]
    public void Chance_of_a_target_counts_samples_with_no_result_as_misses()
    {
        // Half the capacity factors are above 1, and the rock is below 180 degC up to one standard deviation: 0.5 * 0.8413.
        var chances = Base.Answer(Three with
        {
            Uncertain = [.. Three.Uncertain, new(Input("capacity_factor"), Distribution.Uniform(0.9, 1.1))],
            Sampling = Sampling.Sobol,
            Samples = 4096,
            Targets =
            [
                Target.AtMost(Output("bottom_hole_temperature"), 180),
                Target.AtMost(Output("redrillings"), 0, strictly: true),
                Target.AtMost(Output("redrillings"), 0),
            ],
        }).Chances;

        Assert.Equal(0.42067, chances[0].Chance, 0.002);
        Close.To(Math.Sqrt(0.42067 * 0.57933 / 4096), chances[0].Error, 0.01);
        Assert.Equal((0, 0.5), (chances[1].Chance, chances[2].Chance));
    }

    [Fact]
    public void Correlations_reach_the_outputs()
    {
        var result = Base.Answer(new MonteCarloRequest
        {
            Outputs = [Output("bottom_hole_temperature")],
            Uncertain =
            [
                new(Input("gradient"), Distribution.Normal(58, 1)),
                new(Input("surface_temperature"), Distribution.Normal(12, 2.8)),
            ],
            Correlations = [new(Input("gradient"), Input("surface_temperature"), -0.8)],
        });

        // Two normal terms with a spread of 2.8 each, and Pearson's correlation 2 sin(pi r / 6).
        Close.To(2.8 * Math.Sqrt(2 - (4 * Math.Sin(Math.PI * 0.8 / 6))), result.Statistics[0].Summary.StandardDeviation, 0.03);
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void Faulty_request_is_refused_with_its_cause(string phrase) =>
        Expect.Refusal(() => Base.Run(Faulty[phrase].Request), Faulty[phrase].Code, phrase);

    private static MonteCarloRequest Correlating(params (string First, string Second, double Spearman)[] pairs) => Three with
    {
        Correlations = [.. pairs.Select(pair => new Correlation(Input(pair.First), Input(pair.Second), pair.Spearman))],
    };
}
