using Geotherm.Model;
using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Analyses;

/// <summary>Evaluates rows on all cores, a few hundred at a time, so that a table of any length fits in memory.</summary>
internal static class Batch
{
    public const string Name = "batch";

    private const int RowsAtOnce = 512;

    /// <summary>The answers, in the order of the rows.</summary>
    /// <param name="start">The case that each row starts from.</param>
    /// <param name="rows">The rows.</param>
    /// <param name="read">Makes a case of a row, on any thread.</param>
    /// <param name="shareRead">The share of all rows that have been taken so far, if that is known.</param>
    /// <param name="options">The threads.</param>
    public static IEnumerable<BatchAnswer> Answers<TRow>(
        Case start, IEnumerable<TRow> rows, Func<TRow, BatchRow> read, Func<double?> shareRead, RunOptions options)
    {
        var pool = new WorkerPool<RowWorker>(options with { Analysis = Name }, () => new RowWorker(start));
        options.Meter?.Begin("rows");
        return pool.MapEach(rows.Chunk(RowsAtOnce).Select(chunk => (chunk, Answers: new BatchAnswer[chunk.Length])), stage =>
        {
            var (chunk, answers) = stage;
            if (options.Meter is { } meter && shareRead() is double share and > 0)
            {
                meter.Estimate((long)((meter.Reading.Done + chunk.Length) / share));
            }

            return new(
                chunk.Length,
                (worker, i) => answers[i] = worker.Answer(read(chunk[i])),
                (_, i, checkpoint) =>
                    answers[i] = (answers[i] ?? new(read(chunk[i]), Status.Ok, null, [], [])).SaveOrRestore(checkpoint));
        }).SelectMany(stage => stage.Answers);
    }
}
