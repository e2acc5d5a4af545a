using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>
/// A case as a function of some of its inputs. Names are resolved when it is made, so an evaluation takes microseconds and
/// allocates nothing. It holds scratch space and its last result: give each thread its own.
/// </summary>
public sealed class ObjectiveFunction
{
    private readonly Evaluator _evaluator;
    private readonly Parameter[] _varied;
    private readonly TieSet _ties;
    private readonly SeriesOutput[] _series;

    /// <summary>By slot, each output that is computed.</summary>
    private readonly Output?[] _computed;

    /// <summary>Makes the function.</summary>
    /// <param name="start">The case that supplies every other input, and the ties.</param>
    /// <param name="inputs">The inputs that each evaluation sets.</param>
    /// <param name="outputs">The outputs that will be read. Costly ones that are not among them are skipped.</param>
    /// <param name="series">The time series that will be read, if any.</param>
    /// <exception cref="InputException">An input is tied, is named twice, or is no single value.</exception>
    /// <exception cref="ArgumentException">An input, an output or a series belongs to another model.</exception>
    public ObjectiveFunction(
        Case start, IEnumerable<Parameter> inputs, IEnumerable<Output> outputs, IEnumerable<SeriesOutput>? series = null)
    {
        _varied = [.. inputs];
        var found = new Diagnostics();
        start.CheckVaried(_varied.Select(input => new StudyInput(input, input.Key) { At = start.OriginOf(input) }), found);
        found.ThrowIfErrors();

        (_ties, _series) = (start.Ties, [.. series ?? []]);
        if (_series.Except(start.Model.Series).FirstOrDefault() is { } foreign)
        {
            throw new ArgumentException(
                $"The series {foreign.Key} belongs to another model than {start.Model.Name}.", nameof(series));
        }

        _evaluator = start.Model.CreateEvaluator(start.Inputs);
        _evaluator.ComputeOnly(outputs);
        Outcome.Detail = _series.Length > 0 ? Detail.Series : Outcome.Detail;
        _computed = [.. start.Model.Outputs.Select(output => output.Detail <= Outcome.Detail ? output : null)];
    }

    /// <summary>Why the last evaluation has no result.</summary>
    public Cause Cause => new((object?)OutsideLimits ?? Outcome.Verdict?.Finding);

    /// <summary>That cause in words and with its numbers, which allocates; null if there is a result.</summary>
    public string? Reason => OutsideLimits is null ? _evaluator.Reason : Cause.Summary;

    /// <summary>The input whose value was outside its limits, if that is why the last evaluation has no result.</summary>
    internal Parameter? OutsideLimits { get; private set; }

    /// <summary>The model's findings. They are empty if <see cref="OutsideLimits"/> is set.</summary>
    internal Outcome Outcome => _evaluator.Outcome;

    /// <summary>The inputs of the last evaluation.</summary>
    internal InputSet Inputs => _evaluator.Inputs;

    /// <summary>By slot, the values that the model read. Fill it with NaN first, to see what one evaluation reads.</summary>
    internal Span<double> Used => _evaluator.Reader.Used;

    /// <summary>An output of the last evaluation. NaN without a result, or where the design lacks it, as it may an IRR.</summary>
    /// <exception cref="ArgumentException">The function does not compute that output.</exception>
    public double this[Output output] =>
        output.Slot < _computed.Length && _computed[output.Slot] == output
            ? Outcome.Values[output.Slot]
            : throw NotComputed(output);

    /// <summary>Evaluates the model. The result depends on these values alone, never on earlier evaluations.</summary>
    /// <param name="values">
    /// One for each input, in its own unit. One that is outside its limits makes the case infeasible.
    /// </param>
    /// <exception cref="ArgumentException">There is not one value for each input.</exception>
    public Status Evaluate(params ReadOnlySpan<double> values) => Evaluate(values, nanIsNotGiven: false);

    /// <summary>
    /// How far the last evaluation is outside a guard, in the guard's unit. Inside, it is minus the distance to the nearer limit.
    /// NaN where the case has no such quantity, or the model was not run.
    /// </summary>
    /// <exception cref="ArgumentException">The guard belongs to another model.</exception>
    public double ExcessOver(Guard guard)
    {
        var guards = Inputs.Model.Guards;
        if (guard.Slot >= guards.Count || !ReferenceEquals(guards[guard.Slot], guard))
        {
            throw new ArgumentException($"The guard on {guard.Quantity} belongs to another model.", nameof(guard));
        }

        var (min, max) = Outcome.ExtentOf(guard);
        return Math.Max(guard.Low - min, max - guard.High);
    }

    /// <summary>
    /// The values of a series in the last evaluation, until the next overwrites them. Empty without a result, and for a kind of
    /// case that has no such series.
    /// </summary>
    /// <exception cref="ArgumentException">The series was not named when the function was made.</exception>
    public ReadOnlySpan<double> ValuesOf(SeriesOutput series) => HasResultFor(series) ? Outcome.Series.ValuesOf(series) : [];

    /// <summary>The time of each of those values, in years from start-up.</summary>
    /// <exception cref="ArgumentException">The series was not named when the function was made.</exception>
    public ReadOnlySpan<double> YearsOf(SeriesOutput series) => HasResultFor(series) ? Outcome.Series.YearsOf(series) : [];

    internal Status Evaluate(ReadOnlySpan<double> values, bool nanIsNotGiven)
    {
        if (values.Length != _varied.Length)
        {
            throw WrongCount(values.Length);
        }

        OutsideLimits = null;
        double[] slots = _evaluator.Inputs.Values;
        for (int i = 0; i < _varied.Length; i++)
        {
            var parameter = _varied[i];
            slots[parameter.Slot] = values[i];
            if (!parameter.Allows(values[i]) && !(nanIsNotGiven && double.IsNaN(values[i])))
            {
                OutsideLimits ??= parameter;
            }
        }

        if (OutsideLimits is null)
        {
            return _ties.Evaluate(_evaluator);
        }

        Outcome.Clear();
        return Status.Infeasible;
    }

    private static ArgumentException NotComputed(Output output) =>
        new($"This function does not compute {output.Key}. Name it among the outputs, from the same model.", nameof(output));

    private bool HasResultFor(SeriesOutput series) => Array.IndexOf(_series, series) >= 0
        ? !Cause.IsFailure
        : throw new ArgumentException($"This function does not keep {series.Key}. Name it among the series.", nameof(series));

    private ArgumentException WrongCount(int count) =>
        new($"The function takes {_varied.Length} values ({string.Join<Parameter>(", ", _varied)}), not {count}.");
}
