namespace Geotherm.Cli.Tests;

public class TieTests
{
    [Theory]
    [InlineData("--tie")]
    [InlineData("--set")]
    public void Either_flag_takes_a_formula(string flag) =>
        Assert.Equal(Lcoe("--set", "injection_wells=3"), Lcoe(flag, "injection_wells=0.75 * production_wells"));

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
