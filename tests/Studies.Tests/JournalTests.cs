using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Tests;

public sealed class JournalTests : IDisposable
{
    private const int Loops = 3, Pieces = 100;

    private readonly ScratchFolder _folder = new();
    private readonly Study _study = new StudyBuilder(Repository.Data("bench/drawdown.txt")).Build();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(1, 1)]
    [InlineData(100, 1)]
    [InlineData(157, 1)]
    [InlineData(157, 4)]
    public void Work_that_was_done_before_a_cancellation_is_not_done_again(int done, int threads)
    {
        Assert.Throws<OperationCanceledException>(() => Run("run", threads: threads, cancelAfter: done));

        // Other threads may finish more before the cancellation reaches them.
        Assert.InRange(Run("run"), threads == 1 ? (Loops * Pieces) - done : 0, (Loops * Pieces) - done);
        Assert.Equal(0, Run("run"));
    }

    [Fact]
    public void Journal_cut_anywhere_loses_only_its_tail()
    {
        Run("whole");
        byte[] whole = File.ReadAllBytes(_folder.PathOf("whole"));
        var random = new Random(1);
        int[] redone =
            [.. Enumerable.Range(0, 40).Select(_ => random.Next(whole.Length)).Append(whole.Length).Order().Select(length =>
        {
            _folder.Write("cut", whole[..length]);
            return Run("cut");
        })];

        Assert.Equal(redone.OrderDescending(), redone);
        Assert.Contains(Pieces, redone);
        Assert.Equal(0, redone[^1]);
    }

    [Theory]
    [InlineData(7)]
    [InlineData(150)]
    public void Shards_are_balanced_and_leave_the_merge_nothing_to_do(int count)
    {
        string[] names = [.. Enumerable.Range(1, count).Select(number => $"{number}")];
        int[] shares = [.. names.Select((name, i) => Run(name, new Shard(i + 1, count)))];

        Assert.Equal(Loops * Pieces, shares.Sum());
        Assert.InRange(shares.Max() - shares.Min(), 0, 1);
        Assert.Equal(0, Run("merged", others: names));
    }

    /// <summary>Returns how many pieces were computed.</summary>
    private int Run(string name, Shard? shard = null, int threads = 1, int cancelAfter = -1, string[] others = null)
    {
        using var interrupt = new CancellationTokenSource();
        using var own = new JournalFile(FileLock.Exclusive(_folder.PathOf(name)));
        own.BeginAppending(JournalHeader.Of([], shard));
        var read = (others ?? []).Select(other => new JournalFile(FileLock.Shared(_folder.PathOf(other)))).ToList();
        using var journal = new Journal(_study.Case, own, read, shard);
        var pool = new WorkerPool<object>(new() { Threads = threads, Journal = journal, Cancellation = interrupt.Token }, () =>
            new());
        int computed = 0;
        string[] results = null;
        var loops = pool.MapEach(Enumerable.Range(0, Loops), loop =>
        {
            results = new string[Pieces];
            return new(Pieces, (_, i) =>
            {
                results[i] = new string('é', loop + (int)i);
                if (Interlocked.Increment(ref computed) == cancelAfter)
                {
                    interrupt.Cancel();
                }
            }, (_, i, checkpoint) => results[i] = checkpoint.Text(results[i]));
        });
        if (shard is null)
        {
            Assert.All(loops.Select(loop => (loop, results)), done =>
                Assert.Equal(Enumerable.Range(done.loop, Pieces), done.results.Select(text => text.Length)));
        }
        else
        {
            Assert.Throws<ShardDoneException>(() => loops.First());
        }

        read.ForEach(file => file.Dispose());
        return computed;
    }
}
