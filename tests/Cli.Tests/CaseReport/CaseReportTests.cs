namespace Geotherm.Cli.Tests.CaseReport;

public sealed class CaseReportTests : IDisposable
{
    private const string Power = "HEATING, COOLING AND/OR ELECTRICITY PRODUCTION PROFILE";
    private const string BottomHole = "RESERVOIR PARAMETERS/Bottom-hole temperature";

    // Made up: 215 degC at the bottom, and wells that lose 5 degC of it.
    private const string Case = """
        Reservoir Depth, 4
        Gradient 1, 50
        Surface Temperature, 15
        Reservoir Model, 4
        Drawdown Parameter, 0
        Ramey Production Wellbore Model, 0
        Plant Lifetime, 20

        """;

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", 6, 5)]
    [InlineData("Reservoir Model, 0\nTime steps per year, 1\nConstruction Years, 3", 6, 5)]
    [InlineData("Total Capital Cost, 50\nTotal O&M Cost, 2\nDrawdown Parameter, 0.02\nMaximum Drawdown, 0.1", 6, 5)]
    [InlineData("End-Use Option, 2", 5, 5)]
    [InlineData("End-Use Option, 2\nPower Plant Type, 5", 6, 5)]
    [InlineData("End-Use Option, 2\nPower Plant Type, 6\nAddOn CAPEX 1, 5\nConstruction Years, 2", 6, 6)]
    [InlineData("End-Use Option, 52\nEconomic Model, 3\nNumber of Doublets, 3", 7, 6)]
    public void Report_agrees_with_the_json_and_with_itself(string lines, int powerColumns, int energyColumns)
    {
        string file = Write(lines);
        var outputs = Command.JsonOf("simulate", file).At("outputs");

        var report = Report(file);

        Assert.Equal(outputs.Number("npv"), report.Number("ECONOMIC PARAMETERS/Project NPV"), 0.0051);
        Assert.Equal(20, report.Tables[Power].Length);
        Assert.All(report.Tables[Power], row => Assert.Equal(powerColumns, row.Length));
        Assert.All(report.Tables[$"ANNUAL {Power}"], row => Assert.Equal(energyColumns, row.Length));
        double[][] money =
        [
            .. report.Tables["REVENUE & CASHFLOW PROFILE"]
                .Select(row => row.Select(cell => ParsedReport.NumberIn(cell).Value).ToArray()),
        ];
        Assert.All(money[^20..], row => Assert.Equal(row[2] + row[5] + row[8] + row[11] - row[13], row[14], 0.03));
        Assert.Equal(money.Sum(row => row[14]), money[^1][15], 0.12);
    }

    [Fact]
    public void Single_owner_has_its_own_table_in_whole_dollars()
    {
        var report = Report(Write("Economic Model, 5\nTotal Capital Cost, 50\nConstruction Years, 2\nInflation Rate, 0"));

        string[][] rows = report.Tables["SAM CASH FLOW PROFILE"];
        Assert.Equal(["", "Year -1", "Year 0", "Year 1"], rows[0][..4]);
        Assert.Contains(["Overnight capital expenditure [construction] ($)", "-25,000,000", "-25,000,000"], rows);
        Assert.DoesNotContain("REVENUE & CASHFLOW PROFILE", report.Order);
    }

    [Fact]
    public void Unit_lines_change_the_report_but_not_the_json()
    {
        string file = Write("Units:Bottom-hole temperature, degF\nUnits:Produced Temperature, K\nUnits:LCOE, USD / kWh");
        var json = Command.JsonOf("simulate", file);

        var report = Report(file);

        Assert.Equal(("419.00", "degF"), report.Fields[BottomHole]);
        Assert.Equal(483.15, report.Number("RESERVOIR SIMULATION RESULTS/Maximum Production Temperature"), 0.051);
        Assert.Equal("483.15", report.Tables[Power][0][2]);
        Assert.Contains("(K)", report.Headings[Power]);
        Assert.Equal("USD/kWh", report.Fields["SUMMARY OF RESULTS/Electricity breakeven price"].Unit);
        Assert.Equal(json.Number("outputs/lcoe") / 100, report.Number("SUMMARY OF RESULTS/Electricity breakeven price"), 6e-4);
        Assert.Equal(215, json.Number("outputs/bottom_hole_temperature"), 1e-9);
        Assert.DoesNotContain(json.Texts("warnings"), warning => warning.Contains("Units", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Units:Bottom-hole temperatur, degF", "Did you mean \"Bottom-hole temperature\"")]
    [InlineData("Units:Bottom-hole temperature, furlong", "not a known unit")]
    [InlineData("Units:Bottom-hole temperature, kg", "another kind")]
    [InlineData("Units:Bottom-hole temperature", "no unit")]
    [InlineData("Units:Total Capital Cost, MEUR", "another currency")]
    public void Faulty_unit_line_is_ignored_with_a_located_warning(string line, string phrase)
    {
        var run = Command.Run("simulate", Write(line), "--case-report", "-");

        Assert.Contains(run.Error.Split('\n'), text => text.Contains("case.txt:8: warning") && text.Contains(phrase));
        Assert.Equal(("215.00", "degC"), new ParsedReport(run.Out).Fields[BottomHole]);
    }

    [Fact]
    public void Run_folder_holds_the_report_and_repeats_it_without_touching_the_named_file()
    {
        string named = _folder.PathOf("named.out"), file = Write("Units:Bottom-hole temperature, degF");
        Command.JsonOf("simulate", file, "--case-report", named, "--out", _folder.PathOf("first"));
        string text = File.ReadAllText(named);
        File.Delete(named);
        File.Delete(file);

        Command.JsonOf("run", _folder.PathOf("first"), "--out", _folder.PathOf("second"));

        Assert.Contains("GEOPHIRES Version: Geotherm", text);
        Assert.Equal(text, File.ReadAllText(_folder.PathOf("first/case.out")));
        Assert.Equal(text, File.ReadAllText(_folder.PathOf("second/case.out")));
        Assert.False(File.Exists(named));
    }

    [Fact]
    public void Only_a_report_of_ours_is_replaced()
    {
        string file = Write(""), ours = _folder.PathOf("ours.out");
        Command.JsonOf("simulate", file, "--case-report", ours);
        string original = File.ReadAllText(ours).Replace("Version: Geotherm", "Version: 3.11.12");
        string theirs = _folder.Write("theirs.out", original);

        Command.Run("simulate", file, "--case-report", theirs).IsRefusedWith("is kept");
        var infeasible = Command.Run("simulate", file, "--case-report", ours, "--set", "gradient=5", "--json");

        Assert.Equal(original, File.ReadAllText(theirs));
        Assert.Equal(3, infeasible.Exit);
        Assert.Contains("No feasible result", File.ReadAllText(ours));
        Assert.Empty(new ParsedReport(File.ReadAllText(ours)).Fields);
    }

    [Fact]
    public void Report_that_cannot_be_given_is_refused()
    {
        string file = Write("");

        Command.Run("simulate", file, "--case-report", "-", "--json").IsRefusedWith("--json");
        Command.Run("simulate", file, file, "--case-report", "-").IsRefusedWith("one case");
        Command.Run("simulate", file, "--case-report", _folder.Root).IsRefusedWith("is a folder");
        Command.Run("simulate", "--model", "getem", "--case-report", "-").IsRefusedWith("only the geophires model");
    }

    private static ParsedReport Report(string file)
    {
        var run = Command.Run("simulate", file, "--case-report", "-");
        Assert.True(run.Exit == 0, run.Error);
        return new ParsedReport(run.Out);
    }

    private string Write(string lines) => _folder.Write("case.txt", Case + lines);
}
