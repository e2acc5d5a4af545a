using Geotherm.Studies.Runs;

namespace Geotherm.Cli.Tests.LongRuns;

public sealed class ShardTests : IDisposable
{
    private const string MonteCarlo = LongRunBench.MonteCarlo;

    private readonly LongRunBench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("montecarlo @study.toml --samples 9000 --precision 20% --sampling lhs --value-of-information")]
    [InlineData("sobol @study.toml --samples 2100")]
    [InlineData("morris @study.toml --samples 40")]
    [InlineData("sweep @study.toml --vary gradient=5:95:7 --vary depth=1:5:3")]
    [InlineData("batch @study.toml @sites.csv")]
    [InlineData("supply @study.toml --sites @sites.csv --samples 4")]
    [InlineData("supply @potential.toml")]
    [InlineData("run @all.toml")]
    public void Merged_shards_are_the_bytes_of_a_single_run(string command)
    {
        var single = _bench.Succeed($"{command} --out @single --json");
        _bench.Succeed($"{command} --out @a --shard 3/3 --threads 1");
        _bench.Succeed($"{command} --out @b --shard 2/3");
        _bench.Succeed("run @a --shard 1/3 --resume");

        var merged = _bench.Succeed("merge @b @a --out @merged --json");

        Assert.Equal(single, merged);
        Assert.Equal(_bench.Contents("single"), _bench.Contents("merged"));
    }

    [Fact]
    public void Shards_start_together_in_one_folder_which_the_merge_finishes()
    {
        _bench.Succeed($"{MonteCarlo} --out @single");
        Parallel.For(1, 5, shard => _bench.Succeed($"{MonteCarlo} --out @parts --shard {shard}/4"));
        _bench.Run($"{MonteCarlo} --out @parts --shard 1/4").IsRefusedWith("Add --resume");
        _bench.Run($"{MonteCarlo} --out @parts --shard 1/5").IsRefusedWith("has 4 shards, not 5");

        _bench.Succeed("merge @parts");

        Assert.Contains("already finished", _bench.Succeed("merge @parts").Out);
        Assert.Contains("already finished", _bench.Succeed("run @parts --shard 2/4 --resume").Out);
        Assert.Equal(_bench.Contents("single"), _bench.Contents("parts"));
    }

    [Fact]
    public void Merge_names_each_shard_that_it_cannot_use_and_writes_nothing()
    {
        Array.ForEach([1, 3, 4, 5], shard => _bench.Succeed($"{MonteCarlo} --out @a --shard {shard}/6"));
        _bench.Succeed($"{MonteCarlo} --out @again --shard 5/6");
        _bench.Succeed($"{MonteCarlo} --out @other --shard 6/6 --seed 2");
        _bench.Change("a/journal/shard-3-of-6.bin", bytes => bytes[..^20]);
        _bench.Change("a/journal/shard-4-of-6.bin", bytes => [.. bytes[..500], (byte)~bytes[500], .. bytes[501..]]);

        var refused = _bench.Run("merge @other @a @again --out @merged --json");

        refused.IsRefusedWith(
            "shard 2/6 is missing", "shard 3/6 is unfinished", "shard 4/6 is damaged", "shard 5/6 is doubled",
                "seed was 1, and is now 2");
        string[] fields = ["missing", "unfinished", "damaged", "doubled", "foreign"];
        Assert.Equal(["[2,6]", "[3]", "[4]", "[5]", "[6]"], fields.Select(field => refused.Json.At(field).GetRawText()));
        Assert.False(Directory.Exists(_bench.PathOf("merged")));

        var incomplete = new ShardSurvey([_bench.PathOf("a")]).Incomplete.ToList();
        incomplete.ForEach(shard => _bench.Succeed($"run @a --shard {shard} --resume"));
        Assert.Equal(_bench.Succeed($"{MonteCarlo} --json").Out, _bench.Succeed("merge @a --json").Out);
    }

    [Theory]
    [InlineData("optimize @study.toml --shard 1/2 --out @x", "every step depends on the one before")]
    [InlineData("sweep @study.toml --shard 0/2 --out @x", "I from 1 to N")]
    [InlineData("sweep @study.toml --shard 3/2 --out @x", "I from 1 to N")]
    [InlineData("sweep @study.toml --shard 1/2", "--out DIR")]
    [InlineData("sweep @study.toml --resume", "--out DIR")]
    [InlineData("run @x --resume", "no such run folder")]
    [InlineData("merge @x", "no such folder")]
    public void Request_that_makes_no_sense_is_refused(string command, string phrase)
    {
        _bench.Run(command).IsRefusedWith(phrase);
        Assert.False(Directory.Exists(_bench.PathOf("x")));
    }
}
