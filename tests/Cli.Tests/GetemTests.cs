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
    public void Optimal_flow_is_that_of_figure_A19() =>
        Close.To(120, Command.JsonOf("optimize", Study("flow")).Number("best/inputs/flow"), 0.1);

    [Fact]
    public void Optimizer_finds_the_brine_effectiveness_that_the_model_tunes()
    {
        var run = Command.JsonOf("optimize", Study("hydro-c"), "--vary", "brine_effectiveness=3:10");

        Close.To(run.Number("start/outputs/brine_effectiveness"), run.Number("best/inputs/brine_effectiveness"), 0.01);
    }

    [Fact]
    public void Four_wells_favour_a_more_efficient_plant_than_30_MW_as_in_figure_A37()
    {
        static double Tuned(string study) => Command.JsonOf("simulate", Study(study)).Number("outputs/brine_effectiveness");

        Assert.True(Tuned("effectiveness-4-wells") > Tuned("effectiveness-30-mw"));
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

    [Theory]
    [InlineData("tornado")]
    [InlineData("montecarlo", "--samples", "20")]
    public void Default_inputs_include_those_with_tabled_defaults(params string[] analysis)
    {
        string json = Command.JsonOf([.. analysis, "--model", "getem"]).GetRawText();

        Assert.All((string[])["lifetime", "drilling_success", "flow", "temperature_decline"], key =>
            Assert.Contains($"\"{key}\"", json));
    }

    [Fact]
    public void Capital_group_doubles_all_but_the_computed_gathering_system_and_its_contingency()
    {
        var run = Command.JsonOf(
            "tornado",
            Study("hydro-d"),
            "--output",
            "capital_cost",
            "--vary",
            "capital_costs",
            "--steps=100");

        double expected = (2 * run.Number("base/outputs/capital_cost")) - (1.15 * run.Number("base/outputs/gathering_cost"));
        Close.To(expected, Assert.Single(run.Items("rows")).Number("outputs/capital_cost"), 1e-9);
    }

    [Fact]
    public void Sweep_over_a_number_and_a_choice_leaves_a_plot_of_lines()
    {
        using var folder = new ScratchFolder();

        Command.JsonOf("sweep", "--model", "getem", "--vary", "plant", "--vary", "depth=1:3:3", "--out", folder.Root);

        Assert.True(File.Exists(folder.PathOf("lines-lcoe.png")));
    }

    [Fact]
    public void Reference_price_indexes_change_nothing()
    {
        string file = $"price_index_file={Repository.Data("reference/getem-ppi.csv")}";

        Close.To(Lcoe("cost_year=2020"), Lcoe("cost_year=2020", file), 1e-9);
    }

    [Fact]
    public void Price_index_file_extends_the_years()
    {
        using var folder = new ScratchFolder();
        var rows = File.ReadLines(Repository.Data("reference/getem-ppi.csv"))
            .Select(line => line.Split(','))
            .Where(cells => cells[2] == "2024");
        string file = folder.Write(
            "prices.csv",
            "Year;Category;Index\n" + string.Concat(rows.Select(cells => $"2030;{cells[0]};{cells[3].Replace('.', ',')}\n")));

        Close.To(Lcoe("cost_year=2024"), Lcoe("cost_year=2030", $"price_index_file={file}"), 1e-9);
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

    private static double Lcoe(params string[] settings) =>
        Command
            .JsonOf(["simulate", "--model", "getem", .. settings.SelectMany(setting => new[] { "--set", setting })])
            .Number("outputs/lcoe");
}
