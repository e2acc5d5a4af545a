using Geotherm.Model.Numerics;
using static Geotherm.Model.FindingKind;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Model.Geophires;

/// <summary>What can be wrong with one file of a year's hours or days.</summary>
internal sealed class YearFileFindings(Catalogue catalogue, Parameter file, Parameter column, string wanted, string rows)
{
    public Parameter File { get; } = file;

    public Parameter Column { get; } = column;

    public Finding Missing { get; } =
        catalogue.Finding(InputError, $"district heating with this demand option needs {file.Name}", "", file);

    public Finding NoColumn { get; } =
        catalogue.Finding(InputError, $"{column.Name} is beyond the file", ": it is {0}, and the last column is {1}", column);

    public Finding WrongLength { get; } =
        catalogue.Finding(InputError, $"{file.Name} does not hold a year", ": it has {0} rows" + rows, file);

    public Finding Counter { get; } =
        catalogue.Finding(InputError, $"{column.Name} points at the numbers of the rows", "; choose another than {0}", column);

    public Finding Unclear { get; } = catalogue.Finding(
        InputError, $"the headings of {file.Name} do not show which column to read", $", {{0}} or {{1}}; give {column.Name}",
            file);

    public Finding Doubtful { get; } = catalogue.Finding(
        Caution, $"more than one column of {file.Name} could be meant", $": {{0}} is read, not {{1}}. Give {column.Name}", file);

    public Finding Unfit { get; } = catalogue.Finding(InputError, $"a column of {file.Name} cannot be used", "", file);

    public Finding ByHeading { get; } = catalogue.Finding(
        Caution, $"the column of {file.Name} is chosen by the headings", ": it is {0}, where GEOPHIRES-X would read {1}", file);

    public Finding BadCell { get; } =
        catalogue.Finding(InputError, $"{file.Name} lacks a clear {wanted}", " on line {0}, in column {1}", file);
}

/// <summary>One column of a user's table, summed by day. The sums are kept for as long as the column stays the same.</summary>
internal sealed class YearFile(InputReader inputs, Outcome outcome, YearFileFindings faults, double least, double greatest)
{
    private double[]? _summed;
    private int _summedRowsPerDay, _badRow;

    public Series DailySums { get; } = new();

    public bool TryRead(int rowsPerDay)
    {
        int number = inputs.Whole(faults.Column);
        if (inputs.Table(faults.File) is not { } table)
        {
            return Refuse(faults.Missing);
        }

        if (!inputs.Has(faults.Column))
        {
            switch (table.LikelyColumns)
            {
                case [var sole] when sole != number:
                    outcome.Note(faults.ByHeading, sole, number);
                    number = (int)inputs.Replace(faults.Column, sole);
                    break;
                case [var first, var second, ..] when table.LikelyColumns.Contains(number):
                    outcome.Note(faults.Doubtful, number, first == number ? second : first);
                    break;
                case [var first, var second, ..]:
                    return Refuse(faults.Unclear, first, second);
            }
        }

        if (number > table.Columns.Count)
        {
            return Refuse(faults.NoColumn, number, table.Columns.Count);
        }

        // Later rows are ignored, but hours must not pass for days.
        double[] column = table.Columns[number - 1];
        if (column.Length < DaysPerYear * rowsPerDay || (rowsPerDay == 1 && column.Length > DaysPerYear + 1))
        {
            return Refuse(faults.WrongLength, column.Length);
        }

        if (column[1] == column[0] + 1 && column[^1] == column[0] + column.Length - 1)
        {
            return Refuse(faults.Counter, number);
        }

        if (number <= table.ColumnFaults.Count && table.ColumnFaults[number - 1] is { } fault)
        {
            outcome.Refuse(new Raised(faults.Unfit, number, 0) { Wording = $"column {number} of {faults.File.Name} {fault}" });
            return false;
        }

        if (column != _summed || rowsPerDay != _summedRowsPerDay)
        {
            Sum(column, rowsPerDay);
        }

        return _badRow < 0 || Refuse(faults.BadCell, table.Lines?[_badRow] ?? (_badRow + 1), number);
    }

    private void Sum(double[] column, int rowsPerDay)
    {
        (_summed, _summedRowsPerDay, _badRow) = (column, rowsPerDay, -1);
        DailySums.Fill(DaysPerYear, 0);
        var sums = DailySums.Values;
        for (int row = 0; row < DaysPerYear * rowsPerDay && _badRow < 0; row++)
        {
            sums[row / rowsPerDay] += column[row];
            _badRow = column[row] >= least && column[row] <= greatest ? -1 : row;
        }

        DailySums.Pad();
    }

    private bool Refuse(Finding fault, double first = 0, double second = 0)
    {
        outcome.Refuse(fault, first, second);
        return false;
    }
}
