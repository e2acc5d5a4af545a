using Geotherm.Cli.Tests.Simulators;

namespace Geotherm.Cli.Tests.Slurm;

/// <summary>Against real Slurm: only the cluster that .ci/with-slurm starts, never one that this machine can reach.</summary>
public sealed class ClusterTests
{
    private const string Variable = "GEOTHERM_TEST_SLURM_CONF", Folder = "it's 100%a \"run\"";

    /// <summary>Notes each point but the base case. While there is a gate, shard 2 hangs in its third run.</summary>
    private const string Gate = """
        input=$(cat)
        case $input in *'"x":5'[,}]*) ;; *) echo "$input" >> "$home/points";; esac
        if [ "$SLURM_ARRAY_TASK_ID" = 2 ]; then
            echo >> "$home/second"
            if [ -e "$home/gate" ] && [ $(wc -l < "$home/second") = 3 ]; then touch "$home/hangs"; sleep 300; fi
        fi
        echo "$input" |

        """;

    private static readonly string Configuration = Environment.GetEnvironmentVariable(Variable);

    [SlurmFact]
    public void Killed_shard_is_named_by_the_merge_and_alone_submitted_again()
    {
        using var mock = new Mock(Gate + Mock.Parabola);
        var cluster = new ChildProcess(mock.Folder.Root, ("SLURM_CONF", Configuration));
        string[] study = [ChildProcess.Geotherm, "sweep", mock.Study(Mock.OwnOutputs), "--vary=x=1:4:15", "--allow-exec"];
        string[] again = [ChildProcess.Geotherm, "run", Folder, "--slurm=3", "--allow-exec", "--json"];
        mock.Folder.Write("gate", "");

        var first = cluster.Succeed(
            [.. study, "--slurm=3", $"--out={Folder}", "--account=geo", "--partition=test", "--time=5", "--json"]).Json;
        var (array, merge) = (first.Number("array_job"), first.Number("merge_job"));
        Await(() => File.Exists(mock.Folder.PathOf("hangs")));
        Assert.Equal("geo test 5:00\n", cluster.Succeed("squeue", "--noheader", $"--jobs={array}_2", "--format=%a %P %l").Out);
        var meanwhile = cluster.Succeed(again).Json;
        Assert.Equal((0, merge), (meanwhile.Items("submitted").Length, meanwhile.Number("merge_job")));

        cluster.Succeed("scancel", $"{array}_2");
        Await(IsQueueEmpty);
        Assert.Contains("What is done is kept", Log($"shard-2-job-{array}"));
        Assert.Contains("shard 2/3 is unfinished", Log($"merge-job-{merge}"));

        File.Delete(mock.Folder.PathOf("gate"));
        Assert.Equal("[2]", cluster.Succeed(again).Json.At("submitted").GetRawText());
        Await(IsQueueEmpty);

        // Only the point that was under way is run twice.
        Assert.Equal(15 + 1, mock.LinesOf("points").Length);

        string single = cluster.Succeed([.. study, "--out=single", "--json"]).Out;
        Assert.Equal(single, cluster.Succeed(again).Out);
        Assert.Equal(Contents("single"), Contents(Folder));
        Assert.True(IsQueueEmpty());

        bool IsQueueEmpty() => cluster.Succeed("squeue", "--noheader").Out.Length == 0;

        string Log(string name) => File.ReadAllText(mock.Folder.PathOf($"{Folder}/slurm/{name}.log"));

        IEnumerable<(string, string)> Contents(string folder) =>
            from path in Directory.GetFiles(mock.Folder.PathOf(folder), "*", SearchOption.AllDirectories).Order()
            let name = Path.GetRelativePath(mock.Folder.PathOf(folder), path)
            where Path.GetDirectoryName(name) != "slurm"
            select (name, Convert.ToBase64String(File.ReadAllBytes(path)));
    }

    private static void Await(Func<bool> condition)
    {
        for (int looks = 0; !condition(); looks++)
        {
            Assert.True(looks < 600, "Slurm's jobs did not get there.");
            Thread.Sleep(200);
        }
    }

    private sealed class SlurmFactAttribute : FactAttribute
    {
        // Given a file that is not there, Slurm's commands might look for a cluster elsewhere.
        public SlurmFactAttribute() =>
            Skip = File.Exists(Configuration) ? null : "Needs Slurm: run the tests through .ci/with-slurm.";
    }
}
