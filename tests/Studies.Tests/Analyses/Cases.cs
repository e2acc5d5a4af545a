using Geotherm.Model;

namespace Geotherm.Studies.Tests.Analyses;

/// <summary>The cases on which the analyses are tested, and the inputs and outputs of their model by name.</summary>
internal static class Cases
{
    private static readonly Study Defaults = new StudyBuilder().Build();

    public static string DrawdownFile { get; } = Repository.Data("bench/drawdown.txt");

    public static string SamplingFile { get; } = Repository.Data("cases/montecarlo/base.txt");

    public static string Shipped(string name) => Path.Combine(Repository.Root, "studies", name);

    public static Parameter Input(string name) => Defaults.Input(name);

    public static Output Output(string name) => Defaults.Output(name);

    public static Study Drawdown(params (string Name, double Value)[] inputs) => DrawdownBuilder(inputs).Build();

    public static StudyBuilder DrawdownBuilder(params (string Name, double Value)[] inputs) =>
        inputs.Aggregate(new StudyBuilder(DrawdownFile), (builder, input) => builder.Set(input.Name, input.Value));

    public static StudyBuilder DefaultsOf(string model) => StudyBuilder.For(GeothermalModel.Find(model));

    /// <summary>Sets inputs written as NAME=VALUE, which is the form that the data of a theory can hold.</summary>
    public static StudyBuilder SetAll(this StudyBuilder builder, params string[] settings) =>
        settings.Select(setting => setting.Split('=', 2)).Aggregate(builder, (sofar, parts) => sofar.Set(parts[0], parts[1]));

    public static StudyBuilder Tie(this StudyBuilder builder, string name, string formula) => builder.With("ties", name, formula);

    public static double Simulated(this Study study, string output) => study.Simulate().Outputs[output];

    public static DesignVariable Between(string input, double low, double high) =>
        DesignVariable.Between(Input(input), low, high);
}
