using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace Geotherm.Cli.Tests;

public sealed class BatchTests : IDisposable
{
    private static readonly string Egs = Path.Combine(Repository.Root, "studies", "egs.txt");

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    private static double Simulated(params string[] settings) =>
        Command.JsonOf(["simulate", Egs, .. settings.SelectMany(setting => new[] { "--set", setting })]).Number("outputs/lcoe");

    private static string[] Statuses(JsonElement[] rows) => [.. rows.Select(row => row.Text("status"))];

    private Command Table(string text, params string[] more) =>
        Command.Run(["batch", Egs, _folder.Write("cases.csv", text), .. more]);

    [Theory]
    [InlineData("id,depth (m),flow\na,2500,60.5\n", "utf-8")]
    [InlineData("Depth, flow and cost\r\n\r\nID;Reservoir Depth;flow [kg/s]\r\n;;\r\na;2,500;60,5\r\n", "utf-8")]
    [InlineData("id\tdepth (ft)\tflow\ra\t2.5 km\t60.5", "utf-16")]
    [InlineData("\"id\", \"depth (m)\",flow,\n\"a\",\"2,500\",60.5,,\n", "utf-16BE")]
    [InlineData(",depth,flow,Gradient 1 (°C/km)\na,2.5,60.5,55\n", "latin1")]
    public void Every_dialect_gives_what_simulate_gives(string text, string encoding)
    {
        var row = Command.JsonOf("batch", Egs, _folder.Write("cases.csv", Encoding.GetEncoding(encoding).GetBytes(text)));
        Assert.Equal("a", row.Text("id"));
        Close.To(Simulated("depth=2.5", "flow=60.5"), row.Number("outputs/lcoe"), 1e-12);
    }

    [Fact]
    public void One_bad_row_gives_one_error_row()
    {
        var run = Table("name,gradient\nx,abc\n\"stray,50\nwide,50,1\ncold,10\n\"two\n\"\"lines\"\"\",60\nbase,\n", "--json");
        var rows = run.JsonLines;
        Assert.Equal(["error", "error", "error", "infeasible", "ok", "ok"], Statuses(rows));
        Assert.Equal([2, 3, 4, 5, 6, 8], rows.Select(row => row.Number("line")));
        Assert.Equal("two\n\"lines\"", rows[4].Text("name"));
        Assert.Equal(Simulated(), rows[5].Number("outputs/lcoe"));
        Assert.Equal(0, run.Exit);
        Assert.Contains("4 of 6 rows have no result", run.Error);
    }

    [Theory]
    [InlineData("id,dept\n1,3", "Did you mean \"depth\"")]
    [InlineData("depth (kg)\n3", "unit that does not fit")]
    [InlineData("depth,Reservoir Depth\n3,3", "twice")]
    [InlineData("injection_wells\n3", "is tied")]
    [InlineData("\n\n", "is empty")]
    public void A_bad_header_is_refused(string text, string phrase) =>
        Table(text, "--tie", "injection_wells=production_wells").IsRefusedWith(phrase);

    [Fact]
    public void Rows_keep_their_order_on_any_number_of_threads()
    {
        string text = "case,flow\n" + string.Concat(Enumerable.Range(0, 1500).Select(i => $"{i},{30 + (i % 50)}\n"));
        string table = Table(text, "--threads", "8").Out;
        Assert.Equal(Enumerable.Range(0, 1500), table.Split('\n')[1..^1].Select(line => int.Parse(line.Split(',')[1], null)));
        Table(text, "--threads", "1", "--out", _folder.PathOf("run"));
        Assert.Equal(table, File.ReadAllText(_folder.PathOf("run/batch.csv")));
    }

    [Fact]
    public void Each_row_gets_the_cost_of_its_own_product()
    {
        Assert.Contains("lcoe (cents/kWh),lcoh ($/MMBtu)", Table("end_use\n1\n2\n").Out);
        Assert.True(Table("end_use\n2\n", "--json").Json.Number("outputs/lcoh") > 0);
    }

    [Fact]
    public void A_line_leaves_nothing_behind_and_ties_hold()
    {
        var rows = Command.Piping("""
            {"id": 7, "production_wells": 6, "depth": "3500 m"}
            {"id": "x", "depth": NaN}
            [1]
            {"dept": 3}
            {"injection_wells": 2}
            {"depth": [3]}
            {} {}
            {"depth": null, "fracture_area": 1000}
            """, "batch", Egs, "-", "--tie", "injection_wells=production_wells").JsonLines;
        Assert.Equal(["ok", .. Enumerable.Repeat("error", 6), "ok"], Statuses(rows));
        Assert.Equal((7, "x"), (rows[0].Number("id"), rows[1].Text("id")));
        Assert.Equal(Simulated("production_wells=6", "injection_wells=6", "depth=3.5"), rows[0].Number("outputs/lcoe"));
        Assert.Equal(Simulated(), rows[^1].Number("outputs/lcoe"));
        Assert.Contains(rows[^1].Texts("warnings"), warning => warning.Contains("has no effect"));
    }

    [PythonFact]
    public async Task The_Python_example_goes_back_and_forth_with_the_built_command()
    {
        string script = Path.Combine(Repository.Root, "examples", "batch.py");
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        string[] arguments = [script, Egs, dotnet, typeof(CommandLine).Assembly.Location];
        using var python = Process.Start(new ProcessStartInfo("python3", arguments) { RedirectStandardOutput = true });
        try
        {
            string printed = await python.StandardOutput.ReadToEndAsync().WaitAsync(TimeSpan.FromMinutes(2));
            Close.To(10, Simulated($"gradient={printed.Trim()}"), 1e-5);
        }
        finally
        {
            python.Kill(entireProcessTree: true);
        }

        Assert.Contains(File.ReadAllText(script).Split("\"\"\"")[^1].Trim(),
            File.ReadAllText(Path.Combine(Repository.Root, "docs", "batch.md")));
    }

    private sealed class PythonFactAttribute : FactAttribute
    {
        public PythonFactAttribute() => Skip = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, "python3"))) ? null : "Needs python3.";
    }
}
