using System.Text.RegularExpressions;

namespace Geotherm.Cli.Tests.Simulators;

public sealed class StorageTests : IDisposable
{
    private const string Inputs = """
        Reservoir Model, 7
        Power Plant Type, 8
        End-Use Option, 2
        Plant Lifetime, 1
        Reservoir Depth, 0.6
        Well Drilling and Completion Capital Cost, 1.5
        SUTRA Annual Heat File Name, annual.csv
        SUTRA Heat Budget File Name, budget.csv
        SUTRA Balance and Storage Well Output File Name, wells.csv
        """;

    private readonly ScratchFolder _folder = new();

    private static string Example => Repository.Shared("reference/geophires-x-examples/SUTRAExample1");

    public void Dispose() => _folder.Dispose();

    [SharedFact]
    public void Every_figure_of_the_example_report_is_as_printed()
    {
        static string[] Figures(string report) =>
        [
            .. Regex.Matches(report, @"(?m)^ {6}([^:\n]+): +(-?[\d.]+) *(\S*)")
                .Select(line => $"{line.Groups[1]}: {line.Groups[2]} {line.Groups[3]}"),
        ];
        var expected = Figures(File.ReadAllText(Example + ".out"));

        var run = Command.Run("simulate", Example + ".txt", "--case-report", "-");

        Assert.InRange(expected.Length, 40, 50);
        Assert.Equal(["Corrected heat breakeven price: 7.23 cents/kWh"], Figures(run.Out).Except(expected));
        Assert.Empty(expected.Except(Figures(run.Out)));
    }

    [Fact]
    public void Cost_has_its_closed_form_and_analyses_take_the_corrected_one()
    {
        // Each 12 hours, storage gives 10 MWh of the 12 that are wanted, at no flow.
        const double Capital = 3 + (65 * 1.46 / 850), Fuel = 1.46 * 0.034 / 0.85, Heat = 8.76;
        string file = MadeUpCase();

        var json = Command.JsonOf("simulate", file);

        Close.To(293.1 * (Capital + (1000 * Fuel)) / Heat, json.Number("outputs/lcoh"), 1e-12);
        Close.To(293.1 * (Capital + Fuel) / Heat, json.Number("outputs/corrected_lcoh"), 1e-12);
        Assert.Contains(json.Texts("warnings"), warning => warning.Contains("With corrections = true, LCOH is 106"));
        Assert.Equal(
            json.Number("outputs/corrected_lcoh"),
            Command.JsonOf("simulate", file, "--set", "corrections=true").Number("outputs/lcoh"));
        Assert.True(
            Command.JsonOf("montecarlo", file, "--samples", "10").At("statistics").TryGetProperty("corrected_lcoh", out _));
    }

    [Fact]
    public void Optimizer_leaves_the_depth_that_was_simulated()
    {
        var json = Command.JsonOf("optimize", MadeUpCase(), "--budget", "20");

        Assert.Equal(["corrected_lcoh"], json.Texts("minimize"));
        Assert.Equal(
            ["production_diameter", "injection_diameter"], json.At("best/inputs").EnumerateObject().Select(each => each.Name));
    }

    [Fact]
    public void Run_is_repeated_from_its_copies_of_the_result_files()
    {
        var first = Command.JsonOf("simulate", MadeUpCase(), "--out", _folder.PathOf("out"));
        Array.ForEach(Directory.GetFiles(_folder.Root, "*.csv"), File.Delete);

        Assert.Equal(first.Number("outputs/lcoh"), Command.JsonOf("run", _folder.PathOf("out")).Number("outputs/lcoh"));
    }

    [Theory]
    [InlineData(12, 730, "lifetime=30", "it is 30 years, and the run 1")]
    [InlineData(24, 730, "lifetime=2", "must average 12 hours")]
    [InlineData(12, 700, "lifetime=1", "1460 and 1400 rows")]
    [InlineData(12, 730, "plant=9", "Power Plant Type 8")]
    [InlineData(12, 0, "lifetime=1", "no rows")]
    public void Files_that_do_not_fit_the_case_are_refused(int stepHours, int wellSteps, string input, string phrase) =>
        Command.Run("simulate", MadeUpCase(stepHours, wellSteps), "--set", input, "--json").IsRefusedWith(phrase);

    [Theory]
    [InlineData("Year,Heat Stored (J),Efficiency (%)\n1,2,3", "no column \"Heat Supplied (J)\"")]
    [InlineData("Heat Stored (J),Heat Supplied (J),Efficiency (%)\n1,2,3\n1,nan,3", "annual.csv:3: error")]
    public void Faulty_table_is_refused_at_its_line(string text, string phrase)
    {
        string file = MadeUpCase();
        _folder.Write("annual.csv", text);

        Command.Run("simulate", file, "--json").IsRefusedWith(phrase);
    }

    [Fact]
    public void Columns_are_converted_from_the_units_of_their_headings()
    {
        string file = MadeUpCase();
        double lcoh = Command.JsonOf("simulate", file).Number("outputs/lcoh");
        _folder.Write("budget.csv", "time_days,Target Heat [GJ],simulated heat (MWh)\n"
            + string.Concat(
            Enumerable.Range(0, 1460).Select(row => FormattableString.Invariant($"{(row + 1) / 2 * 0.5},43.2,10\n"))));

        Close.To(lcoh, Command.JsonOf("simulate", file).Number("outputs/lcoh"), 1e-12);
    }

    private string MadeUpCase(int stepHours = 12, int wellSteps = 730)
    {
        _folder.Write("annual.csv", "Efficiency (%);Heat Stored (J);Heat Supplied (J)\n62,5;-4,2e13;2,6e13\n");
        _folder.Write("budget.csv", "Time (hrs),Target Heat (J),Simulated Heat (J)\n"
            + string.Concat(Enumerable.Range(0, 1460).Select(row => $"{(row + 1) / 2 * stepHours},4.32e10,3.6e10\n")));
        _folder.Write("wells.csv", "Storage Well Q(kg/s),Balance Well Q(kg/s),Storage Well T(C),Balance Well T(C)\n"
            + string.Concat(Enumerable.Repeat("0,0,30,14\n", 2 * wellSteps)));
        return _folder.Write("case.txt", Inputs);
    }
}
