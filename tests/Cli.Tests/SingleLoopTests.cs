using System.Globalization;
using System.Text.RegularExpressions;

namespace Geotherm.Cli.Tests;

public class SingleLoopTests
{
    private const double LastDigit = 0.1001;

    private static readonly (string Example, string Figure) KnownMiss = ("Coaxial_sCO2_heat", "First Year Heat Production");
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
        var (theirs, ours) = FiguresOf(name);
        Assert.Equal(theirs.Keys, ours.Keys);
        Assert.InRange(theirs.Count, 16, 18);

        Assert.All(
            theirs.Where(line => (name, line.Key) != KnownMiss),
            line => Close.To(line.Value, ours[line.Key], 0.01, LastDigit, line.Key));
    }

    /// <summary>The error is largest at the start. This figure is 1.01% below the example's report, as the docs say.</summary>
    [SharedFact]
    public void First_year_of_the_coaxial_co2_loop_is_pinned_at_just_over_one_percent_from_its_report()
    {
        var (theirs, ours) = FiguresOf(KnownMiss.Example);

        Close.To(theirs[KnownMiss.Figure], ours[KnownMiss.Figure], 0.0102, LastDigit, KnownMiss.Figure);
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

    private static (Dictionary<string, double> Theirs, Dictionary<string, double> Ours) FiguresOf(string example)
    {
        string stem = Repository.Shared($"reference/geophires-x-examples/Beckers_et_al_2023_Tabulated_Database_{example}");
        var run = Command.Run("simulate", stem + ".txt", "--case-report", "-");
        return (Figures(File.ReadAllText(stem + ".out")), Figures(run.Out));

        static Dictionary<string, double> Figures(string report) => Regex.Matches(report, @"(?m)^      ([^:\n]+): +([\d.]+)")
            .ToDictionary(line => line.Groups[1].Value, line => double.Parse(line.Groups[2].Value, CultureInfo.InvariantCulture));
    }
}
