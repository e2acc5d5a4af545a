using System.Text.Json;
using Geotherm.Studies;

namespace Geotherm.Cli.Tests.Simulators;

public class SimulatorTests
{
    private const string Allow = "--allow-exec";
    private const string Cooling =
        """cat > "$home/request"; echo '{"format": 1, "years": [0, 15, 30], "temperature": [165, 160, 140]}'""";

    [LinuxFact]
    public void Profile_is_priced_as_the_same_profile_in_reservoir_model_5()
    {
        using var mock = new Mock(Cooling);
        string study =
            mock.Study("[simulator.inputs]\nspacing = \"800 m\"\n[inputs]\ndepth = 3\nspacing = \"1.2 km\"\nlifetime = 30\n");
        var listed = Command.JsonOf(
            "simulate", "--model", "geophires", "--set", "reservoir_model=5", "--set", "profile=165,160,140",
            "--set", "profile_step=15");

        Assert.Equal(listed.Number("outputs/lcoe"), Command.JsonOf("simulate", study, Allow).Number("outputs/lcoe"));

        var request = JsonElement.Parse(mock.LinesOf("request")[0]);
        Assert.Equal([1, 1200, 3, 165], ((string[])["format", "inputs/spacing", "inputs/depth", "reservoir/rock_temperature"])
            .Select(path => request.Number(path)));
        Assert.Equal("m", request.Text("units/spacing"));
    }

    [LinuxFact]
    public void An_own_input_keeps_a_name_that_the_model_has_since_taken()
    {
        using var mock = new Mock(Cooling);

        var json = Command.JsonOf("simulate", mock.Study("[simulator.inputs]\nmax_flow = 3\n[inputs]\nmax_flow = 7\n"), Allow);

        Assert.Equal(7, JsonElement.Parse(mock.LinesOf("request")[0]).Number("inputs/max_flow"));
        Assert.DoesNotContain(json.Texts("warnings"), warning => warning.Contains("max_flow"));
    }

    [LinuxFact]
    public void Inputs_that_the_simulator_is_not_sent_vary_without_a_run()
    {
        using var mock = new Mock(Cooling);

        var json =
            Command.JsonOf("montecarlo", mock.Study(), Allow, "--vary", "discount_rate=uniform(0.05,0.1)", "--samples", "500");

        Assert.True(json.Number("statistics/lcoe/std") > 0);
        Assert.Single(mock.Runs);
        Assert.Equal(1, json.Number("simulator_runs"));
    }

    [LinuxFact]
    public void Auto_finds_the_minimum_with_bayesian_optimization_and_its_best_study_runs()
    {
        using var mock = new Mock(Mock.Parabola);
        string folder = mock.Folder.PathOf("out");

        var json =
            Command.JsonOf("optimize", mock.Study(Mock.OwnOutputs), Allow, "--vary", "x=0:10", "--budget", "30", "--out", folder);

        Assert.Equal("bayesian", json.Text("method"));
        Assert.Equal(3, json.Number("best/inputs/x"), 0.05);
        Assert.InRange(mock.Runs.Length, 10, 45);
        Assert.Equal(
            json.Number("best/outputs/cost"), Command.JsonOf(
                "simulate", Path.Combine(folder, "best.toml"), Allow).Number("outputs/cost"));
    }

    [LinuxTheory]
    [InlineData("tornado", 9)]
    [InlineData("sweep --vary x=0:8", 8)]
    [InlineData("breakeven --target cost=4 --vary x=3:9", 30)]
    [InlineData("morris --samples 8", 25)]
    [InlineData("montecarlo --samples 20", 21)]
    [InlineData("sobol --samples 8", 33)]
    public void Each_analysis_runs_within_what_it_must_spend(string command, int mostRuns)
    {
        using var mock = new Mock(Mock.Parabola);
        string study = mock.Study(Mock.OwnOutputs + "[uncertain]\nx = \"uniform(0, 8)\"\ny = \"uniform(0, 1)\"\n");

        Assert.Equal("ok", Command.JsonOf([.. command.Split(' '), study, Allow]).Text("status"));
        Assert.InRange(mock.Runs.Length, 2, mostRuns);
    }

    [LinuxFact]
    public void Breakeven_meets_the_closed_form()
    {
        using var mock = new Mock(Mock.Parabola);

        var json = Command.JsonOf("breakeven", mock.Study(Mock.OwnOutputs), Allow, "--target", "cost=5", "--vary", "x=3:9");

        Assert.Equal(3 + Math.Sqrt(2), json.Number("value"), 1e-3);
    }

    [LinuxFact]
    public void Nothing_but_the_caller_allows_a_program()
    {
        using var mock = new Mock(Mock.Parabola);
        string study = mock.Study(Mock.OwnOutputs), folder = mock.Folder.PathOf("out");
        Assert.Equal(7, new StudyBuilder(study).AllowExec().Build().Simulate().Outputs["cost"]);
        Command.JsonOf("simulate", study, Allow, "--out", folder);
        Assert.Equal(7, Command.JsonOf("run", folder, Allow).Number("outputs/cost"));

        Command.Run("simulate", study, "--json").IsRefusedWith("study.toml:3: error", "\"./my program\"", Allow);
        Command.Run("serve", study).IsRefusedWith("\"geotherm run --allow-exec\", since the workbench starts none");
        Assert.Throws<InputException>(() => Study.Load(study));
        Command.Run("run", folder, "--json").IsRefusedWith(Allow);
        string record = Path.Combine(folder, "record", "command.json");
        File.WriteAllText(record, File.ReadAllText(record).Replace("\"options\": []", $"\"options\": [\"{Allow}\"]"));
        Command.Run("run", folder, "--json").IsRefusedWith("cannot be read");
        Command.Run("simulate", mock.Study("allow_exec = true\n" + Mock.OwnOutputs), "--json")
            .IsRefusedWith("is not a key", Allow);
        Assert.Equal(3, mock.Runs.Length);
    }

    [LinuxFact]
    public void Repeat_tells_of_a_program_that_has_changed()
    {
        using var mock = new Mock(Mock.Parabola);
        string folder = mock.Folder.PathOf("out");
        Command.JsonOf("simulate", mock.Study(Mock.OwnOutputs), Allow, "--out", folder);
        Assert.Equal("", Command.Run("run", folder, Allow, "--json").Error);

        File.AppendAllText(mock.Program, "# edited\n");

        Assert.Contains("the record has the checksum of my program", Command.Run("run", folder, Allow, "--json").Error);
    }

    [LinuxFact]
    public void Words_reach_the_program_as_written_and_files_by_their_full_path()
    {
        using var mock = new Mock($"printf '%s\\n' \"$@\" > \"$home/words\"; {Cooling}");
        string mesh = mock.Folder.Write("data/mesh.txt", "");
        string study = mock.Folder.Write("a.toml", "[simulator]\ncommand = [\"my program\", \"$HOME; *\", \"data/mesh.txt\", 4]");

        Command.JsonOf("simulate", study, Allow);

        Assert.Equal(["$HOME; *", mesh, "4"], mock.LinesOf("words"));
    }

    [LinuxTheory]
    [InlineData("command = [\"no-such-simulator\"]", "there is no program \"no-such-simulator\"")]
    [InlineData("command = \"sh model.sh\"", "give each word by itself")]
    [InlineData("command = [\"./a.toml\"]", "is not executable")]
    [InlineData("command = []", "a list of words")]
    [InlineData("time_limit = 5", "needs a command")]
    [InlineData("command = [\"sh\"]\ntime_limit = 0", "time_limit must be above 0")]
    [InlineData("command = [\"sh\"]\nreads = [\"dept\"]", "Did you mean")]
    [InlineData("command = [\"sh\"]\n[simulator.inputs]\ndepth = 3", "already an input")]
    [InlineData("command = [\"sh\"]\n[simulator.inputs]\nk = { min = 1 }", "needs a default")]
    [InlineData("command = [\"sh\"]\n[simulator.inputs]\nk = { default = 0, min = 1 }", "the default of k is 0")]
    [InlineData("command = [\"sh\"]\n[simulator.outputs]\ncost = 3", "takes its unit")]
    public void Faulty_section_is_an_input_error(string text, string phrase)
    {
        using var folder = new ScratchFolder();

        Command.Run("run", folder.Write("a.toml", $"[simulator]\n{text}"), Allow, "--json").IsRefusedWith(phrase);
    }

    [LinuxFact]
    public void Example_cools_more_when_its_wells_are_closer()
    {
        string example = Path.Combine(Repository.Root, "examples", "simulator", "doublet.toml");
        double Cost(string spacing) =>
            Command.JsonOf("simulate", example, Allow, "--set", $"spacing={spacing}").Number("outputs/lcoh");

        Assert.True(Cost("300 m") > Cost("1 km"));
    }
}
