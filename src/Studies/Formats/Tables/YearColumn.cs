using Geotherm.Studies.Problems;

namespace Geotherm.Studies.Formats;

/// <summary>One column of a year's table, as it was written.</summary>
internal sealed class YearColumn(string heading, string[] cells)
{
    /// <summary>A column that steps by one this far counts something, such as the hours of a day or the months.</summary>
    private const int ShortestCount = 11;

    public string Heading => heading;

    public string[] Cells => cells;

    public WrittenNumber?[] Numbers => field ??= Array.ConvertAll(cells, WrittenNumber.Parse);

    /// <summary>Whether it numbers the rows, hours or days: each value is the last, the next, or the first again.</summary>
    public bool IsCounter
    {
        get
        {
            double ValueAt(int row) => Numbers[row] is { Unit: "" } number ? number.Value : double.NaN;
            bool hasReachedFar = false;
            for (int row = 1; row < cells.Length; row++)
            {
                if (ValueAt(row) - ValueAt(row - 1) is not (0 or 1) && ValueAt(row) is not (0 or 1))
                {
                    return false;
                }

                hasReachedFar |= ValueAt(row) > ShortestCount;
            }

            return hasReachedFar && ValueAt(0) is 0 or 1;
        }
    }

    /// <summary>Whether its heading names a time, and its cells bear that out: "typical year" may head a demand.</summary>
    private bool IsOfTime => ColumnQuantity.Time.IsNamedBy(heading)
        && !Numbers.Zip(Numbers.Skip(1), (last, next) => next?.Value < last?.Value && next?.Value > 1).Contains(true);

    /// <summary>The columns, from 0, that are likeliest to hold a quantity.</summary>
    public static int[] Holding(ColumnQuantity quantity, YearColumn[] columns)
    {
        bool IsPossible(YearColumn column) => column.Numbers.Any(number => number is not null)
            && (quantity.IsNamedBy(column.Heading)
            || !(column.IsCounter || DateColumn.IsDate(column.Cells[0]) || column.IsOfTime));

        int[] possible = [.. Enumerable.Range(0, columns.Length).Where(column => IsPossible(columns[column]))];
        return quantity.Likeliest(Array.ConvertAll(columns, column => column.Heading), possible, usual: 1);
    }

    /// <summary>Why it cannot be the column of a quantity, to follow "column 2"; null if it can.</summary>
    /// <param name="quantity">What is wanted.</param>
    /// <param name="lines">The line of each row that is used.</param>
    public string? FaultAs(ColumnQuantity quantity, int[] lines)
    {
        int failed = Array.FindIndex(cells, 0, lines.Length, SpreadsheetError.Is);
        bool isNamed = quantity.IsNamedBy(heading);
        bool isOther = ColumnQuantity.Temperature.IsNamedBy(heading) || ColumnQuantity.HeatDemand.IsNamedBy(heading);
        return quantity.UnitFault(heading) switch
        {
            _ when failed >= 0 => $"fails on line {lines[failed]}: {SpreadsheetError.Fault(cells[failed])}",
            _ when !isNamed && IsOfTime => $"is headed {Typography.Quote(heading)}, so it holds the time. Choose another",
            _ when !isNamed && IsCounter => "counts the numbers of the rows, hours or days. Choose another",
            { } misfit => $"cannot be used. {misfit.TrimEnd('.')}",
            _ when !isNamed && isOther => $"is headed {Typography.Quote(heading)}, so it holds something else. Choose another",
            _ => null,
        };
    }

    /// <summary>
    /// The first values, converted. The comma of 2,500 is read as the column's other cells show it to be meant.
    /// </summary>
    public double[] In(string unit, int count, Func<double, string, double?> convert)
    {
        double zero = convert(0, unit)!.Value, perUnit = convert(1, unit)!.Value - zero;
        var plain = Numbers.Where(cell => cell is { IfDecimalComma: null }).Select(cell => cell!.Value).ToList();
        bool hasDecimals = plain.Exists(value => !double.IsInteger(value)) && plain.TrueForAll(value => value < 100);
        bool hasThousands = plain.Exists(value => value >= 500) && plain.TrueForAll(value => value >= 100);
        return Array.ConvertAll(Numbers[..count], cell =>
        {
            double? value = cell?.IfDecimalComma is null || hasThousands ? cell?.Value : hasDecimals ? cell.IfDecimalComma : null;
            return (value is not double number ? null : cell!.Unit == "" ? zero + (perUnit * number) : convert(number, cell.Unit))
                ?? double.NaN;
        });
    }
}
