using System.Globalization;
using Geotherm.Cli.Slurm;
using Geotherm.Cli.Tests.LongRuns;
using Geotherm.Cli.Tests.Simulators;
using Geotherm.Studies.Execution;

namespace Geotherm.Cli.Tests.Slurm;

public sealed class SubmissionTests : IDisposable
{
    private const string MonteCarlo = LongRunBench.MonteCarlo;

    private readonly LongRunBench _bench = new();
    private readonly MockSlurm _slurm;

    public SubmissionTests() => _slurm = new(_bench);

    public void Dispose() => _bench.Dispose();

    [LinuxFact]
    public void Jobs_get_todays_options_and_their_scripts_finish_the_run()
    {
        const string Folder = "it's 100%a \"$HOME\"";
        string[] passed = ["--account=geo", "--partition=short", "--time=1:30:00"];

        var json = _slurm.Child.Succeed([
            ChildProcess.Dotnet, $"{ChildProcess.Geotherm}.dll", .. _bench.Words(MonteCarlo), "--slurm=1", $"--out={Folder}",
            .. passed, "--threads=2", "--sbatch=--comment=a b", "--allow-exec", "--json"]).Json;

        Assert.Equal((1, 2), (json.Number("array_job"), json.Number("merge_job")));
        string[] expected = [.. passed, "--cpus-per-task=2", "--comment=a b"];
        Assert.All([1, 2], job => Assert.Empty(expected.Except(_slurm.OptionsOf(job))));
        Assert.Contains($"--output={_bench.PathOf("it's 100%%a \"$HOME\"/slurm/shard-%a-job-%A.log")}", _slurm.OptionsOf(1));
        Assert.Contains("--dependency=afterany:1", _slurm.OptionsOf(2));
        Assert.All([1, 2], job => Assert.EndsWith("--threads=2 --allow-exec\n", _slurm.ScriptOf(job)));

        _slurm.Start(1, task: 1);
        _slurm.Start(2);
        var again = _slurm.Child.Succeed(ChildProcess.Geotherm, "run", Folder, "--slurm=1", "--json");
        Assert.Equal((_bench.Succeed($"{MonteCarlo} --json").Out, 2), (again.Out, _slurm.Submissions));
    }

    [LinuxFact]
    public void Only_shards_that_are_neither_done_nor_under_way_are_submitted_again()
    {
        var first = _slurm.Run($"{MonteCarlo} --slurm 6 --out @x --allow-exec --time 5");
        Assert.Contains("Shards 1-6 of 6: submitted as job 1.", first.Out);
        Array.ForEach([1, 2, 3, 6], number => _bench.Succeed($"run @x --shard {number}/6"));
        _bench.Change("x/journal/shard-2-of-6.bin", bytes => bytes[..^20]);
        _bench.Change("x/journal/shard-3-of-6.bin", bytes => [.. bytes[..500], (byte)~bytes[500], .. bytes[501..]]);
        _slurm.Queue((1, "4"), (2, "N/A"));
        using var runningByHand = FileLock.Exclusive(_bench.PathOf("x/journal/shard-6-of-6.bin"));

        var json = _slurm.Run("run @x --slurm 6 --json").Json;

        Assert.Equal("[2,3,5] [4,6] [1]", $"{json.At("submitted")} {json.At("under_way")} {json.At("done")}");
        Assert.Contains("--array=2-3,5", _slurm.OptionsOf(3));
        Assert.Contains("--dependency=afterany:1:2:3", _slurm.OptionsOf(4));
        Assert.EndsWith("--state=PENDING 2\n", File.ReadAllText(_slurm.PathOf("cancelled")));
        Assert.DoesNotContain("--allow-exec", _slurm.ScriptOf(3) + _slurm.ScriptOf(4));
        Assert.DoesNotContain("--time=5", _slurm.OptionsOf(3));
    }

    [LinuxFact]
    public void Refusal_by_sbatch_loses_nothing_and_doubles_nothing()
    {
        File.WriteAllText(_slurm.PathOf("1.refusal"), "sbatch: error: Invalid job array specification\n");
        File.WriteAllText(_slurm.PathOf("2.refusal"), "sbatch: error: QOSMaxSubmitJobPerUserLimit\n");

        _slurm.Run($"{MonteCarlo} --slurm 5000 --out @x")
            .IsRefusedWith("Invalid job array specification", "To try again: geotherm run");
        _slurm.Run("run @x --slurm 2").IsRefusedWith("QOSMaxSubmitJobPerUserLimit", "queued as job 1");
        _slurm.Queue((1, "1"), (1, "2"));
        _slurm.Run("run @x --slurm 3").IsRefusedWith("queued as 2 shards, not 3");

        Assert.Contains("The merge: submitted as job 2.", _slurm.Run("run @x --slurm 2").Out);
        Assert.Contains("--dependency=afterany:1", _slurm.OptionsOf(2));
        Assert.Equal(2, _slurm.Submissions);
    }

    [LinuxFact]
    public void Environment_cannot_do_what_the_flags_may_not()
    {
        var slurm = new MockSlurm(_bench, ("SBATCH_ARRAY_INX", "1-9"), ("SBATCH_WAIT", "1"), ("SBATCH_ACCOUNT", "geo"));

        var run = slurm.Run($"{MonteCarlo} --slurm 2 --out @x --json");

        Assert.Equal(2, run.Json.Texts("warnings").Count(warning => warning.Contains("in the environment is ignored")));
        Assert.All([1, 2], job => Assert.Equal(
            ["SBATCH_ACCOUNT=geo"], File.ReadLines(slurm.PathOf($"{job}.env")).Where(line => line.Contains("SBATCH_"))));
    }

    [LinuxTheory]
    [InlineData("SLURM_CLUSTERS")]
    [InlineData("SBATCH_CLUSTERS")]
    public void Merge_and_later_submissions_follow_the_shards_to_their_cluster(string variable)
    {
        var first = new MockSlurm(_bench, (variable, "north,cluster")).Run($"{MonteCarlo} --slurm 2 --out @x");
        _slurm.Queue((1, "1"), (2, "N/A"));

        var again = new MockSlurm(_bench, (variable, "north")).Run("run @x --slurm 2 --json");

        Assert.Contains("squeue --clusters=cluster --jobs=1,2", first.Out);
        Assert.Contains("SLURM_CLUSTERS=north,cluster", File.ReadLines(_slurm.PathOf("1.env")));
        Assert.All([2, 3, 4], job => Assert.Contains("--clusters=cluster", _slurm.OptionsOf(job)));
        Assert.All(["asked", "cancelled"], file =>
            Assert.StartsWith("--clusters=cluster ", File.ReadAllText(_slurm.PathOf(file))));
        Assert.DoesNotContain("north", File.ReadAllText(_slurm.PathOf("asked")));
        Assert.Equal("cluster", again.Json.Text("cluster"));
    }

    [LinuxFact]
    public void Without_sbatch_the_run_is_recorded_and_can_be_finished_here()
    {
        File.Delete(_slurm.PathOf("sbatch"));

        _slurm.Run($"{MonteCarlo} --slurm 2 --out @x").IsRefusedWith("there is no sbatch on the PATH");

        Assert.Equal(_bench.Succeed($"{MonteCarlo} --json").Out, _bench.Succeed("run @x --resume --json").Out);
    }

    [LinuxFact]
    public void Shards_of_another_kind_of_processor_than_the_login_node_count_as_done()
    {
        new ChildProcess(_bench.PathOf(""), ("DOTNET_EnableHWIntrinsic", "0"))
            .Succeed([ChildProcess.Geotherm, .. _bench.Words($"{MonteCarlo} --shard 1/2 --out @x")]);

        Assert.Contains("Shard 1 of 2: done.\nShard 2 of 2: submitted", _slurm.Run("run @x --slurm 2").Out);
    }

    [LinuxTheory]
    [InlineData("optimize @study.toml --slurm 2 --out @x", "in --slurm: optimize cannot be dealt out")]
    [InlineData("sweep @study.toml --slurm 0 --out @x", "from 1 to 10000")]
    [InlineData("sweep @study.toml --slurm 2", "--slurm needs a run folder")]
    [InlineData("sweep @study.toml --slurm 2 --shard 1/2 --out @x", "Leave out --shard")]
    [InlineData("sweep @study.toml --time 5 --out @x", "--time is for Slurm")]
    [InlineData("sweep @study.toml --slurm 2 --sbatch 4G --out @x", "one long option")]
    [InlineData("sweep @study.toml --slurm 2 --sbatch=--arr=1-9 --out @x", "is set by Geotherm")]
    [InlineData("sweep @study.toml --slurm 2 --set deph=3 --out @x", "deph")]
    public void Request_that_makes_no_sense_submits_nothing(string command, string phrase)
    {
        _slurm.Run(command).IsRefusedWith(phrase);

        Assert.Equal((0, false), (_slurm.Submissions, Directory.Exists(_bench.PathOf("x"))));
    }

    [Fact]
    public void Ranges_spell_exactly_their_numbers()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            int[] numbers = [.. Enumerable.Range(1, 30).Where(number => number == 9 || random.Next(2) == 0)];

            Assert.Equal(numbers, NumberRanges.Of(numbers).Split(',')
                .Select(range => Array.ConvertAll(range.Split('-'), end => int.Parse(end, CultureInfo.InvariantCulture)))
                .SelectMany(ends => Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)));
        }
    }
}
