using System.Text.Json;

namespace Geotherm.Cli.Tests;

/// <summary>Optimizing slender-body and multilateral loops, which GEOPHIRES-X's mistakes must not help.</summary>
public class ClosedLoopTests
{
    // Made up. The bores are equal, and the coarse settings keep the searches quick.
    internal const string Slender = "reservoir_model=8 well_geometry=5 gradient=40 vertical_length=3500 junction_depth=3500 "
        + "leg_length=3000 lateral_angle=80 laterals=3 lateral_diameter=0.2032 production_wells=1 injection_wells=1 flow=20 "
        + "injection_temperature=45 impedance=1e-4 end_use=2 sbt_final_steps=30";

    private const string Analytical =
        "closed_loop=true well_geometry=1 laterals=3 lateral_length=4000 lateral_diameter=0.2 flow=40 "
        + "gradient=35 production_wells=1 injection_wells=1 injection_temperature=45 impedance=1e-4 end_use=2 lifetime=10";

    [Fact]
    public void The_study_finds_a_depth_a_length_and_a_flow_that_beat_its_start()
    {
        string study = Path.Combine(Repository.Root, "studies", "closed-loop.toml");
        var best = Command.JsonOf("optimize", study, "--budget", "120").At("best");
        Assert.Equal(
            ["flow", "junction_depth", "leg_length"], best.At("inputs").EnumerateObject().Select(each => each.Name).Order());
        Assert.True(best.Number("outputs/lcoh") < 0.9 * Command.JsonOf("simulate", study).Number("outputs/lcoh"));
    }

    [Theory]
    [InlineData("lateral_diameter=0.2030:0.2034", "lateral_diameter", 0.2031999, 0.2034)]
    [InlineData("laterals=1:2", "laterals", 2, 2)]
    [InlineData("production_wells=1:4", "production_wells", 1, 1)]
    [InlineData("well_geometry=1:5", "well_geometry", 5, 5)]
    public void A_search_leaves_out_designs_that_owe_their_cost_to_a_mistake(string vary, string key, double low, double high)
    {
        var best = Run("optimize", Slender, "--vary", vary, "--budget", "60").Json.At("best/inputs").At(key);
        double value = best.ValueKind == JsonValueKind.Number ? best.GetDouble() : best.GetString() == "eavor_loop" ? 5 : 1;
        Assert.InRange(value, low, high);
    }

    [Theory]
    [InlineData("flow=10:400")]
    [InlineData("lateral_spacing=50:5000")]
    public void The_optimum_holds_up_under_corrections_but_not_without_its_guards(string vary)
    {
        double Flattery(params string[] flags)
        {
            var best = Run("optimize", Slender, ["--vary", vary, "--budget", "60", .. flags]).Json.At("best");
            var input = best.At("inputs").EnumerateObject().Single();
            return Run("simulate", $"{Slender} {input.Name}={input.Value} corrections=true").Json.Number("outputs/lcoh")
                / best.Number("outputs/lcoh");
        }

        Assert.InRange(Flattery(), 0.95, 1.15);
        Assert.True(Flattery("--allow-extrapolation") > 1.3);
    }

    [Theory]
    [InlineData(Analytical, "thirteenth")]
    [InlineData(Slender + " production_wells=2", "not paid for")]
    [InlineData(Slender + " laterals=1", "not paid for")]
    public void A_case_that_rests_on_a_mistake_has_an_optimum_only_with_corrections(string inputs, string phrase)
    {
        var plain = Run("optimize", inputs, "--vary", "flow=20:80", "--budget", "40");
        Assert.Equal(3, plain.Exit);
        Assert.Contains(phrase, plain.Json.Text("reason"));
        Assert.Contains("set corrections = true", plain.Json.Text("reason"));
        Assert.Equal(0, Run("optimize", inputs + " corrections=true", "--vary", "flow=20:80", "--budget", "40").Exit);
    }

    [Theory]
    [InlineData(Slender, "flow injection_temperature laterals leg_length")]
    [InlineData(Analytical + " corrections=true", "cylinder_input_depth flow injection_temperature lateral_length laterals")]
    public void The_default_design_variables_are_those_of_the_loop(string inputs, string keys) => Assert.Equal(
        keys.Split(' '),
        Run("optimize", inputs, "--budget", "40").Json.At("best/inputs").EnumerateObject().Select(each => each.Name)
            .Order(StringComparer.Ordinal));

    /// <summary>Runs a command on inputs written as "key=value key=value", of which a later one wins.</summary>
    internal static Command Run(string command, string inputs, params string[] flags) => Command.Run(
    [
        command, "--model", "geophires", "--json", .. flags,
        .. inputs.Split(' ').Reverse().DistinctBy(pair => pair.Split('=')[0]).SelectMany(pair => new[] { "--set", pair }),
    ]);
}
