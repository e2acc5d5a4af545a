using System.Globalization;
using System.Text;

namespace Geotherm.Cli.Tests;

public sealed class UntidyInputTests : IDisposable
{
    /// <summary>GEOPHIRES-X's LCOE for 3 km, 55 degC/km and 60 kg/s.</summary>
    private const double Lcoe = 10.72724;

    private const string Clean = "Reservoir Depth, 3\nGradient 1, 55\nProduction Flow Rate per Well, 60\n";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("s.toml", "base = \"new\\tidy.txt\"")]
    [InlineData("s.toml", "base = \"new\\\\tidy.txt\"")]
    [InlineData("s.toml", "title = \"the “deep” case\"\nbase\u00A0= “new\\tidy.txt”")]
    [InlineData("s.toml.txt", "base = \"new/tidy.txt\"")]
    [InlineData("study", "[inputs]\ndepth = \"3,000 m\"\ngradient = 55\nflow = 60")]
    [InlineData("case.csv", "Reservoir Depth;3,0;km\n\"Gradient 1\";\"55,0\"\nProduction Flow Rate per Well\t60,0\n")]
    [InlineData("case.csv", "Reservoir Depth,3,\"--- km, vertical\"\nGradient 1,\"55\",\" # a, b\"\nflow,60")]
    public void Untidy_file_gives_the_clean_result(string name, string text)
    {
        _folder.Write("new/tidy.txt", Clean);

        Close.To(Lcoe, LcoeOf(_folder.Write(name, Encoding.Unicode.GetBytes("\uFEFF" + text))), 1e-5);
    }

    [Theory]
    [InlineData("name,depth,flow\n,-,-\nx,3,60\n", "ok")]
    [InlineData("name,depth,flow\n\"a\"\"\"\"5,3,60\n", "error")]
    public void Odd_row_under_the_header_is_units_or_a_located_error(string table, string status)
    {
        var run = Command.Run("batch", _folder.Write("c.txt", Clean), _folder.Write("t.csv", table), "--json");

        Assert.Equal(status, run.Json.At("status").GetString());
    }

    [Theory]
    [InlineData("name,depth (m),flow\n,m,kg/s\nx,3000,60\n")]
    [InlineData("name,depth \uFF08m\uFF09,flow\nx,3000,60\n")]
    [InlineData("```csv\nname,depth,flow\nx,3,60\n```\n")]
    public void Pasted_table_gives_its_one_site(string table)
    {
        var site = Assert.Single(Command
            .JsonOf("supply", _folder.Write("c.txt", Clean), "--set", "depth=2", "--sites", _folder.Write("t.csv", table))
            .Items("scenarios")[0].Items("sites"));

        Close.To(Lcoe, site.Number("cost"), 1e-5);
    }

    [Fact]
    public void Syntax_error_and_missing_base_hide_no_other_fault() =>
        Command
            .Run(
                "run",
                _folder.Write("s.toml", "base = \"gone.txt\"\n[inputs]\ndepth = 3 km\nflow = 9000\ngradiant = 5\n"),
                "--set",
                "x")
            .IsRefusedWith("s.toml:1: error", "s.toml:3: error", "s.toml:4: error", "s.toml:5: error", "NAME=VALUE");

    [Fact]
    public void Input_given_twice_under_two_names_draws_a_warning_and_the_last_wins()
    {
        var json = Command.JsonOf("simulate", _folder.Write("c.txt", Clean), "--set", "depth=2", "--set", "Reservoir Depth=3,0");

        Close.To(Lcoe, json.Number("outputs/lcoe"), 1e-5);
        Assert.Single(json.Texts("warnings"), warning => warning.Contains("Reservoir Depth is given twice"));
    }

    [Fact]
    public void Ambiguous_comma_in_a_flag_is_refused() =>
        Command
            .Run("simulate", Command.Drawdown, "--set", "Fracture Height=1,200", "--json")
            .IsRefusedWith("--set", "1200 or 1.2");

    [Fact]
    public void Linked_study_finds_its_base_and_a_circle_of_links_is_refused()
    {
        _folder.Write("site/case.txt", Clean);
        File.CreateSymbolicLink(_folder.PathOf("link.toml"), _folder.Write("site/s.toml", "base = \"case.txt\""));
        File.CreateSymbolicLink(_folder.PathOf("alias.toml"), _folder.Write("self.toml", "base = \"alias.toml\""));

        Close.To(Lcoe, LcoeOf(_folder.PathOf("link.toml")), 1e-5);
        Command.Run("simulate", _folder.PathOf("self.toml"), "--json").IsRefusedWith("includes itself");
    }

    [Fact]
    public void Folder_and_binary_file_are_refused()
    {
        Command.Run("simulate", _folder.Root, "--json").IsRefusedWith("it is a folder");
        Command.Run("simulate", _folder.Write("a.bin", [1, 2, 0, 0, 0, 7]), "--json").IsRefusedWith("not a text file");
    }

    [Theory]
    [InlineData("id,depth,gradient\n,m,degC/km\na,3000,55\n")]
    [InlineData("id;depth (m);gradient\na;3.000;55,0\n")]
    public void Untidy_table_gives_the_clean_result(string table)
    {
        var row = Command.JsonOf("batch", _folder.Write("c.txt", Clean), _folder.Write("t.csv", table), "--set", "depth=2");

        Close.To(Lcoe, row.Number("outputs/lcoe"), 1e-5);
    }

    [Fact]
    public void Row_of_totals_is_not_a_case() => Assert.Contains(
        "totals", Command.JsonOf("batch", Command.Drawdown, _folder.Write("t.csv", "id,depth\nTotal,6\n")).Text("reason"));

    [Fact]
    public void Profile_takes_the_units_of_its_header_and_loses_no_first_row()
    {
        string With(string profile)
        {
            _folder.Write("p.csv", profile);
            return _folder.Write("c.txt", Clean + "Reservoir Model, 5\nReservoir Output File Name, p.csv\n");
        }

        Close.To(LcoeOf(With("0,180\n30,160\n")), LcoeOf(With("time (days),T (degF)\n0,356\n10950,320\n")), 1e-9);
        Command.Run("simulate", With("0,#REF!\n15,170\n30,160\n"), "--json").IsRefusedWith("p.csv:1: error");
        Assert.Contains("p.csv:1: warning", Command.Run("simulate", With("n/a,180\n15,170\n30,160\n"), "--json").Error);
    }

    [Fact]
    public void Settings_file_takes_decimal_commas_and_its_refusal_shows_the_misspelling()
    {
        Command Run(string settings) =>
            Command.Run("montecarlo", Command.Drawdown, _folder.Write("mc.txt", settings), "--samples", "20", "--json");

        var commas = Run("INPUT;Gradient 1;uniform;50,5;65,5\n");

        Assert.Equal(0, commas.Exit);
        Assert.Equal(
            Run("INPUT, Gradient 1, uniform, 50.5, 65.5\n").Json.At("statistics").ToString(),
            commas.Json.At("statistics").ToString());
        Run("IMPUT, Gradient 1, uniform, 50, 65\n").IsRefusedWith("Did you mean \"INPUT\"");
    }

    [Fact]
    public void Culture_with_decimal_commas_changes_no_result_and_no_message()
    {
        string[][] commands =
        [
            ["simulate", Command.Case("03-field-units"), "--json"],
            ["simulate", Command.Case("07-depth-capped"), "--set", "Utilization Factor=90.5", "--json"],
            ["batch", Command.Drawdown, _folder.Write("t.csv", "depth;gradient\n2,5;55,5\n")],
        ];
        var expected = Array.ConvertAll(commands, Command.Run);
        var (before, german) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        german.NumberFormat = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "\u2212" };
        CultureInfo.CurrentCulture = german;
        try
        {
            Assert.Equal(expected, Array.ConvertAll(commands, Command.Run));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static double LcoeOf(string file) => Command.JsonOf("simulate", file).Number("outputs/lcoe");
}
