using System.Globalization;
using System.Text.RegularExpressions;

namespace Geotherm.Studies.Tests.Agreement;

public class ExampleReportTests
{
    [SharedTheory]
    [InlineData("example5b")]
    [InlineData("example10_HP")]
    [InlineData("example11_AC")]
    [InlineData("example12_DH")]
    [InlineData("example13")]
    [InlineData("example_ITC")]
    [InlineData("example_SBT_Hi_T")]
    [InlineData("Wanju_Yuan_Closed-Loop_Geothermal_Energy_Recovery")]
    [InlineData("example_overpressure")]
    [InlineData("example_overpressure2")]
    [InlineData("Fervo_Norbeck_Latimer_2023")]
    [InlineData("Fervo_Project_Cape")]
    [InlineData("Fervo_Project_Cape-2")]
    [InlineData("Fervo_Project_Cape-3")]
    public void Every_line_of_the_report_that_is_an_output_agrees(string name)
    {
        string stem = Repository.Shared($"reference/geophires-x-examples/{name}");
        var result = ReferenceCase.Simulate(stem + ".txt");
        var lines = (
            from line in Regex.Matches(File.ReadAllText(stem + ".out"), @"(?m)^ +([^:\n]+): +(-?[\d.]+)")
            let output = result.Inputs.Model.FindOutput(line.Groups[1].Value)
            where output is not null
            let sign = output.Key == "investment_credit" ? -1 : 1 // The report shows it as a negative cost.
            let printed = decimal.Parse(line.Groups[2].Value, CultureInfo.InvariantCulture)
            select (output.Key, Printed: printed, Actual: sign * result[output]))
            .ToList();
        Assert.InRange(lines.Count, 30, 100);

        // Half a unit of the last digit, and the error of the fitted water; a pressure drop is a small difference of large ones.
        Assert.Equal("", string.Join('\n', lines.Where(line => !(Math.Abs((double)line.Printed - line.Actual ?? double.NaN)
            <= (0.5 * Math.Pow(10, -line.Printed.Scale)) + (5e-5 * Math.Abs((double)line.Printed))
            + (line.Key.EndsWith("_rise", StringComparison.Ordinal) || line.Key.EndsWith("_drop", StringComparison.Ordinal)
                ? 0.5 : 0)))));
    }

    /// <summary>
    /// Which of two equally near neighbours counts is left to rounding in GEOPHIRES-X, and moves this case by 0.003 K.
    /// </summary>
    [SharedFact]
    public void The_cool_slender_body_example_is_pinned_at_its_miss_from_ties_between_neighbours()
    {
        var result = ReferenceCase.Simulate(Repository.Shared("reference/geophires-x-examples/example_SBT_Lo_T.txt"));
        Close.To(18276.64, result[result.Inputs.Model.FindOutput("lcoe")] ?? 0, 2e-4);
        Close.To(37.5768, result[result.Inputs.Model.FindOutput("well_cost")] ?? 0, 2e-6);
    }
}
