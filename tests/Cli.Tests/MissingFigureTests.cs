namespace Geotherm.Cli.Tests;

/// <summary>A project that never earns its running costs has no IRR, which must not pass for 0%.</summary>
public class MissingFigureTests
{
    private static readonly string[] Losing = [Command.Egs, "--set", "electricity_sale_price=0.005"];

    [Fact]
    public void Simulate_keeps_its_zero_and_its_warning()
    {
        var json = Command.JsonOf(["simulate", .. Losing]);

        Assert.Equal(0, json.Number("outputs/irr"));
        Assert.Contains(json.Texts("warnings"), warning => warning.Contains("no IRR; it is shown as 0"));
    }

    [Fact]
    public void Sample_without_an_irr_meets_no_target_and_is_counted()
    {
        string[] command =
            ["montecarlo", Command.Egs, "--vary", "electricity_sale_price=uniform(0.01,0.05)", "--samples", "1000"];

        var json = Command.JsonOf([.. command, "--output", "irr", "--target", "irr>=0", "--target", "payback<=100"]);

        // Even at 5 cents the project never earns its capital back, so no IRR reaches 0.
        Assert.True(Command.JsonOf("simulate", Command.Egs, "--set", "electricity_sale_price=0.05").Number("outputs/moic") < 0);
        Assert.All(json.Items("targets"), target => Assert.Equal(0, target.Number("chance")));
        Assert.True(json.Number("statistics/irr/max") < 0);
        Assert.InRange(json.Number("statistics/irr/missing"), 300, 500);
        Assert.Equal(1000, json.Number("statistics/irr/count") + json.Number("statistics/irr/missing"));
        Assert.Equal(1000, json.Number("statistics/payback/missing"));
    }

    [Fact]
    public void Highest_irr_is_that_of_a_design_that_has_one()
    {
        var json = Command.JsonOf(
            "optimize", Command.Egs, "--set", "electricity_sale_price=0.03", "--maximize", "irr", "--vary", "flow=10:120");

        Assert.InRange(json.Number("best/outputs/irr"), json.Number("start/outputs/irr"), -1);
    }

    [Theory]
    [InlineData("--maximize irr", "has a value for irr")]
    [InlineData("--maximize irr --minimize lcoe --budget 400", "has a value for")]
    [InlineData("--maximize p50(irr) --uncertain gradient=uniform(50,60) --samples 4", "has a value for p50(irr)")]
    [InlineData("--subject-to irr>=0", "irr >= 0 %: none has a value")]
    public void Search_among_designs_without_an_irr_has_no_answer(string flags, string reason)
    {
        var run = Command.Run(["optimize", .. Losing, "--vary", "flow=40:70", .. flags.Split(' '), "--json"]);

        Assert.Equal(3, run.Exit);
        Assert.Contains(reason, run.Json.Text("reason"));
    }

    [Fact]
    public void Sweep_and_tornado_leave_the_figure_out_and_say_so()
    {
        using var folder = new ScratchFolder();
        string[] prices = [Command.Egs, "--vary", "electricity_sale_price=0.005:0.045:3", "--maximize", "irr"];

        var sweep = Command.JsonOf(["sweep", .. prices]);
        var tornado = Command.Run("tornado", Command.Egs, "--set", "electricity_sale_price=0.04", "--output", "irr",
            "--vary", "electricity_sale_price", "--vary", "capital_costs", "--out", folder.PathOf("a"));

        Assert.Equal(0.045, sweep.Number("best/inputs/electricity_sale_price"));
        Assert.False(sweep.Items("rows")[0].At("outputs").TryGetProperty("irr", out _));
        Assert.Contains("There is no irr at electricity_sale_price -50%", tornado.Out);
        Assert.Contains(
            "The base case has no IRR", Command.Run(["tornado", .. Losing, "--output", "irr", "--out", folder.PathOf("b")]).Out);
    }

    [Theory]
    [InlineData("sobol")]
    [InlineData("morris")]
    public void Global_analyses_count_the_runs_without_it(string command)
    {
        var json = Command.JsonOf(
            [command, .. Losing, "--output", "irr", "--vary", "gradient=uniform(50,60)", "--samples", "16"]);

        Assert.Equal(json.Number("evaluations"), json.Number("statistics/irr/missing"));
        Assert.DoesNotContain(json.Texts("warnings"), warning => warning.Contains("cannot move"));
    }

    [Fact]
    public void Batch_row_has_no_irr()
    {
        var row = Command.Piping("{}", ["batch", .. Losing, "-", "--output", "irr"]).Json;

        Assert.Equal("{}", row.At("outputs").GetRawText());
    }

    [Fact]
    public void Owner_who_pays_nothing_in_has_no_vir()
    {
        string[] free = [Command.Egs, "--set", "economic_model=5", "--set", "bond_share=1", "--set", "electricity_sale_price=0.3",
            "--set", "electricity_sale_price_cap=0.3", "--output", "vir"];

        Assert.Equal(0, Command.JsonOf(["simulate", .. free]).Number("outputs/vir"));
        Assert.Equal("{}", Command.Piping("{}", ["batch", free[0], "-", .. free[1..]]).Json.At("outputs").GetRawText());
    }
}
