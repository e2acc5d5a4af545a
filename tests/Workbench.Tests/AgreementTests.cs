using System.Net.Http.Json;
using System.Text.Json;
using Geotherm.Model;
using Geotherm.Studies;

namespace Geotherm.Workbench.Tests;

/// <summary>The workbench gives the command line's numbers, to the bit.</summary>
public class AgreementTests
{
    [Fact]
    public async Task Every_example_has_the_outputs_of_simulate()
    {
        await using var bench = await Bench.Start();
        var examples = (await bench.Client.GetFromJsonAsync<JsonElement>("api/sources")).Items("examples");
        Assert.Equal(GeothermalModel.Names.Order(), examples.Select(example => example.Text("model")).Distinct().Order());
        foreach (string example in examples.Select(example => example.Text("name")))
        {
            var shown = await bench.Ask("case", await bench.Open(new { example }));
            HasOutputsOf(Command.JsonOf("simulate", Bench.StudyPath(example)), shown);
        }
    }

    [Fact]
    public async Task Every_model_has_the_tornado_of_the_command()
    {
        await using var bench = await Bench.Start();
        foreach (string model in GeothermalModel.Names)
        {
            var shown = await bench.Ask("case", (await bench.Open(new { model })).With("inputs", "lifetime", "25"));
            HasTornadoOf(Command.JsonOf("tornado", "--model", model, "--set", "lifetime=25"), shown);
        }
    }

    [Fact]
    public async Task A_dropped_file_is_read_as_the_command_reads_it()
    {
        await using var bench = await Bench.Start();
        foreach (string file in Directory.GetFiles(Repository.Data("cases"), "*.txt"))
        {
            var run = Command.Run("simulate", file, "--json");
            var source = new { name = Path.GetFileName(file), text = await File.ReadAllTextAsync(file) };
            if (run.Exit == 0)
            {
                HasOutputsOf(run.Json, await bench.Ask("case", await bench.Open(source)));
            }
            else if (run.Exit == 3)
            {
                Assert.Equal(run.Json.Text("reason"), (await bench.Ask("case", await bench.Open(source))).Text("reason"));
            }
            else
            {
                Assert.All((await bench.Refused("open", source)).Split('\n'), error => Assert.StartsWith(source.name, error));
            }
        }

        Assert.Contains("site.txt:1: Utilization Factor is 90",
            await bench.Refused("open", new { name = "site.txt", text = "Utilization Factor, 90" }));
    }

    [Fact]
    public async Task The_downloaded_study_runs_to_the_numbers_of_the_page()
    {
        using var folder = new ScratchFolder();
        string given = folder.Write("given.toml", $"""
            title = "A \"quoted\" <b>name</b> \\ [inputs]"
            base = '{Bench.StudyPath("egs-power.toml")}'
            seed = 9007199254740993
            [ties]
            production_diameter = "injection_diameter + 1"
            [correlations]
            "Gradient 1, productivity_index" = 0.5
            """);
        await using var bench = await Bench.Start(Study.Load(given));
        var draft = (await bench.Open(new { })).With("inputs", "depth", "10000 ft").With("montecarlo", "samples", "2000");
        var optimum = (await bench.Follow(await bench.Ask("optimize", draft))).At("answer");
        var spread = (await bench.Follow(await bench.Ask("montecarlo", draft))).At("answer");

        var run = Command.Run("run", folder.Write("study.toml", await bench.Download("study", draft)), "--json");

        Assert.True(run.Exit == 0, run.Error);
        var (optimized, tornado, sampled) = (run.JsonLines[0], run.JsonLines[1], run.JsonLines[2]);
        var shown = await bench.Ask("case", draft);
        HasOutputsOf(Command.JsonOf("simulate", given, "--set", "depth=10000 ft"), shown);
        HasTornadoOf(tornado, shown);
        Assert.Equal(
            optimized.At("best/inputs").EnumerateObject().Select(input => (input.Name, input.Value.GetDouble())),
            optimum.At("design").EnumerateObject().Select(input => (input.Name, double.Parse(input.Value.GetString()))));
        var statistics = spread.Items("tables")[0];
        int p90 = Array.IndexOf(statistics.Texts("columns"), "p90");
        Assert.Equal(sampled.Number("statistics/lcoe/p90"), statistics.Items("rows")[0][p90].GetDouble());
        Assert.Equal(9007199254740993, sampled.At("seed").GetInt64());
        Assert.Equal(0.5, Assert.Single(sampled.Items("correlations")).Number("rank_correlation"));
    }

    [Fact]
    public async Task A_profile_named_on_the_command_line_stays_in_the_case()
    {
        using var folder = new ScratchFolder();
        folder.Write("profile.txt", "0, 190\n15, 185\n30, 170\n");
        string file = folder.Write("site.txt", "Reservoir Model, 5\nReservoir Output File Name, profile.txt\nGradient 1, 60\n");
        var expected = Command.JsonOf("simulate", file);
        await using var bench = await Bench.Start(Study.Load(file));
        var draft = await bench.Open(new { });

        HasOutputsOf(expected, await bench.Ask("case", draft));
        string saved = folder.Write("elsewhere/study.toml", await bench.Download("study", draft));
        Assert.Equal(expected.Number("outputs/lcoe"), Command.JsonOf("run", saved).Number("base/outputs/lcoe"));
    }

    private static void HasOutputsOf(JsonElement printed, JsonElement shown)
    {
        Assert.NotEmpty(shown.Items("outputs"));
        Assert.All([shown.At("cost"), .. shown.Items("outputs"), .. shown.Items("parts")],
            output => Assert.Equal(printed.Number($"outputs/{output.Text("key")}"), output.Number("value")));
    }

    private static void HasTornadoOf(JsonElement printed, JsonElement shown)
    {
        string cost = shown.Text("cost/key");
        Assert.NotEmpty(printed.Items("rows"));
        Assert.Equal(
            from row in printed.Items("rows")
            select (row.Text("input"), row.Number("value"), row.Text("status") == "ok"
                ? row.Number($"outputs/{cost}") : (double?)null),
            from swing in shown.Items("tornado")
            from step in swing.Items("steps")
            select (swing.Text("key"), step.Number("value"), step.At("cost").Deserialize<double?>()));
    }
}
