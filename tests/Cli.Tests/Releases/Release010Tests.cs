using System.Text.Json;
using Geotherm.Cli.Tests.Simulators;
using Geotherm.Cli.Tests.Slurm;
using Geotherm.Studies.Execution;

namespace Geotherm.Cli.Tests.Releases;

/// <summary>What Geotherm 0.1.0 wrote must open in every later release. tests/data/releases/README.md lists the files.</summary>
public sealed class Release010Tests : IDisposable
{
    private const string Recomputed = "the work that Geotherm 0.1.0 kept is computed again";

    private readonly ReleasedFiles _old = new("0.1.0");

    public void Dispose() => _old.Dispose();

    [Theory]
    [InlineData("simulate", "simulate @study.toml")]
    [InlineData("optimize", "optimize @study.toml")]
    [InlineData("tornado", "tornado @study.toml")]
    [InlineData("sweep", "sweep @study.toml")]
    [InlineData("breakeven", "breakeven @study.toml")]
    [InlineData("montecarlo", "montecarlo @study.toml")]
    [InlineData("sobol", "sobol @study.toml")]
    [InlineData("supply", "supply @study.toml")]
    [InlineData("batch", "batch @study.toml @sites.csv")]
    [InlineData("shard", "montecarlo @study.toml --shard 2/2 --out @part")]
    [InlineData("merge", "merge @shard-1")]
    [InlineData("error", "simulate @study.toml --set depth=99")]
    public void Json_keeps_every_field_and_figure(string stored, string command) => HasAllOf(stored, command, sameFigures: true);

    [Theory]
    [InlineData("morris", "morris @study.toml")]
    [InlineData("params", "params depth")]
    public void Json_whose_figures_were_corrected_or_may_grow_keeps_every_field(string stored, string command) =>
        HasAllOf(stored, command, sameFigures: false);

    [Fact]
    public void Finished_folder_is_recalled_untouched_and_can_be_repeated()
    {
        string record = _old.Read("finished/record/run.json");

        Assert.Equal(_old.Read("finished/result.json"), _old.Succeed("run @finished --resume --json").Out);
        Assert.Contains("made by Geotherm 0.1.0", _old.Succeed("run @finished --out @again").Error);

        Assert.Equal(record, _old.Read("finished/record/run.json"));
        Assert.Equal(_old.Read("finished/batch.csv").Split('\n').Length, _old.Read("again/batch.csv").Split('\n').Length);
    }

    [Theory]
    [InlineData("run @interrupted --resume")]
    [InlineData("montecarlo @study.toml --samples 200 --out @interrupted --resume")]
    public void Interrupted_run_ends_as_a_run_of_this_release(string command)
    {
        _old.Succeed("montecarlo @study.toml --samples 200 --out @fresh");

        Assert.Contains(Recomputed, _old.Succeed(command).Error);

        Assert.Equal(NamesIn("fresh"), NamesIn("interrupted"));
        Assert.All(
            ["samples.csv", "record/run.json"], file =>
                Assert.Equal(_old.Read($"fresh/{file}"), _old.Read($"interrupted/{file}")));
        Assert.Contains($"\"version\": \"{Release.Version}\"", _old.Read("interrupted/record/run.json"));
    }

    [Fact]
    public void New_warning_does_not_strand_a_strict_run() =>
        Assert.Contains("\"Water depth (m)\"", _old.Succeed("merge @strict-shard").Error);

    [Fact]
    public void Changed_study_is_still_refused() =>
        _old.Run("montecarlo @study.toml --samples 201 --out @interrupted --resume")
            .IsRefusedWith("the study has changed", "201");

    [Theory]
    [InlineData("merge @shard-1 @shard-2 --out @whole")]
    [InlineData("merge @shard-1 @shard-2")]
    [InlineData("run @shard-2 --resume")]
    [InlineData("run @shard-2 --shard 2/2 --resume", "merge @shard-1 @shard-2")]
    [InlineData("run @shard-2 --shard 1/2", "merge @shard-2")]
    [InlineData("montecarlo @study.toml --shard 2/2 --out @new", "merge @new @shard-1 --out @whole")]
    public void Shards_of_either_release_give_the_result_of_a_single_run(params string[] commands)
    {
        var single = _old.Succeed("montecarlo @study.toml --json").Json;

        var last = commands.Select(command => _old.Succeed($"{command} --json")).ToList()[^1];

        Assert.Contains(Recomputed, last.Error);
        Assert.Equal(single.At("statistics").GetRawText(), last.Json.At("statistics").GetRawText());
    }

    [Fact]
    public void Shard_that_is_run_again_is_then_trusted()
    {
        _old.Succeed("run @shard-1 --shard 1/2 --resume");
        _old.Succeed("run @shard-2 --shard 2/2 --resume");

        Assert.DoesNotContain(Recomputed, _old.Succeed("merge @shard-1 @shard-2 --json").Error);
    }

    /// <summary>The base case, at x = 5, is never kept. The interrupted sweep had kept x = 6 to 6.6.</summary>
    [LinuxTheory]
    [InlineData(1, "merge @simulator-shards")]
    [InlineData(2, "run @simulator-shards --shard 1/2 --resume", "merge @simulator-shards")]
    [InlineData(1 + 41 - 7, "run @simulator-interrupted --resume")]
    public void Kept_answers_of_a_simulator_are_never_run_again(int requests, params string[] commands)
    {
        var child = new ChildProcess(
            _old.PathOf(""), ("PATH", $"{_old.PathOf("bin")}:/usr/bin:/bin"), ("REQUESTS", _old.PathOf("requests")));

        var last = commands.Select(
            command => child.Succeed([ChildProcess.Geotherm, .. _old.Words($"{command} --allow-exec --json")]))
            .ToList()[^1];

        Assert.Equal(requests, File.ReadAllLines(_old.PathOf("requests")).Length);
        Assert.Contains("kept answers of the outside simulator", last.Error);
        var rows = last.Json.Items("rows");
        Assert.Equal(1 + (3 * 3), rows[0].Number("outputs/cost"));
        Assert.Contains("no convergence", rows[^1].Text("reason"));
    }

    [LinuxFact]
    public void Submission_goes_on_and_sends_the_shards_of_the_old_release_again()
    {
        using var bench = new LongRuns.LongRunBench();
        var slurm = new MockSlurm(bench);
        File.Copy(_old.PathOf("shard-1/journal/shard-1-of-2.bin"), _old.PathOf("submitted/journal/shard-1-of-2.bin"));

        var json = slurm.Child.Succeed(ChildProcess.Geotherm, "run", _old.PathOf("submitted"), "--slurm=2", "--json").Json;

        Assert.Equal("[1,2]", json.At("submitted").GetRawText());
        Holds(JsonElement.Parse(_old.Read("json/slurm.json")), json, "slurm", sameFigures: false);
    }

    private static void Holds(JsonElement old, JsonElement now, string path, bool sameFigures)
    {
        Assert.True(old.ValueKind == now.ValueKind, $"{path} was {old}, and is {now}");
        switch (old.ValueKind)
        {
            case JsonValueKind.Object:
                // Messages may be reworded, and a search may take another path to its optimum.
                foreach (var field in old.EnumerateObject())
                {
                    Assert.True(now.TryGetProperty(field.Name, out var value), $"{path}/{field.Name} is gone");
                    bool mayDiffer = field.Name is "warnings" or "evaluations" or "starts" or "starts_agreeing";
                    Holds(field.Value, value, $"{path}/{field.Name}", sameFigures && !mayDiffer);
                }

                break;
            case JsonValueKind.Array:
                Assert.True(!sameFigures || old.GetArrayLength() == now.GetArrayLength(), $"{path} was {old}, and is {now}");
                foreach (var (before, after) in old.EnumerateArray().Zip(now.EnumerateArray())
                    .Take(sameFigures ? int.MaxValue : 1))
                {
                    Holds(before, after, $"{path}[]", sameFigures);
                }

                break;
            case JsonValueKind.Number when sameFigures:
                // An optimum is flat, so its place is known less well than its cost.
                double relative = path.StartsWith("optimize", StringComparison.Ordinal) ? 1e-3 : 1e-6;
                Close.To(old.GetDouble(), now.GetDouble(), relative, floor: 1e-6, path);
                break;
            case JsonValueKind.String when sameFigures && !old.GetString().AsSpan().ContainsAny(" .") && path != "shard/folder":
                Assert.Equal(old.GetString(), now.GetString());
                break;
        }
    }

    private void HasAllOf(string stored, string command, bool sameFigures)
    {
        var (old, now) =
            (new Command(0, _old.Read($"json/{stored}.json"), "").JsonLines, _old.Run($"{command} --json").JsonLines);

        Assert.Equal(old.Length, now.Length);
        Assert.All(old.Zip(now), pair => Holds(pair.First, pair.Second, stored, sameFigures));
    }

    private string[] NamesIn(string folder) =>
        [.. Directory.GetFileSystemEntries(_old.PathOf(folder)).Select(Path.GetFileName).Order()];
}
