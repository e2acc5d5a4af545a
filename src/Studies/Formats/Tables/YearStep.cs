using System.Globalization;
using System.Numerics;
using Geotherm.Model;
using Geotherm.Studies.Problems;
using static Geotherm.Model.UnitFactors;

namespace Geotherm.Studies.Formats;

/// <summary>Finds how many rows of a year's table make an hour.</summary>
internal static class YearStep
{
    public const int Hours = DaysPerYear * HoursPerDay, LeapHours = Hours + HoursPerDay, MinutesPerHour = 60;

    private static readonly string[] Clocks = ["H:mm", "H:mm:ss"];

    /// <summary>1 for a table by the hour or the day; null after an error.</summary>
    /// <param name="columns">The table.</param>
    /// <param name="values">The column, from 0, that is likely to be used.</param>
    /// <param name="at">The header.</param>
    /// <param name="diagnostics">Takes what is said of the step.</param>
    public static int? RowsPerHour(YearColumn[] columns, int values, Location at, Diagnostics diagnostics)
    {
        int rows = columns.FirstOrDefault()?.Cells.Length ?? 0;
        if (rows < Hours)
        {
            return 1;
        }

        var clocks = columns.Where((_, column) => column != values).Select(RowsPerDay);
        if (clocks.FirstOrDefault(count => count > 0) is > 0 and int perDay)
        {
            if (perDay % HoursPerDay != 0 || rows < DaysPerYear * perDay)
            {
                diagnostics.Error(
                    BadTable, at, $"The table has {rows} rows, and its times show {perDay} to a day. It needs a whole year, with "
                    + "a whole number of rows to an hour.");
                return null;
            }

            if (perDay > HoursPerDay)
            {
                diagnostics.Note(AssumedMeaning, at, $"{Step(perDay / HoursPerDay)}, and they are averaged to hours.");
            }

            return perDay / HoursPerDay;
        }

        // With no clock, 17,520 rows are half-hours or two years. Only in the second case do the seasons come twice.
        int times = rows / Hours;
        if (times < 2 || MinutesPerHour % times != 0 || (rows % Hours != 0 && rows != times * LeapHours)
            || values >= columns.Length
            || Swing(columns[values], cycles: times) > Swing(columns[values], cycles: 1) + 1e-6)
        {
            return 1;
        }

        diagnostics.Warn(
            AssumedMeaning, at,
            $"The {rows} rows are taken as one year. So {Step(times).ToLowerInvariant()}, and they are averaged to "
            + "hours. Add a column of dates and times to say so.");
        return times;
    }

    private static string Step(int perHour) => $"Each row spans {Figures.Round((double)MinutesPerHour / perHour)} minutes";

    /// <summary>The rows of an average day, by a column of times; 0 if it is none, or only numbers the rows.</summary>
    private static int RowsPerDay(YearColumn column)
    {
        // Three days at most, at one row to a minute.
        string[] cells = [.. column.Cells.Take((3 * HoursPerDay * MinutesPerHour) + 1)];
        var counts = ClocksOf(column, cells).Select(hours =>
        {
            int RowAt(int day) => Array.FindIndex(hours, hour => hour - hours[0] >= (day * HoursPerDay) - 0.005);

            // The times may be rounded, and the first day may be a part of one.
            int days = (int)((hours[^1] - hours[0]) / HoursPerDay);
            return days < 2 ? 0 : (int)Math.Round((RowAt(days) - RowAt(1)) / (days - 1.0));
        });

        // With the day and the month swapped, a day passes at once.
        return counts.DefaultIfEmpty().Max();
    }

    private static IEnumerable<double[]> ClocksOf(YearColumn column, string[] cells)
    {
        if (DateColumn.IsDate(cells[0]))
        {
            return DateColumn.ReadingsOf(cells).Select(dates => Array.ConvertAll(dates, date => (date - dates[0]).TotalHours));
        }

        string? unit = ColumnQuantity.Time.IsNamedBy(column.Heading) ? ColumnQuantity.Time.UnitIn(column.Heading) : null;
        bool NumbersRows() =>
            Enumerable.Range(1, cells.Length - 1).All(i => column.Numbers[i]?.Value - column.Numbers[i - 1]?.Value == 1);
        if (double.IsNaN(HoursOf(cells[0], unit)) || NumbersRows())
        {
            return [];
        }

        double[] hours = Array.ConvertAll(cells, cell => HoursOf(cell, unit));
        if (hours.Max() is > HoursPerDay / 2 and <= HoursPerDay)
        {
            CountOnPastMidnight(hours);
        }

        // Months and years pass too slowly to tell.
        bool passesByDays = hours.Zip(hours.Skip(1)).All(pair => pair.Second - pair.First is >= 0 and <= HoursPerDay + 1e-6);
        return passesByDays ? [hours] : [];
    }

    private static double HoursOf(string cell, string? unit) =>
        cell.Contains(':') && TimeOnly.TryParseExact(cell, Clocks, CultureInfo.InvariantCulture, default, out var time)
            ? time.ToTimeSpan().TotalHours
            : (unit is [_, ..] ? WrittenNumber.InColumn(cell, unit, "h") : null) ?? double.NaN;

    private static void CountOnPastMidnight(double[] hours)
    {
        for (int i = 1, days = 0; i < hours.Length; i++)
        {
            days += hours[i] + (days * HoursPerDay) < hours[i - 1] ? 1 : 0;
            hours[i] += days * HoursPerDay;
        }
    }

    /// <summary>The amplitude of the wave that goes round so many times in the whole column.</summary>
    private static double Swing(YearColumn column, int cycles) => column.Numbers
        .Select((number, row) =>
        Complex.FromPolarCoordinates(number?.Value ?? 0, 2 * Math.PI * cycles * row / column.Cells.Length))
        .Aggregate(Complex.Add).Magnitude / column.Cells.Length;
}
