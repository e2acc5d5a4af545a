using Geotherm.Model;
using Geotherm.Optimizer;
using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Problems;

/// <summary>How one design fares.</summary>
/// <param name="Score">What the search is told, for the first goal.</param>
/// <param name="Broken">A bit for each limit that the design breaks.</param>
/// <param name="Cause">Why the model gives no result, as a <see cref="ObjectiveFunction.Cause"/>.</param>
internal readonly record struct Trial(Score Score, UInt128 Broken, object? Cause)
{
    public Trial Keep(Tape tape)
    {
        UInt128 broken = 0;
        for (int shift = 0; shift < 128; shift += 32)
        {
            broken |= (UInt128)(uint)tape.Whole((int)(Broken >> shift)) << shift;
        }

        return new(new Score(tape.Number(Score.Objective), tape.Number(Score.Violation)), broken, tape.Cause(Cause));
    }
}

/// <summary>A design problem as an objective function, for one thread. Trying a design allocates nothing.</summary>
internal sealed class DesignFunction
{
    // Any design that works ranks above any that does not, however many limits it breaks.
    private const double FailsInSomeSamples = 1e4, NoResult = 1e5;

    private readonly DesignProblem _problem;
    private readonly ObjectiveFunction _nominal;
    private readonly ObjectiveFunction? _sampled;
    private readonly Measure[] _statistics;
    private readonly double[][] _samples;
    private readonly double[] _statisticValues, _inputs;

    public DesignFunction(DesignProblem problem)
    {
        _problem = problem;
        Parameter[] varied = [.. problem.Variables.Select(variable => variable.Parameter)];
        _nominal = new ObjectiveFunction(problem.Start, varied, problem.Measures.Select(measure => measure.Output));
        _statistics = [.. problem.Measures.Where(measure => measure.Statistic is not null)];
        _statisticValues = new double[_statistics.Length];
        _samples = [.. _statistics.Select(_ => new double[problem.CommonDraws!.Draws.Count])];
        _inputs = new double[varied.Length + (problem.CommonDraws?.Parameters.Length ?? 0)];
        if (problem.CommonDraws is { } scenarios && _statistics.Length > 0)
        {
            _sampled = new ObjectiveFunction(
                problem.Start,
                [.. varied, .. scenarios.Parameters],
                _statistics.Select(measure => measure.Output));
        }
    }

    /// <summary>The findings of the last design, with every uncertain input at the case's own value.</summary>
    public Outcome Outcome => _nominal.Outcome;

    /// <summary>How many scenarios the last design has no result in.</summary>
    public int FailedSamples { get; private set; }

    /// <summary>A measure of the last design, or NaN.</summary>
    public double this[Measure measure] =>
        measure.Statistic is null ? _nominal[measure.Output] : _statisticValues[Array.IndexOf(_statistics, measure)];

    /// <summary>The last design's output in each scenario, in no order, for a measure that is a statistic.</summary>
    public ReadOnlySpan<double> SamplesOf(Measure measure) => _samples[Array.IndexOf(_statistics, measure)];

    /// <summary>Evaluates a design, given as one input value for each variable.</summary>
    public Trial Try(ReadOnlySpan<double> values)
    {
        Array.Fill(_statisticValues, double.NaN);
        if (_nominal.Evaluate(values) != Status.Ok)
        {
            return new Trial(new Score(double.NaN, NoResult * (1 + Outcome.Shortfall)), 0, _nominal.Cause);
        }

        if (_sampled is not null && Sample(_sampled, values) is { } cause && Array.Exists(_statisticValues, double.IsNaN))
        {
            return new Trial(
                new Score(double.NaN, FailsInSomeSamples * (1 + ((double)FailedSamples / _samples[0].Length))),
                0,
                cause);
        }

        double violation = 0;
        UInt128 broken = 0;
        var limits = _problem.Limits;
        for (int i = 0; i < limits.Length; i++)
        {
            if (limits[i].ExcessOf(this) is > 0 and double excess)
            {
                violation += Math.Log(1 + excess) + double.Epsilon;
                broken |= UInt128.One << i;
            }
        }

        for (int i = 0; i < _problem.Goals.Count; i++)
        {
            violation += double.IsNaN(this[_problem.Goals[i].Measure]) ? Math.Log(1 + Constraint.ExcessWhenMissing) : 0;
        }

        return new Trial(new Score(_problem.Goal.Signed(this[_problem.Goal.Measure]), violation), broken, null);
    }

    /// <summary>Computes the statistics, and returns why the first failed sample failed.</summary>
    private object? Sample(ObjectiveFunction worker, ReadOnlySpan<double> design)
    {
        object? cause = null;
        FailedSamples = 0;
        design.CopyTo(_inputs);
        var draws = _problem.CommonDraws!.Draws;
        for (int draw = 0; draw < draws.Count; draw++)
        {
            draws[draw].CopyTo(_inputs, design.Length);
            if (worker.Evaluate(_inputs) != Status.Ok)
            {
                FailedSamples++;
                cause ??= worker.Cause;
            }

            for (int i = 0; i < _statistics.Length; i++)
            {
                _samples[i][draw] = worker[_statistics[i].Output];
            }
        }

        for (int i = 0; i < _statistics.Length; i++)
        {
            _statisticValues[i] = _statistics[i].Of(_samples[i]);
        }

        return cause;
    }
}
