using System.Diagnostics;
using Geotherm.Cli.Tests.Simulators;

namespace Geotherm.Cli.Tests.LongRuns;

public class SlowRunTests
{
    private const int SignalledRun = 8;

    /// <summary>The mock program signals the process that the test has started, in the middle of one of its runs.</summary>
    [LinuxTheory]
    [InlineData("montecarlo --vary x=uniform(7,10) --sampling lhs --samples 12")]
    [InlineData("optimize --vary x=0:10 --minimize cost --method nelder-mead --budget 12")]
    public void Sigterm_keeps_every_finished_run_of_a_simulator(string command)
    {
        using var mock = new Mock($"""
            if [ -e "$home/pid" ] && [ $(wc -l < "$home/runs") = {SignalledRun} ]
            then kill -TERM $(cat "$home/pid"); sleep 60; fi
            {Mock.Parabola}
            """);
        string folder = mock.Folder.PathOf("run");
        string[] words = [.. command.Split(' '), mock.Study(Mock.OwnOutputs), "--allow-exec", "--threads", "1", "--json"];
        var unbroken = Command.Run(words);
        int needed = mock.Runs.Length;
        File.Delete(mock.Folder.PathOf("runs"));

        using var process = Process.Start(new ProcessStartInfo(
            "dotnet", [Path.Combine(AppContext.BaseDirectory, "geotherm.dll"), .. words, "--out", folder])
        { RedirectStandardError = true })!;
        mock.Folder.Write("pid", $"{process.Id}");
        string said = process.StandardError.ReadToEnd();
        process.WaitForExit();

        Assert.Equal(130, process.ExitCode);
        Assert.Contains($"geotherm run {folder} --resume --allow-exec", said);
        Command.Run("run", folder, "--resume").IsRefusedWith("--allow-exec");
        Assert.Equal(unbroken.Out, Command.Run("run", folder, "--resume", "--allow-exec", "--json").Out);

        // The run that was in hand and the base case are all that is run twice.
        Assert.Equal(needed + 2, mock.Runs.Length);
    }

    [LinuxFact]
    public void Merge_runs_a_simulator_only_for_the_base_case_and_counts_the_runs_of_a_single_run()
    {
        using var mock = new Mock(Mock.Parabola);
        string folder = mock.Folder.PathOf("parts");
        string[] sweep = ["sweep", mock.Study(Mock.OwnOutputs), "--allow-exec", "--vary", "x=6:10:5", "--json"];
        var single = Command.Run(sweep);
        Command.Run([.. sweep, "--shard", "1/2", "--out", folder]);
        Command.Run([.. sweep, "--shard", "2/2", "--out", folder]);
        int before = mock.Runs.Length;

        Assert.Equal(single.Out, Command.Run("merge", folder, "--allow-exec", "--json").Out);
        Assert.Equal(before + 1, mock.Runs.Length);
    }
}
