using System.Text.Json;

namespace Geotherm.Cli.Tests;

/// <summary>All sites here are made up.</summary>
public sealed class SupplyTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Columns_and_cells_take_units()
    {
        var sites = Sites("name,gradient,depth (m)\nCool,45,3000\nHot,55,3.2 km\n", "");

        var hot = Alone("gradient=55", "depth=3.2");
        Assert.Equal([3.2, 3], sites.Select(site => Math.Round(site.Number("inputs/depth"), 12)));
        Assert.Equal(hot.Number("lcoe"), sites[0].Number("outputs/lcoe"), 10);
        Assert.Equal(hot.Number("net_power") + sites[1].Number("capacity"), sites[1].Number("cumulative_capacity"), 10);
    }

    [Fact]
    public void Every_site_off_the_curve_is_listed_with_its_reason()
    {
        var sites = Sites("""
            name,gradient,km
            good,55,1
            dear,33,1
            cold,5,1
            blank,55,
            typo,5x5,1
            long,55,1,9
            far,55,26
            """, "where = \"km <= 25\"\nmax_cost = 12");

        Assert.Equal(
            [
                "good ok", "dear above_max_cost", "cold infeasible", "blank no_data", "typo malformed", "long malformed",
                "far filtered",
            ],
            sites.Select(site => $"{site.Text("name")} {site.Text("status")}"));
        Assert.All(sites[1..], site => Assert.NotEmpty(site.Text("reason")));
    }

    [Theory]
    [InlineData("well_cost_factor", "", "no_data")]
    [InlineData("well_cost_factor", "optional = \"well_cost_factor\"", "ok")]
    [InlineData("gradient", "", "ok")]
    public void A_blank_is_missing_data_unless_the_study_fills_it(string input, string settings, string status)
    {
        string study = _folder.Write("plain.toml", $"[inputs]\ngradient = 50\n[supply]\n{settings}");
        var run = Command.Run("supply", study, "--sites", _folder.Write("t.csv", $"name,{input}\nblank,\n"), "--json");

        Assert.Equal(status, run.Json.Items("scenarios")[0].Items("sites")[0].Text("status"));
        Assert.Equal(status == "ok", run.Error.Contains($"at 1 site (blank), {input} is blank"));
    }

    [Fact]
    public void Vary_flag_optimizes_each_site()
    {
        var site = Sites("gradient\n50\n", "", "--vary", "flow=20:140")[0];

        Assert.True(site.Number("cost") < Alone("gradient=50").Number("lcoe"));
        Assert.Equal(Alone("gradient=50", $"flow={site.Number("inputs/flow")}").Number("lcoe"), site.Number("cost"), 10);
    }

    [Fact]
    public void Percentiles_of_a_rising_cost_are_the_costs_at_the_percentiles_of_its_input()
    {
        var site = Sites("low,high\n1,2\n", "samples = 2000\n[supply.columns]\nwell_cost_factor = \"uniform(low, high)\"")[0];

        Assert.Equal(Alone("well_cost_factor=1.1").Number("lcoe"), site.Number("cost_low"), 0.005);
        Assert.Equal(Alone("well_cost_factor=1.5").Number("lcoe"), site.Number("cost"), 0.005);
        Assert.Equal(Alone("well_cost_factor=1.9").Number("lcoe"), site.Number("cost_high"), 0.005);
    }

    [Fact]
    public void A_range_of_no_width_is_a_known_value()
    {
        var site = Sites("a,b (m)\n3000 m,3000\n", "[supply.columns]\ndepth = \"triangular(a, b, b)\"")[0];

        Assert.Equal(3, site.Number("inputs/depth"), 12);
    }

    [Fact]
    public void Results_depend_on_neither_threads_nor_the_order_of_rows()
    {
        const string Settings = "samples = 50\n[uncertain]\nflow = \"uniform(40, 60)\"\nwell_cost_factor = \"uniform(1, 2)\"\n"
            + "[correlations]\n\"flow, well_cost_factor\" = 0.5";
        string[] rows = [.. Enumerable.Range(40, 30).Select(gradient => $"s{gradient},\"normal({gradient}, 2)\"")];

        Assert.Equal(Costs(rows, "1"), Costs(Enumerable.Reverse(rows), "4"));

        string[] Costs(IEnumerable<string> lines, string threads) =>
        [
            .. Sites($"name,gradient\n{string.Join('\n', lines)}", Settings, "--threads", threads)
                .Select(site => $"{site.Text("name")} {site.Number("cost")} {site.Number("cost_high")}"),
        ];
    }

    [Fact]
    public void Each_scenario_has_its_own_curve_and_a_column_can_be_the_capacity()
    {
        var scenarios = Run("gradient,potential\n55,7\n20,2000 kW\n", """
            capacity = "potential (MW)"
            price = 20
            [supply.scenarios.today]
            [supply.scenarios.hot]
            gradient = 60
            """, "--json").Json.Items("scenarios");

        Assert.Equal(["today", "hot"], scenarios.Select(scenario => scenario.Text("name")));
        Assert.Equal([7, 9], scenarios.Select(scenario => scenario.Number("capacity_at_price")));
    }

    [Fact]
    public void The_run_folder_keeps_text_as_it_is_and_puts_longitude_first()
    {
        string folder = _folder.PathOf("run");
        var run = Run("geoid,name,lat,lon,gradient,dept\n00123,A,43,-116,55,3\n00124,B,,,50,3\n", "", "--out", folder);

        var features = JsonElement.Parse(File.ReadAllText(Path.Combine(folder, "sites.geojson"))).Items("features");
        Assert.Equal([-116, 43], features[0].Items("geometry/coordinates").Select(degrees => degrees.GetDouble()));
        Assert.Equal("00123", features[0].Text("properties/geoid"));
        Assert.Equal(JsonValueKind.Null, features[1].At("geometry").ValueKind);
        Assert.Contains(",00124,", File.ReadAllText(Path.Combine(folder, "sites.csv")));
        Assert.True(File.Exists(Path.Combine(folder, "map.png")));
        Assert.Contains("Did you mean \"depth\"?", run.Error);
        Assert.DoesNotContain("geoid", run.Error);
    }

    [Theory]
    [InlineData("gradient\n", "", "no sites")]
    [InlineData("depth (kg)\n3\n", "", "unit that does not fit")]
    [InlineData("gradient,size\n50,1\n", "capacity = \"size\"", "has no unit")]
    [InlineData("gradient,distance\n50,1\n", "where = \"distanse < 2\"", "Did you mean \"distance\"?")]
    [InlineData("gradient\n50\n", "where = \"gradient\"", "is not a filter")]
    [InlineData("gradient\n50\n", "samples = 10", "nothing is uncertain")]
    [InlineData("low\n50\n", "[supply.columns]\ngradient = \"uniform(low, top)\"", "no column \"top\"")]
    [InlineData("gradient\n50\n", "[supply.scenarios.a]\nflwo = 3", "not a parameter")]
    public void A_fault_in_the_header_or_the_study_stops_the_run(string table, string settings, string phrase) =>
        Run(table, settings, "--json").IsRefusedWith(phrase);

    private static JsonElement Alone(params string[] inputs) =>
        Command.JsonOf(["simulate", Command.Drawdown, .. inputs.SelectMany(input => new[] { "--set", input })]).At("outputs");

    private JsonElement[] Sites(string table, string settings, params string[] flags)
    {
        var run = Run(table, settings, [.. flags, "--json"]);
        Assert.True(run.Exit == 0, run.Error);
        return run.Json.Items("scenarios")[0].Items("sites");
    }

    private Command Run(string table, string settings, params string[] flags)
    {
        _folder.Write("sites.csv", table);
        string study = $"base = '{Command.Drawdown}'\n[supply]\nsites = \"sites.csv\"\n{settings}";
        return Command.Run(["supply", _folder.Write("study.toml", study), .. flags]);
    }
}
