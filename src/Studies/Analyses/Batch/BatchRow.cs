using Geotherm.Model;
using Geotherm.Studies.Execution;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Analyses;

/// <summary>One case of a batch, as it was read.</summary>
internal sealed class BatchRow(Location at)
{
    public Location At => at;

    /// <summary>What the user calls the case, under each of the names that pass through.</summary>
    public List<RowLabel> Labels { get; } = [];

    public List<(Parameter Parameter, double Value)> Values { get; } = [];

    public Diagnostics Diagnostics { get; set; } = new();
}

/// <summary>
/// A value that passes through. A literal is a JSON number, true, false or null, which goes back without quotes.
/// </summary>
internal readonly record struct RowLabel(string Key, string Text, bool IsLiteral = false);

/// <summary>The answer to one row, with a value or NaN for each output. The row holds its errors and warnings.</summary>
internal sealed record BatchAnswer(BatchRow Row, Status Status, string? Verdict, Output[] Outputs, double[] Values)
{
    /// <summary>Empty unless they were asked for.</summary>
    public Profile[] Series { get; init; } = [];

    /// <summary>Why it has no result: the model's verdict, or a line for each error.</summary>
    public string? ReasonIn(Terms terms) =>
        Row.Diagnostics.HasErrors ? string.Join('\n', Row.Diagnostics.Errors.Select(error => error.ToString(terms))) : Verdict;

    /// <summary>The row itself is read again from its table.</summary>
    public BatchAnswer SaveOrRestore(Checkpoint checkpoint)
    {
        var found = checkpoint.List(Row.Diagnostics.All, checkpoint.Diagnostic);
        if (checkpoint.IsReplay)
        {
            Row.Diagnostics = new();
            Array.ForEach(found, Row.Diagnostics.Add);
        }

        return new(Row, (Status)checkpoint.Whole((int)Status), checkpoint.Text(Verdict),
            checkpoint.List(Outputs, checkpoint.Output),
            checkpoint.List(Values, checkpoint.Number))
        {
            Series = checkpoint.List(Series, series => new(
                checkpoint.Text(series?.Key)!, checkpoint.Text(series?.Name)!, checkpoint.Text(series?.Unit)!,
                checkpoint.List<double>([.. series?.Years ?? []], checkpoint.Number),
                checkpoint.List<double>([.. series?.Values ?? []], checkpoint.Number))),
        };
    }
}
