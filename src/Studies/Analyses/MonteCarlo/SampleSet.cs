using Geotherm.Model;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Every sample of a run: its inputs, its outputs, and why it has none.</summary>
internal sealed class SampleSet
{
    private readonly Output[] _outputs;
    private readonly double[][] _columns;
    private readonly WorkerPool<Scratch> _pool;
    private Cause[] _causes = [];

    public SampleSet(CaseResult start, Draws draws, IReadOnlyList<Output> outputs, RunOptions options)
    {
        Draws = draws;
        _outputs = [.. outputs];
        _columns = [.. outputs.Select(_ => Array.Empty<double>())];
        _pool = new WorkerPool<Scratch>(options, () => new Scratch(
            new ObjectiveFunction(start.Case, draws.Inputs.Parameters, outputs),
            new SampleTally(start.Inputs.Model.Catalogue, draws.Inputs),
            new double[draws.Inputs.Count]));
    }

    public Draws Draws { get; }

    public int Count => _causes.Length;

    public IReadOnlyList<Cause> Causes => Array.AsReadOnly(_causes);

    public IReadOnlyList<SampleTally> Tallies => [.. _pool.States.Select(scratch => scratch.Tally)];

    /// <summary>Evaluates further draws up to each size in turn, for as long as the caller goes on.</summary>
    public IEnumerable<int> GrowThrough(IEnumerable<int> sizes) => _pool.MapEach(sizes, count =>
    {
        int done = Count;
        Array.Resize(ref _causes, count);
        foreach (ref double[] column in _columns.AsSpan())
        {
            Array.Resize(ref column, count);
        }

        return new Loop<Scratch>(
            count - done, (scratch, index) =>
                Evaluate(scratch, done + index), (scratch, index, checkpoint) =>
                    SaveOrRestore(scratch, done + index, checkpoint));
    });

    /// <summary>One output in every sample; NaN where there is none.</summary>
    public ReadOnlySpan<double> Column(int output) => _columns[output];

    public ReadOnlySpan<double> Column(Output output) => _columns[Array.IndexOf(_outputs, output)];

    public IReadOnlyList<double> ListOf(int output) => Array.AsReadOnly(_columns[output]);

    /// <summary>Why a sample has no result, or null.</summary>
    public string? ReasonOf(int sample) => _causes[sample] is { IsFailure: true } cause ? cause.Summary : null;

    /// <summary>The samples with no result, each under its first cause, the commonest cause first.</summary>
    public IReadOnlyList<FailureCount> CountFailures() =>
    [
        .. FailureCount.Of(_causes.Where(cause => cause.IsFailure).CountBy(cause => cause))
            .OrderByDescending(failure => failure.Samples),
    ];

    private void Evaluate(Scratch scratch, long sample)
    {
        var (function, tally, values) = scratch;
        Draws.Fill(sample, values);
        if (function.Evaluate(values) != Status.Ok)
        {
            _causes[sample] = function.Cause;
        }

        tally.Count(function, values);
        for (int i = 0; i < _outputs.Length; i++)
        {
            _columns[i][sample] = function[_outputs[i]];
        }
    }

    private void SaveOrRestore(Scratch scratch, int sample, Checkpoint checkpoint)
    {
        if (checkpoint.Cause(_causes[sample]) is { IsFailure: true } cause)
        {
            _causes[sample] = cause;
        }

        scratch.Tally.SaveOrRestore(checkpoint);
        foreach (double[] column in _columns)
        {
            column[sample] = checkpoint.Number(column[sample]);
        }
    }

    private sealed record Scratch(ObjectiveFunction Function, SampleTally Tally, double[] Values);
}
