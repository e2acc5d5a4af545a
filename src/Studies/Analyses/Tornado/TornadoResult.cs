using Geotherm.Model;
using Geotherm.Studies.Analyses;

namespace Geotherm.Studies;

/// <summary>How far each input moves the outputs on its own.</summary>
public sealed class TornadoResult : AnalysisResult
{
    internal TornadoResult(CaseResult start, IReadOnlyList<Output> outputs, IReadOnlyList<TornadoRow> rows)
        : base(start.Case) => (Base, Outputs, Rows) = (start, outputs, rows);

    /// <summary>The case with no input changed.</summary>
    public CaseResult Base { get; }

    /// <summary>The outputs analysed.</summary>
    public IReadOnlyList<Output> Outputs { get; }

    /// <summary>The inputs with an infeasible step and then the others, each from the widest swing of the first output.</summary>
    public IReadOnlyList<TornadoRow> Rows { get; }

    /// <summary>The variables retuned at every step; empty for a fixed design.</summary>
    public IReadOnlyList<StudyInput> Design { get; internal init; } = [];

    /// <summary>The keys of the inputs that the analysis chose itself, and that moved no output.</summary>
    public IReadOnlyList<string> WithoutEffect { get; init; } = [];

    /// <summary>The keys of the inputs that it would have chosen, had they not been 0.</summary>
    public IReadOnlyList<string> AtZero { get; init; } = [];

    internal bool IsAtOptimum { get; init; }

    internal bool IsRetuned => Design.Count > 0;

    /// <summary>The row in which an input moves on its own.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public TornadoRow RowOf(Parameter input) =>
        Rows.FirstOrDefault(row => !row.IsGroup && row.Inputs[0].Parameter == input) ?? throw NotAnalysed(input);
}

/// <summary>One input of a tornado, or one group of inputs.</summary>
/// <param name="Label">The user's name for it.</param>
/// <param name="Inputs">The input, or the members of the group.</param>
/// <param name="BaseValue">Its value in the base case, or NaN. A group's value is a factor, and so 1.</param>
/// <param name="BaseOutputs">The outputs there.</param>
/// <param name="Points">Its steps, in rising order.</param>
public sealed record TornadoRow(
    string Label,
    IReadOnlyList<StudyInput> Inputs,
    double BaseValue,
    IReadOnlyList<double> BaseOutputs,
    IReadOnlyList<TornadoPoint> Points)
{
    /// <summary>The readable name of the input, or else of the group.</summary>
    public string Name { get; internal init; } = Label;

    /// <summary>Whether its inputs are scaled together by one factor.</summary>
    public bool IsGroup { get; internal init; }

    internal StepKind Kind { get; init; }

    /// <summary>The unit of its values; empty for a group.</summary>
    public string Unit => IsGroup ? "" : Inputs[0].Parameter.Unit;

    internal bool HasEffect => Points.Any(point => !point.Outputs.SequenceEqual(BaseOutputs));

    internal bool HasInfeasibleStep => Points.Any(point => point.Status == Status.Infeasible);

    /// <summary>The span of one output over the base case and the feasible steps.</summary>
    public double Swing(int output)
    {
        var values = Points
            .Select(point => point.Outputs[output])
            .Append(BaseOutputs[output])
            .Where(double.IsFinite)
            .DefaultIfEmpty()
            .ToList();
        return values.Max() - values.Min();
    }

    /// <summary>Whether a step works, but lacks an output that the base case has.</summary>
    internal bool Loses(int output, TornadoPoint point) =>
        point.Status == Status.Ok && double.IsNaN(point.Outputs[output]) && !double.IsNaN(BaseOutputs[output]);

    /// <summary>A step that ends the project, or loses the output, matters more than any swing.</summary>
    internal static IEnumerable<TornadoRow> Ranked(IEnumerable<TornadoRow> rows, int output) =>
        rows.OrderByDescending(row =>
            (row.HasInfeasibleStep || row.Points.Any(point => row.Loses(output, point)), row.Swing(output)));

    internal static double PercentOf(double value, double baseValue) =>
        baseValue == 0 ? double.NaN : 100 * (value - baseValue) / baseValue;

    /// <summary>The change really made, after clipping and rounding.</summary>
    internal double PercentAt(TornadoPoint point) => Kind == StepKind.Options ? double.NaN : PercentOf(point.Value, BaseValue);
}

/// <summary>One step of one input.</summary>
/// <param name="Percent">
/// The change asked for, or that a given value amounts to; NaN for an option, or a value from a base of 0.
/// </param>
/// <param name="Value">The value used, rounded if it is a count.</param>
/// <param name="IsClipped">Whether the step was cut short at the input's limit.</param>
/// <param name="Status">Whether the case has a result there.</param>
/// <param name="Reason">Why it has none.</param>
/// <param name="Outputs">The outputs analysed; NaN without a result.</param>
public sealed record TornadoPoint(
    double Percent,
    double Value,
    bool IsClipped,
    Status Status,
    string? Reason,
    IReadOnlyList<double> Outputs)
{
    /// <summary>The step in a word: "-25%", "low", or an option.</summary>
    public string Label { get; internal init; } = "";

    /// <summary>How the step leaves a range in which the model can be trusted, if it does.</summary>
    public string? OutsideGuard { get; internal init; }

    /// <summary>The value of each of <see cref="TornadoResult.Design"/>; empty without a result.</summary>
    public IReadOnlyList<double> Design { get; internal init; } = [];

    /// <summary>Whether the step was rounded to a whole number.</summary>
    public bool IsRounded { get; internal init; }

    /// <summary>See <see cref="DesignFaults"/>.</summary>
    internal string? Faults { get; init; }

    /// <summary>The value of each of the row's inputs.</summary>
    internal IReadOnlyList<double> Settings { get; init; } = [];
}
