using System.Text;
using Geotherm.Cli.Tests.LongRuns;
using Geotherm.Cli.Tests.Simulators;
using Geotherm.Cli.Tests.Slurm;

namespace Geotherm.Cli.Tests;

/// <summary>Pipes, locales, file systems and processors other than the usual.</summary>
public sealed class OtherSystemsTests : IDisposable
{
    private const string MonteCarlo = LongRunBench.MonteCarlo;

    private readonly LongRunBench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("optimize @study.toml --budget 60")]
    [InlineData("run @all.toml --json")]
    [InlineData("simulate @study.toml @case.txt --json")]
    [InlineData("batch @study.toml @sites.csv --json")]
    public void Run_folder_is_finished_although_the_reader_of_the_output_has_gone(string command)
    {
        _bench.Succeed($"{command} --out @read");
        using var closed = new ClosedPipe();

        int exit = CommandLine.Run(
            _bench.Words($"{command} --out @unread"), new(TextReader.Null, closed, TextWriter.Null, default));

        Assert.Equal(141, exit);
        Assert.Equal(_bench.Contents("read"), _bench.Contents("unread"));
    }

    [LinuxFact]
    public void Redirected_output_is_utf8_in_any_locale()
    {
        File.WriteAllText(_bench.PathOf("odd.toml"), "title = \"Húsavík – 北\"\nbase = \"odd.txt\"\n");
        File.WriteAllText(_bench.PathOf("odd.txt"), File.ReadAllText(Command.Drawdown) + "\nDýpi 北, 3\n");

        new ChildProcess(_bench.PathOf(""), ("LC_ALL", "en_US.ISO-8859-1"))
            .Succeed("/bin/sh", "-c", "\"$0\" simulate odd.toml > out.txt 2> error.txt", ChildProcess.Geotherm);

        Assert.Contains("Húsavík – 北", Encoding.UTF8.GetString(File.ReadAllBytes(_bench.PathOf("out.txt"))));
        Assert.Contains("Dýpi 北", Encoding.UTF8.GetString(File.ReadAllBytes(_bench.PathOf("error.txt"))));
    }

    [LinuxFact]
    public void Shards_that_start_together_without_file_locks_leave_one_whole_record()
    {
        // A long file keeps the shards at their records for long enough to meet.
        File.AppendAllText(_bench.PathOf("case.txt"), string.Concat(Enumerable.Repeat($"# {new string('x', 1000)}\n", 8000)));
        var lockless = new ChildProcess(_bench.PathOf(""), ("DOTNET_SYSTEM_IO_DISABLEFILELOCKING", "1"));
        _bench.Succeed($"{MonteCarlo} --out @single --shard 1/1");
        foreach (string folder in (string[])["a", "b", "c"])
        {
            Task.WaitAll([.. Enumerable.Range(1, 4).Select(shard => Task.Factory.StartNew(
                () => lockless.Succeed(
                    [ChildProcess.Geotherm, .. _bench.Words($"{MonteCarlo} --out @{folder} --shard {shard}/4")]),
                TaskCreationOptions.LongRunning))]);

            Assert.Equal(_bench.Contents("single/record"), _bench.Contents($"{folder}/record"));
            _bench.Succeed($"run @{folder} --shard 1/4 --resume");
        }
    }

    [LinuxFact]
    public void Shard_on_another_kind_of_processor_is_refused_before_it_works()
    {
        _bench.Succeed($"{MonteCarlo} --out @parts --shard 1/2");
        var other = new ChildProcess(_bench.PathOf(""), ("DOTNET_EnableHWIntrinsic", "0"));

        foreach (string command in (string[])[$"{MonteCarlo} --out @parts", "run @parts --out @elsewhere"])
        {
            other.Run([ChildProcess.Geotherm, .. _bench.Words($"{command} --shard 2/2")]).IsRefusedWith("one kind of processor");
        }

        Assert.Empty(Directory.GetFiles(_bench.PathOf(""), "shard-2-*", SearchOption.AllDirectories));
    }

    private sealed class ClosedPipe : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => throw new IOException("Broken pipe", hresult: 32);
    }
}
