using Geotherm.Model;
using Geotherm.Reports.Content;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;

namespace Geotherm.Reports.Views;

/// <summary>The answers of a batch, as lines of JSON or rows of a table.</summary>
internal static class BatchView
{
    public const string Name = Batch.Name;

    public static string ToJson(BatchAnswer answer, Terms terms) =>
        JsonObject.Line(Name, answer.Status, answer.ReasonIn(terms), answer.Row.Diagnostics.All, terms, json =>
        {
            json.Whole("line", answer.Row.At.Line);
            foreach (var (key, text, isLiteral) in answer.Row.Labels)
            {
                if (isLiteral)
                {
                    json.Literal(key, text);
                }
                else
                {
                    json.Text(key, text);
                }
            }

            json.Outputs(answer.Outputs, answer.Values);
            if (answer.Series.Length > 0)
            {
                json.Series(answer.Series);
            }
        });

    /// <summary>What is known once every row has been answered.</summary>
    public static Report Summary(Case start, long rows, long infeasible, long errors, Terms terms)
    {
        var context = start.Context;
        string answer = infeasible + errors == 0 && rows > 1 ? $"All {Wording.Count(rows)} cases have a result."
            : $"Cases with a result: {Wording.Count(rows - infeasible - errors)} of {Wording.Count(rows)} "
                + $"({Wording.Count(infeasible)} infeasible, {Wording.Count(errors)} in error).";
        string result = JsonObject.Line(Name, Status.Ok, null, context.Found.Warnings, terms, json =>
        {
            json.Text("file", context.Source);
            json.Text("model", start.Model.Name);
            json.Whole("seed", context.Seed);
            json.Whole("cases", rows);
            json.Whole("infeasible", infeasible);
            json.Whole("errors", errors);
        });
        return new($"{context.Title}: {Name}", answer)
        {
            Warnings = [.. context.Found.Warnings.Select(warning => warning.ToString(terms))],
            Files = [new Attachment("result.json", result + "\n")],
            Inputs = InputsView.Of(start.Evaluate()),
            Origin = InputsView.OriginOf(start),
        };
    }

    /// <summary>A table that takes each answer only as its row is written.</summary>
    public static Table ToTable(CaseTable cases, IEnumerable<BatchAnswer> answers, Terms terms)
    {
        StudyInput[] inputs = [.. cases.Inputs];
        Model.Output[] outputs = [.. cases.Outputs];
        Column[] columns =
        [
            "line", .. cases.LabelKeys.Select(key => new Column(key)),
            .. inputs.Select(input => new Column(input.Label, input.Parameter.Unit)),
            .. outputs.Select(Wording.ColumnOf), "status", "reason", "warnings",
            .. cases.HasSeries ? SeriesView.Columns : [],
        ];
        return new(Name, "Every case", columns, cases.HasSeries ? answers.SelectMany(WithSeries) : answers.Select(RowOf));

        // The row of the case stands once for each value of each series.
        IEnumerable<Cell[]> WithSeries(BatchAnswer answer)
        {
            var own = RowOf(answer);
            return SeriesView.Rows(answer.Series).DefaultIfEmpty(new Cell[SeriesView.Columns.Length])
                .Select(point => (Cell[])[.. own, .. point]);
        }

        Cell[] RowOf(BatchAnswer answer) =>
        [
            answer.Row.At.Line, .. answer.Row.Labels.Select(label => (Cell)label.Text),
            .. inputs.Select(
                input => answer.Row.Values.Find(given => given.Parameter == input.Parameter) is ({ } parameter, var value)
                ? Wording.CellOf(parameter, value)
                : default),
            .. outputs.Select(
                output => Array.IndexOf(answer.Outputs, output) is >= 0 and int i ? answer.Values[i] : default(Cell)),
            Wording.Of(answer.Status), Readable.Line(answer.ReasonIn(terms) ?? ""),
            Readable.Line(string.Join(' ', answer.Row.Diagnostics.Warnings.Select(warning => warning.ToString(terms)))),
        ];
    }
}
