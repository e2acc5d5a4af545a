using Geotherm.Studies;

namespace Geotherm.Cli.Tests;

public class OptimizeTests
{
    [SharedFact]
    public void With_no_flags_it_shows_start_best_saving_and_what_binds()
    {
        using var folder = new ScratchFolder();

        var run = Command.Run(
            "optimize",
            Repository.Shared("reference/geophires-x-examples/example1.txt"),
            "--out",
            folder.PathOf("run"));

        Assert.Matches(@"against 8\.820 at the start: a saving of \d", run.Out);
        Assert.Matches(@"flow +55 +120 +kg/s.*at its high limit", run.Out);
        Assert.Matches(@"the plant inlet temperature at most 200 degC +0\.\d+ +the ORC model is fitted", run.Out);
        Assert.Contains("no price on production_diameter", run.Out);
    }

    [Fact]
    public void Best_design_file_reproduces_the_cost()
    {
        using var folder = new ScratchFolder();

        var best = Command.JsonOf("optimize", Repository.Data("bench/fractures.txt"), "--out", folder.PathOf("run"));

        Assert.Equal(
            best.Number("best/outputs/lcoe"),
            Command.JsonOf("simulate", folder.PathOf("run/best.txt")).Number("outputs/lcoe"));
    }

    [Theory]
    [InlineData("cma-es", SearchMethod.CmaEs)]
    [InlineData("DE", SearchMethod.DifferentialEvolution)]
    [InlineData("Nelder_Mead", SearchMethod.NelderMead)]
    [InlineData("bfgs-b", SearchMethod.Bfgs)]
    [InlineData("bayesian", SearchMethod.Bayesian)]
    public void Method_seed_and_budget_reach_the_search(string name, SearchMethod method)
    {
        var result = Study.Load(Command.Drawdown).Run(new OptimizationRequest { Method = method, Seed = 3, Budget = 40 });

        var json = Command.JsonOf("optimize", Command.Drawdown, "--method", name, "--seed", "3", "--budget", "40");

        Assert.Equal(result.Design.Values, json.At("best/inputs").EnumerateObject().Select(input => input.Value.GetDouble()));
        Assert.Equal(result.Best.Outputs["lcoe"], json.Number("best/outputs/lcoe"));
        Assert.Equal(result.Start.Outputs["lcoe"], json.Number("start/outputs/lcoe"));
        Assert.Equal(result.Evaluations, json.Number("evaluations"));
    }

    [Fact]
    public void Constraint_holds_and_is_named_as_binding()
    {
        var json = Command.JsonOf("optimize", Command.Drawdown, "--vary", "flow=20:120", "--subject-to", "net_power<=12000 kW");

        Assert.InRange(json.Number("best/outputs/net_power"), 11.999, 12);
        Assert.Equal(["net_power <= 12 MW"], json.Texts("binding"));
    }

    [Fact]
    public void Inputs_keep_the_names_that_the_user_gave()
    {
        var json = Command.JsonOf(
            "optimize",
            Command.Drawdown,
            "--vary",
            "Production Flow Rate per Well=50:65",
            "--maximize",
            "net_power");

        Assert.Equal(65, json.Number("best/inputs/Production Flow Rate per Well"));
        Assert.Equal(["Production Flow Rate per Well"], json.Texts("at_bound"));
    }

    [Theory]
    [InlineData("pumps use more power", "--vary", "flow=450:500")]
    [InlineData("net_power >= 900 MW", "--vary", "flow=20:120", "--subject-to", "net_power>=900")]
    [InlineData("--allow-extrapolation", "--vary", "depth=5:6")]
    public void With_no_feasible_design_it_says_why_and_exits_3(string phrase, params string[] flags)
    {
        var run = Command.Run(["optimize", Command.Drawdown, "--json", .. flags]);

        Assert.Equal(3, run.Exit);
        Assert.Contains(phrase, run.Json.Text("reason"));
    }

    [Fact]
    public void Thread_count_does_not_change_the_result() =>
        Assert.Equal(
            Command.Run("optimize", Command.Drawdown, "--json", "--threads", "1").Out,
            Command.Run("optimize", Command.Drawdown, "--json", "--threads", "8").Out);

    [Theory]
    [InlineData("Swap them", "--vary", "depth=5:2")]
    [InlineData("needs a low and a high limit", "--vary", "depth=5")]
    [InlineData("varied twice", "--vary", "depth=2:3", "--vary", "Reservoir Depth=2:4")]
    [InlineData("is not a constraint", "--subject-to", "net_power=5")]
    [InlineData("must be one of auto", "--method", "luck")]
    public void Bad_problem_is_refused_with_the_cause(string phrase, params string[] flags) =>
        Command.Run(["optimize", Command.Drawdown, "--json", .. flags]).IsRefusedWith(phrase);
}
