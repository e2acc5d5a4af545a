using Geotherm.Reports.Content;
using Geotherm.Reports.Output;

namespace Geotherm.Reports.Tests.Output;

public sealed class RunFolderTests : IDisposable
{
    private static readonly Report Sample = new("Title", "Answer")
    {
        Tables = [new Table("costs", "", ["x"], [[1]])],
        Files = [new Attachment("best.txt", "depth, 3")],
    };

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Report_becomes_files_in_its_subfolder()
    {
        using var run = RunFolder.Create(scratch.PathOf("a/b"), "unused");
        new RunWriter(run).Write(Sample with { Figures = [new XyChart("plot", "Title", "x", "y", [])] }, "tornado");
        string[] paths = [.. Directory.GetFiles(Path.Combine(run.Path, "tornado")).Order()];
        Assert.Equal(["best.txt", "costs.csv", "plot.png", "plot.svg"], paths.Select(Path.GetFileName));
        Assert.Equal("x\n1\n", File.ReadAllText(paths[1]));
    }

    [Fact]
    public void Concurrent_runs_each_get_their_own_folder()
    {
        var names = Enumerable.Range(0, 16).AsParallel().WithDegreeOfParallelism(8)
            .Select(_ => Path.GetFileName(RunFolder.Create(null, "egs", scratch.Root).Path)).ToHashSet();
        Assert.Equal(Enumerable.Range(2, 15).Select(number => $"egs-{number}").Append("egs").ToHashSet(), names);
    }

    [Fact]
    public void Folder_of_another_run_is_refused_before_the_work()
    {
        using var first = RunFolder.Create(scratch.Root, "unused");
        Assert.Contains("another run", Assert.Throws<OutputException>(() => RunFolder.Create(scratch.Root, "unused")).Message);
    }

    [Fact]
    public void Folder_with_someone_elses_tables_is_refused_before_the_work()
    {
        string file = scratch.Write("costs.csv", "mine");
        Assert.Contains("costs.csv", Assert.Throws<OutputException>(() => RunFolder.Create(scratch.Root, "unused")).Message);
        Assert.Equal([file], Directory.GetFiles(scratch.Root));
    }

    [Fact]
    public void File_that_the_run_did_not_write_survives()
    {
        string file = scratch.Write("best.txt", "mine");
        using var run = RunFolder.Create(scratch.Root, "unused");
        new RunWriter(run).Write(Sample);
        Assert.Equal("depth, 3", File.ReadAllText(scratch.PathOf("best-2.txt")));
        Assert.Equal("mine", File.ReadAllText(file));
    }

    [Theory]
    [InlineData("file")]
    [InlineData("file/below")]
    public void File_in_the_way_is_named(string requested)
    {
        string file = scratch.Write("file", "");
        var failure = Assert.Throws<OutputException>(() => RunFolder.Create(scratch.PathOf(requested), "unused"));
        Assert.Contains($"{file} is a file", failure.Message);
    }

    [Fact]
    public void Failed_write_names_its_cause_and_leaves_nothing()
    {
        var rows = Enumerable.Range(0, 50_000)
            .Select(i => i < 49_999 ? new Cell[] { i } : throw new IOException("No space left"));
        using (var run = RunFolder.Create(scratch.PathOf("run"), "unused"))
        {
            var failure = Assert.Throws<OutputException>(
                () => new RunWriter(run).Write(new Report("", "") { Tables = [new("big", "", ["i"], rows)] }));
            Assert.Equal($"Cannot write to {Path.Combine(run.Path, "big.csv")}: No space left.", failure.Message);
        }

        Assert.Empty(Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void Results_too_large_for_the_disk_are_refused_before_the_work()
    {
        using var run = RunFolder.Create(scratch.Root, "unused");
        run.RequireRoom(1);
        Assert.Contains("MB free", Assert.Throws<OutputException>(() => run.RequireRoom(long.MaxValue)).Message);
    }

    [Fact]
    public void Names_cannot_leave_the_folder()
    {
        using var run = RunFolder.Create(null, "../up", scratch.Root);
        new RunWriter(run).Write(new Report("", "") { Files = [new Attachment("../../a/b.txt", "")] }, "..");
        string path = Assert.Single(Directory.GetFiles(scratch.Root, "*.txt", SearchOption.AllDirectories));
        Assert.Equal(Path.Combine(scratch.Root, "up", "unnamed", "a-b.txt"), path);
    }

    // Windows refuses a network path as a drive's name, as every system refuses an empty one.
    [Theory]
    [InlineData(@"\\server\share\run")]
    [InlineData("")]
    public void Place_that_is_no_drive_has_an_unknown_amount_of_room(string path) => Assert.Null(RunFolder.FreeBytesAt(path));

    [Fact]
    public void Record_that_another_shard_wrote_first_is_left_as_it_is()
    {
        using var scratch = new ScratchFolder();
        using RunFolder first = RunFolder.Share(scratch.Root), second = RunFolder.Share(scratch.Root);

        bool won = second.WriteRecord([("run.json", stream =>
        {
            Assert.True(first.WriteRecord([("run.json", other => other.Write("first"u8))]));
            stream.Write("second"u8);
        })]);

        Assert.False(won);
        Assert.Equal("first", File.ReadAllText(scratch.PathOf("record/run.json")));
        Assert.Equal([scratch.PathOf("record")], Directory.GetDirectories(scratch.Root));
    }
}
