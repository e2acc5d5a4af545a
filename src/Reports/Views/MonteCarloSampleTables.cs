using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Studies;

namespace Geotherm.Reports.Views;

/// <summary>What was drawn, and which draws have no result.</summary>
internal static class MonteCarloSampleTables
{
    public static IEnumerable<Table> Of(MonteCarloResult result)
    {
        var inputs = result.Uncertain;
        if (result.Failures.Count > 0)
        {
            yield return new("failures", "Samples with no result", ["reason", "samples", new Column("share", "%")],
                result.Failures.Select(failure =>
                    (Cell[])[failure.Reason, failure.Samples, 100.0 * failure.Samples / result.Samples]));
        }

        var percentiles = MonteCarloView.Percentiles;
        yield return new("uncertain", "Uncertain inputs",
            ["input", "distribution", "unit", .. percentiles.Select(each => new Column(each.Key))],
            inputs.Select(input => (Cell[])
            [
                input.Input.Label, input.Text, input.Parameter.Unit,
                .. percentiles.Select(each => input.Parameter.IsNumeric ? input.Quantile(each.Probability) : default(Cell)),
            ]));

        if (result.Correlations.Count > 0)
        {
            yield return new("correlations", "Correlated inputs", ["input", "with", "rank correlation"],
                result.Correlations.Select(pair => (Cell[])[pair.First.Label, pair.Second.Label, pair.Spearman]));
        }

        Column[] columns =
        [
            "sample", .. inputs.Select(input => new Column(input.Input.Label, input.Parameter.Unit)),
            .. result.Statistics.Select(spread => Wording.ColumnOf(spread.Output)), "status", "reason",
        ];
        yield return new("samples", "Every sample", columns, Rows(result, columns.Length))
        {
            FileOnly = true,
            RowCount = result.Set.Count,
        };
    }

    // There may be millions, so one row is filled again and again.
    private static IEnumerable<Cell[]> Rows(MonteCarloResult result, int width)
    {
        var set = result.Set;
        Parameter[] parameters = [.. set.Draws.Inputs.Parameters];
        var row = new Cell[width];
        var values = new double[parameters.Length];
        for (int sample = 0; sample < set.Count; sample++)
        {
            set.Draws.Fill(sample, values);
            row[0] = sample;
            for (int i = 0; i < values.Length; i++)
            {
                row[1 + i] = parameters[i].Allows(values[i]) ? Wording.CellOf(parameters[i], values[i]) : values[i];
            }

            for (int i = 0; i < result.Statistics.Count; i++)
            {
                row[1 + values.Length + i] = set.Column(i)[sample];
            }

            string? reason = set.ReasonOf(sample);
            row[^2] = Wording.Of(reason is null ? Status.Ok : Status.Infeasible);
            row[^1] = reason;
            yield return row;
        }
    }
}
