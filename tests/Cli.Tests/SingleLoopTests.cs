using System.Globalization;
using System.Text.RegularExpressions;

namespace Geotherm.Cli.Tests;

public class SingleLoopTests
{
    private static readonly string Loop = Repository.Data("bench/single-loop.txt");

    [SharedTheory]
    [InlineData("Uloop_water_heat")]
    [InlineData("Uloop_water_elec")]
    [InlineData("Uloop_sCO2_heat")]
    [InlineData("Uloop_sCO2_elec")]
    [InlineData("Coaxial_sCO2_heat")]
    [InlineData("Coaxial_water_heat")]
    public void The_figures_of_the_examples_report_agree(string name)
    {
        string stem = Repository.Shared($"reference/geophires-x-examples/Beckers_et_al_2023_Tabulated_Database_{name}");
        var run = Command.Run("simulate", stem + ".txt", "--case-report", "-");
        Dictionary<string, double> theirs = Figures(File.ReadAllText(stem + ".out")), ours = Figures(run.Out);
        Assert.Equal(theirs.Keys, ours.Keys);
        Assert.InRange(theirs.Count, 16, 18);

        // The floor is the last digit printed. The error is largest at the start: one first year is 1.01% low, as the docs say.
        Assert.All(theirs, line => Close.To(
            line.Value, ours[line.Key], (name, line.Key) is ("Coaxial_sCO2_heat", "First Year Heat Production") ? 0.0102 : 0.01,
            0.1001, line.Key));

        static Dictionary<string, double> Figures(string report) => Regex.Matches(report, @"(?m)^      ([^:\n]+): +([\d.]+)")
            .ToDictionary(line => line.Groups[1].Value, line => double.Parse(line.Groups[2].Value, CultureInfo.InvariantCulture));
    }

    [Fact]
    public void The_result_and_the_report_say_that_the_outlet_is_computed()
    {
        Assert.Contains("computed, not looked up", Assert.Single(Command.JsonOf("simulate", Loop).Texts("warnings")));
        string report = Command.Run("simulate", Loop, "--set", "lifetime=7", "--case-report", "-").Out;
        Assert.Contains("computed, not looked up", report);
        Assert.Contains("***AGS/CLGS STYLE OUTPUT***", report);
        Assert.Equal(7, Regex.Count(report, @"(?m)^ +\d+ +[01]\.\d{4} "));
    }

    [Fact]
    public void The_default_optimum_lies_on_the_grid_and_beats_the_start()
    {
        var best = Command.JsonOf("optimize", Loop, "--budget", "200");
        Assert.Equal(["cylinder_input_depth", "lateral_length", "flow"],
            best.At("best/inputs").EnumerateObject().Select(each => each.Name));
        Assert.InRange(best.Number("best/inputs/cylinder_input_depth"), 4, 5);
        Assert.InRange(best.Number("best/inputs/flow"), 10, 90);
        Assert.True(best.Number("best/outputs/lcoe") < Command.JsonOf("simulate", Loop).Number("outputs/lcoe"));
    }

    [Fact]
    public void The_reservoir_depth_points_to_the_loops_own() => Assert.Contains(
        Command.JsonOf("simulate", Loop, "--set", "depth=4").Texts("warnings"),
        warning => warning.Contains("cylinder_input_depth"));

    [Fact]
    public void A_tornado_moves_the_loops_own_inputs()
    {
        string[] moved = [.. Command.JsonOf("tornado", Loop, "--steps=10").Items("rows").Select(row => row.Text("input"))];
        Assert.All(["lateral_length", "co2_turbine_outlet_pressure", "plant_cost_per_kw"], key => Assert.Contains(key, moved));
        Assert.DoesNotContain("depth", moved);
    }
}
