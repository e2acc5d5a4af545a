namespace Geotherm.Cli.Tests;

public class GlobalSensitivityTests
{
    private static readonly string Base = Command.Case("montecarlo/base");

    // Capital cost is the plain sum of the first two, and the discount rate has no part in it.
    private static readonly string[] Additive =
    [
        Base, "--output", "capital_cost", "--vary", "fixed_exploration_cost=uniform(1, 4)",
        "--vary", "fixed_stimulation_cost=uniform(1, 5)", "--vary", "discount_rate=normal(0.07, 0.01)", "--samples", "2048",
    ];

    private static readonly string[] Risky =
    [
        Base, "--vary", "gradient=uniform(10, 70)", "--vary", "flow=uniform(20, 120)",
        "--vary", "capacity_factor=normal(0.95, 0.1)", "--samples", "2500",
    ];

    [Fact]
    public void Sobol_gives_each_index_and_a_note()
    {
        var json = Command.JsonOf(["sobol", .. Additive, "--second-order"]);
        var indices = json.At("indices/capital_cost");

        Assert.Equal(1, indices.Number("fixed_exploration_cost/first") + indices.Number("fixed_stimulation_cost/total"), 0.02);
        Assert.Equal([0, 0, 0], json.Items("second_order/capital_cost").Select(pair => Math.Round(pair.Number("second"), 1)));
        Assert.Equal("no effect", indices.Text("discount_rate/note"));
    }

    [Fact]
    public void Morris_gives_each_effect_a_note_and_a_plot()
    {
        using var folder = new ScratchFolder();
        var effects = Command.JsonOf(["morris", .. Additive, "--out", folder.PathOf("run")])
            .At("indices/capital_cost/fixed_stimulation_cost");

        Assert.Equal((4, 4), (Math.Round(effects.Number("mu_star")), Math.Round(effects.Number("mu"))));
        Assert.Equal("nearly linear", effects.Text("note"));
        Assert.Contains("<svg", File.ReadAllText(folder.PathOf("run/morris-sigma-capital_cost.svg")));
    }

    [Theory]
    [InlineData("sobol")]
    [InlineData("morris")]
    public void Same_seed_gives_the_same_bytes_on_any_number_of_threads(string command)
    {
        string Run(string seed, string threads) =>
            Command.JsonOf([command, .. Risky, "--seed", seed, "--threads", threads]).GetRawText();

        Assert.Equal(Run("5", "1"), Run("5", "8"));
        Assert.NotEqual(Run("5", "1"), Run("6", "1").Replace("\"seed\":6", "\"seed\":5"));
    }

    [Fact]
    public void Infeasible_and_extreme_runs_add_their_own_indices_and_a_plot()
    {
        using var folder = new ScratchFolder();
        var json = Command.JsonOf(["sobol", .. Risky, "--out", folder.PathOf("run")]);

        Assert.All(json.At("indices/lcoe").EnumerateObject(), input => Assert.True(input.Value.Number("total") >= 0));
        Assert.Equal(json.Number("infeasible"), json.Items("failures").Sum(failure => failure.Number("runs")));
        Assert.True(json.Number("feasibility_indices/gradient/total") > json.Number("feasibility_indices/flow/total"));
        Assert.True(json.Number("rank_indices/lcoe/gradient/first") > json.Number("rank_indices/lcoe/flow/first"));
        Assert.True(File.Exists(folder.PathOf("run/sobol-rank-lcoe.png")));
    }

    [Theory]
    [InlineData("sobol", "gradient=discrete(58)", "256", "is constant")]
    [InlineData("morris", "gradient=discrete(58)", "256", "is constant")]
    [InlineData("sobol", "gradient=normal(58, 3)", "2", "too few")]
    [InlineData("morris", "gradient=normal(58, 3)", "2", "too few")]
    public void Trap_gets_plain_words(string command, string vary, string samples, string words)
    {
        using var folder = new ScratchFolder();
        var run = Command.Run(command, Base, "--vary", vary, "--samples", samples, "--out", folder.PathOf("run"));

        Assert.Equal(0, run.Exit);
        Assert.Contains(words, run.Error);
        Assert.DoesNotContain("NaN", run.Out + run.Error);
    }

    [Theory]
    [InlineData("sobol")]
    [InlineData("morris")]
    public void No_feasible_run_is_exit_status_3(string command)
    {
        var run = Command.Run(command, Base, "--vary", "gradient=uniform(5, 6)", "--samples", "16", "--json");

        Assert.Equal((3, run.Json.Number("evaluations")), (run.Exit, run.Json.Number("infeasible")));
    }

    [Theory]
    [InlineData("rock=gradient,depth", "not uncertain")]
    [InlineData("rock=", "is empty")]
    public void Faulty_group_is_refused(string group, string words) =>
        Command.Run(["sobol", .. Risky, "--group", group, "--json"]).IsRefusedWith(words);

    [Fact]
    public void Correlate_flag_reaches_sobol_and_morris()
    {
        string[] correlated = [.. Risky, "--correlate", "gradient,flow=0.5", "--json"];

        Command.Run(["sobol", .. correlated]).IsRefusedWith("independent inputs", "montecarlo");
        Assert.Contains("ignores the correlations", Command.Run(["morris", .. correlated]).Error);
    }

    [Fact]
    public void Settings_file_of_Geophires_gives_the_inputs()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder.PathOf("mc.txt"),
            "INPUT, Gradient 1, uniform, 50, 60\nINPUT, Number of Production Wells, uniform, 0.5, 4\nITERATIONS, 10\n"
            + "OUTPUT, Average Net Electricity Production\n");

        var json = Command.JsonOf("sobol", Base, folder.PathOf("mc.txt"), "--samples", "256");

        Assert.Equal((256 * 4, 0), (json.Number("evaluations"), json.Number("infeasible")));
        Assert.InRange(json.Number("indices/net_power/Gradient 1/total"), 0.01, 1);
    }
}
