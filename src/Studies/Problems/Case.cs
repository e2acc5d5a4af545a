using System.Diagnostics.CodeAnalysis;
using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>
/// A model with values for its inputs, and the ties among them. It never changes, so any thread may use it.
/// </summary>
[SuppressMessage("Naming", "CA1716", Justification = "It is a keyword of Visual Basic alone, and the word that analysts use.")]
public sealed class Case
{
    private readonly Location?[] _origins;
    private CaseResult? _result;

    /// <summary>The case of these inputs as they are now.</summary>
    public Case(InputSet inputs)
        : this(inputs.Copy(), new Location?[inputs.Model.Parameters.Count], new TieSet([]), new($"{inputs.Model.Name} case"))
    {
    }

    internal Case(InputSet inputs, Location?[] origins, TieSet ties, CaseContext context, Case? original = null) =>
        (Inputs, _origins, Ties, Context, Original) = (inputs, origins, ties, context, original ?? this);

    /// <summary>The model.</summary>
    public GeothermalModel Model => Inputs.Model;

    /// <summary>Whether every departure from the case as given pays. See <see cref="Priced()"/>.</summary>
    public bool IsPriced => Inputs.Baseline is not null;

    internal InputSet Inputs { get; }

    /// <summary>The inputs that follow others.</summary>
    internal TieSet Ties { get; }

    internal CaseContext Context { get; }

    /// <summary>The case as the user gave it, from which this one was made.</summary>
    internal Case Original { get; }

    /// <summary>For a priced case, a sentence on how the mended mistakes move the case as given; empty if they do not.</summary>
    internal string MendedStart => field ??= Original == this ? MistakeWording.OfPriced(this) : Original.MendedStart;

    /// <summary>The value given for an input, in its own unit, or null.</summary>
    /// <exception cref="ArgumentException">The input belongs to another model.</exception>
    public double? this[Parameter input] => Inputs[input];

    /// <summary>Evaluates the case in full, with every output, series and warning.</summary>
    public CaseResult Evaluate() => _result ??= new CaseResult(this);

    /// <summary>This case with the changes of a scenario.</summary>
    /// <exception cref="InputException">A change is outside its input's limits, or is of a tied input.</exception>
    public Case With(Scenario scenario)
    {
        var found = new Diagnostics();
        scenario.Check(this, found);
        found.ThrowIfErrors();
        return With(scenario.Changes.Select(change => (change.Input.Parameter, change.Value)));
    }

    /// <summary>
    /// This case as the start of a priced run. It keeps its cost, with the model's known mistakes mended, and every change that
    /// is made to it afterwards pays. A case that is priced already, or whose model has no such prices, is returned as it is.
    /// </summary>
    public Case Priced() => IsPriced || !Model.HasPricedChanges ? this : Priced(asGiven: Inputs);

    /// <summary>This case as a departure from other inputs.</summary>
    internal Case Priced(InputSet asGiven)
    {
        InputSet inputs = Inputs.Copy(), given = asGiven.Copy();
        given.Simulator = inputs.Simulator;
        Ties.Settle(given);
        inputs.Baseline = new(given);
        return new(inputs, _origins, Ties, Context);
    }

    internal Case With(IEnumerable<(Parameter Parameter, double Value)> changes)
    {
        var inputs = Inputs.Copy();
        foreach (var (parameter, value) in changes)
        {
            inputs[parameter] = value;
        }

        return new(inputs, _origins, Ties, Context, Original);
    }

    internal Case With(CaseContext context) => new(Inputs, _origins, Ties, context, Original);

    internal Location? OriginOf(Parameter parameter) => _origins[parameter.Slot];

    /// <summary>Whether an input follows others. An analysis that chooses its own inputs leaves such a one out.</summary>
    internal bool IsTied(Parameter parameter) => Ties.Of(parameter) is not null;

    /// <summary>Reports each input that cannot be varied: it is no single value, is named twice, or is tied.</summary>
    /// <exception cref="ArgumentException">An input belongs to another model.</exception>
    internal void CheckVaried(IEnumerable<StudyInput> varied, Diagnostics found)
    {
        StudyInput[] inputs = [.. varied];
        StudyInput.Check(Model, inputs, found);
        foreach (var input in inputs)
        {
            if (Ties.Conflict(input.Parameter) is { } conflict)
            {
                found.Error(ConflictingSettings, input.At, conflict);
            }
        }
    }
}
