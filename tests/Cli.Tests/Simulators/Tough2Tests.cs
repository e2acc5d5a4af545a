namespace Geotherm.Cli.Tests.Simulators;

public class Tough2Tests
{
    private const string Allow = "--allow-exec";

    // The inputs behind the deck in the reference folder.
    private const string Doublet = """
        Reservoir Depth, 3
        Gradient 1, 50
        Number of Doublets, 1
        Reservoir Heat Capacity, 1050
        End-Use Option, 2
        Reservoir Porosity, 0.05
        Reservoir Permeability, 6E-13
        Well Separation, 900
        Reservoir Model, 6
        TOUGH2 Executable Path, my program

        """;

    // The producer cools evenly from 165 to 135 degC.
    private const string History = """
        echo '  1, 0.000000E+00,  18, 0.1E+07, 0.7E+02, 0.0, 0.0,  32, 0.1E+07, 0.165000E+03, 0.0,' > FOFT
        echo '  2, 0.946080E+09,  18, 0.1E+07, 0.7E+02, 0.0, 0.0,  32, 0.1E+07, 0.135000D+03, 0.0,' >> FOFT
        """;

    private static readonly string ChecksDeck =
        $"[ $# = 0 ] && diff - '{Repository.Data("reference/tough2-doublet.dat")}' >&2 || exit 1\n{History}";

    [LinuxFact]
    public void Deck_is_that_of_GEOPHIRES_X_and_its_history_is_priced_without_redrilling()
    {
        using var mock = new Mock(ChecksDeck);
        string file = mock.Folder.Write("case.txt", Doublet);
        var listed = Command.JsonOf(
            "simulate", file, "--set", "reservoir_model=5", "--set", "profile=165,135", "--set", "profile_step=30");

        var json = Command.JsonOf("simulate", file, Allow, "--set", "max_drawdown=0.05");

        Close.To(listed.Number("outputs/lcoh"), json.Number("outputs/lcoh"), 1e-12);
        Assert.Contains(json.Texts("warnings"), warning => warning.Contains("Maximum Drawdown has no effect"));
    }

    [LinuxFact]
    public void Separation_with_a_unit_is_converted_and_the_difference_is_told()
    {
        using var mock = new Mock(ChecksDeck);

        var json = Command.JsonOf("simulate", mock.Folder.Write("case.txt", Doublet.Replace("900", "0.9 km")), Allow);

        Assert.Contains(json.Texts("warnings"), warning => warning.Contains("misreads \"0.9 km\" as 354"));
    }

    [LinuxFact]
    public void Own_deck_is_passed_unchanged_and_recorded()
    {
        using var mock = new Mock($"grep -q '^  my deck  $' || exit 1\n{History}");
        string deck = mock.Folder.Write("site.dat", "  my deck  \n"), folder = mock.Folder.PathOf("out");
        var first = Command.JsonOf(
            "simulate", mock.Folder.Write("case.txt", Doublet + "TOUGH2 Model/File Name, site.dat"), Allow, "--out", folder);
        File.Delete(deck);

        Assert.Contains(first.Texts("warnings"), warning => warning.Contains("run unchanged"));
        Assert.Equal(first.Number("outputs/lcoh"), Command.JsonOf("run", folder, Allow).Number("outputs/lcoh"));
    }

    [LinuxTheory]
    [InlineData("echo 'no convergence'; exit 2", "depth=3", "TOUGH2 ended with exit status 2, after printing \"no convergence\"")]
    [InlineData("true", "depth=3", "wrote no FOFT")]
    [InlineData("echo 'TIME(S),PRES,TEMP' > FOFT_A3616.csv", "depth=3", "TOUGH3 is unsupported")]
    [InlineData("echo '1, 5.0, 18' > FOFT", "depth=3", "line 1 of FOFT")]
    [InlineData(History, "lifetime=31", "stopped at 30 of the 31 years")]
    [InlineData(History, "depth=3.3", "would boil")]
    public void Run_without_a_whole_history_has_no_result(string script, string input, string phrase)
    {
        using var mock = new Mock(script);

        var run = Command.Run("simulate", mock.Folder.Write("case.txt", Doublet), Allow, "--set", input, "--json");

        Assert.Equal(3, run.Exit);
        Assert.Contains(phrase, run.Json.Text("reason"));
    }

    [SharedTheory]
    [InlineData("example6")]
    [InlineData("example7")]
    public void Examples_ask_for_permission_and_then_for_the_program(string name)
    {
        string file = Repository.Shared($"reference/geophires-x-examples/{name}.txt");

        var refused = Command.Run("simulate", file, "--json");

        refused.IsRefusedWith(Allow);
        Assert.Single(refused.Error.Split('\n'), line => line.Contains("error:"));
        Command.Run("simulate", file, Allow, "--json").IsRefusedWith("xt2_eos1.exe\" is not there");
    }
}
