using Geotherm.Model;
using Geotherm.Optimizer;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>A design problem as a function of its variables, for one thread. Trying a design allocates nothing.</summary>
public sealed class DesignFunction
{
    // Any design that works ranks above any that does not, however many limits it breaks.
    private const double FailsInSomeSamples = 1e4, NoResult = 1e5;

    private readonly DesignProblem _problem;
    private readonly Limit[] _limits;
    private readonly ObjectiveFunction _nominal;
    private readonly ObjectiveFunction? _sampled, _moved;
    private readonly Parameter[] _varied;
    private readonly Output _cost;
    private readonly Measure[] _statistics;
    private readonly double[][] _samples;
    private readonly double[] _statisticValues, _inputs, _design;

    internal DesignFunction(DesignProblem problem)
    {
        (_problem, _limits) = (problem, [.. problem.Limits]);
        var varied = _varied = problem.Parameters;
        (_cost, _design) = (problem.Cost, new double[varied.Length]);
        _nominal = new ObjectiveFunction(problem.Start.Case, varied, problem.Measures.Select(measure => measure.Output));
        _moved = Array.Exists(_limits, limit => limit is Clearance) ? new(problem.Start.Case, varied, [_cost]) : null;
        _statistics = [.. problem.Measures.Where(measure => measure.Statistic is not null)];
        _statisticValues = new double[_statistics.Length];
        _samples = [.. _statistics.Select(_ => new double[problem.CommonDraws!.Draws.Count])];
        _inputs = new double[varied.Length + (problem.CommonDraws?.Parameters.Length ?? 0)];
        if (problem.CommonDraws is { } draws && _statistics.Length > 0)
        {
            _sampled = new ObjectiveFunction(
                problem.Start.Case,
                [.. varied, .. draws.Parameters],
                _statistics.Select(measure => measure.Output));
        }
    }

    /// <summary>The findings of the last design, with every uncertain input at the case's own value.</summary>
    internal Outcome Outcome => _nominal.Outcome;

    /// <summary>How many draws the last design has no result in.</summary>
    internal int FailedSamples { get; private set; }

    /// <summary>Why the design that was last evaluated has no result.</summary>
    public Cause Cause { get; private set; }

    /// <summary>The measure of one of the problem's objectives or constraints for the last design, or NaN.</summary>
    /// <exception cref="ArgumentException">The function does not compute it.</exception>
    public double this[Measure measure] =>
        measure.Statistic is null ? _nominal[measure.Output]
        : PlaceOf(measure) is >= 0 and int place ? _statisticValues[place]
        : throw new ArgumentException($"{measure.Label} is no objective or constraint of this problem.", nameof(measure));

    /// <summary>
    /// Evaluates a design. The score has the first objective, negated if it is maximized, and how far the limits are broken. A
    /// design without a result scores worse than any that has one.
    /// </summary>
    /// <param name="values">One for each variable, in its own unit; for a choice, its code.</param>
    /// <exception cref="ArgumentException">There is not one number for each variable.</exception>
    public Score Evaluate(params ReadOnlySpan<double> values)
    {
        var trial = values.Contains(double.NaN) ? throw new ArgumentException("A value is NaN.", nameof(values)) : Try(values);
        Cause = trial.Cause;
        return trial.Score;
    }

    /// <summary>
    /// How far the last design is past one of the problem's limits, scaled so that 1 is far; 0 or less if it keeps it. NaN for a
    /// guard on a quantity that the case lacks.
    /// </summary>
    public double ExcessOver(Limit limit) => limit.ExcessOf(this);

    /// <summary>The last design's output in each draw, in no order, for a measure that is a statistic.</summary>
    internal ReadOnlySpan<double> SamplesOf(Measure measure) => _samples[PlaceOf(measure)];

    /// <summary>Evaluates a design, given as one input value for each variable.</summary>
    internal Trial Try(ReadOnlySpan<double> values)
    {
        Array.Fill(_statisticValues, double.NaN);
        if (_nominal.Evaluate(values, nanIsNotGiven: true) != Status.Ok)
        {
            return new Trial(new Score(double.NaN, NoResult * (1 + Outcome.Shortfall)), 0, _nominal.Cause);
        }

        values.CopyTo(_design);
        if (_sampled is not null && Sample(_sampled, values) is { IsFailure: true } cause
            && Array.Exists(_statisticValues, double.IsNaN))
        {
            return new Trial(
                new Score(double.NaN, FailsInSomeSamples * (1 + ((double)FailedSamples / _samples[0].Length))),
                0,
                cause);
        }

        double violation = 0;
        UInt128 broken = 0;
        for (int i = 0; i < _limits.Length; i++)
        {
            if (_limits[i].ExcessOf(this) is > 0 and double excess)
            {
                violation += Math.Log(1 + excess) + double.Epsilon;
                broken |= UInt128.One << i;
            }
        }

        for (int i = 0; i < _problem.Objectives.Count; i++)
        {
            violation += double.IsNaN(this[_problem.Objectives[i].Measure]) ? Math.Log(1 + Constraint.ExcessWhenMissing) : 0;
        }

        return new Trial(new Score(_problem.Objective.Signed(this[_problem.Objective.Measure]), violation), broken, default);
    }

    /// <summary>The share by which the last design's cost rises when a variable moves by a share; NaN without a result.</summary>
    internal double RiseOfCost(Parameter variable, double share)
    {
        int i = Array.IndexOf(_varied, variable);
        double value = _design[i];
        _design[i] = Clearance.Moved(variable, value, share);
        _moved!.Evaluate(_design, nanIsNotGiven: true);
        _design[i] = value;
        return (_moved[_cost] - _nominal[_cost]) / Math.Abs(_nominal[_cost]);
    }

    // A caller's own measure does not say which end is bad, as one that an objective or a constraint has taken does.
    private int PlaceOf(Measure measure)
    {
        int place = Array.IndexOf(_statistics, measure);
        for (int i = 0; place < 0 && i < _statistics.Length; i++)
        {
            place = _statistics[i].Output == measure.Output && _statistics[i].Statistic == measure.Statistic ? i : place;
        }

        return place;
    }

    /// <summary>Computes the statistics, and returns why the first failed sample failed.</summary>
    private Cause Sample(ObjectiveFunction function, ReadOnlySpan<double> design)
    {
        Cause cause = default;
        FailedSamples = 0;
        design.CopyTo(_inputs);
        var draws = _problem.CommonDraws!.Draws;
        for (int draw = 0; draw < draws.Count; draw++)
        {
            draws[draw].CopyTo(_inputs, design.Length);
            if (function.Evaluate(_inputs, nanIsNotGiven: true) != Status.Ok)
            {
                FailedSamples++;
                cause = cause.IsFailure ? cause : function.Cause;
            }

            for (int i = 0; i < _statistics.Length; i++)
            {
                _samples[i][draw] = function[_statistics[i].Output];
            }
        }

        for (int i = 0; i < _statistics.Length; i++)
        {
            _statisticValues[i] = _statistics[i].Of(_samples[i]);
        }

        return cause;
    }
}
