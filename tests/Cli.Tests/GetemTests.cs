using Geotherm.Model;

namespace Geotherm.Cli.Tests;

public class GetemTests
{
    private static readonly string[] Analyses =
    [
        "simulate",
        "optimize",
        "optimize --minimize {cost} --minimize capital_cost --budget 400",
        "tornado --group capital_costs",
        "sweep --vary flow=30:60:4",
        "breakeven --vary well_cost_factor=0.1:10 --target capital_cost={capital}",
        "montecarlo --samples 100",
        "sobol --samples 64", "morris",
    ];

    public static IEnumerable<object[]> ModelsAndAnalyses =>
        GeothermalModel.Names.SelectMany(model => Analyses.Select(analysis => new object[] { model, analysis }));

    [Theory]
    [MemberData(nameof(ModelsAndAnalyses))]
    public void Every_analysis_runs_on_every_model(string model, string analysis)
    {
        string capital = Command.JsonOf("simulate", "--model", model).At("outputs/capital_cost").GetRawText();
        var found = GeothermalModel.Find(model);
        string cost = found.LevelizedCostOf(new InputSet(found)).Key;

        var run = Command.JsonOf([
            .. analysis.Replace("{capital}", capital).Replace("{cost}", cost).Split(' '),
            "--model",
            model,
        ]);

        Assert.Equal("ok", run.Text("status"));
    }

    [Fact]
    public void Best_design_is_a_study_that_gives_the_same_cost()
    {
        using var folder = new ScratchFolder();
        string indexes = folder.Write("my prices, new.csv", "category,year,index\nsteel,2015,3\n");

        var best = Command.JsonOf(
            "optimize",
            Study("hydro-d"),
            "--set",
            $"price_index_file={indexes}",
            "--out",
            folder.PathOf("run"));

        Assert.Equal(
            best.Number("best/outputs/lcoe"),
            Command.JsonOf("simulate", folder.PathOf("run/best.toml")).Number("outputs/lcoe"));
        Assert.False(File.Exists(folder.PathOf("run/best.txt")));
    }

    [Fact]
    public void Default_uncertain_inputs_include_those_with_tabled_defaults()
    {
        string json = Command.JsonOf("montecarlo", "--samples", "20", "--model", "getem").GetRawText();

        Assert.All((string[])["lifetime", "drilling_success", "flow", "temperature_decline"], key =>
            Assert.Contains($"\"{key}\"", json));
    }

    [Fact]
    public void Sweep_over_a_number_and_a_choice_leaves_a_plot_of_lines()
    {
        using var folder = new ScratchFolder();

        Command.JsonOf("sweep", "--model", "getem", "--vary", "plant", "--vary", "depth=1:3:3", "--out", folder.Root);

        Assert.True(File.Exists(folder.PathOf("lines-lcoe.png")));
    }

    [Theory]
    [InlineData("category,year,index\nsteal,2025,2", "prices.csv:2: error", "Did you mean \"steel\"")]
    [InlineData("category,year,index\nsteel,2025,2\nsteel,2025,3", "prices.csv:3: error", "already on line 2")]
    [InlineData("category,year,index\nsteel,2025,0", "prices.csv:2: error", "above 0")]
    [InlineData("category,year,index\nsteel,2025.5,1", "prices.csv:2: error", "whole number")]
    [InlineData("category,reference_year,year,index\nsteel,2010,2025,2", "prices.csv:2: error", "that of steel is 2002")]
    [InlineData("category,year\nsteel,2025", "prices.csv:1: error", "no column \"index\"")]
    [InlineData("category,year,index", "prices.csv:1: error", "no rows")]
    public void Bad_price_index_is_refused_with_its_line(string table, params string[] phrases)
    {
        using var folder = new ScratchFolder();

        Command
            .Run("simulate", "--model", "getem", "--set", $"price_index_file={folder.Write("prices.csv", table)}", "--json")
            .IsRefusedWith(phrases);
    }

    private static string Study(string name) => Path.Combine(Repository.Root, "studies", "getem", $"{name}.toml");
}
