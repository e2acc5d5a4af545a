using System.Globalization;
using System.Text.RegularExpressions;
using Geotherm.Model;
using Xunit.Abstractions;

namespace Geotherm.Studies.Tests.Agreement;

/// <summary>GEOPHIRES-X's own examples, run unchanged, against the money in their reports.</summary>
public class FinanceAgreementTests(ITestOutputHelper log)
{
    // Beyond the printed digits, for the fitted properties of water.
    private const double Tolerance = 1e-4;

    public static TheoryData<string> SingleOwnerExamples =>
    [
        "example_SAM-single-owner-PPA", "example_SAM-single-owner-PPA-2", "example_SAM-single-owner-PPA-3",
        "example_SAM-single-owner-PPA-4", "example_SAM-single-owner-PPA-5",
        "Fervo_Project_Cape-4", "Fervo_Project_Cape-5", "Fervo_Project_Cape-6",
    ];

    [SharedTheory]
    [MemberData(nameof(SingleOwnerExamples))]
    [InlineData("example1_addons")]
    [InlineData("example_PTC")]
    [InlineData("example_ITC")]
    public void Every_figure_that_is_an_output_is_as_printed(string name)
    {
        var (result, report) = Run(name);
        var fields = Regex.Matches(report, @"(?m)^ +([A-Z][^:\n]+): +(-?[\d.]+)( \S+)?\s*$")
            .Select(field => (Output: result.Inputs.Model.FindOutput(field.Groups[1].Value), field.Groups))
            .Where(field => field.Output is not null)
            .ToList();

        Assert.True(fields.Count > 30);
        foreach (var (output, groups) in fields)
        {
            double asPrinted = output.Key switch
            {
                "avoided_co2" => 0.45359237e-6, // The example asks for kilotonnes.
                "irr_with_addons" => 0.01,
                "investment_credit" when groups[2].Value[0] == '-' => -1,
                _ => 1,
            };
            AssertPrinted(groups[2].Value, asPrinted * (result[output] ?? 0), groups[1].Value);
        }
    }

    [SharedTheory]
    [MemberData(nameof(SingleOwnerExamples))]
    public void Every_row_of_the_single_owner_table_is_as_printed(string name)
    {
        var (result, report) = Run(name);
        var table = result.Outcome.CashFlow;
        var lines = report[report.IndexOf("SAM CASH FLOW PROFILE", StringComparison.Ordinal)..].Split('\n')
            .Select(line => line.Split('\t', StringSplitOptions.TrimEntries)).Where(cells => cells.Length > 1).ToList();
        Assert.Equal(table.Years.Select(year => $"Year {year}"), lines[0][1..]);
        Assert.True(lines.Count > 150);

        double worst = 0;
        foreach (string[] cells in lines.Skip(1).Where(cells => cells[0] != "Interest on reserves (%/year)"))
        {
            double[] found = ValuesOf(cells[0], result);
            double size = found.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
            foreach (var (cell, value) in cells.Skip(1).Zip(found).Where(pair => pair.First != ""))
            {
                double printed = double.Parse(cell, CultureInfo.InvariantCulture);
                double error = Math.Abs(value - printed) - (cells[0].EndsWith("($)", StringComparison.Ordinal) ? 0.5 : 0.005);
                Assert.True(double.IsNaN(printed) ? double.IsNaN(value) : error <= Tolerance * size,
                    $"{cells[0]}: {cell}, not {value}");
                worst = error > 0 ? Math.Max(worst, error / size) : worst;
            }
        }

        log.WriteLine($"{name}: the worst cell is off by {worst:0.0e0} of the largest in its row");
    }

    [SharedTheory]
    [InlineData("example1_addons", "REVENUE & CASHFLOW",
        "- - electricity_revenue - - - - - - - carbon_price carbon_revenue - om_cost cash_flow cumulative_cash_flow")]
    [InlineData("example_PTC", "REVENUE & CASHFLOW",
        "- - electricity_revenue - - - - - - - - - - om_cost cash_flow cumulative_cash_flow")]
    [InlineData("example1_addons", "EXTENDED ECONOMIC",
        "- electricity_price - - - - addon_cash_flow cumulative_addon_cash_flow "
        + "cash_flow_with_addons cumulative_cash_flow_with_addons")]
    public void The_yearly_cash_flow_is_as_printed(string name, string title, string columns)
    {
        var (result, report) = Run(name);
        string[][] years =
        [
            .. report[report.IndexOf($"{title} PROFILE", StringComparison.Ordinal)..].Split('\n')
                .Select(line => line.Split([' ', '|', '\r'], StringSplitOptions.RemoveEmptyEntries))
                .SkipWhile(cells => cells is not ["0" or "1", ..]).TakeWhile(cells => cells.Length > 0),
        ];

        Assert.InRange(years.Length, 30, 31);
        foreach (var (column, key) in columns.Split(' ').Index().Where(column => column.Item != "-"))
        {
            Assert.All(years, (cells, year) => AssertPrinted(cells[column], result.Outcome.CashFlow[key].Values[year], key));
        }
    }

    private static (Evaluator Result, string Report) Run(string name)
    {
        string stem = Repository.Shared($"reference/geophires-x-examples/{name}");
        return (ReferenceCase.Simulate(stem + ".txt"), File.ReadAllText(stem + ".out"));
    }

    private static void AssertPrinted(string text, double value, string what)
    {
        decimal printed = decimal.Parse(text, CultureInfo.InvariantCulture);
        Close.To((double)printed, value, 0, (0.5 * Math.Pow(10, -printed.Scale)) + (Tolerance * Math.Abs((double)printed)), what);
    }

    /// <summary>Our numbers for a line of SAM's table, in its unit: a row, or else a single output, or else zeros.</summary>
    private static double[] ValuesOf(string heading, Evaluator result)
    {
        string label = Regex.Replace(heading, @" \((\$|%|kWh|cents/kWh|frac)\)$", "");
        var table = result.Outcome.CashFlow;
        var output = result.Inputs.Model.FindOutput(label.StartsWith("LCOE ", StringComparison.Ordinal) ? "lcoe" : label);
        var (values, unit) = table.Rows.SingleOrDefault(row => row.Labels.Contains(label)) is { } row ? (row.Values, row.Unit)
            : output is not null ? ([result[output].Value], output.Unit)
            : (new double[table.Years.Count], "");
        return [.. values.Select(value => value * unit switch { "M$" or "GWh" => 1e6, "$/kWh" => 100, _ => 1 })];
    }
}
