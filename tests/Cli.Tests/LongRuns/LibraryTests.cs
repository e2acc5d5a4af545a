using Geotherm.Cli.Tests.Simulators;
using Geotherm.Reports;
using Geotherm.Studies;

namespace Geotherm.Cli.Tests.LongRuns;

/// <summary>A run folder passes between the command and a program.</summary>
public sealed class LibraryTests : IDisposable
{
    private readonly LongRunBench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void Command_resumes_and_repeats_what_a_program_began()
    {
        // So few samples bring a warning, whose remedy each front end words in its own way.
        var study = new StudyBuilder(_bench.PathOf("study.toml")).Set("flow", 45).With("morris", "samples", "8");
        RecordedRun.Run(study, _bench.PathOf("unbroken"));
        Assert.Throws<OperationCanceledException>(
            () => RecordedRun.Run(study, _bench.PathOf("run"), options: new() { Cancellation = new(canceled: true) }));
        File.Delete(_bench.PathOf("case.txt"));

        Assert.Contains("samples under [morris]", _bench.Succeed("run @run --resume").Error);
        _bench.Succeed("run @unbroken --out @again");

        Assert.Equal(_bench.Contents("unbroken"), _bench.Contents("run"));
        Assert.Equal(_bench.Contents("unbroken"), _bench.Contents("again"));
    }

    [Fact]
    public void Program_resumes_what_the_command_began_and_joins_its_shards()
    {
        const string Sampling = $"{LongRunBench.MonteCarlo} --set flow=45";
        var unbroken = _bench.Succeed($"{Sampling} --out @unbroken --json");
        _bench.Interrupt($"{Sampling} --out @run");
        _bench.Succeed($"{Sampling} --out @parts --shard 2/3");

        foreach (string folder in (string[])["run", "parts"])
        {
            var result = Assert.IsType<MonteCarloResult>(Assert.Single(RecordedRun.Resume(_bench.PathOf(folder)).Results));

            Assert.Equal(unbroken.Out.TrimEnd(), ResultWriter.ToJson(result));
            Assert.Equal(_bench.Contents("unbroken"), _bench.Contents(folder));
        }
    }

    [Theory]
    [InlineData("simulate @case.txt @missing.txt @study.toml", 2)]
    [InlineData("sweep @study.toml --vary depth=2:3:2 --set flow=45", 1)]
    [InlineData("batch @study.toml @sites.csv", 0)]
    public void Program_repeats_what_the_command_ran(string command, int results)
    {
        _bench.Run($"{command} --out @run");
        File.Delete(_bench.PathOf("case.txt"));

        var repeated = RecordedRun.Repeat(_bench.PathOf("run"), _bench.PathOf("again"));
        var recalled = RecordedRun.Resume(_bench.PathOf("run"));

        Assert.Equal(results, repeated.Results.Count);
        Assert.Equal(repeated.Results.Select(ResultWriter.ToJson), recalled.Results.Select(ResultWriter.ToJson));
        Assert.Equal(_bench.Contents("run"), _bench.Contents("again"));
    }

    [Fact]
    public void Command_says_that_requests_must_come_from_their_program()
    {
        RecordedRun.Run(
            new StudyBuilder(_bench.PathOf("study.toml")), _bench.PathOf("run"), _ => [new MonteCarloRequest { Samples = 20 }]);

        _bench.Run("run @run --resume").IsRefusedWith("that program must supply them again");
    }

    [LinuxFact]
    public void Record_does_not_pass_on_the_leave_to_start_a_program()
    {
        using var mock = new Mock(Mock.Parabola);
        RecordedRun.Run(new StudyBuilder(mock.Study(Mock.OwnOutputs)).AllowExec(), _bench.PathOf("run"));
        int runs = mock.Runs.Length;

        var fault = Assert.Throws<InputException>(() => RecordedRun.Repeat(_bench.PathOf("run"), _bench.PathOf("again")));
        _bench.Run("run @run --out @again").IsRefusedWith("--allow-exec");

        Assert.Contains("the argument allowExec", fault.Message);
        Assert.Equal(runs, mock.Runs.Length);
        var allowed = RecordedRun.Repeat(_bench.PathOf("run"), _bench.PathOf("again"), allowExec: true);
        Assert.Equal(7, Assert.IsType<CaseResult>(Assert.Single(allowed.Results)).Outputs["cost"]);
    }
}
