using Geotherm.Model;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies;

/// <summary>One case, evaluated in full.</summary>
public sealed class CaseResult : AnalysisResult
{
    private readonly Evaluator _evaluator;

    internal CaseResult(Case given)
        : base(given)
    {
        _evaluator = Model.CreateEvaluator(given.Inputs);
        Outcome.Detail = Detail.Profiles;
        Status = given.Ties.Evaluate(_evaluator);
        Reason = _evaluator.Reason;
        Diagnostics = [.. Context.Found.Warnings, .. CaseWarnings.Of(this)];
        SimulatorRuns = Context.SimulatorRuns?.Invoke();
    }

    /// <summary>The case that was evaluated.</summary>
    public Case Case => Subject;

    /// <summary>
    /// Every output that the case has, by key. Empty unless the status is ok. For the case as given alone, a missing
    /// IRR is 0 with a warning, as in GEOPHIRES-X.
    /// </summary>
    public IReadOnlyDictionary<string, double> Outputs => field ??= new OrderedDictionary<string, double>(
        from output in Model.Outputs
        let value = Case == Case.Original ? AsSimulated(output) : this[output]
        where value is not null
        select KeyValuePair.Create(output.Key, value.Value));

    /// <summary>Temperatures and output over the years. Empty unless the status is ok.</summary>
    public IReadOnlyList<Profile> Profiles => field ??= Status == Status.Ok ? Outcome.Profiles : [];

    /// <summary>The money of each year. Null unless the status is ok, and for a model without a yearly cash flow.</summary>
    public CashFlowTable? CashFlow => Status == Status.Ok ? Outcome.CashFlow : null;

    /// <summary>The same case with <c>corrections</c> on; null if no known mistake of the original program touches it.</summary>
    public CaseResult? Corrected => field ??= Status == Status.Ok && MistakeWording.In(Outcome).Count > 0
        ? With([(Model.FindParameter(GeothermalModel.CorrectionsKey)!, 1)])
        : null;

    /// <summary>Inputs that give this result with no ties and no priced run: each price is a changed input.</summary>
    internal InputSet PlainInputs => _evaluator.PlainInputs();

    /// <summary>The inputs as evaluated, with the values of the tied ones.</summary>
    internal InputSet Inputs => _evaluator.Inputs;

    internal Outcome Outcome => _evaluator.Outcome;

    /// <summary>The few outputs by which two designs are compared.</summary>
    internal IEnumerable<Output> Headlines => Model.Headlines;

    /// <summary>Where the input at fault was given, if the verdict names one.</summary>
    internal Location? VerdictAt => OriginOf(Outcome.Verdict?.Finding.About);

    /// <summary>An output, or null where the case lacks it.</summary>
    /// <exception cref="ArgumentException">The output belongs to another model.</exception>
    public double? this[Output output] => _evaluator.IsMissing(output) ? null : _evaluator[output];

    /// <summary>
    /// An output as a simulation shows it, with the 0 that the original program prints for some that are missing.
    /// </summary>
    public double? AsSimulated(Output output) => _evaluator[output];

    /// <summary>Whether the model reads an input, or one that is tied to it.</summary>
    public bool Uses(Parameter parameter) =>
        UsedValue(parameter) is not null || Case.Ties.Feeds(parameter, tied => UsedValue(tied) is not null);

    /// <summary>Whether an input is given in vain: neither an output nor a check depends on it.</summary>
    internal bool Ignores(Parameter parameter) =>
        Inputs.IsGiven(parameter) && !Uses(parameter) && !_evaluator.Reader.HasAskedFor(parameter);

    /// <summary>The value that the model computed with, which it may have derived or overridden; null if it read none.</summary>
    /// <exception cref="ArgumentException">The input belongs to another model.</exception>
    public double? UsedValue(Parameter parameter) =>
        _evaluator.Reader.Used[Inputs.SlotOf(parameter)] is var used && double.IsNaN(used) ? null : used;

    /// <summary>The value given, or else the one used, or else the default.</summary>
    public double? ValueOf(Parameter parameter) => Inputs[parameter] ?? UsedValue(parameter) ?? parameter.Default;

    /// <summary>The value of an input that can move on its own; null where the model computes it from other inputs.</summary>
    internal double? OwnValueOf(Parameter parameter) =>
        Inputs[parameter] ?? (parameter.HasTabledDefault ? UsedValue(parameter) : parameter.Default);

    /// <summary>Where an input was given, or else the file as a whole.</summary>
    internal Location? OriginOf(Parameter? parameter) =>
        (parameter is null ? null : Case.OriginOf(parameter)) ?? (File is { } file ? new Location(file) : null);

    /// <summary>The same case with some inputs changed.</summary>
    internal CaseResult With(IEnumerable<(Parameter Parameter, double Value)> changes) => Case.With(changes).Evaluate();

    /// <summary>This result, if its status is ok or infeasible.</summary>
    /// <exception cref="InputException">The inputs contradict each other. It says where the one at fault was given.</exception>
    public CaseResult UnlessInputError() => Status == Status.Error ? throw Fault(InvalidCase, VerdictAt, $"{Reason}.") : this;

    /// <summary>Refuses an output that no design of this case can have, such as the LCOH of a power plant.</summary>
    /// <remarks>An IRR or a payback period is not refused: it comes and goes with the design.</remarks>
    internal void Require(Output output, Location? at)
    {
        if (Status == Status.Ok && AsSimulated(output) is null && !output.MayBeMissing)
        {
            var others = Model.Outputs.Where(other => other.PartOf is null && this[other] is not null);
            throw Fault(MissingOutput, at, $"this case has no {output.Key}. Its outputs are {string.Join(", ", others)}.");
        }
    }

    /// <summary>A fault found after reading. It carries the earlier warnings, since a misspelt name may be its cause.</summary>
    internal InputException Fault(DiagnosticCode code, Location? at, string text, Remedy? remedy = null) =>
        new([.. Context.Found.Warnings, Diagnostic.Error(code, at, text, remedy)]);

    /// <summary>The outputs to analyse: those asked for, or else the levelized cost.</summary>
    internal IReadOnlyList<Output> OutputsToAnalyse()
    {
        foreach (var asked in Context.Asked)
        {
            Require(asked.Output, asked.At);
        }

        return Context.Asked.Count > 0 ? [.. Context.NamedOutputs] : [Model.LevelizedCostOf(Inputs)];
    }
}
