using System.Diagnostics;
using Geotherm.Reports.Output;
using Geotherm.Studies.Execution;

namespace Geotherm.Cli.Tests.LongRuns;

public sealed class ResumeTests : IDisposable
{
    private const string MonteCarlo = LongRunBench.MonteCarlo, Journal = "run/journal/run.bin";

    private readonly LongRunBench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(MonteCarlo, 1)]
    [InlineData("sobol @study.toml --samples 64", 2)]
    [InlineData("optimize @study.toml --minimize p50(lcoe) --samples 8 --budget 80", 3)]
    [InlineData("optimize @study.toml --minimize lcoe --maximize net_power --budget 200", 4)]
    [InlineData("run @all.toml", 5)]
    public void Cut_or_corrupted_journal_resumes_to_the_bytes_of_an_unbroken_run(string command, int seed)
    {
        var unbroken = _bench.Succeed($"{command} --out @unbroken --json");
        var random = new Random(seed);
        Assert.Contains(
            $"geotherm run {_bench.PathOf("run")} --resume", _bench.Interrupt($"{command} --out @run --resume").Error);
        _bench.Change(Journal, bytes => bytes[..random.Next(bytes.Length)]);
        _bench.Interrupt($"{command} --out @run --resume");
        _bench.Change(Journal, bytes =>
        {
            bytes[random.Next(bytes.Length)] ^= 4;
            return bytes;
        });

        var resumed = _bench.Succeed("run @run --resume --json");

        Assert.Contains("the journal is damaged", resumed.Error);
        Assert.Equal(unbroken.Out, resumed.Out);
        Assert.Equal(unbroken.Out, _bench.Succeed($"{command} --out @run --resume --json").Out);
        Assert.Equal(_bench.Contents("unbroken"), _bench.Contents("run"));
    }

    [Theory]
    [InlineData("--seed 2", "seed was 1, and is now 2")]
    [InlineData("--sampling lhs", "[montecarlo] sampling was not given, and is now lhs")]
    [InlineData("--set flow=41", "and is now 41")]
    public void Changed_study_is_refused_and_the_folder_left_alone(string change, string phrase)
    {
        _bench.Interrupt($"{MonteCarlo} --out @run");
        string[] before = _bench.Contents("run");

        _bench.Run($"{MonteCarlo} --out @run --resume {change}").IsRefusedWith("the study has changed", phrase);
        _bench.Run($"{MonteCarlo} --out @run").IsRefusedWith("finish that run with --resume");
        File.AppendAllText(_bench.PathOf("case.txt"), "\n# a remark\n");
        _bench.Run($"{MonteCarlo} --out @run --resume").IsRefusedWith("the file case.txt has changed");

        Assert.Equal(before, _bench.Contents("run"));
    }

    [Fact]
    public void Journal_of_another_processor_or_a_later_format_is_refused()
    {
        _bench.Interrupt($"{MonteCarlo} --out @run");
        var ours = JournalHeader.Of(File.ReadAllBytes(_bench.PathOf("run/record/run.json")), null);
        (JournalHeader, string)[] others =
        [
            (ours with { Processor = "an abacus" }, "an abacus"),
            (ours with { Format = "geotherm journal 2" }, "geotherm journal 2"),
        ];
        foreach (var (header, phrase) in others)
        {
            using (var file = new JournalFile(File.Create(_bench.PathOf(Journal))))
            {
                file.BeginAppending(header);
            }

            _bench.Run("run @run --resume").IsRefusedWith(phrase);
        }
    }

    [Fact]
    public void Folder_that_another_run_is_writing_is_refused()
    {
        _bench.Interrupt($"{MonteCarlo} --out @run");
        using var other = RunFolder.Resume(_bench.PathOf("run"));

        _bench.Run("run @run --resume").IsRefusedWith("another run is writing");
        _bench.Run("run @run --shard 1/2").IsRefusedWith("another run is writing");
    }

    [Fact]
    public void Files_of_the_user_are_never_touched()
    {
        string[] before = _bench.Contents("");
        _bench.Run($"{MonteCarlo} --out @ --resume").IsRefusedWith("already holds");
        _bench.Run($"{MonteCarlo} --out @ --shard 1/2").IsRefusedWith("already holds");
        Assert.Equal(before, _bench.Contents(""));

        _bench.Interrupt($"{MonteCarlo} --out @run");
        File.WriteAllText(_bench.PathOf("run/report.html"), "mine");
        _bench.Succeed("run @run --resume");
        Assert.Equal("mine", File.ReadAllText(_bench.PathOf("run/report.html")));

        File.Delete(_bench.PathOf("run/record/run.json"));
        _bench.Run($"{MonteCarlo} --out @run --resume").IsRefusedWith("holds another run");
    }

    [Fact]
    public void Process_killed_while_it_computes_and_while_it_writes_resumes_to_the_same_bytes()
    {
        const string Long = "montecarlo @study.toml --samples 30000 --threads 1";
        _bench.Succeed($"{Long} --out @unbroken");

        Kill($"{Long} --out @run", () => new FileInfo(_bench.PathOf(Journal)) is { Exists: true, Length: > 1000 });
        Kill("run @run --resume", () => File.Exists(_bench.PathOf("run/result.json")));
        _bench.Succeed("run @run --resume");

        Assert.Equal(_bench.Contents("unbroken"), _bench.Contents("run"));
    }

    private void Kill(string command, Func<bool> isTime)
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "geotherm.dll"), .. _bench.Words(command), "--json"];
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        while (!isTime() && !process.WaitForExit(2))
        {
        }

        process.Kill();
        process.WaitForExit();
        Assert.True(isTime(), process.StandardError.ReadToEnd());
    }
}
