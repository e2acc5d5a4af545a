using Geotherm.Studies;

namespace Geotherm.Cli.Tests;

public class GlobalSensitivityTests
{
    private static readonly string Base = Command.Case("montecarlo/base");

    // Capital cost is the plain sum of these, so their variances of 9 and 16 twelfths give the indices.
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
    public void Sum_of_costs_shares_its_variance_by_their_ranges()
    {
        var json = Command.JsonOf(["sobol", .. Additive, "--second-order"]);

        Assert.Equal(0.36, json.Number("indices/capital_cost/fixed_exploration_cost/first"), 0.01);
        Assert.Equal(0.64, json.Number("indices/capital_cost/fixed_stimulation_cost/total"), 0.01);
        Assert.All(json.Items("second_order/capital_cost"), pair => Assert.Equal(0, pair.Number("second"), 0.01));
        Assert.Equal(2048 * 8, json.Number("evaluations"));
        Assert.Equal("no effect", json.Text("indices/capital_cost/discount_rate/note"));
        Assert.Contains(json.Texts("warnings"), warning => warning.Contains("Discount Rate cannot move"));
    }

    [Fact]
    public void Effect_of_a_cost_on_their_sum_is_its_range()
    {
        using var folder = new ScratchFolder();
        var effects = Command.JsonOf(["morris", .. Additive, "--out", folder.PathOf("run")])
            .At("indices/capital_cost/fixed_stimulation_cost");

        Close.To(4, effects.Number("mu_star"), 1e-9);
        Close.To(4, effects.Number("mu"), 1e-9);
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
    public void Infeasible_and_extreme_runs_are_explained_and_leave_every_index_a_number()
    {
        using var folder = new ScratchFolder();
        var json = Command.JsonOf(["sobol", .. Risky, "--out", folder.PathOf("run")]);

        Assert.All(json.At("indices/lcoe").EnumerateObject(), input => Assert.InRange(input.Value.Number("total"), 0, 2));
        Assert.Equal(json.Number("infeasible"), json.Items("failures").Sum(failure => failure.Number("runs")));
        Assert.InRange(json.Number("feasibility_indices/gradient/total"), 0.9, 1.05);
        Assert.Equal(0, json.Number("feasibility_indices/capacity_factor/total"));
        Assert.InRange(json.Number("rank_indices/lcoe/gradient/first"), 0.7, 1);
        Assert.All((string[])["extreme runs", "are infeasible", "30.85% of its distribution"],
            phrase => Assert.Contains(json.Texts("warnings"), warning => warning.Contains(phrase)));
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
    [InlineData("rock=gradient,gradient", "grouped twice")]
    [InlineData("rock=", "is empty")]
    [InlineData("flow=gradient", "has the name of an input")]
    public void Faulty_group_is_refused(string group, string words) =>
        Command.Run(["sobol", .. Risky, "--group", group, "--json"]).IsRefusedWith(words);

    [Fact]
    public void Correlated_inputs_are_refused_by_sobol_and_warned_of_by_morris()
    {
        string[] correlated = [.. Risky, "--correlate", "gradient,flow=0.5", "--json"];
        var study = new StudyBuilder(Base)
            .With("uncertain", "gradient", "normal(58, 3)").With("uncertain", "flow", "normal(60, 3)")
            .With("correlations", "gradient,flow", "0.5").Build();

        Command.Run(["sobol", .. correlated]).IsRefusedWith("independent inputs", "montecarlo");
        Assert.Throws<InputException>(() => study.Sobol());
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

    [Fact]
    public void Group_in_a_study_takes_the_place_of_its_inputs()
    {
        var study = new StudyBuilder(Base).With("", "outputs", "capital_cost")
            .With("uncertain", "fixed_exploration_cost", "uniform(1, 4)")
            .With("uncertain", "fixed_stimulation_cost", "uniform(1, 5)")
            .With("sobol.groups", "costs", "fixed_exploration_cost", "fixed_stimulation_cost").Build();

        var group = Assert.Single(study.Sobol().Indices[0].Inputs);
        Assert.Equal("costs", group.Name);
        Assert.Equal(1, group.First.Value, 0.01);
        Assert.Equal(2, study.Morris().Screenings[0].Inputs.Count);
    }
}
