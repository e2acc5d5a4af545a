using Geotherm.Model;

namespace Geotherm.Studies;

/// <summary>How far each input moves the outputs on its own.</summary>
public sealed class TornadoResult : AnalysisResult
{
    internal TornadoResult(CaseResult start, IReadOnlyList<Output> outputs, IReadOnlyList<double> percents, IReadOnlyList<TornadoRow> rows)
        : base(start.Study) => (Base, Outputs, Percents, Rows) = (start, outputs, percents, rows);

    /// <summary>The case with no input changed.</summary>
    public CaseResult Base { get; }

    /// <summary>The outputs analysed.</summary>
    public IReadOnlyList<Output> Outputs { get; }

    /// <summary>The inputs, from the widest swing of the first output to the narrowest.</summary>
    public IReadOnlyList<TornadoRow> Rows { get; }

    internal IReadOnlyList<double> Percents { get; }

    /// <summary>Inputs that the analysis chose itself, and that moved no output.</summary>
    internal IReadOnlyList<StudyInput> WithoutEffect { get; init; } = [];

    internal bool IsAtOptimum { get; init; }
}

/// <summary>One input of a tornado.</summary>
/// <param name="Input">The input.</param>
/// <param name="BaseValue">Its value in the base case.</param>
/// <param name="BaseOutputs">The outputs there.</param>
/// <param name="Points">Its steps, in rising order.</param>
public sealed record TornadoRow(StudyInput Input, double BaseValue, IReadOnlyList<double> BaseOutputs, IReadOnlyList<TornadoPoint> Points)
{
    internal bool HasEffect => Points.Any(point => !point.Outputs.SequenceEqual(BaseOutputs));

    /// <summary>The span of one output over the base case and the feasible steps.</summary>
    public double Swing(int output)
    {
        var values = Points.Select(point => point.Outputs[output]).Append(BaseOutputs[output]).Where(double.IsFinite).DefaultIfEmpty().ToList();
        return values.Max() - values.Min();
    }
}

/// <summary>One step of one input.</summary>
/// <param name="Percent">The change asked for.</param>
/// <param name="Value">The value used, rounded if it is a count.</param>
/// <param name="IsClipped">Whether the step was cut short at the input's limit.</param>
/// <param name="Status">Whether the case has a result there.</param>
/// <param name="Reason">Why it has none.</param>
/// <param name="Outputs">The outputs analysed; NaN without a result.</param>
public sealed record TornadoPoint(double Percent, double Value, bool IsClipped, Status Status, string? Reason, IReadOnlyList<double> Outputs);
