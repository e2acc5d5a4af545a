namespace Geotherm.Cli.Tests;

public class TieTests
{
    private const string ThreeInFour = "injection_wells=0.75 * production_wells";

    [Theory]
    [InlineData("flow", "2 + 3 * 4 ^ 2", 50)]
    [InlineData("flow", "-2^2 + 2^3^2 / 8 - 10 - 5", 45)]
    [InlineData("flow", "(1 + production_wells) × 1e+1", 50)]
    [InlineData("flow", "min(70, 'Gradient 1', 90) + MAX(1, sqrt(9))", 55)]
    [InlineData("flow", "round(40.5) + ceil(0.07 * 100) + floor(0.29 * 100)", 77)]
    [InlineData("flow", "4 * contingency", 60)]
    [InlineData("injection_wells", "0.55 * production_wells", 3)]
    [InlineData("injection_wells", "0.07 * 100", 7)]
    public void Tie_gives_the_cost_of_the_value_that_it_comes_to(string name, string formula, double value) =>
        Assert.Equal(Lcoe("--set", $"{name}={value}"), Lcoe("--tie", $"{name}={formula}"));

    [Fact]
    public void Ties_are_evaluated_after_those_that_they_read() => Assert.Equal(
        Lcoe("--set", "flow=45", "--set", "injection_wells=3"), Lcoe("--tie", "flow=15 * injection_wells", "--set", ThreeInFour));

    [Fact]
    public void Tie_follows_each_step_as_the_well_ratio_of_the_model_does()
    {
        double[] Steps(string flag, string value) =>
        [
            .. Command
                .JsonOf(
                    "tornado",
                    "--model",
                    "geophires",
                    "--set",
                    "production_wells=8",
                    "--vary",
                    "production_wells",
                    flag,
                    value)
                .Items("rows")
                .Select(row => row.Number("outputs/lcoe")),
        ];

        Assert.Equal(Steps("--set", "injectors_per_producer=0.75"), Steps("--tie", ThreeInFour));
    }

    [Fact]
    public void Best_design_keeps_the_tie_and_its_limits()
    {
        var best = Command.JsonOf("optimize", Command.Drawdown, "--maximize", "net_power", "--allow-extrapolation",
            "--vary", "production_wells=1:200", "--tie", "injection_wells=2 * production_wells").At("best");

        Assert.Equal(100, best.Number("inputs/production_wells"));
        Assert.Equal(Lcoe("--set", "production_wells=100", "--set", "injection_wells=200"), best.Number("outputs/lcoe"));
    }

    [Fact]
    public void Default_inputs_leave_out_the_tied_and_take_in_what_feeds_them()
    {
        string[] tie = ["--set", "fracture_height=600", "--tie", "flow=fracture_height / 10"];
        var tornado = Command.JsonOf(["tornado", Command.Drawdown, .. tie]);
        var inputs = tornado.Items("rows").Select(row => row.Text("input")).ToList();

        Assert.Contains("fracture_height", inputs);
        Assert.DoesNotContain("flow", inputs);
        Assert.DoesNotContain(tornado.Texts("warnings"), warning => warning.Contains("Fracture Height"));
        Assert.False(
            Command
                .JsonOf(["optimize", Command.Drawdown, "--budget", "300", .. tie])
                .At("best/inputs")
                .TryGetProperty("flow", out _));
    }

    [Fact]
    public void Monte_carlo_never_draws_a_tied_input()
    {
        string[] run = ["montecarlo", Command.Drawdown, "--samples", "100", "--tie", "flow=gradient"];

        Assert.Equal(100, Command.JsonOf(run).Number("samples"));
        Command.Run([.. run, "--json", "--vary", "flow=uniform(40,60)"]).IsRefusedWith("cannot also be varied");
    }

    [Fact]
    public void Flag_overrides_the_tie_of_a_study()
    {
        using var folder = new ScratchFolder();
        string study = folder.Write("tied.toml", $"base = '{Command.Drawdown}'\n[ties]\nflow = 'gradient'\n");

        Assert.Equal(Lcoe("--set", "flow=52"), Command.JsonOf("simulate", study).Number("outputs/lcoe"));
        Assert.Equal(Lcoe("--set", "flow=40"), Command.JsonOf("simulate", study, "--set", "flow=40").Number("outputs/lcoe"));
        Command.Run("optimize", study, "--vary", "flow=30:90", "--json").IsRefusedWith("cannot also be varied", "tied.toml:3");
    }

    [Theory]
    [InlineData("flow -> depth -> flow", "--tie", "flow=depth", "--tie", "depth=flow")]
    [InlineData("Did you mean \"production_wells\"", "--tie", "flow=10 * production_well")]
    [InlineData("no value and no default", "--tie", "flow=doublets")]
    [InlineData("it comes to 520", "--tie", "flow=10 * gradient")]
    [InlineData("no finite value", "--tie", "flow=sqrt(-depth)")]
    [InlineData("without units", "--tie", "depth=3 km")]
    [InlineData("at its end", "--tie", "flow=(depth")]
    [InlineData("one value", "--tie", "flow=round(depth, 2)")]
    [InlineData("Put it in quotes", "--tie", "flow=Reservoir Depth")]
    [InlineData("cannot be tied", "--tie", "plant_type=1")]
    [InlineData("both given and tied", "--tie", "flow=gradient", "--set", "flow=50")]
    [InlineData("cannot also be varied", "--tie", "flow=gradient", "--vary", "flow")]
    [InlineData("\"50-4\"", "--set", "flow=50-4")]
    public void Faulty_tie_is_refused_with_its_cause(string phrase, params string[] flags) =>
        Command.Run(["tornado", Command.Drawdown, "--json", .. flags]).IsRefusedWith(phrase);

    [Theory]
    [InlineData('(')]
    [InlineData('-')]
    public void Deep_nesting_is_refused(char opening) =>
        Command
            .Run("simulate", Command.Drawdown, "--json", "--tie", $"flow={new string(opening, 1000)}1")
            .IsRefusedWith("nested deeper");

    private static double Lcoe(params string[] flags) =>
        Command.JsonOf(["simulate", Command.Drawdown, .. flags]).Number("outputs/lcoe");
}
