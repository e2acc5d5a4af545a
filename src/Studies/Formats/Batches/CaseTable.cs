using Geotherm.Model;
using Geotherm.Studies.Analyses;
using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>A table whose columns name inputs, and whose rows are cases.</summary>
internal sealed class CaseTable : IDisposable
{
    /// <summary>The fields of an answer, which a column that passes through must not hide.</summary>
    private static readonly string[] ResultFields =
        ["format", "analysis", "status", "reason", "line", "outputs", "warnings", "diagnostics", "units"];

    private readonly Case _case;
    private readonly TableFile _file;
    private readonly Heading[] _headings;

    /// <exception cref="InputException">The file or its header is at fault.</exception>
    public CaseTable(Case start, string path)
    {
        _case = start;
        var diagnostics = start.Context.Found;
        var file = TableFile.Open(path, IsKnown, diagnostics);
        start.Context.RefuseIfStrict(diagnostics);
        diagnostics.ThrowIfErrors();
        _file = file!;

        // A file with no known column is no table of cases, and must not pass as one of remarks.
        bool mayHoldRemarks = Array.Exists(_file.Header.Cells, IsKnown);
        _headings = [.. _file.Header.Cells.Select((text, column) => ReadHeading(text, column, mayHoldRemarks))];
        start.CheckVaried(Inputs, diagnostics);
        foreach (var repeated in LabelKeys.CountBy(key => key).Where(pair => pair.Value > 1))
        {
            diagnostics.Error(RepeatedSetting, _file.At(_file.Header), $"Two columns are called {repeated.Key}. Keep one.");
        }

        if (diagnostics.HasErrors)
        {
            Dispose();
            diagnostics.ThrowIfErrors();
        }
    }

    public bool HasSeries => _case.Context.WantsSeries;

    public IEnumerable<string> LabelKeys => _headings.Select(heading => heading.LabelKey).OfType<string>();

    public IEnumerable<StudyInput> Inputs => _headings.Select(heading => heading.Input).OfType<StudyInput>();

    /// <summary>The outputs asked for, or else each levelized cost that an option in the table can lead to.</summary>
    public IEnumerable<Output> Outputs => _case.Context.NamedOutputs.Any() ? _case.Context.NamedOutputs
        : Inputs.SelectMany(input => input.Parameter.Choices.Select(choice => CostWith(input.Parameter, choice)))
            .Prepend(_case.Model.LevelizedCostOf(_case.Inputs)).Distinct();

    /// <summary>Evaluates the rows, and gives the answers in order.</summary>
    public IEnumerable<BatchAnswer> Answers(RunOptions options) =>
        Batch.Answers(_case, _file.Rows(), Read, () => _file.ShareRead, options);

    public void Dispose() => _file.Dispose();

    private Output CostWith(Parameter option, Choice choice)
    {
        var inputs = _case.Inputs.Copy();
        inputs[option] = choice.Code;
        return _case.Model.LevelizedCostOf(inputs);
    }

    private bool IsKnown(string heading) =>
        RowText.LabelKey(heading) is not null || InputColumn.Of(_case.Model, heading).Parameter is not null;

    private Heading ReadHeading(string text, int column, bool mayBeRemark)
    {
        // pandas and R save their row names in a first column with no heading.
        bool isIndex = column == 0 && text == "" && !_file.Header.Cells.Any(cell => RowText.LabelKey(cell) == "id");
        if (text == "" || RowText.LabelKey(text) is not null)
        {
            return new(isIndex ? "id" : RowText.LabelKey(text), null, "");
        }

        var named = InputColumn.Of(_case.Model, text);
        if (mayBeRemark && named.Parameter is null && HoldsText(column) && !InputColumn.Resembled(_case.Model, text).Any())
        {
            string[] taken = HasSeries ? [.. ResultFields, "series", "time (yr)", "value", "unit"] : ResultFields;
            return new(taken.Contains(text, StringComparer.OrdinalIgnoreCase) ? $"given {text}" : text, null, "");
        }

        var at = _file.At(_file.Header);
        var input = Names.FindInput(_case.Model, named.InputName, at, _case.Context.Found);
        if (input is not null && InputColumn.UnitFault(input.Parameter, text, named.Unit) is { } fault)
        {
            _case.Context.Found.Error(BadTable, at, fault);
        }

        return new(null, input, input is { Parameter.IsNumeric: true } ? named.Unit : "");
    }

    /// <summary>A column of numbers or options under an unknown name is more likely a misnamed input than a remark.</summary>
    private bool HoldsText(int column)
    {
        // An option's other names do not count: they include the states, and so "OK".
        var options = _case.Model.Parameters.SelectMany(parameter => parameter.Choices).Select(choice => choice.Key).ToList();
        bool IsOption(string cell) =>
            ValueText.SwitchOf(cell) is not null || options.Contains(ColumnHeading.KeyOf(cell));
        var cells = _file.FirstCellsOf(column).Select(Typography.Tidy).ToList();
        int values = cells.Count(cell => WrittenNumber.IsQuantity(cell) || SpreadsheetError.Is(cell) || IsOption(cell));
        return cells.Count == 0
            ? Names.SuggestParameter(_case.Model, _file.Header.Cells[column]) == "" : 2 * values < cells.Count;
    }

    private BatchRow Read(TableRow cells)
    {
        var row = new BatchRow(_file.At(cells));
        if (cells.Fault is not null)
        {
            row.Diagnostics.Error(BadTable, row.At, cells.Fault);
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
                row.Diagnostics.Error(BadTable, row.At, $"Column {i + 1} holds {Typography.Quote(cell)}, but has no heading.");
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
