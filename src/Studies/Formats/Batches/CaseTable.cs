using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Execution;

namespace Geotherm.Studies.Formats;

/// <summary>A table whose columns name inputs, and whose rows are cases.</summary>
internal sealed class CaseTable : IDisposable
{
    private const int RowsAtOnce = 512;

    /// <summary>The fields of an answer, which a column that passes through must not hide.</summary>
    private static readonly string[] ResultFields =
        ["format", "analysis", "status", "reason", "line", "outputs", "warnings", "units"];

    private readonly Study _study;
    private readonly TableFile _file;
    private readonly Heading[] _headings;

    /// <exception cref="InputException">The file or its header is at fault.</exception>
    public CaseTable(Study study, string path)
    {
        _study = study;
        var file = TableFile.Open(path, IsKnown, study.Diagnostics);
        study.RefuseIfStrict(study.Diagnostics);
        study.Diagnostics.ThrowIfErrors();
        _file = file!;

        // A file with no known column is no table of cases, and must not pass as one of remarks.
        bool mayHoldRemarks = Array.Exists(_file.Header.Cells, IsKnown);
        _headings = [.. _file.Header.Cells.Select((text, column) => ReadHeading(text, column, mayHoldRemarks))];
        StudyInput.RejectRepeats(Inputs, study.Diagnostics);
        study.RejectTied(Inputs);
        foreach (var repeated in LabelKeys.CountBy(key => key).Where(pair => pair.Value > 1))
        {
            study.Diagnostics.Error(_file.At(_file.Header), $"Two columns are called {repeated.Key}. Keep one.");
        }

        if (study.Diagnostics.HasErrors)
        {
            Dispose();
            study.Diagnostics.ThrowIfErrors();
        }
    }

    public IEnumerable<string> LabelKeys => _headings.Select(heading => heading.LabelKey).OfType<string>();

    public IEnumerable<StudyInput> Inputs => _headings.Select(heading => heading.Input).OfType<StudyInput>();

    /// <summary>The outputs asked for, or else each levelized cost that an option in the table can lead to.</summary>
    public IEnumerable<Output> Outputs => _study.NamedOutputs.Any() ? _study.NamedOutputs
        : Inputs.SelectMany(input => input.Parameter.Choices.Select(choice => CostWith(input.Parameter, choice)))
            .Prepend(_study.Model.LevelizedCostOf(_study.Case.Inputs)).Distinct();

    /// <summary>
    /// Evaluates the rows on all cores, a few hundred at a time, and gives the answers in order. A shard gives none.
    /// </summary>
    public IEnumerable<BatchAnswer> Answers(RunOptions options)
    {
        var start = _study.Simulate();
        var pool = new WorkerPool<RowWorker>(options, () => new RowWorker(start));
        options.Meter?.Begin("rows");
        foreach (var rows in _file.Rows().Chunk(RowsAtOnce))
        {
            if (options.Meter is { } meter && _file.ShareRead is double share and > 0)
            {
                meter.Estimate((long)((meter.Reading.Done + rows.Length) / share));
            }

            var answers = new BatchAnswer[rows.Length];
            pool.For(rows.Length, (worker, i) => answers[i] = worker.Answer(Read(rows[i])), (_, i, tape) =>
                answers[i] = (answers[i] ?? new(Read(rows[i]), Status.Ok, null, [], [])).Keep(tape));
            foreach (var answer in options.IsShard ? [] : answers)
            {
                yield return answer;
            }
        }
    }

    public void Dispose() => _file.Dispose();

    private Output CostWith(Parameter option, Choice choice)
    {
        var inputs = _study.Case.Inputs.Copy();
        inputs[option] = choice.Code;
        return _study.Model.LevelizedCostOf(inputs);
    }

    private bool IsKnown(string heading) =>
        BatchRow.LabelKey(heading) is not null || InputColumn.Of(_study.Model, heading).Parameter is not null;

    private Heading ReadHeading(string text, int column, bool mayBeRemark)
    {
        // pandas and R save their row names in a first column with no heading.
        bool isIndex = column == 0 && text == "" && !_file.Header.Cells.Any(cell => BatchRow.LabelKey(cell) == "id");
        if (text == "" || BatchRow.LabelKey(text) is not null)
        {
            return new(isIndex ? "id" : BatchRow.LabelKey(text), null, "");
        }

        var named = InputColumn.Of(_study.Model, text);
        if (mayBeRemark && named.Parameter is null && HoldsText(column) && !InputColumn.Resembled(_study.Model, text).Any())
        {
            return new(ResultFields.Contains(text, StringComparer.OrdinalIgnoreCase) ? $"given {text}" : text, null, "");
        }

        var at = _file.At(_file.Header);
        var input = StudyInput.Find(_study.Model, named.InputName, at, _study.Diagnostics);
        if (input is not null && InputColumn.UnitFault(input.Parameter, text, named.Unit) is { } fault)
        {
            _study.Diagnostics.Error(at, fault);
        }

        return new(null, input, input is { Parameter.IsNumeric: true } ? named.Unit : "");
    }

    /// <summary>A column of numbers or options under an unknown name is more likely a misnamed input than a remark.</summary>
    private bool HoldsText(int column)
    {
        // An option's other names do not count: they include the states, and so "OK".
        var options = _study.Model.Parameters.SelectMany(parameter => parameter.Choices).Select(choice => choice.Key).ToList();
        bool IsOption(string cell) =>
            ValueText.SwitchOf(cell) is not null || options.Contains(ColumnHeading.KeyOf(cell));
        var cells = _file.FirstCellsOf(column).Select(Typography.Tidy).ToList();
        int values = cells.Count(cell => WrittenNumber.IsQuantity(cell) || SpreadsheetError.Is(cell) || IsOption(cell));
        return cells.Count == 0
            ? Names.SuggestParameter(_study.Model, _file.Header.Cells[column]) == "" : 2 * values < cells.Count;
    }

    private BatchRow Read(TableRow cells)
    {
        var row = new BatchRow(_file.At(cells));
        if (cells.Fault is not null)
        {
            row.Diagnostics.Error(row.At, cells.Fault);
        }

        for (int i = 0; i < _headings.Length; i++)
        {
            var (key, input, unit) = _headings[i];
            string cell = cells.Cells[i];
            if (key is not null)
            {
                row.Labels.Add(new(key, cell));
            }
            else if (cell == "" || cells.Fault is not null)
            {
                continue;
            }
            else if (input is null)
            {
                row.Diagnostics.Error(row.At, $"Column {i + 1} holds {Typography.Quote(cell)}, but has no heading.");
            }
            else
            {
                cell = _file.WithDecimalPoint(cell);
                bool takesUnit = unit != "" && WrittenNumber.Parse(Typography.Tidy(cell)) is { Unit: "" };
                row.Set(input.Parameter, takesUnit ? $"{cell} {unit}" : cell);
            }
        }

        return row;
    }

    private sealed record Heading(string? LabelKey, StudyInput? Input, string Unit);
}
