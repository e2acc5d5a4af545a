namespace Geotherm.Model;

/// <summary>Whether an evaluation has a result.</summary>
public enum Status
{
    /// <summary>It has one.</summary>
    Ok,

    /// <summary>The design cannot work.</summary>
    Infeasible,

    /// <summary>The inputs are at fault.</summary>
    Error,
}

/// <summary>
/// Runs a model again and again on inputs of its own. It holds the scratch space, so that an evaluation allocates nothing;
/// give each thread its own.
/// </summary>
public abstract class Evaluator
{
    private protected Evaluator(InputSet inputs)
    {
        Inputs = inputs.Copy();
        Reader = InputReader.For(Inputs);
        Outcome = new Outcome(inputs.Model.Catalogue);
        Outcome.Clear();
    }

    /// <summary>The inputs of the next evaluation.</summary>
    public InputSet Inputs { get; }

    /// <summary>Why the last evaluation has no result; null if it has one.</summary>
    public string? Reason => Outcome.Verdict?.Text;

    internal InputReader Reader { get; }

    internal Outcome Outcome { get; }

    /// <summary>
    /// An output of the last evaluation; null before the first, and if the case has no such output or no result at all. As in a
    /// simulation, a missing IRR is 0: see <see cref="IsMissing"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The output belongs to another model.</exception>
    public double? this[Output output] =>
        !IsMissing(output) ? Outcome.Values[output.Slot] : Outcome.IsShownAsZero(output) ? 0 : null;

    /// <summary>
    /// Whether the last evaluation has no true value for an output. Ask this before ranking or averaging an IRR.
    /// </summary>
    /// <exception cref="ArgumentException">The output belongs to another model.</exception>
    public bool IsMissing(Output output) => double.IsNaN(Outcome.Values[Own(output).Slot]);

    /// <summary>Skips costly outputs, such as the IRR, that are not among those named.</summary>
    /// <exception cref="ArgumentException">An output belongs to another model.</exception>
    public void ComputeOnly(IEnumerable<Output> outputs) =>
        Outcome.Detail = outputs.Select(output => Own(output).Detail).DefaultIfEmpty().Max();

    /// <summary>Evaluates the model. The result depends on <see cref="Inputs"/> alone, never on earlier evaluations.</summary>
    public Status Evaluate()
    {
        Outcome.Clear();
        if (Outcome.Detail >= Detail.AllOutputs)
        {
            Reader.Used.AsSpan().Fill(double.NaN);
        }

        Reader.Departure?.Begin();
        Run();
        Reader.Departure?.End(Outcome);
        if (Outcome.Verdict is not { } verdict)
        {
            return Status.Ok;
        }

        Outcome.Values.AsSpan().Fill(double.NaN);
        return verdict.Finding.Kind == FindingKind.InputError ? Status.Error : Status.Infeasible;
    }

    /// <summary>Inputs that give the result of the last evaluation without prices.</summary>
    internal InputSet PlainInputs()
    {
        var plain = Inputs.Copy();
        plain.Baseline = null;
        Reader.Departure?.Values.CopyTo(plain.Values, 0);
        return plain;
    }

    /// <summary>
    /// The model's chain. After an infeasible verdict it should still run to the end, so that the inputs in use and the guarded
    /// quantities are known for a case that an optimizer starts from.
    /// </summary>
    private protected abstract void Run();

    private Output Own(Output output) =>
        output.Slot < Outcome.Values.Length && Inputs.Model.Catalogue.Outputs[output.Slot] == output
        ? output
        : throw new ArgumentException($"{output.Key} belongs to another model than {Inputs.Model.Name}.", nameof(output));
}
