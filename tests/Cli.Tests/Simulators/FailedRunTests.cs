using Geotherm.Studies;

namespace Geotherm.Cli.Tests.Simulators;

public class FailedRunTests
{
    // One grandchild is an orphan from the start, and one has a process group of its own.
    private const string Spawn = """
        (sleep 300 & echo $! >> "$home/pids"); timeout 300 sleep 300 & echo $! >> "$home/pids"; echo $$ >> "$home/pids"
        mkdir -p deep/er; touch deep/er/file "$home/started"

        """;

    [LinuxTheory]
    [InlineData("echo 'mesh is torn' >&2; exit 7", "exit status 7, after printing \"mesh is torn\"")]
    [InlineData("kill -SEGV $$", "exit status 139")]
    [InlineData("yes", "limit of 1 MB")]
    [InlineData("true", "no answer")]
    [InlineData("echo Starting", "not one JSON object")]
    [InlineData("echo '[1]'", "no list of numbers for \"years\"")]
    [InlineData("""echo '{"format": 2}'""", "another format")]
    [InlineData("""echo '{"infeasible": "the {rock} melts"}'""", "the {rock} melts")]
    [InlineData("""echo '{"years": [0, 30], "temperature": [150, null]}'""", "no list of numbers for \"temperature\"")]
    [InlineData("""echo '{"years": [0, 30], "temperature": [150]}'""", "2 times but 1 temperatures")]
    [InlineData("""echo '{"years": [30, 0], "temperature": [150, 140]}'""", "do not rise")]
    [InlineData("""echo '{"years": [0, 12], "temperature": [150, 140]}'""", "stopped at 12 of the 30 years")]
    [InlineData("""echo '{"years": [0, 30], "temperature": [150, -4]}'""", "outside 0 to 600")]
    public void Failed_run_says_why_and_leaves_nothing_behind(string script, string phrase) =>
        Fails(script, "max_answer_mb = 1", phrase);

    [LinuxFact]
    public void Hang_ends_at_the_time_limit() => Fails("sleep 300", "time_limit = \"0.5 s\"", "time limit of 0.5 s");

    [LinuxFact]
    public void Crashes_are_counted_under_one_cause_whatever_the_threads()
    {
        using var mock = new Mock(Mock.Parabola);
        string study = mock.Study(Mock.OwnOutputs);
        string[] command =
        [
            "montecarlo",
            study,
            "--allow-exec",
            "--vary",
            "x=uniform(8,10)",
            "--sampling",
            "lhs",
            "--samples",
            "20",
        ];

        var json = Command.JsonOf([.. command, "--threads", "4"]);

        Assert.Equal(10, json.Number("infeasible"));
        Assert.Contains(json.Texts("warnings"), text => text.Contains("10 of 20") && text.Contains("no convergence at x = #"));
        Assert.Equal(json.GetRawText(), Command.JsonOf([.. command, "--threads", "1"]).GetRawText());
    }

    [LinuxFact]
    public async Task Interruption_ends_the_run_and_is_not_kept_as_its_answer()
    {
        using var mock = new Mock($"if [ ! -e \"$home/started\" ]; then\n{Spawn}sleep 300; fi\n{Mock.Parabola}");
        using var interrupt = new CancellationTokenSource();
        var study = new StudyBuilder(mock.Study(Mock.OwnOutputs)).AllowExec().Build();
        var work = Task.Run(() => study.Tornado(new RunOptions { Cancellation = interrupt.Token }));
        Assert.True(SpinWait.SpinUntil(() => File.Exists(mock.Folder.PathOf("started")), 30_000));

        await interrupt.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => work);
        LeftNothing(mock);
        Assert.Equal(7, study.Simulate().Outputs["cost"]);
    }

    private static void Fails(string script, string settings, string phrase)
    {
        using var mock = new Mock(Spawn + script);

        var run = Command.Run("simulate", mock.Study(settings), "--allow-exec", "--json");

        Assert.Equal((3, "infeasible"), (run.Exit, run.Json.Text("status")));
        Assert.Contains(phrase, run.Json.Text("reason"));
        LeftNothing(mock);
    }

    private static void LeftNothing(Mock mock)
    {
        Assert.Equal(3, mock.LinesOf("pids").Length);
        Assert.Empty(mock.Survivors);
        Assert.False(Directory.Exists(Assert.Single(mock.Runs)));
    }
}
