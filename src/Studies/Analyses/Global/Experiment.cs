using Geotherm.Model;
using Geotherm.Sensitivity;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>Writes the runs of one sample of a design, one after another.</summary>
internal delegate void RunFiller(long sample, Span<double> runs);

/// <summary>The results of consecutive samples, run by run, with NaN for none. They are overwritten by the next block.</summary>
internal sealed class ResultBlock(int outputs, int runsPerSample, int capacity)
{
    private readonly double[][] _columns =
        [.. Enumerable.Range(0, outputs + 1).Select(_ => new double[capacity * runsPerSample])];

    public int RunsPerSample => runsPerSample;

    public long First { get; set; }

    public int Count { get; set; }

    public Span<double> All(int output) => _columns[output].AsSpan(0, Count * runsPerSample);

    public Span<double> Of(int output, int sample) => _columns[output].AsSpan(sample * runsPerSample, runsPerSample);

    /// <summary>1 for each run that has no result, and 0 for the others.</summary>
    public Span<double> Failures(int sample) => Of(outputs, sample);

    /// <summary>One output of one run of the block. After the last output comes whether the run failed.</summary>
    public ref double At(int output, int run) => ref _columns[output][run];
}

/// <summary>Evaluates a design over a study's uncertain inputs a block at a time, in a fixed amount of memory.</summary>
internal sealed class Experiment
{
    private const int BlockSamples = 2048;

    private readonly UncertainInput[] _inputs;

    public Experiment(CaseResult start, UncertainInputs inputs, IReadOnlyList<InputGroup> groups, int samples)
    {
        (Start, Inputs, Samples, _inputs) = (start, inputs, samples, [.. inputs]);
        Outputs = start.OutputsToAnalyse();
        Factors = InputGroup.Covering(groups, inputs);
        Spreads = [.. Outputs.Select(_ => new RunSpread())];
    }

    public CaseResult Start { get; }

    public UncertainInputs Inputs { get; }

    public int Samples { get; }

    public IReadOnlyList<Output> Outputs { get; }

    public IReadOnlyList<InputGroup> Factors { get; }

    /// <summary>How each output spreads over all runs.</summary>
    public IReadOnlyList<RunSpread> Spreads { get; }

    public int Evaluations { get; private set; }

    /// <summary>The runs with no result, the commonest reason first.</summary>
    public IReadOnlyList<FailureCount> Failures { get; private set; } = [];

    public int Infeasible => Failures.Sum(failure => failure.Samples);

    /// <summary>What the first run of each sample ran into.</summary>
    public IReadOnlyList<SampleTally> Tallies { get; private set; } = [];

    /// <summary>Each cut at its input's limits. That leaves out the draws beyond them, but wastes no run.</summary>
    public IEnumerable<Distribution> Distributions => Inputs.Select(input =>
    {
        var (below, above) = input.Truncates ? (0, 1) : input.Parameter.Kind == ParameterKind.Count ? (0.5, 0.5) : (0, 0);
        return input.Parameter.IsNumeric && input.ShareWithinLimits < 1
            ? input.Distribution.Truncate(input.Parameter.Min - below, input.Parameter.Max + above)
            : input.Distribution;
    });

    /// <summary>The places among the inputs of each factor's members.</summary>
    public IEnumerable<IEnumerable<int>> Positions =>
        Factors.Select(factor => Enumerable.Range(0, Inputs.Count).Where(i => factor.Holds(Inputs[i])));

    /// <summary>How many runs have a result, but not the output of this spread.</summary>
    public long Lacking(RunSpread spread) => Evaluations - Infeasible - spread.Count;

    /// <summary>Hands the blocks to <paramref name="take"/> in order, so that sums do not depend on the threads.</summary>
    public void Run(int runsPerSample, RunFiller fill, Action<ResultBlock> take, RunOptions options)
    {
        var block = new ResultBlock(Outputs.Count, runsPerSample, Math.Min(BlockSamples, Samples));
        var pool = new WorkerPool<Scratch>(options, () => new Scratch(
            new ObjectiveFunction(Start.Case, Inputs.Parameters, Outputs), new SampleTally(Start.Inputs.Model.Catalogue, Inputs),
            new double[runsPerSample * Inputs.Count]));
        options.Meter?.Begin("runs", (long)Samples * runsPerSample);
        var firsts = Enumerable.Range(0, ((Samples - 1) / BlockSamples) + 1).Select(place => place * BlockSamples);
        foreach (int _ in pool.MapEach(firsts, LoopFrom))
        {
            for (int i = 0; i < Outputs.Count; i++)
            {
                Spreads[i].Add(block.All(i));
            }

            take(block);
        }

        Evaluations = Samples * runsPerSample;
        Tallies = [.. pool.States.Select(scratch => scratch.Tally)];
        Failures =
        [
            .. FailureCount.Of(pool.States.SelectMany(scratch => scratch.Causes))
                .OrderByDescending(failure => failure.Samples).ThenBy(failure => failure.Reason, StringComparer.Ordinal),
        ];

        // A piece is one run, not one sample, since a single run of an outside simulator is worth keeping.
        Loop<Scratch> LoopFrom(int first)
        {
            (block.First, block.Count) = (first, Math.Min(BlockSamples, Samples - first));
            return new(
                block.Count * runsPerSample,
                (scratch, run) => Evaluate(scratch, block, fill, (int)run),
                (scratch, run, checkpoint) => SaveOrRestore(scratch, block, run, checkpoint));
        }
    }

    private void Evaluate(Scratch scratch, ResultBlock block, RunFiller fill, int run)
    {
        var (sample, place) = Math.DivRem(run, block.RunsPerSample);
        if (scratch.Filled != block.First + sample)
        {
            fill(scratch.Filled = block.First + sample, scratch.Runs);
        }

        var function = scratch.Function;
        var values = scratch.Runs.AsSpan(place * _inputs.Length, _inputs.Length);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = _inputs[i].ToValue(values[i]);
        }

        bool failed = function.Evaluate(values) != Status.Ok;
        Note(scratch, block, run, function.Cause);
        if (place == 0)
        {
            scratch.Tally.Count(function, values);
        }

        for (int i = 0; i < Outputs.Count; i++)
        {
            block.At(i, run) = failed ? double.NaN : function[Outputs[i]];
        }
    }

    private void SaveOrRestore(Scratch scratch, ResultBlock block, int run, Checkpoint checkpoint)
    {
        var cause = checkpoint.Cause(scratch.LastCause);
        if (checkpoint.IsReplay)
        {
            Note(scratch, block, run, cause);
        }

        if (run % block.RunsPerSample == 0)
        {
            scratch.Tally.SaveOrRestore(checkpoint);
        }

        for (int i = 0; i < Outputs.Count; i++)
        {
            block.At(i, run) = checkpoint.Number(block.At(i, run));
        }
    }

    private void Note(Scratch scratch, ResultBlock block, int run, Cause cause)
    {
        (scratch.LastCause, block.At(Outputs.Count, run)) = (cause, cause.IsFailure ? 1 : 0);
        if (cause.IsFailure)
        {
            scratch.Causes[cause] = scratch.Causes.GetValueOrDefault(cause) + 1;
        }
    }

    private sealed record Scratch(ObjectiveFunction Function, SampleTally Tally, double[] Runs)
    {
        public Dictionary<Cause, int> Causes { get; } = [];

        /// <summary>The sample whose inputs are in <see cref="Runs"/>.</summary>
        public long Filled { get; set; } = -1;

        public Cause LastCause { get; set; }
    }
}
