using System.Globalization;

namespace Geotherm.Cli.Tests;

public class FinanceTests
{
    private static readonly string Plant = Path.Combine(Repository.Root, "studies", "egs.txt");
    private static readonly string Agreement = Path.Combine(Repository.Root, "studies", "egs-ppa.toml");

    [Fact]
    public void Simulate_gives_the_cash_flow_as_json_a_table_and_a_plot()
    {
        using var folder = new ScratchFolder();

        var json = Command.JsonOf("simulate", Plant, "--set", "construction_years=2", "--out", folder.Root);

        var table = json.GetProperty("cash_flow");
        Assert.Equal(Enumerable.Range(-1, 32), table.GetProperty("years").EnumerateArray().Select(year => year.GetInt32()));
        var flow = table.GetProperty("rows").GetProperty("cash_flow").EnumerateArray();
        Close.To(json.Number("outputs/npv"), flow.Select((value, year) => value.GetDouble() / Math.Pow(1.07, year)).Sum(), 1e-10);
        Assert.Equal(33, File.ReadAllLines(folder.PathOf("cash-flow.csv")).Length);
        Assert.True(File.Exists(folder.PathOf("cash-flow.png")));
    }

    [Fact]
    public void The_price_that_the_study_finds_earns_its_target()
    {
        string price = Command.JsonOf("run", Agreement).Number("value").ToString("R", CultureInfo.InvariantCulture);

        Close.To(15, Command.JsonOf("simulate", Agreement, "--set", $"electricity_sale_price={price}").Number("outputs/irr"),
            1e-6);
    }

    [Theory]
    [InlineData("lcoe", true)]
    [InlineData("breakeven_price", false)]
    public void Minimizing_the_single_owner_lcoe_warns_that_it_moves_with_the_price(string objective, bool warns)
    {
        var json = Command.JsonOf("optimize", Agreement, "--vary", "flow=30:90", "--minimize", objective);

        Assert.Equal(warns, json.GetProperty("warnings").GetRawText().Contains("moves with that price"));
    }

    [Fact]
    public void Add_on_lines_are_summed_whatever_follows_their_name()
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("case.txt", File.ReadAllText(Plant)
            + "AddOn Nickname 1, Solar\nAddOn CAPEX 1, 1\nAddOn CAPEX 14, 2\n"
            + "AddOn CAPEX Solar, 99\nAddOn CAPEX Solar, 4\nAddOn CAPEX, 8, 16, -- M$\n");

        Assert.Equal(31, Command.JsonOf("simulate", file).Number("outputs/addon_capital_cost"));
    }

    [Fact]
    public void More_add_ons_than_there_is_room_for_are_refused()
    {
        using var folder = new ScratchFolder();
        string file =
            folder.Write("case.txt", string.Concat(Enumerable.Range(1, 11).Select(number => $"AddOn OPEX {number}, 1\n")));

        Command.Run("simulate", file, "--json").IsRefusedWith("case.txt:11: error: AddOn OPEX is given for more than 10 add-ons");
    }

    [Fact]
    public void An_add_on_can_be_uncertain()
    {
        var json = Command.JsonOf(
            "montecarlo", Plant, "--set", "addon_capex_2=5", "--vary", "AddOn CAPEX 2=uniform(0,12)", "--output",
            "npv_with_addons", "--samples", "2000");

        Close.To(12 / Math.Sqrt(12), json.Number("statistics/npv_with_addons/std"), 0.03);
    }
}
