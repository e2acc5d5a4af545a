namespace Geotherm.Studies.Tests.Uncertainty;

public class UncertainInputsTests
{
    [Theory]
    [InlineData("gradient", "Normal (50, 5)", 0.9, 56.40776)]
    [InlineData("gradient", "normal(p5=40, p95=60)", 0.95, 60)]
    [InlineData("gradient", "triangular(45, 55, 70 degC/km)", 0.4, 55)]
    [InlineData("depth", "uniform(8000 ft, 3 km)", 0.5, 2.7192)]
    [InlineData("depth", "pert(8000, 10000, 12000 ft)", 0.5, 3.048)]
    [InlineData("depth", "beta(2, 1, 2000, 4000 m)", 0.25, 3)]
    [InlineData("injection_temperature", "normal(140 degF, 9 degF)", 0.8413447, 65)]
    [InlineData("capacity_factor", "normal(90%, 5%, max=90%)", 0.2, 0.8359224)]
    [InlineData("productivity_index", "lognormal(p10=2, p90=8)", 0.5, 4)]
    [InlineData("productivity_index", "lognormal(mean=4, sd=3)", 0.5, 3.2)]
    [InlineData("productivity_index", "lognormal(1, 0.5)", 0.5, Math.E)]
    [InlineData("production_wells", "binomial(4, 0.5, min=1)", 0.26, 1)]
    [InlineData("production_wells", "uniform(2, 5)", 0.24, 2)]
    [InlineData("production_wells", "uniform(2, 5)", 0.76, 5)]
    [InlineData("production_wells", "normal(3, 2, min=1)", 1e-9, 1)]
    [InlineData("plant", "discrete(subcritical_orc: 0.3, supercritical_orc: 0.7)", 0.31, 2)]
    [InlineData("ramey", "discrete(true, false)", 0.49, 0)]
    public void Text_gives_the_quantile_in_the_unit_of_the_input(
        string name, string text, double probability, double expected) =>
        Close.To(expected, Read(name, text).Quantile(probability), 1e-6);

    [Theory]
    [InlineData("flow", "40:60", "Write uniform(40, 60)")]
    [InlineData("flow", "50", "not a distribution")]
    [InlineData("flow", "nomal(50, 5)", "Did you mean \"normal\"")]
    [InlineData("flow", "normal(50, 5", "parenthesis is missing")]
    [InlineData("flow", "normal(50)", "sd is missing")]
    [InlineData("flow", "normal(50, 0,5)", "too many numbers")]
    [InlineData("flow", "normal(50, five)", "\"five\"")]
    [InlineData("flow", "normal(50, 5, top=60)", "\"top\" has no place")]
    [InlineData("flow", "triangular(40, 70, 60)", "most likely value (70)")]
    [InlineData("flow", "discrete(40: 1, 50)", "only some values have a weight")]
    [InlineData("depth", "uniform(2, 3) km", "A unit goes inside")]
    [InlineData("depth", "uniform(2000, 3000)", "between 0.1 and 15 km")]
    [InlineData("depth", "pert(8000 ft, 3, 4 km)", "Give each value its unit")]
    [InlineData("production_wells", "discrete(2.5, 3)", "whole number")]
    [InlineData("plant", "uniform(1, 2)", "discrete(subcritical_orc")]
    [InlineData("Rock Temperature", "normal(150, 5)", "Rock Temperature")]
    public void Fault_gets_one_error_with_its_place_and_remedy(string name, string text, string phrase)
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("study.toml", $"[uncertain]\n\"{name}\" = \"{text}\"\n");

        string error = Assert.Single(Assert.Throws<InputException>(() => Study.Load(file)).Errors);

        Assert.StartsWith($"{file}:2: error:", error);
        Assert.Contains(phrase, error);
    }

    private static UncertainInput Read(string name, string text) =>
        Assert.Single(new StudyBuilder().With("uncertain", name, text).Build().Basis.Uncertain);
}
