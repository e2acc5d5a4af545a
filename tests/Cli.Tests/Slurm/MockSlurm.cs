using Geotherm.Cli.Tests.LongRuns;

namespace Geotherm.Cli.Tests.Slurm;

/// <summary>Slurm's commands as scripts that note what they get. Only they are on the PATH, so no cluster is reached.</summary>
internal sealed class MockSlurm
{
    private readonly LongRunBench _bench;
    private readonly string _home;

    public MockSlurm(LongRunBench bench, params (string Name, string Value)[] variables)
    {
        (_bench, _home) = (bench, Directory.CreateDirectory(bench.PathOf("bin")).FullName);
        Child = new(bench.PathOf(""), [("PATH", _home), .. variables]);
        Write("sbatch", """
            id=1; while [ -e $id.options ]; do id=$((id + 1)); done
            if [ -e $id.refusal ]; then cat $id.refusal >&2; rm $id.refusal; exit 1; fi
            printf '%s\n' "$@" > $id.options; env > $id.env; cat > $id.sh; echo "$id;cluster"
            """);
        Write("squeue", "echo \"$@ $SLURM_CLUSTERS\" >> asked; touch queue; cat queue");
        Write("scancel", "echo \"$@\" >> cancelled");
    }

    public ChildProcess Child { get; }

    public int Submissions => Directory.GetFiles(_home, "*.options").Length;

    public Command Run(string command) => Child.Run([ChildProcess.Geotherm, .. _bench.Words(command)]);

    public string PathOf(string name) => Path.Combine(_home, name);

    public string[] OptionsOf(int job) => File.ReadAllLines(PathOf($"{job}.options"));

    public string ScriptOf(int job) => File.ReadAllText(PathOf($"{job}.sh"));

    /// <summary>Makes squeue list these jobs, each with the name that it was submitted under.</summary>
    public void Queue(params (int Job, string Task)[] jobs) => File.WriteAllLines(PathOf("queue"), jobs.Select(each =>
        $"{each.Job} {each.Task} {NameOf(each.Job)}"));

    public void Start(int job, int task = 0) =>
        new ChildProcess(_home, ("SLURM_ARRAY_TASK_ID", $"{task}")).Succeed("/bin/sh", PathOf($"{job}.sh"));

    private string NameOf(int job) =>
        OptionsOf(job).Select(option => option.Split('=')).Single(pair => pair[0] == "--job-name")[1];

    private void Write(string program, string script)
    {
        File.WriteAllText(PathOf(program), $"#!/bin/sh\nPATH=/usr/bin:/bin\ncd \"$(dirname \"$0\")\"\n{script}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(PathOf(program), UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }
}
