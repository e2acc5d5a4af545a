using Geotherm.Model;

namespace Geotherm.Studies.Problems;

/// <summary>A model as a function of some of its inputs, for one thread. Evaluating allocates nothing.</summary>
internal sealed class ObjectiveFunction
{
    private readonly Evaluator _evaluator;
    private readonly Parameter[] _varied;
    private readonly TieSet _ties;

    /// <param name="start">The case that supplies every other input.</param>
    /// <param name="varied">The inputs that each evaluation sets.</param>
    /// <param name="outputs">The outputs that will be read. Costly ones that are not among them are skipped.</param>
    /// <exception cref="InputException">A varied input is tied, so that its values would be overwritten.</exception>
    public ObjectiveFunction(CaseResult start, IEnumerable<Parameter> varied, IEnumerable<Output> outputs)
    {
        _evaluator = start.Inputs.Model.CreateEvaluator(start.Inputs);
        _evaluator.ComputeOnly(outputs);
        _varied = [.. varied];
        _ties = start.Study.Ties;
        if (Array.Find(_varied, start.Study.IsTied) is { } tied)
        {
            throw start.Fault(start.OriginOf(tied), _ties.Conflict(tied)!);
        }
    }

    /// <summary>The input whose value was outside its limits, if that is why the last evaluation has no result.</summary>
    public Parameter? OutsideLimits { get; private set; }

    /// <summary>The model's findings. They mean nothing if <see cref="OutsideLimits"/> is set.</summary>
    public Outcome Outcome => _evaluator.Outcome;

    /// <summary>The inputs of the last evaluation.</summary>
    public InputSet Inputs => _evaluator.Inputs;

    /// <summary>By slot, the values that the model read. Fill it with NaN first, to see what one evaluation reads.</summary>
    public Span<double> Used => _evaluator.Reader.Used;

    /// <summary>Why the last evaluation has no result, without numbers. The same cause gives the same object.</summary>
    public object? Cause => (object?)OutsideLimits ?? Outcome.Verdict?.Finding;

    /// <summary>An output of the last evaluation, or NaN.</summary>
    public double this[Output output] => OutsideLimits is null ? Outcome.Values[output.Slot] : double.NaN;

    /// <summary>A <see cref="Cause"/> as a clause.</summary>
    public static string Describe(object cause) => cause switch
    {
        Parameter p => $"{p.Name} is outside its limits of {Figures.Round(p.Min)} to {Figures.Round(p.Max, p.Unit)}",
        _ => ((Finding)cause).Summary,
    };

    /// <summary>Evaluates the model with one value for each varied input. NaN leaves that input not given.</summary>
    public Status Evaluate(ReadOnlySpan<double> values)
    {
        OutsideLimits = null;
        double[] slots = _evaluator.Inputs.Values;
        for (int i = 0; i < _varied.Length; i++)
        {
            var parameter = _varied[i];
            slots[parameter.Slot] = values[i];
            if (!parameter.Allows(values[i]) && !double.IsNaN(values[i]))
            {
                OutsideLimits ??= parameter;
            }
        }

        return OutsideLimits is null ? _ties.Evaluate(_evaluator) : Status.Infeasible;
    }

    /// <summary>Why the last evaluation has no result, with its numbers. This allocates.</summary>
    public string? Reason() => OutsideLimits is { } parameter ? Describe(parameter) : _evaluator.Reason;
}
