namespace Geotherm.Cli.Tests;

/// <summary>A project that never earns its running costs has no IRR, which must not pass for 0%.</summary>
public class MissingFigureTests
{
    private static readonly string[] Losing = [Command.Egs, "--set", "electricity_sale_price=0.005"];

    [Fact]
    public void Monte_carlo_counts_the_samples_without_it()
    {
        var statistics = Command.JsonOf(
            "montecarlo", Command.Egs, "--vary", "electricity_sale_price=uniform(0.01,0.05)", "--samples", "100",
            "--output", "irr", "--output", "payback").At("statistics");

        Assert.True(statistics.Number("irr/max") < 0);
        Assert.Equal(100, statistics.Number("irr/count") + statistics.Number("irr/missing"));
        Assert.Equal(100, statistics.Number("payback/missing"));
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
