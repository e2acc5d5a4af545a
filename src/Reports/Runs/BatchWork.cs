using System.Text.Json;
using Geotherm.Model;
using Geotherm.Reports.Output;
using Geotherm.Reports.Views;
using Geotherm.Studies;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Formats;
using Geotherm.Studies.Runs;

namespace Geotherm.Reports.Runs;

/// <summary>A table of cases, whose rows are written as they are answered and are never all in memory.</summary>
internal sealed class BatchWork(Study study, Invocation typed) : Work(study, typed, [])
{
    private readonly CaseTable _cases = new(study.Case, typed.SecondFile!);
    private readonly Location _at = new(typed.SecondFile!);

    public override IReadOnlyList<string?> Subfolders => [null];

    /// <summary>A row in error fails a batch only if the study is strict.</summary>
    public static Status StatusOf(Study study, long errors) => study.Context.IsStrict && errors > 0 ? Status.Error : Status.Ok;

    public override Status StatusOf(JsonElement result) => StatusOf(Study, result.GetProperty("errors").GetInt64());

    public override IEnumerable<(string Name, Action<RunOptions> Compute)> Parts() =>
        [(Batch.Name, options => _ = _cases.Answers(options).Count())];

    public override Status RunWhole(RunOptions options, RunWriter? writer, FrontEnd front)
    {
        long rows = 0, infeasible = 0, errors = 0;
        var answers = front.Follow(meter => _cases.Answers(options with { Meter = meter }), writer is not null).Select(answer =>
        {
            rows++;
            infeasible += answer.Status == Status.Infeasible ? 1 : 0;
            errors += answer.Status == Status.Error ? 1 : 0;
            return answer;
        });
        if (writer is null)
        {
            front.ShowRows(answers, terms => BatchView.ToTable(_cases, answers, terms));
        }
        else
        {
            var written = writer.Write(BatchView.ToTable(_cases, answers, Typed.Terms));
            writer.Write(BatchView.Summary(Study.Case, rows, infeasible, errors, Typed.Terms), written);
        }

        front.Finish(writer);
        front.Tell(rows == 0 ? [Diagnostic.Warning(DiagnosticCode.BadTable, _at, "the table has no rows.")]
            : infeasible + errors == 0 ? []
            : [Diagnostic.Warning(DiagnosticCode.NoResult, _at,
                $"{Wording.Count(infeasible + errors)} of {Wording.Count(rows)} rows have no result: "
                + $"{Wording.Count(infeasible)} infeasible, {Wording.Count(errors)} in error. Each gives its reason.")]);
        return StatusOf(Study, errors);
    }

    public override void Dispose()
    {
        _cases.Dispose();
        base.Dispose();
    }
}
