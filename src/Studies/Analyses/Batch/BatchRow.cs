using Geotherm.Model;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>One case of a batch, as it was read.</summary>
internal sealed class BatchRow(Location at)
{
    public Location At => at;

    /// <summary>What the user calls the case, under each of the names that pass through.</summary>
    public List<RowLabel> Labels { get; } = [];

    public List<(Parameter Parameter, double Value)> Values { get; } = [];

    public Diagnostics Diagnostics { get; } = new();

    /// <summary>The key under which a column or field passes through; null if it does not.</summary>
    public static string? LabelKey(string name) =>
        name.Trim().ToLowerInvariant() is ("id" or "name" or "case") and var key ? key : null;

    public void Set(Parameter parameter, string text)
    {
        if (ValueText.Read(parameter, text, at, Diagnostics) is double value)
        {
            Values.Add((parameter, value));
        }
    }
}

/// <summary>
/// A value that passes through. A literal is a JSON number, true, false or null, which goes back without quotes.
/// </summary>
internal readonly record struct RowLabel(string Key, string Text, bool IsLiteral = false);

/// <summary>The answer to one row, with a value or NaN for each output.</summary>
internal sealed record BatchAnswer(BatchRow Row, Status Status, string? Reason, Output[] Outputs, double[] Values)
{
    /// <summary>The row itself is read again from its table.</summary>
    public BatchAnswer Keep(Tape tape)
    {
        Row.Diagnostics.KeepWarnings(tape);
        return new(Row, (Status)tape.Whole((int)Status), tape.Text(Reason), tape.List(Outputs, tape.Output),
            tape.List(Values, tape.Number));
    }
}
